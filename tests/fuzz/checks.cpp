#include "tests/fuzz/checks.hpp"

#include "solver/generate/generate.hpp"
#include "solver/io/cells.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/tsplib/tsplib.hpp"

namespace ttp::fuzz {
namespace {

void require(bool condition) {
    if (!condition)
        throw std::logic_error("the reader broke its contract");
}

/// Only the reader may refuse: an Error from the check escapes, and ends the run.
template <class Read, class Check>
void if_read(std::string_view bytes, const Read& read, const Check& check) {
    std::optional<decltype(read(std::string()))> result;
    try {
        result = read(std::string(bytes));
    } catch (const Error&) {
        return;
    }
    check(*result);
}

void check_round_trips(const io::Document& document) {
    const auto reread = [&document](io::Format format) {
        return io::parse_document(io::format_document(document, format).text, "copy").document;
    };
    require(reread(io::Format::json) == document);
    const Instance& instance = document.instance;
    const bool may_lack_distances =
        is_tabled(instance.metric.kind) && instance.metric.matrix.empty();
    if (instance.locations.empty() || instance.metric.kind == MetricKind::graph ||
        may_lack_distances)
        return;
    for (const auto format : {io::Format::tsplib, io::Format::csv, io::Format::tsv})
        require(reread(format).instance.locations.size() == instance.locations.size());
}

} // namespace

void check_any_document(std::string_view bytes) {
    if_read(
        bytes,
        [](std::string text) { return io::parse_document(std::move(text), "input").document; },
        check_round_trips);
}

void check_json(std::string_view bytes) {
    if_read(
        bytes,
        [](std::string text) {
            io::Source source(std::move(text), "input");
            return io::read_json_document(source);
        },
        check_round_trips);
}

void check_tsplib(std::string_view bytes) {
    if_read(
        bytes,
        [](std::string text) {
            io::Source source(std::move(text), "input");
            return io::read_tsplib_family(source).document;
        },
        [](const io::Document& document) {
            const std::string copy = io::format_document(document, io::Format::classic).text;
            require(io::parse_document(copy, "copy").document.instance.items ==
                    document.instance.items);
            check_round_trips(document);
        });
}

void check_cells(std::string_view bytes) {
    if_read(bytes, io::parse_cells, [](const io::Cells& cells) {
        check_round_trips({{.locations = cells.locations, .items = cells.items}});
    });
}

void check_solutions(std::string_view bytes) {
    static const auto model =
        std::make_shared<const Model>(std::make_shared<const Instance>(generate({.locations = 4})));
    if_read(
        bytes,
        [](std::string text) { return io::parse_solutions(std::move(text), "input", model); },
        [](const io::Imported& imported) {
            for (const io::Judged& judged : imported.solutions) {
                const auto& [tour, items] = std::tie(judged.solution.tour, judged.solution.items);
                require(tour.size() >= 2 && tour.front() == tour.back());
                require(std::ranges::all_of(tour, [](int id) { return id >= 0 && id < 4; }));
                require(std::ranges::all_of(items, [](int id) { return id >= 0 && id < 3; }));
            }
        });
}

void check_front(std::string_view bytes) {
    if_read(
        bytes, [](std::string text) { return io::parse_front(std::move(text), "input"); },
        [](const std::vector<FrontPoint>& points) {
            for (const auto [time, profit] : points)
                require(std::isfinite(time) && time >= 0 && profit >= 0);
        });
}

} // namespace ttp::fuzz
