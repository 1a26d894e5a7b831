#include "app/cli/batch/summary.hpp"

#include "app/cli/text_table.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace ttp::cli {
namespace {

using RowList = std::vector<const RunRow*>;

/// In the order in which each first occurs.
template <class KeyOf>
std::vector<RowList> grouped_by(const RowList& rows, const KeyOf& key_of) {
    std::vector<RowList> groups;
    std::map<std::string, std::size_t> places;
    for (const RunRow* row : rows) {
        const auto [place, is_new] = places.emplace(key_of(*row), groups.size());
        if (is_new)
            groups.emplace_back();
        groups[place->second].push_back(row);
    }
    return groups;
}

/// Gives the runs on one file scores that can be compared with each other.
class Scorer {
public:
    Scorer(ProblemKind problem, const RowList& rows) : problem_(problem) {
        std::set<std::string> boxes;
        for (const RunRow* row : rows) {
            if (row->failed())
                continue;
            boxes.insert(row->number(Cell::hypervolume) ? (*row)[Cell::box] : "");
            longest_ = std::max(longest_, *row->number(Cell::time));
            richest_ = std::max(richest_, *row->number(Cell::profit));
        }
        if (boxes.size() == 1)
            shared_box_ = *boxes.begin();
    }

    double operator()(const RunRow& row) const {
        if (minimises(problem_))
            return *row.number(Cell::time);
        if (problem_ != ProblemKind::pareto)
            return *row.number(problem_ == ProblemKind::budget ? Cell::profit : Cell::objective);
        if (!shared_box_.empty())
            return *row.number(Cell::hypervolume);
        const double whole = longest_ * richest_;
        const double dominated =
            longest_ * *row.number(Cell::profit) - *row.number(Cell::front_area);
        return whole > 0 ? dominated / whole : 1;
    }

    /// A hypervolume means nothing outside its own box.
    bool compares_with(const KnownValue& known) const {
        return problem_ != ProblemKind::pareto || (known.box && known.box->text() == shared_box_);
    }

private:
    ProblemKind problem_;
    std::string shared_box_;
    double longest_ = 0;
    double richest_ = 0;
};

Scores scores_of(const std::vector<double>& values, double seconds, ProblemKind problem) {
    const auto count = static_cast<double>(values.size());
    const auto [least, most] = std::ranges::minmax(values);
    const double mean =
        std::clamp(std::accumulate(values.begin(), values.end(), 0.0) / count, least, most);
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return {.best = minimises(problem) ? least : most,
            .mean = mean,
            .worst = minimises(problem) ? most : least,
            .spread = count > 1 ? std::optional(std::sqrt(squares / (count - 1))) : std::nullopt,
            .seconds = seconds / count};
}

Comparison compared(const std::vector<double>& values, const Scores& scores,
                    const KnownValue& known, ProblemKind problem) {
    const auto loss = [&](double value) {
        return minimises(problem) ? value - known.value : known.value - value;
    };
    const auto gap = [&](double value) -> std::optional<double> {
        if (loss(value) == 0)
            return 0;
        return known.value == 0 ? std::nullopt : std::optional(loss(value) / std::abs(known.value));
    };
    const auto reached =
        std::ranges::count_if(values, [&](double value) { return loss(value) <= known.rounding; });
    return {known.value, gap(scores.best), gap(scores.mean), static_cast<std::size_t>(reached)};
}

Series series_of(const RowList& rows, ProblemKind problem, const Scorer& score,
                 const KnownValue* known) {
    Series series{(*rows.front())[Cell::file], (*rows.front())[Cell::method], rows.size()};
    std::vector<double> values;
    double seconds = 0;
    for (const RunRow* row : rows) {
        if (row->failed()) {
            if (series.errors++ == 0)
                series.error = (*row)[Cell::error];
            continue;
        }
        values.push_back(score(*row));
        seconds += *row->number(Cell::seconds);
        series.optimal += (*row)[Cell::guarantee] == name_of(Guarantee::optimal) ? 1 : 0;
        series.short_of_target +=
            row->number(Cell::profit) < row->number(Cell::target_profit) ? 1 : 0;
    }
    if (values.empty())
        return series;
    series.scores = scores_of(values, seconds, problem);
    if (known && score.compares_with(*known) && series.short_of_target == 0)
        series.comparison = compared(values, *series.scores, *known, problem);
    return series;
}

} // namespace

Summary summarise(const std::vector<RunRow>& rows, ProblemKind problem, const KnownValues& known) {
    Summary summary{.problem = problem, .notes = known.notes()};
    RowList all;
    std::set<std::string> versions;
    for (const RunRow& row : rows) {
        all.push_back(&row);
        versions.insert(row[Cell::version]);
    }
    std::size_t unknown = 0;
    std::size_t unboxed = 0;
    for (const RowList& of_file :
         grouped_by(all, [](const RunRow& row) { return row.key().file; })) {
        const Scorer score(problem, of_file);
        const KnownValue* value = known.find((*of_file.front())[Cell::file]);
        const bool answered = !std::ranges::all_of(of_file, &RunRow::failed);
        unknown += answered && !value ? 1 : 0;
        unboxed += answered && value && !score.compares_with(*value) ? 1 : 0;
        for (const RowList& seeds :
             grouped_by(of_file, [](const RunRow& row) { return row[Cell::method]; }))
            summary.series.push_back(series_of(seeds, problem, score, value));
    }
    if (known.given() && unknown > 0)
        summary.notes.push_back("The table of known values has none for " +
                                counted(unknown, "file") + ".");
    if (unboxed > 0)
        summary.notes.push_back(
            "No gap is given for " + counted(unboxed, "file") +
            ": a front is compared only if its run was given the same ideal_time, nadir_time and "
            "ideal_profit by --known.");
    if (versions.size() > 1)
        summary.notes.push_back("The rows come from " + counted(versions.size(), "version") +
                                " of ttp; the column \"version\" tells them apart.");
    return summary;
}

} // namespace ttp::cli
