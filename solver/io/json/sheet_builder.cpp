#include "solver/io/json/sheet_builder.hpp"

#include "solver/io/table/header.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>
#include <utility>

namespace ttp::io {
namespace {

constexpr std::size_t most_json_columns = 100;

std::string json_cell(const Json& value) {
    switch (value.kind) {
    case Json::Kind::null: return "null";
    case Json::Kind::boolean: return value.flag() ? "true" : "false";
    case Json::Kind::number:
        return value.exact ? std::to_string(*value.exact) : exact_text(value.number);
    case Json::Kind::text:
        return is_number(value.string) && value.string.find_first_of(",\t\n\r") == std::string::npos
                   ? value.string
                   : text_cell(on_one_line(value.string));
    default: return "…";
    }
}

/// With the values of inner lists in their place, as in ["A", [3, 4]].
void append_json_cells(const Json& list, std::vector<std::string>& cells) {
    std::size_t written = 0;
    const auto write_numbers_up_to = [&](std::size_t end) {
        for (; written < end; ++written)
            cells.push_back(exact_text(list.numbers[written]));
    };
    for (const Json& child : list.children) {
        write_numbers_up_to(child.numbers_before);
        if (child.kind == Json::Kind::list)
            append_json_cells(child, cells);
        else
            cells.push_back(json_cell(child));
    }
    write_numbers_up_to(list.numbers.size());
}

bool is_position_key(const std::string& key) {
    return find_title({key},
                      "coordinates|coordinate|coords|coord|position|pos|location|point|xy") == 0;
}

} // namespace

void SheetBuilder::add_row(const Json& value, const std::string* name) {
    if (value.kind == Json::Kind::object) {
        if (name)
            put("name", text_cell(on_one_line(*name)));
        add_members(value, 0);
    } else if (value.kind == Json::Kind::list) {
        if (name)
            row_.push_back(text_cell(on_one_line(*name)));
        append_json_cells(value, row_);
    } else {
        value.refuse("a point, as [x, y] or an object");
    }
    end_row(value.place.line);
}

void SheetBuilder::add_columns(const std::vector<const Json*>& lists) {
    std::vector<std::vector<std::string>> columns;
    for (const Json* list : lists) {
        append_json_cells(*list, columns.emplace_back());
        if (columns.back().size() != columns.front().size())
            list->place.refuse(excerpt(list->key) + " has " +
                               std::to_string(columns.back().size()) + " values, but " +
                               excerpt(lists.front()->key) + " has " +
                               std::to_string(columns.front().size()));
        titles_.push_back(list->key);
    }
    for (std::size_t row = 0; row < columns.front().size(); ++row) {
        for (std::vector<std::string>& column : columns)
            row_.push_back(std::move(column[row]));
        end_row(lists.front()->place.line);
    }
}

void SheetBuilder::add_members(const Json& object, int depth) {
    const Json* type = object.find("type");
    const bool is_feature = type && type->string == "Feature";
    if (is_feature)
        add_geometry(object.at("geometry"));
    for (const Json& member : object.children) {
        const bool is_pair = member.numbers.size() == 2 && member.children.empty();
        if (member.kind == Json::Kind::null || (is_feature && member.key != "properties"))
            continue;
        if (member.kind == Json::Kind::object && depth == 0) {
            add_members(member, 1);
        } else if (is_pair && is_position_key(member.key)) {
            put(member.key + " 1", exact_text(member.numbers[0]));
            put(member.key + " 2", exact_text(member.numbers[1]));
        } else if (!(depth > 0 && object.key == "properties" &&
                     find_title({member.key}, "x|y") == 0)) {
            put(member.key, json_cell(member));
        }
    }
}

/// GeoJSON puts the longitude first.
void SheetBuilder::add_geometry(const Json& geometry) {
    const Json& type = geometry.at("type");
    if (type.text() != "Point")
        type.place.refuse("this GeoJSON has a " + excerpt(type.string) +
                          ", but only a \"Point\" can be a location");
    const Json& coordinates = geometry.at("coordinates");
    if (coordinates.reals().size() < 2)
        coordinates.place.refuse("a point needs a longitude and a latitude");
    put("longitude", exact_text(coordinates.numbers[0]));
    put("latitude", exact_text(coordinates.numbers[1]));
}

/// Of two values under one title, the first counts.
void SheetBuilder::put(const std::string& title, std::string cell) {
    const std::size_t column = std::ranges::find(titles_, title) - titles_.begin();
    if (column == titles_.size() && column >= most_json_columns)
        return;
    if (column == titles_.size())
        titles_.push_back(title);
    row_.resize(std::max(row_.size(), column + 1));
    if (row_[column].empty())
        row_[column] = std::move(cell);
}

void SheetBuilder::end_row(std::size_t line) {
    if (std::ranges::all_of(row_, &std::string::empty))
        sheet_.source->at(line).refuse("this entry is empty, but a location needs coordinates");
    first_line_ = first_line_ == 0 ? line : first_line_;
    sheet_.text.append(line - std::min(line, line_), '\n');
    line_ = std::max(line, line_);
    for (const std::string& cell : std::exchange(row_, {}))
        sheet_.text.append(cell) += ',';
    sheet_.text.back() = row_break;
}

Sheet SheetBuilder::finish() {
    if (!titles_.empty())
        sheet_.headings.push_back({std::move(titles_), first_line_});
    return std::move(sheet_);
}

} // namespace ttp::io
