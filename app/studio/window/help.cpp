#include "app/studio/window/help.hpp"

#include "app/studio/theme/controls.hpp"

#include <QBoxLayout>
#include <QDialog>
#include <QFile>
#include <QMainWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QScreen>
#include <QTextBrowser>

namespace ttp::studio {
namespace {

QString help_text(const QString& name) {
    QFile file(":/help/" + name + ".html");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// `lines` is the height that suits the page.
void show_page(QMainWindow& window, const QString& title, const QString& html, int lines) {
    delete window.findChild<QDialog*>("help_page");
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("help_page");
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QTextBrowser* page = described(new QTextBrowser, title, "Scroll with the arrow keys");
    page->setFrameShape(QFrame::NoFrame);
    page->document()->setDocumentMargin(22);
    page->document()->setDefaultStyleSheet(
        "p, li, td { line-height: 125%; } td { padding-right: 16px; }");
    QFont type = window.font();
    type.setPointSizeF(1.12 * type.pointSizeF());
    page->document()->setDefaultFont(type);
    page->setHtml(html);
    QPushButton* close = described(new QPushButton("Close"), "Close", "Close this page");
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(page);
    layout->addWidget(close, 0, Qt::AlignRight);
    const int line = QFontMetrics(type).height();
    dialog->resize(
        QSize(44 * line, lines * line).boundedTo(window.screen()->availableSize() * 0.9));
    dialog->show();
}

QString shortcut_rows(const QMenu& menu) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        if (action->menu())
            rows += shortcut_rows(*action->menu());
        else if (!action->shortcut().isEmpty())
            rows += "<tr><td width=190><b>" +
                    action->shortcut().toString(QKeySequence::NativeText).toHtmlEscaped() +
                    "</b></td><td>" + action->iconText().toHtmlEscaped() + "</td></tr>";
    }
    return rows;
}

} // namespace

void show_introduction(QMainWindow& window) {
    show_page(window, "The Traveling Thief Problem", help_text("introduction"), 42);
}

void show_shortcuts(QMainWindow& window) {
    QString html = help_text("keys");
    for (const QAction* heading : window.menuBar()->actions())
        if (const QString rows = shortcut_rows(*heading->menu()); !rows.isEmpty())
            html += "<h3>" + heading->iconText() + "</h3><table>" + rows + "</table>";
    show_page(window, "Keyboard Shortcuts", html, 42);
}

void show_about(QMainWindow& window) {
    show_page(window, "About TTP Studio", help_text("about").arg(TTP_STUDIO_VERSION, qVersion()),
              26);
}

} // namespace ttp::studio
