#include "app/studio/files/recent_files.hpp"

#include "app/studio/files/file_name.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QSettings>

namespace ttp::studio {
namespace {

constexpr const char* recent_key = "files/recent";
constexpr int most_recent = 9;

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu("Open &Recent", parent) {
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &RecentFiles::fill);
}

void RecentFiles::remember(const QString& path) {
    QSettings settings;
    QStringList paths = settings.value(recent_key).toStringList();
    paths.prepend(absolute_path(path));
    paths.removeDuplicates();
    settings.setValue(recent_key, paths.mid(0, most_recent));
}

void RecentFiles::fill() {
    clear();
    const QStringList paths = QSettings().value(recent_key).toStringList();
    for (const QString& path : paths) {
        const QString name = file_label(path).replace('&', "&&");
        QAction* action =
            make_action(this, '&' + QString::number(actions().size() + 1) + "  " + name,
                        literal(path_label(path)));
        connect(action, &QAction::triggered, this, [this, path] { emit chosen(path); });
        addAction(action);
    }
    addSeparator();
    QAction* forget = make_action(this, "&Clear the List", "Forget these files");
    forget->setEnabled(!paths.isEmpty());
    connect(forget, &QAction::triggered, this, [] { QSettings().remove(recent_key); });
    addAction(forget);
}

} // namespace ttp::studio
