#include "app/studio/canvas/scene/site_text.hpp"

#include "app/studio/theme/text.hpp"

#include <QStringList>

#include <algorithm>

namespace ttp::studio {

QString site_text(const Drawing& drawing, LocationId location) {
    constexpr std::size_t most_listed = 12;
    const Instance& instance = drawing.sites->instance();
    const std::span<const ItemId> items = drawing.sites->items_at(location);
    const bool judged = drawing.scene.tour && !drawing.scene.illustration;
    QStringList lines{"Location " + location_label(instance, location) +
                      (location == drawing.end    ? " (the end)"
                       : location == drawing.home ? " (the start)"
                                                  : "")};
    for (const ItemId id : items.first(std::min(items.size(), most_listed))) {
        QString line = QStringLiteral("Item %1: profit %2, weight %3")
                           .arg(QString::number(id + 1), format_count(instance.items[id].profit),
                                format_count(instance.items[id].weight));
        if (judged)
            line += drawing.looks[id] >= ItemLook::dimmed ? ", collected" : ", skipped";
        lines << line;
    }
    if (items.empty())
        lines << QStringLiteral("No items");
    if (items.size() > most_listed)
        lines << QStringLiteral("and %1 more").arg(items.size() - most_listed);
    return lines.join('\n');
}

} // namespace ttp::studio
