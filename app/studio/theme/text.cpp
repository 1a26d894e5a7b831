#include "app/studio/theme/text.hpp"

#include "solver/io/wording.hpp"

#include <QRegularExpression>

#include <array>
#include <cmath>

namespace ttp::studio {
namespace {

/// Commas that group thousands go, and any other becomes a decimal point.
QString in_c_notation(QString text) {
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$)");
    text = text.trimmed().replace(u'−', '-');
    return grouped.match(text).hasMatch() ? text.remove(',') : text.replace(',', '.');
}

} // namespace

QString format_count(std::int64_t value) {
    return QString::fromStdString(io::count_text(value));
}

QString format_number(double value) {
    return QString::fromStdString(io::figure_text(value));
}

QString format_percent(double share) {
    return QString::number(100 * share, 'f', 0) + '%';
}

QString counted(std::int64_t count, const QString& singular) {
    return format_count(count) + ' ' + singular + (count == 1 ? "" : "s");
}

std::optional<double> parse_number(const QString& text) {
    bool read = false;
    const double value = in_c_notation(text).toDouble(&read);
    return read && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<std::int64_t> parse_count(const QString& text) {
    bool read = false;
    if (const std::int64_t value = in_c_notation(text).toLongLong(&read); read)
        return value;
    const std::optional<double> value = parse_number(text);
    if (value && std::abs(*value) < 9e18 && *value == std::floor(*value))
        return static_cast<std::int64_t>(*value);
    return std::nullopt;
}

QString literal(const QString& text) {
    return "<span style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</span>";
}

QString sentence(const std::string& message) {
    QString text = QString::fromStdString(message).trimmed();
    if (text.isEmpty())
        return text;
    // A symbol such as f, or a file's name, keeps its case.
    static const QRegularExpression word("^(a|[a-z]{2,}),? ");
    if (word.match(text).hasMatch())
        text[0] = text[0].toUpper();
    return text.endsWith('.') || text.endsWith('?') ? text : text + '.';
}

QString location_label(const Instance& instance, LocationId location) {
    const std::string& name = instance.locations[location].name;
    return name.empty() ? QString::number(location + 1) : QString::fromStdString(name);
}

QString subscript(std::size_t number) {
    QString digits = QString::number(number);
    for (QChar& digit : digits)
        digit = QChar(0x2080 + digit.digitValue());
    return digits;
}

QString candidate_label(SubtourSource source) {
    return source == SubtourSource::intervals ? "First tour" : "Second tour";
}

QString method_label(Method method) {
    return std::array{"Paper", "Refined", "Exact"}.at(static_cast<std::size_t>(method));
}

QString problem_label(ProblemKind kind) {
    return std::array{"WTSP", "CTTP", "Front", "Classic", "Budget"}.at(
        static_cast<std::size_t>(kind));
}

} // namespace ttp::studio
