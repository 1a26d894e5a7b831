#include "solver/io/json/instance_lists.hpp"

#include "solver/generate/positions.hpp"
#include "solver/io/plan.hpp"
#include "solver/io/text/angles.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/model/limits.hpp"

namespace ttp::io {
namespace {

std::optional<Point> angles_in(const Json& location) {
    const auto first_of = [&location](std::initializer_list<const char*> keys) {
        for (const char* key : keys)
            if (location.find(key))
                return key;
        return *keys.begin();
    };
    const char* latitude = first_of({"latitude", "lat"});
    if (!location.find(latitude))
        return std::nullopt;
    return Point{location.at(latitude).real(),
                 location.at(first_of({"longitude", "lon", "lng", "long"})).real()};
}

} // namespace

bool InstanceLists::reads(std::string_view key) {
    return key == "items" || key == "locations" || key == "edges" || key == "matrix";
}

void InstanceLists::add(const Json& element) {
    if (element.key == "items") {
        item_locations_.push_back(reference(element.at("location")));
        const std::uint64_t profit = element.at("profit").whole();
        items_.add(0, profit, element.at("weight").whole(), element.place);
        element.note_unknown({"location", "profit", "weight"}, source_);
    } else if (element.key == "edges") {
        check_limit(instance_.metric.edges.size() + 1, limits::items, "edges", element.place);
        edge_ends_.push_back(reference(element.at("from")));
        edge_ends_.push_back(reference(element.at("to")));
        const Json& length = element.at("length");
        instance_.metric.edges.push_back(
            {.length = checked_length(length.real(), "the length", length.place)});
        element.note_unknown({"from", "to", "length"}, source_);
    } else if (element.key == "locations") {
        add_location(element);
    } else {
        add_matrix_row(element);
    }
}

void InstanceLists::add_location(const Json& element) {
    check_limit(instance_.locations.size() + 1, limits::locations, "locations", element.place);
    Location& location = instance_.locations.emplace_back();
    if (element.kind == Json::Kind::list) {
        if (element.reals().size() != 2)
            element.place.refuse("a location in [ ] needs two numbers, x and y");
        location.position = {element.numbers[0], element.numbers[1]};
    } else {
        if (const Json* name = element.find("name"))
            location.name = name->text();
        if (element.find("x") || element.find("y"))
            location.position = {element.at("x").real(), element.at("y").real()};
        else if (const auto angles = angles_in(element))
            location.position = checked_on_globe(*angles, element.place);
        else if (!first_without_position_)
            first_without_position_ = element.place;
        const bool on_globe = !element.find("x") && angles_in(element);
        if (on_globe)
            element.note_unknown({"name", "latitude", "lat", "longitude", "lon", "lng", "long"},
                                 source_);
        else
            element.note_unknown({"name", "x", "y"}, source_);
        locations_on_globe_ += on_globe ? 1 : 0;
    }
    checked_position(location.position, element.place);
}

void InstanceLists::add_matrix_row(const Json& row) {
    std::vector<Distance>& matrix = instance_.metric.matrix;
    const std::size_t width = row.reals().size();
    check_limit(width, limits::tabled_locations, "locations in a matrix", row.place);
    if (matrix.size() != matrix_rows_ * width || matrix_rows_ >= width)
        row.place.refuse("row " + std::to_string(matrix_rows_ + 1) + " of the matrix has " +
                         std::to_string(width) + " entries; the matrix must be square");
    for (std::size_t column = 0; column < width; ++column) {
        matrix.push_back(checked_length(row.numbers[column], "the distance", row.place));
        if (column < matrix_rows_)
            check_symmetric(matrix.back(), matrix[column * width + matrix_rows_], matrix_rows_,
                            column, row.place);
    }
    ++matrix_rows_;
}

InstanceLists::Reference InstanceLists::reference(const Json& value) {
    const auto line = static_cast<std::uint32_t>(value.place.line);
    if (value.kind != Json::Kind::text)
        return {checked_id(value.whole(), "the location", value.place), line};
    names_used_.push_back(value.string);
    return {-static_cast<std::int32_t>(names_used_.size()), line};
}

LocationId InstanceLists::resolve(Reference reference) {
    constexpr LocationId shared_name = -1;
    const Place place = source_.at(reference.line);
    const std::size_t count = instance_.locations.size();
    if (reference.number < 0) {
        for (LocationId id = by_name_.empty() ? 0 : count; id < count; ++id)
            if (const auto [entry, added] = by_name_.emplace(instance_.locations[id].name, id);
                !added)
                entry->second = shared_name;
        const std::string& name = names_used_[-reference.number - 1];
        if (const auto found = by_name_.find(name); found != by_name_.end()) {
            if (found->second == shared_name)
                place.refuse("several locations are named " + excerpt(name) + "; give its number");
            return found->second;
        }
        if (name.empty() || name.size() > 9 || !std::ranges::all_of(name, is_digit))
            place.refuse("no location is named " + excerpt(name));
        reference.number = std::stoi(name);
    }
    if (reference.number == 0 || reference.number > count)
        place.refuse("location " + std::to_string(reference.number) + " does not exist; the " +
                     std::to_string(count) + " locations are numbered from 1");
    return reference.number - 1;
}

void InstanceLists::finish_metric(const Json& root) {
    MetricSpec& metric = instance_.metric;
    const Json* kind = root.find("metric");
    if (!kind && root.find("matrix") && root.find("edges"))
        root.at("edges").place.refuse(R"(with both "matrix" and "edges", "metric" must say which)");
    metric.kind = kind                      ? kind->choice<MetricKind>()
                  : root.find("matrix")     ? MetricKind::matrix
                  : root.find("edges")      ? MetricKind::graph
                  : locations_on_globe_ > 0 ? MetricKind::great_circle
                                            : MetricKind::euclidean;
    const std::size_t count = instance_.locations.size();
    const bool tabled = is_tabled(metric.kind);
    if (locations_on_globe_ > 0 && locations_on_globe_ < count && !first_without_position_)
        root.at("locations")
            .place.refuse("some locations have a latitude and a longitude, and others x and y");
    if (locations_on_globe_ > 0 && tabled) // positions are then drawn as they are
        for (Location& location : instance_.locations)
            std::swap(location.position.x, location.position.y);
    if (tabled)
        check_limit(count, limits::tabled_locations, "locations in a matrix or an edge list",
                    root.place);
    if (const Json* matrix = root.find("matrix");
        matrix && (matrix_rows_ != count || metric.matrix.size() != count * count))
        matrix->place.refuse("the matrix needs " + std::to_string(count) + " rows of " +
                             std::to_string(count) + " entries, one for each location");
    for (std::size_t index = 0; index < metric.edges.size(); ++index) {
        metric.edges[index].from = resolve(edge_ends_[2 * index]);
        metric.edges[index].to = resolve(edge_ends_[2 * index + 1]);
    }
    if (!first_without_position_)
        return;
    if (!tabled || (metric.kind == MetricKind::matrix && metric.matrix.empty()))
        first_without_position_->refuse(R"(the location needs "x" and "y")");
    lay_out(instance_);
}

Instance InstanceLists::finish(const Json& root) {
    for (const Json& member : root.children)
        if (reads(member.key) && member.kind != Json::Kind::null)
            member.elements();
    if (!root.find("locations") && matrix_rows_ > 0) {
        instance_.locations.resize(matrix_rows_);
        first_without_position_ = root.place;
    } else if (!root.find("locations")) {
        root.place.refuse(
            root.find("solutions") || root.find("tour")
                ? "this file holds solutions, not an instance; open its instance first"
                : R"(this JSON is not a TTP Studio document: it has no "locations")");
    }
    instance_.items = items_.release();
    for (std::size_t index = 0; index < instance_.items.size(); ++index)
        instance_.items[index].location = resolve(item_locations_[index]);
    if (const Json* start = root.find("start"); start && normalised(start->string) == "any")
        instance_.start.reset();
    else if (start && !instance_.locations.empty())
        instance_.start = resolve(reference(*start));
    if (const Json* end = root.find("end"); end && !instance_.locations.empty())
        instance_.end = resolve(reference(*end));
    finish_metric(root);
    return std::move(instance_);
}

} // namespace ttp::io
