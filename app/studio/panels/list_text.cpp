#include "app/studio/panels/list_text.hpp"

#include "app/studio/panels/field.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"

#include <QRegularExpression>

namespace ttp::studio {
namespace {

[[noreturn]] void refuse_list(const QString& cause) {
    throw Error(ErrorKind::bad_input, cause.toStdString());
}

} // namespace

QString item_list_text(const std::vector<ItemId>& items) {
    QStringList parts;
    for (std::size_t first = 0, last = 0; first < items.size(); first = ++last) {
        while (last + 1 < items.size() && items[last + 1] == items[last] + 1)
            ++last;
        parts << QString::number(items[first] + 1);
        if (last > first)
            parts.back() += '-' + QString::number(items[last] + 1);
    }
    return parts.isEmpty() ? "none" : parts.join(", ");
}

std::vector<ItemId> parse_item_list(const QString& text, std::size_t item_count) {
    static const QRegularExpression dash(R"(\s*[-–]\s*)");
    static const QRegularExpression separator(R"([,;\s]+)");
    static const QRegularExpression range(R"(^(\d{1,12})(?:-(\d{1,12}))?$)");
    std::vector<ItemId> items;
    if (text.trimmed().compare("none", Qt::CaseInsensitive) == 0)
        return items;
    std::vector<bool> listed(item_count);
    for (const QString& part :
         QString(text).replace(dash, "-").split(separator, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = range.match(part);
        const qint64 first = match.captured(1).toLongLong();
        const qint64 last = match.captured(match.lastCapturedIndex()).toLongLong();
        if (!match.hasMatch() || last < first)
            refuse_list("“" + part + "” is not an item's number. Write a list such as 1, 4, 7-9.");
        if (first < 1 || last > static_cast<qint64>(item_count))
            refuse_list(QString("Item %1 does not exist; the instance has %2.")
                            .arg(first < 1 ? first : last)
                            .arg(counted(static_cast<qint64>(item_count), "item")));
        std::fill(listed.begin() + first - 1, listed.begin() + last, true);
    }
    for (ItemId id = 0; id < item_count; ++id)
        if (listed[id])
            items.push_back(id);
    return items;
}

QString steps_text(const std::vector<SlowdownStep>& steps) {
    QStringList parts;
    for (const auto& [from, value] : steps)
        parts << QString::number(from) + ": " + entry_text(value);
    return parts.join("; ");
}

std::vector<SlowdownStep> parse_steps(const QString& text) {
    static const QRegularExpression separator(R"(;|,(?=\s*\d+\s*:))");
    std::vector<SlowdownStep> steps;
    for (const QString& part : text.trimmed().split(separator, Qt::SkipEmptyParts)) {
        const auto from = parse_count(part.section(':', 0, 0));
        const auto value = parse_number(part.section(':', 1));
        if (!from || !value)
            refuse_list("“" + part.trimmed() + "” is not a step. Write a whole weight, a colon " +
                        "and a value, as in 0: 1; 10: 2.5.");
        steps.push_back({*from, *value});
    }
    return steps;
}

} // namespace ttp::studio
