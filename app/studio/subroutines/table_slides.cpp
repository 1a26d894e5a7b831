#include "app/studio/subroutines/table_slides.hpp"

#include "app/studio/diagrams/figures.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

using TableRow = subroutines::TableLog::Row;

Figure table_figure(const subroutines::TableLog& table, const TableLookUp& look_up,
                    const TableRow& marked) {
    const auto point_of = [](const TableRow& row) {
        return QPointF(row.length, static_cast<double>(row.value));
    };
    QList<QPointF> points{QPointF()};
    std::ranges::transform(table.records, std::back_inserter(points), point_of);
    return diagram_figure({.x_title = "Length",
                           .y_title = "Most " + look_up.value,
                           .curves = {{Series::Kind::line, staircase(points), ink::answer},
                                      {Series::Kind::circles, points, ink::answer}},
                           .ring = point_of(marked),
                           .limit = look_up.budget,
                           .limit_key = "budget"});
}

} // namespace

void add_table_slides(std::vector<Slide>& slides, const subroutines::TableLog& table,
                      const TableLookUp& look_up) {
    const auto values = [&](const TableRow& row) {
        return std::vector<SlideValue>{{"sets",
                                        format_count(static_cast<std::int64_t>(table.subsets)),
                                        "each free " + look_up.member + " is in or out"},
                                       {"budget", format_number(look_up.budget)},
                                       {"length", format_number(row.length)},
                                       {look_up.value, format_count(row.value)}};
    };
    const TableRow& answer = look_up.answer;
    const QString method = QString("This instance is small, so a table holds the shortest %1 "
                                   "through every set of %2s. ")
                               .arg(look_up.way, look_up.member);
    slides.push_back(sketched(
        "An exact table",
        method + (answer.members.empty()
                      ? "No set that would help fits the budget, so the answer is empty."
                      : QString("Of the sets that fit, this one has the most %1. It is the best "
                                "possible answer.")
                            .arg(look_up.value)),
        values(answer), look_up.draw(answer.members, Sketch::Role::lit, "the answer"),
        table_figure(table, look_up, answer)));

    const auto better = std::ranges::upper_bound(table.records, answer.value, {}, &TableRow::value);
    if (better != table.records.end())
        slides.push_back(sketched(
            "Why not more?",
            QString("The shortest %1 with more %2 is %3 long, which is past the budget of %4.")
                .arg(look_up.way, look_up.value, format_number(better->length),
                     format_number(look_up.budget)),
            values(*better), look_up.draw(better->members, Sketch::Role::candidate, "too long"),
            table_figure(table, look_up, *better)));
}

Slide scalable_slide(const QString& reason, const Sketch& sketch) {
    return sketched("And at any size?",
                    reason + " Go on to watch the method that larger instances get, on this same "
                             "question. The algorithm did not use its result here.",
                    {}, sketch);
}

QString table_limit_text(const QString& member) {
    return QString("The table doubles with every %1, so it is used for at most %2.")
        .arg(member, format_count(subroutines::largest_exact));
}

QString against_exact(std::int64_t value, std::int64_t exact, const QString& what) {
    return value == exact
               ? QString(" That is as much %1 as the exact answer has.").arg(what)
               : QString(" The exact answer has a %1 of %2.").arg(what, format_count(exact));
}

} // namespace ttp::studio
