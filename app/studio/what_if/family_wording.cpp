#include "app/studio/what_if/family_wording.hpp"

#include "app/studio/runs/tour_difference.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/model.hpp"

#include <QStringList>

#include <algorithm>

namespace ttp::studio {
namespace {

/// When the poorer member catches up, if ever.
QString catching_up_text(const Member& poorer, Profit profit, bool is_locked) {
    const std::vector<Solution>& front = poorer.result->solutions;
    const auto enough = std::ranges::lower_bound(front, profit, {}, &Solution::profit);
    if (enough != front.end())
        return QString(" With %1, a profit of %2 takes a time of %3.")
            .arg(poorer.variant.name, format_count(profit), format_number(enough->time));
    return QString(" With %1, no %2 %3 more than %4.")
        .arg(poorer.variant.name, is_locked ? "packing" : "tour",
             poorer.is_proven() ? "brings" : "that was found brings",
             format_count(front.back().profit));
}

/// For two members that are level at the picked time.
QString later_gain_text(const Member& one, const Member& other) {
    const auto most = [](const Member& member) { return member.result->solutions.back().profit; };
    if (most(one) == most(other))
        return {};
    const Member& richer = most(one) > most(other) ? one : other;
    return QString(" Given a time of %1, %2 reaches %3.")
        .arg(format_number(richer.result->solutions.back().time), richer.variant.name,
             format_count(most(richer)));
}

QString stall_text(const Family& family) {
    for (const auto& [variant, result] : family.members())
        if (result && variant.rules && result->model->capacity() < variant.rules->capacity)
            return QString(
                       " The thief cannot move with a load above %1, so a larger bag adds nothing.")
                .arg(format_count(result->model->capacity()));
    return {};
}

} // namespace

QString purchase_text(const Family& family) {
    const std::optional<FamilyPick> pick = family.pick();
    if (!pick)
        return {};
    const Member& picked = family.members()[pick->member];
    const QString opening = "Within a time of " + format_number(pick->time) + ", ";
    const std::optional<std::size_t> point = picked.best_within(pick->time);
    if (!point)
        return opening + "the front of " + picked.variant.name + " has no tour.";
    const Profit profit = picked.result->solutions[*point].profit;
    const QString brings =
        opening + picked.variant.name + " brings a profit of " + format_count(profit);
    const std::optional<std::size_t> other = family.rival();
    if (!other)
        return brings + '.';
    const Member& rival = family.members()[*other];
    const std::optional<std::size_t> rival_point = rival.best_within(pick->time);
    if (!rival_point)
        return brings + ", while the front of " + rival.variant.name + " has no tour.";
    const Profit rival_profit = rival.result->solutions[*rival_point].profit;
    if (profit == rival_profit)
        return brings + ", the same as " + rival.variant.name + '.' +
               later_gain_text(picked, rival);
    const QString against = format_count(rival_profit) + " of " + rival.variant.name + '.';
    const QString change =
        change_text(static_cast<double>(rival_profit), static_cast<double>(profit));
    return brings + (rival_profit == 0 ? ", against the " : ": " + change + " than the ") +
           against +
           catching_up_text(profit > rival_profit ? rival : picked, std::max(profit, rival_profit),
                            family.is_locked());
}

QString small_print(const Family& family) {
    if (!family.pick())
        return {};
    QString text;
    if (family.variation().variable.is_capacity())
        text = !family.stretches_f()
                   ? "A load slows the thief equally in every bag." + stall_text(family)
                   : "f stretches with the capacity: in a bigger bag, the same load slows the "
                     "thief less.";
    if (family.is_locked())
        text += " Every front keeps to the locked tour.";
    const bool proven = std::ranges::all_of(family.members(), [](const Member& member) {
        return !member.result || member.is_proven();
    });
    return (text + (proven
                        ? (family.is_locked() ? " They are proven to be the best along it."
                                              : " The fronts are proven to be the best possible.")
                        : " " + method_label(family.method()) +
                              " fronts are not proven here, so a gap may be the method’s."))
        .trimmed();
}

QString faults_text(const Family& family) {
    QStringList causes;
    for (const Member& member : family.members())
        if (!member.variant.fault.isEmpty() && !causes.contains(member.variant.fault))
            causes << member.variant.fault;
    for (QString& cause : causes) {
        QStringList names;
        for (const Member& member : family.members())
            if (member.variant.fault == cause)
                names << member.variant.name;
        cause.prepend("No front for " + names.join(", ") + ". ");
    }
    return causes.join('\n');
}

QString load_and_time_text(const Member& member, const Solution& tour) {
    return QString("Profit %1 · time %2 · load %3 of %4")
        .arg(format_count(tour.profit), format_number(tour.time), format_count(tour.weight),
             format_count(member.result->model->capacity()));
}

} // namespace ttp::studio
