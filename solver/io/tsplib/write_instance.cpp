#include "solver/io/losses.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/io/tsplib/tsplib.hpp"
#include "solver/model/globe.hpp"
#include "solver/model/names.hpp"

#include <limits>

namespace ttp::io {
namespace {

template <class... Number>
void append_row(std::string& text, std::size_t index, Number... values) {
    append_number(text, static_cast<std::int64_t>(index + 1));
    ((text += '\t', append_number(text, values)), ...);
    text += '\n';
}

std::string node_rows(const Instance& instance) {
    const bool as_minutes = instance.metric.kind == MetricKind::great_circle;
    std::string text;
    for (std::size_t index = 0; index < instance.locations.size(); ++index) {
        const auto [x, y] = instance.locations[index].position;
        if (as_minutes && is_latitude(x) && is_longitude(y))
            append_row(text, index, degrees_and_minutes(x), degrees_and_minutes(y));
        else
            append_row(text, index, x, y);
    }
    return text;
}

std::string matrix_sections(Reduction& reduction) {
    const Instance& instance = reduction.instance();
    const Metric metric(instance);
    if (metric.kind() == MetricKind::graph)
        reduction.report("The edge list is replaced by the matrix of its shortest paths.");
    std::string text = "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\n"
                       "DISPLAY_DATA_TYPE: TWOD_DISPLAY\nEDGE_WEIGHT_SECTION\n";
    bool has_fraction = false;
    Distance longest = 0;
    for (LocationId row = 0; row < instance.locations.size(); ++row)
        for (LocationId column = 0; column <= row; ++column) {
            const Distance distance = metric(row, column);
            has_fraction = has_fraction || distance != std::trunc(distance);
            longest = std::max(longest, distance);
            append_number(text, distance);
            text += column < row ? ' ' : '\n';
        }
    if (has_fraction)
        reduction.report(
            "The distances are written with their fractions, but TSPLIB has only whole "
            "numbers, so other programs may refuse or misread them.");
    if (longest > std::numeric_limits<std::int32_t>::max())
        reduction.report("Some distances exceed TSPLIB's 32-bit integers, so other programs may "
                         "misread them.");
    return text + "DISPLAY_DATA_SECTION\n" + node_rows(instance);
}

/// `usual` is the format's own metric, which stands in for unrounded distances.
std::string distance_sections(Reduction& reduction, MetricKind usual, const char* column_titles) {
    MetricKind kind = reduction.instance().metric.kind;
    if (is_tabled(kind))
        return matrix_sections(reduction);
    const bool rounds = kind == MetricKind::euclidean;
    if (kind == MetricKind::great_circle) {
        kind = MetricKind::geo;
        reduction.report("Exact great-circle distances cannot be expressed; the coordinates become "
                         "degrees and minutes, and the distances whole kilometres on a slightly "
                         "larger globe (GEO).");
    }
    std::string type = name_of(rounds ? usual : kind);
    for (char& letter : type)
        if (letter >= 'a' && letter <= 'z')
            letter = static_cast<char>(letter - 'a' + 'A');
    if (rounds)
        reduction.report("Exact Euclidean distances cannot be expressed; they are rounded to whole "
                         "numbers (" +
                         type + ").");
    return "EDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION" + column_titles + "\n" +
           node_rows(reduction.instance());
}

/// A .thop if there is a time budget, and else a .ttp.
Formatted knapsack_file(Reduction& reduction, std::optional<Time> max_time) {
    reduction.drop_location_names();
    reduction.assume_rules(max_time ? Visit::collected : Visit::all, StartItems::first);
    const Instance& instance = reduction.instance();
    if (instance.metric.kind != MetricKind::ceil_2d &&
        instance.metric.kind != MetricKind::euclidean)
        reduction.report("The metric is written as in TSPLIB, but the classic format has only "
                         "CEIL_2D, so other programs may misread it.");
    Weight total = 0;
    for (const Item& item : instance.items)
        total += item.weight;

    std::string text = "PROBLEM NAME: " + on_one_line(instance.name) +
                       "\nKNAPSACK DATA TYPE: unknown" +
                       "\nDIMENSION: " + std::to_string(instance.locations.size()) +
                       "\nNUMBER OF ITEMS: " + std::to_string(instance.items.size()) +
                       "\nCAPACITY OF KNAPSACK: " + exact_text(instance.capacity.value_or(total)) +
                       (max_time ? "\nMAX TIME: " + exact_text(*max_time) : "") +
                       "\nMIN SPEED: " + exact_text(instance.slowdown.min_speed) +
                       "\nMAX SPEED: " + exact_text(instance.slowdown.max_speed) +
                       (max_time ? "" : "\nRENTING RATIO: " + exact_text(instance.rent)) + "\n";
    text += distance_sections(reduction, MetricKind::ceil_2d, "\t(INDEX, X, Y):");
    text += "ITEMS SECTION\t(INDEX, PROFIT, WEIGHT, ASSIGNED NODE NUMBER):\n";
    for (std::size_t index = 0; index < instance.items.size(); ++index) {
        const auto [location, profit, weight] = instance.items[index];
        append_row(text, index, profit, weight, std::int64_t{location} + 1);
    }
    return reduction.finish(std::move(text));
}

} // namespace

Formatted format_classic(const Document& document) {
    Reduction reduction(document);
    return knapsack_file(reduction, std::nullopt);
}

Formatted format_thop(const Document& document) {
    if (document.goal.kind != ProblemKind::budget)
        throw Error(ErrorKind::bad_usage,
                    "a .thop file needs a time budget; choose the budget problem (--max-time T)",
                    Setting::max_time);
    Reduction reduction(document, Reduction::Holds::budget_and_end);
    reduction.drop_rent();
    return knapsack_file(reduction, document.goal.max_time);
}

Formatted format_tsplib(const Document& document) {
    Reduction reduction(document);
    reduction.drop_location_names();
    reduction.drop_items();
    reduction.drop_knapsack_rules();
    reduction.assume_rules(Visit::all, StartItems::last);
    const Instance& instance = reduction.instance();
    return reduction.finish("NAME: " + on_one_line(instance.name) +
                            "\nTYPE: TSP\nDIMENSION: " + std::to_string(instance.locations.size()) +
                            "\n" + distance_sections(reduction, MetricKind::euc_2d, "") + "EOF\n");
}

} // namespace ttp::io
