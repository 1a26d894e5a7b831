#include "app/cli/batch/summary.hpp"
#include "app/cli/text_table.hpp"
#include "solver/io/json/writer.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/number_text.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <numeric>
#include <set>

namespace ttp::cli {
namespace {

std::string gap_text(std::optional<double> gap) {
    if (!gap)
        return "-";
    constexpr double steps = 1000; // in a percent
    const double percent = std::round(100 * *gap * steps) / steps;
    return (percent == 0 ? "0" : number_text(percent)) + '%';
}

std::string remark_on(const Series& series) {
    std::string text;
    const auto add = [&text](std::size_t count, const std::string& what) {
        if (count > 0)
            text.append(text.empty() ? "" : "; ").append(std::to_string(count)).append(what);
    };
    add(series.optimal, " optimal");
    add(series.short_of_target, " short of the target");
    add(series.errors, " failed: " + io::printable(series.error));
    return text;
}

TextRow series_row(const Series& series, ProblemKind problem, bool compares) {
    const auto figure = [problem](std::optional<double> value) {
        return !value                           ? "-"
               : problem == ProblemKind::pareto ? number_text(*value)
                                                : io::figure_text(*value);
    };
    TextRow row{io::printable(series.file), io::printable(series.method),
                std::to_string(series.runs)};
    if (const auto& scores = series.scores)
        row.insert(row.end(), {figure(scores->best), figure(scores->mean), figure(scores->worst),
                               figure(scores->spread),
                               io::figure_text(std::ceil(scores->seconds * 100) / 100)});
    else
        row.insert(row.end(), 5, "-");
    if (const auto& gaps = series.comparison)
        row.insert(row.end(), {figure(gaps->known), gap_text(gaps->best_gap),
                               gap_text(gaps->mean_gap), std::to_string(gaps->reached)});
    else if (compares)
        row.insert(row.end(), 4, "-");
    row.push_back(remark_on(series));
    return row;
}

/// Names stand without their folders, unless that would make two files look alike.
void shorten_names(std::vector<TextRow>& rows) {
    std::set<std::filesystem::path> folders;
    for (const TextRow& row : rows)
        folders.insert(std::filesystem::path(row.front()).parent_path());
    if (folders.size() == 1)
        for (TextRow& row : rows)
            row.front() = std::filesystem::path(row.front()).filename().string();
}

std::string method_line(const Summary& summary, const std::string& method) {
    Series total;
    std::size_t files = 0;
    std::size_t compared = 0;
    std::vector<double> gaps;
    std::size_t reached = 0;
    for (const Series& series : summary.series) {
        if (series.method != method)
            continue;
        ++files;
        total.runs += series.runs;
        total.errors += series.errors;
        if (!series.comparison)
            continue;
        ++compared;
        reached += series.comparison->reached > 0 ? 1 : 0;
        if (series.comparison->mean_gap)
            gaps.push_back(*series.comparison->mean_gap);
    }
    std::string line =
        io::printable(method) + ": " + counted(total.runs, "run") + " on " + counted(files, "file");
    if (total.errors > 0)
        line += ", of which " + std::to_string(total.errors) + " failed";
    if (compared > 0)
        line += "; reached the known value on " + std::to_string(reached) + " of " +
                std::to_string(compared);
    if (!gaps.empty())
        line += "; mean gap " +
                gap_text(std::reduce(gaps.begin(), gaps.end()) / static_cast<double>(gaps.size())) +
                ", largest " + gap_text(std::ranges::max(gaps));
    return line + ".\n";
}

void write_series(io::JsonWriter& json, const Series& series) {
    const auto count = [&json](const char* key, std::size_t value) {
        json.literal(key, std::to_string(value));
    };
    json.begin_object({}, io::JsonWriter::Layout::one_line);
    json.text("file", io::printable(series.file));
    json.text("method", series.method);
    count("runs", series.runs);
    count("errors", series.errors);
    count("optimal", series.optimal);
    count("short_of_target", series.short_of_target);
    if (const auto& scores = series.scores) {
        json.real("best", scores->best);
        json.real("mean", scores->mean);
        json.real("worst", scores->worst);
        json.real("spread", scores->spread);
        json.real("seconds", scores->seconds);
    }
    if (const auto& gaps = series.comparison) {
        json.real("known", gaps->known);
        json.real("best_gap", gaps->best_gap);
        json.real("mean_gap", gaps->mean_gap);
        count("reached", gaps->reached);
    }
    json.end();
}

} // namespace

std::string summary_table(const Summary& summary) {
    if (summary.series.empty())
        return "No run is finished.\n";
    const bool compares = std::ranges::any_of(
        summary.series, [](const Series& series) { return series.comparison.has_value(); });
    std::vector<TextRow> rows;
    std::vector<std::string> methods;
    for (const Series& series : summary.series) {
        rows.push_back(series_row(series, summary.problem, compares));
        if (std::ranges::count(methods, series.method) == 0)
            methods.push_back(series.method);
    }
    shorten_names(rows);
    TextRow titles{"File", "Method", "Runs", "Best", "Mean", "Worst", "Spread", "Seconds"};
    if (compares)
        titles.insert(titles.end(), {"Known", "Best gap", "Mean gap", "Reached"});
    const std::string sides = "ll" + std::string(titles.size() - 2, 'r') + 'l';
    titles.emplace_back();
    rows.insert(rows.begin(), std::move(titles));

    std::string text = std::string(name_of(summary.problem)) + ", by " +
                       score_name(summary.problem) +
                       (minimises(summary.problem) ? "; less" : "; more") + " is better\n\n" +
                       text_table(rows, sides) + '\n';
    for (const std::string& method : methods)
        text += method_line(summary, method);
    return text;
}

std::string summary_json(const Summary& summary, std::optional<std::size_t> missing) {
    io::JsonWriter json;
    json.begin_object();
    json.text("problem", name_of(summary.problem));
    json.text("score", score_name(summary.problem));
    json.begin_list("summary");
    for (const Series& series : summary.series)
        write_series(json, series);
    json.end();
    if (missing)
        json.literal("missing", std::to_string(*missing));
    json.begin_list("notes");
    for (const std::string& note : summary.notes)
        json.text({}, io::printable(note));
    return json.finish();
}

} // namespace ttp::cli
