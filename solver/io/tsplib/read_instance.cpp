#include "solver/generate/positions.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/tsplib/sections.hpp"
#include "solver/io/tsplib/tsplib.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/names.hpp"

#include <numeric>

namespace ttp::io {
namespace {

struct ForeignKind {
    const char* name;
    const char* meaning;
};

constexpr std::array foreign_types{ForeignKind{"atsp", "an asymmetric TSP (ATSP)"},
                                   ForeignKind{"sop", "a sequential ordering problem (SOP)"},
                                   ForeignKind{"hcp", "a Hamiltonian cycle problem (HCP)"},
                                   ForeignKind{"cvrp", "a vehicle routing problem (CVRP)"}};

constexpr std::array foreign_sections{
    ForeignKind{"fixed edges section", "a TSP with fixed edges (FIXED_EDGES_SECTION)"},
    ForeignKind{"edge data section", "a problem on an incomplete graph (EDGE_DATA_SECTION)"},
    ForeignKind{"demand section", "a vehicle routing problem (DEMAND_SECTION)"}};

[[noreturn]] void refuse_kind(Place place, const std::string& kind) {
    place.refuse("this is " + kind + ", which is not supported");
}

void refuse_other_problems(const KeywordFile& file) {
    if (const auto* tour = file.section("tour section");
        tour && !file.section("node coord section") && !file.section("edge weight section"))
        tour->place.refuse("this is a tour, not an instance; open its instance first");
    if (const auto* type = file.key("type")) {
        std::string_view text = type->text;
        const std::string name = normalised(take_word(text, "(;,\""));
        for (const auto& [foreign, meaning] : foreign_types)
            if (name == foreign)
                refuse_kind(type->place, meaning);
        if (name == "thop" && !file.key("max time"))
            type->place.refuse("a thief orienteering problem (ThOP) needs a MAX TIME");
        if (name != "tsp" && name != "stsp" && name != "ttp" && name != "thop")
            refuse_kind(type->place, "a problem of TYPE " + excerpt(type->text));
    }
    for (const auto& [name, meaning] : foreign_sections)
        if (const auto* section = file.section(name))
            refuse_kind(section->place, meaning);
}

class InstanceReader {
public:
    explicit InstanceReader(Source& source) : source_(source), file_(source) {}

    Loaded read() {
        refuse_other_problems(file_);
        const auto dimension = promise("DIMENSION", limits::locations, "locations");
        const auto item_count = promise("NUMBER OF ITEMS", limits::items, "items");
        const bool classic = item_count || file_.section("items section") ||
                             file_.key("capacity of knapsack") || file_.key("max time");
        for (const char* key : {"name", "problem name"})
            if (const auto* name = file_.key(key))
                instance_.name = name->text;
        instance_.visit = Visit::all;
        if (classic)
            read_knapsack_rules();
        instance_.metric.kind = metric_kind();
        const auto labels = instance_.metric.kind == MetricKind::matrix
                                ? read_matrix_locations(dimension)
                                : read_plane_locations(dimension);
        const NodeLabels known(labels, source_);
        if (classic && (!item_count || item_count->count > 0 || file_.section("items section")))
            instance_.items =
                read_items(required_section("ITEMS SECTION"), item_count, known, numbers_);
        note_skipped_sections();
        if (file_.key("max time"))
            return as_orienteering();
        note_missing_budget();
        return {.document = {.instance = std::move(instance_)},
                .format = classic ? Format::classic : Format::tsplib};
    }

private:
    /// The thief goes from the first location to the last, through any of the others.
    Loaded as_orienteering() {
        Goal goal{.kind = ProblemKind::budget};
        read_setting("MAX TIME", goal.max_time);
        instance_.visit = Visit::collected;
        if (instance_.locations.size() > 1)
            instance_.end = static_cast<LocationId>(instance_.locations.size() - 1);
        return {.document = {.instance = std::move(instance_), .goal = goal},
                .format = Format::thop};
    }

    void note_missing_budget() {
        if (extension_of(source_.whole().source) == "thop")
            source_.note("The file has no MAX TIME, so it was not read as thief orienteering: the "
                         "tour visits every location and returns to the start.");
    }

    std::optional<Promise> promise(const char* key, std::size_t limit, const char* things) {
        const auto* entry = file_.key(normalised(key));
        if (!entry)
            return std::nullopt;
        const std::uint64_t count = numbers_.whole(entry->text, key, entry->place);
        check_limit(count, limit, things, entry->place);
        return Promise{count, key, entry->place};
    }

    const KeywordFile::Entry& required_section(const std::string& name) const {
        const auto* section = file_.section(normalised(name));
        if (!section)
            file_.end().refuse("the file ends without its " + name + "; it may be cut short");
        return *section;
    }

    /// Leaves the default, with a note, if the key is absent. Returns where it stands.
    Place read_setting(const std::string& key, double& value) {
        const auto* entry = file_.key(normalised(key));
        if (!entry) {
            source_.note("The file has no " + key + ", so " + exact_text(value) + " is assumed.");
            return source_.whole();
        }
        value = checked_length(numbers_.real(entry->text, key, entry->place), key, entry->place);
        return entry->place;
    }

    void read_knapsack_rules() {
        instance_.start_items = StartItems::first;
        SlowdownSpec& speeds = instance_.slowdown;
        const Place slow = read_setting("MIN SPEED", speeds.min_speed);
        const Place fast = read_setting("MAX SPEED", speeds.max_speed);
        if (speeds.max_speed == 0)
            fast.refuse("MAX SPEED must be above 0");
        if (speeds.min_speed > speeds.max_speed)
            slow.refuse("MIN SPEED is above MAX SPEED");
        if (file_.key("renting ratio") || !file_.key("max time"))
            read_setting("RENTING RATIO", instance_.rent);
        if (const auto* capacity = file_.key("capacity of knapsack"))
            instance_.capacity =
                checked_amount(numbers_.whole(capacity->text, "the capacity", capacity->place),
                               "the capacity", capacity->place);
        else
            source_.note("The file has no CAPACITY OF KNAPSACK, so everything fits.");
    }

    MetricKind metric_kind() {
        const auto* type = file_.key("edge weight type");
        if (!type && file_.section("edge weight section"))
            return MetricKind::matrix;
        if (!type) {
            source_.note(
                "The file has no EDGE_WEIGHT_TYPE, so distances are Euclidean, unrounded.");
            return MetricKind::euclidean;
        }
        const std::string name = normalised(type->text);
        if (name == "explicit")
            return MetricKind::matrix;
        for (std::size_t index = 0; index < Names<MetricKind>::all.size(); ++index)
            if (const auto kind = static_cast<MetricKind>(index);
                !is_tabled(kind) && name == normalised(name_of(kind)))
                return kind;
        type->place.refuse("the EDGE_WEIGHT_TYPE " + excerpt(type->text) +
                           " is not supported; EUC_2D, CEIL_2D, ATT, GEO, MAN_2D, MAX_2D and "
                           "EXPLICIT are");
    }

    /// Both of these return the index column.
    std::vector<std::uint64_t> read_plane_locations(const std::optional<Promise>& dimension) {
        if (const auto* matrix = file_.section("edge weight section"))
            matrix->place.refuse("the file has a matrix, but its EDGE_WEIGHT_TYPE is not EXPLICIT");
        Nodes nodes = read_nodes(required_section("NODE_COORD_SECTION"), dimension, numbers_);
        instance_.locations.reserve(nodes.positions.size());
        for (const Point position : nodes.positions)
            instance_.locations.push_back({position});
        return std::move(nodes.labels);
    }

    std::vector<std::uint64_t> read_matrix_locations(const std::optional<Promise>& dimension) {
        if (dimension)
            check_limit(dimension->count, limits::tabled_locations, "locations in a matrix",
                        dimension->place);
        const auto& section = required_section("EDGE_WEIGHT_SECTION");
        const auto* layout = file_.key("edge weight format");
        if (!dimension || dimension->count == 0 || !layout)
            section.place.refuse("a matrix needs an EDGE_WEIGHT_FORMAT and a DIMENSION above 0");
        instance_.metric.matrix = read_matrix(section, *layout, *dimension, numbers_);
        instance_.locations.resize(dimension->count);

        std::vector<std::uint64_t> labels(dimension->count);
        const auto* display = file_.section("display data section");
        if (!display)
            display = file_.section("node coord section");
        if (display) {
            std::iota(labels.begin(), labels.end(), place_for_display(*display, *dimension));
        } else {
            std::iota(labels.begin(), labels.end(), 1);
            lay_out(instance_);
        }
        return labels;
    }

    /// The index column names rows of the matrix here. Returns the number of the first row.
    std::uint64_t place_for_display(const KeywordFile::Entry& section, const Promise& dimension) {
        const Nodes nodes = read_nodes(section, dimension, numbers_);
        const std::uint64_t first = std::min<std::uint64_t>(std::ranges::min(nodes.labels), 1);
        std::vector<bool> placed(dimension.count);
        Lines lines = section.lines();
        for (std::size_t index = 0; lines.next(); ++index) {
            const std::uint64_t row = nodes.labels[index] - first;
            if (row >= placed.size() || placed[row])
                lines.place().refuse("the index is repeated, or names no row of the matrix");
            placed[row] = true;
            instance_.locations[row].position = nodes.positions[index];
        }
        return first;
    }

    void note_skipped_sections() {
        const auto* display = file_.section("display data section");
        const auto* nodes = file_.section("node coord section");
        if (display && nodes)
            source_.note(instance_.metric.kind == MetricKind::matrix
                             ? "The NODE_COORD_SECTION was skipped; the locations are drawn at "
                               "their display coordinates."
                             : "The display coordinates (DISPLAY_DATA_SECTION) were skipped; the "
                               "locations are drawn at the coordinates that give their distances.");
        if (file_.section("tour section"))
            source_.note("The TOUR_SECTION is no part of the instance, but the file can also be "
                         "read as a solution.");
        for (const auto& [name, section] : file_.sections())
            if (!is_known_section(name))
                source_.note("The unknown section on line " + std::to_string(section.place.line) +
                             " was skipped.");
    }

    Source& source_;
    KeywordFile file_;
    Numbers numbers_;
    Instance instance_;
};

} // namespace

Loaded read_tsplib_family(Source& source) {
    return InstanceReader(source).read();
}

} // namespace ttp::io
