#include "tests/fuzz/checks.hpp"

#include "solver/generate/generate.hpp"
#include "solver/io/cells.hpp"
#include "solver/io/json/foreign.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/text/gzip.hpp"
#include "solver/io/tsplib/tsplib.hpp"
#include "solver/io/xml/xml.hpp"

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

/// These formats have no settings that could be wrong, so all that is read must be valid.
void check_instance(const std::optional<Instance>& instance) {
    if (!instance)
        return;
    const Model valid(std::make_shared<const Instance>(*instance));
    check_round_trips({*instance});
}

/// A preview must have a cell for each role.
std::optional<Instance> instance_on(const std::optional<io::Sheet>& sheet) try {
    if (!sheet)
        return std::nullopt;
    if (auto matrix = io::read_matrix_sheet(*sheet))
        return matrix;
    io::refuse_other_sheets(*sheet);
    return io::read_location_sheet(*sheet, {});
} catch (const io::UnclearColumns& unclear) {
    const io::TablePreview& preview = unclear.preview();
    require(!preview.rows.empty());
    require(preview.titles.empty() || preview.titles.size() == preview.likely_roles.size());
    for (const std::vector<std::string>& row : preview.rows)
        require(row.size() == preview.likely_roles.size());
    return io::read_location_sheet(*sheet, preview.likely_roles);
}

template <class Read>
void check_reader_of_instances(std::string_view bytes, const Read& read) {
    if_read(
        bytes,
        [&read](std::string text) {
            io::Source source(std::move(text), "input");
            return std::optional<Instance>(read(source));
        },
        check_instance);
}

std::shared_ptr<const Model> model_ending_at(std::optional<LocationId> end) {
    Instance instance = generate({.locations = 4});
    instance.end = end;
    return std::make_shared<const Model>(std::make_shared<const Instance>(std::move(instance)));
}

void check_drawable(const io::Imported& imported) {
    for (const io::Judged& judged : imported.solutions) {
        const auto& [tour, items] = std::tie(judged.solution.tour, judged.solution.items);
        require(tour.size() >= 2 && (judged.model->end() || tour.front() == tour.back()));
        require(std::ranges::all_of(tour, [](int id) { return id >= 0 && id < 4; }));
        require(std::ranges::all_of(items, [](int id) { return id >= 0 && id < 3; }));
    }
}

} // namespace

void check_sheet(std::string_view bytes) {
    check_reader_of_instances(
        bytes, [](io::Source& source) { return instance_on(io::find_sheet(source)); });
}

void check_foreign_json(std::string_view bytes) {
    check_reader_of_instances(
        bytes, [](io::Source& source) { return instance_on(io::foreign_json_sheet(source)); });
}

void check_xml(std::string_view bytes) {
    check_reader_of_instances(bytes, io::read_xml_instance);
}

void check_gzip(std::string_view bytes) {
    constexpr std::size_t limit = 100'000;
    require(io::unpack_gzip(io::pack_gzip(bytes), {"input"}) == bytes);
    if_read(
        bytes, [](const std::string& packed) { return io::unpack_gzip(packed, {"input"}, limit); },
        [](const std::string& unpacked) { require(unpacked.size() <= limit); });
}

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
            if (document.goal.kind != ProblemKind::budget)
                return;
            const std::string thop = io::format_document(document, io::Format::thop).text;
            const io::Document again = io::parse_document(thop, "copy").document;
            require(again.goal == document.goal && again.instance.end == document.instance.end);
        });
}

void check_cells(std::string_view bytes) {
    if_read(bytes, io::parse_cells, [](const io::Cells& cells) {
        check_round_trips({{.locations = cells.locations, .items = cells.items}});
    });
}

void check_solutions(std::string_view bytes) {
    static const auto closed = model_ending_at(std::nullopt);
    static const auto open = model_ending_at(3);
    for (const auto& model : {closed, open})
        if_read(
            bytes,
            [&model](std::string text) {
                return io::parse_solutions(std::move(text), "input", model);
            },
            check_drawable);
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
