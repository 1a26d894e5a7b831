#include "app/studio/window/docks.hpp"

#include "app/studio/theme/theme.hpp"

#include <QDockWidget>
#include <QMainWindow>

namespace ttp::studio {

Docks::Sizes Docks::sizes() const {
    Sizes sizes;
    for (QDockWidget* dock : all())
        if (!dock->isHidden() && !dock->isFloating())
            sizes[dock] = dock->size();
    return sizes;
}

void Docks::resize(const Sizes& sizes) const {
    QList<QDockWidget*> open;
    QList<int> widths;
    QList<int> heights;
    for (QDockWidget* dock : all())
        if (sizes.contains(dock) && !dock->isHidden()) {
            open << dock;
            widths << sizes[dock].width();
            heights << sizes[dock].height();
        }
    window.resizeDocks(open, widths, Qt::Horizontal);
    window.resizeDocks(open, heights, Qt::Vertical);
}

void Docks::put_in_usual_places() const {
    const std::initializer_list<std::pair<QDockWidget*, Qt::DockWidgetArea>> places{
        {lesson, Qt::LeftDockWidgetArea},
        {problem, Qt::LeftDockWidgetArea},
        {profile, Qt::RightDockWidgetArea},
        {front, Qt::RightDockWidgetArea},
        {details, Qt::BottomDockWidgetArea}};
    for (const auto& [dock, area] : places) {
        dock->setFloating(false);
        window.addDockWidget(area, dock);
        dock->setVisible(dock != lesson);
    }
    const QSize size = window.size();
    const int charts = size.width() * 28 / 100;
    window.resizeDocks({problem, profile, front}, {170 + size.width() / 13, charts, charts},
                       Qt::Horizontal);
    window.resizeDocks({details}, {size.height() / 4}, Qt::Vertical);
    window.resizeDocks({profile, front}, {size.height() * 28 / 100, size.height() * 36 / 100},
                       Qt::Vertical);
}

void Docks::drop_chart_titles_in_large_type() const {
    for (QDockWidget* dock : {profile, front}) {
        const auto follow = [dock, nothing = new QWidget(dock)] {
            const bool drops = theme().is_presenting() && !dock->isFloating();
            nothing->hide();
            dock->setTitleBarWidget(drops ? nothing : nullptr);
        };
        follow();
        // Queued, or the docks would be laid out while they have the old type's least sizes.
        QObject::connect(&theme(), &Theme::changed, dock, follow, Qt::QueuedConnection);
        QObject::connect(dock, &QDockWidget::topLevelChanged, dock, follow, Qt::QueuedConnection);
    }
}

void Docks::show_notes(bool shown) const {
    if (lesson->isHidden() != shown)
        return;
    lesson->setVisible(shown);
    if (shown) {
        lesson->raise();
        give_notes_room();
    }
}

void Docks::give_notes_room() const {
    if (lesson->isHidden())
        return;
    const bool large = theme().is_presenting();
    const int rest = large ? 1 : window.height() / 4;
    window.resizeDocks({lesson, problem}, {window.height() - rest, rest}, Qt::Vertical);
    if (large)
        window.resizeDocks({lesson}, {window.width() * 29 / 100}, Qt::Horizontal);
}

} // namespace ttp::studio
