#pragma once

#include "solver/model/problem.hpp"

#include <QString>

namespace ttp::studio {

/// With thousands grouped, as in "1,284".
QString format_count(std::int64_t value);
/// To about five digits, as in "36.917" and "1,284.5"; with an exponent only when huge or tiny.
QString format_number(double value);
/// 0.714 gives "71%".
QString format_percent(double share);
/// "1 item", "1,200 items".
QString counted(std::int64_t count, const QString& singular);

/// A number as people type it: "2.5", "2,5", "1,284", "1e6". Unset for anything else.
std::optional<double> parse_number(const QString& text);
/// The same for a whole number, which is read without loss.
std::optional<std::int64_t> parse_count(const QString& text);

/// Rich text that shows `text` literally, for tooltips and whatever else would guess at markup.
QString literal(const QString& text);
/// The solver's lower-case message with a capital and a full stop.
QString sentence(const std::string& message);

/// The location's name, or else its number from 1. Plain text.
QString location_label(const Instance& instance, LocationId location);
/// The number in lowered digits, as in "T₁₂".
QString subscript(std::size_t number);
/// "First tour" for Algorithm 2, "Second tour" for Algorithm 3.
QString candidate_label(SubtourSource source);
/// "Paper", "Refined" or "Exact".
QString method_label(Method method);
/// "WTSP", "CTTP", "Front", "Classic" or "Budget".
QString problem_label(ProblemKind kind);

} // namespace ttp::studio
