#include "app/studio/subtours/subtour_wording.hpp"

#include "app/studio/theme/text.hpp"

#include <QStringList>

namespace ttp::studio {

QString stops_text(const Instance& instance, const std::vector<LocationId>& stops) {
    constexpr std::size_t most_named = 4;
    if (stops.empty())
        return "the start";
    if (stops.size() > most_named)
        return counted(std::ssize(stops), "stop");
    QStringList names;
    bool numbered = true;
    for (const LocationId stop : stops) {
        names << location_label(instance, stop);
        numbered = numbered && instance.locations[stop].name.empty();
    }
    const QString last = names.takeLast();
    if (names.isEmpty())
        return numbered ? "location " + last : last;
    return (numbered ? "locations " : "") + names.join(", ") + " and " + last;
}

QString interval_text(const Subtour& subtour) {
    return format_count(subtour.interval_from) + "–" + format_count(subtour.interval_to);
}

QString rate_text(double rate) {
    return rate < 100 ? QString::number(rate, 'g', 3) : format_number(rate);
}

QString efficiency_text(const Subtour& subtour) {
    if (subtour.time > 0)
        return rate_text(static_cast<double>(subtour.profit) / subtour.time);
    return subtour.profit > 0 ? "∞" : "0";
}

QString verdict_text(const paper::Candidates& candidates) {
    const bool first = candidates.winner == SubtourSource::intervals;
    const Solution& winner = first ? candidates.intervals : candidates.single_items;
    const Solution& loser = first ? candidates.single_items : candidates.intervals;
    const QString wins = "The " + candidate_label(candidates.winner).toLower() + " wins: ";
    switch (candidates.verdict) {
    case paper::Verdict::more_profit:
        return wins + QString("it brings more profit, %1 against %2.")
                          .arg(format_count(winner.profit), format_count(loser.profit));
    case paper::Verdict::faster:
        return wins + QString("both bring %1, and it is faster, %2 against %3.")
                          .arg(format_count(winner.profit), format_number(winner.time),
                               format_number(loser.time));
    case paper::Verdict::same_tour: break;
    }
    return "Both tours bring the same profit in the same time, so the first is taken.";
}

} // namespace ttp::studio
