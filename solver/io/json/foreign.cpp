#include "solver/io/json/foreign.hpp"

#include "solver/io/json/json.hpp"
#include "solver/io/json/result_json.hpp"
#include "solver/io/json/sheet_builder.hpp"
#include "solver/io/table/instance_columns.hpp"
#include "solver/io/text/lines.hpp"

#include <algorithm>
#include <set>

namespace ttp::io {
namespace {

constexpr std::string_view matrix_keys =
    "distance matrix|distancematrix|distances|distance|dist|dist matrix|cost matrix|costs|"
    "edge weights|adjacency matrix|matrix";
constexpr std::string_view point_keys =
    "features|coordinates|coords|node coords|city coordinates|points|positions|cities|nodes|"
    "locations|places|vertices|stops|data";
constexpr std::string_view name_keys = "names|labels|city names|cities|nodes|locations";

bool is_bulk(const Json& value) {
    return value.kind >= Json::Kind::list;
}

bool lists_texts(const Json& value) {
    return value.kind == Json::Kind::list && !value.children.empty() &&
           value.children[0].kind == Json::Kind::text;
}

bool holds_rows(const Json& value) {
    return !value.children.empty() && value.numbers.empty() &&
           std::ranges::all_of(value.children, is_bulk);
}

/// The member under the earliest of the keys that passes the test.
const Json* member_among(const Json& root, std::string_view keys, bool (*test)(const Json&)) {
    std::vector<std::string> titles;
    titles.reserve(root.children.size());
    for (const Json& member : root.children)
        titles.push_back(test(member) ? member.key : "");
    const int position = find_title(titles, keys);
    return position < 0 ? nullptr : &root.children[position];
}

/// What we save says so at its very top, and need not be parsed twice.
bool declares_our_format(const Source& source) {
    constexpr std::size_t bytes_searched = 40;
    const std::string declaration = std::string(R"("format": ")") + document_format + '"';
    return source.text().substr(0, bytes_searched).find(declaration) != std::string_view::npos;
}

/// The tree with only the first of each long list's lists and objects.
Json outline_of(const Source& source) {
    std::set<std::string> seen;
    return parse_json(source, [&seen](const Json& element) {
        return is_bulk(element) && !seen.insert(element.key).second;
    });
}

bool is_our_document(const Json& root) {
    if (root.kind != Json::Kind::object)
        return false;
    const Json* locations = root.find("locations");
    return root.find("format") || root.find("matrix") ||
           (locations && !lists_texts(*locations) && locations->kind != Json::Kind::object);
}

/// Reading only the points of such a file would pose another problem than it does.
bool speaks_of_more_than_points(const Json& member) {
    const std::string key = normalised(member.key);
    constexpr std::array words{"item", "weight", "profit", "knapsack", "edges", "links"};
    return std::ranges::any_of(
        words, [&key](const char* word) { return key.find(word) != std::string::npos; });
}

[[noreturn]] void refuse_foreign_json(const Json& root) {
    constexpr std::size_t most_keys_named = 5;
    std::string keys;
    for (std::size_t index = 0; index < std::min(root.children.size(), most_keys_named); ++index)
        keys += (index == 0 ? "; this file has " : ", ") + excerpt(root.children[index].key);
    root.place.refuse(
        R"(this JSON is not a TTP Studio document, nor a plain list of points. A document needs )"
        R"("locations", a list of [x, y], and may have "capacity" and "items", each with )"
        R"("location" (from 1), "profit" and "weight")" +
        (root.kind == Json::Kind::object ? keys : ""));
}

/// {"x": […], "y": […]} and the other lists beside them. Empty if there is no such pair.
std::vector<const Json*> parallel_lists(const Json& root) {
    const auto is_flat = [](const Json& value) {
        return value.kind == Json::Kind::list && !holds_rows(value);
    };
    std::vector<const Json*> lists;
    for (const auto* columns : {&plane_columns, &globe_columns})
        if (lists.empty() && member_among(root, (*columns)[x_column].titles, is_flat) &&
            member_among(root, (*columns)[y_column].titles, is_flat))
            for (const Json& member : root.children)
                if (is_bulk(member))
                    lists.push_back(&member);
    return lists;
}

/// {"A": [0, 0], "B": {"x": 3, "y": 4}}
bool maps_names_to_points(const Json& object) {
    return object.kind == Json::Kind::object && holds_rows(object) &&
           std::ranges::all_of(object.children, [](const Json& member) {
               return member.kind == Json::Kind::list
                          ? member.children.empty()
                          : member.children.size() > 1 &&
                                std::ranges::any_of(member.children, [](const Json& value) {
                                    return value.kind == Json::Kind::number;
                                });
           });
}

/// The member that holds the rows, or the root itself.
const Json& table_in(const Json& root) {
    const Json* table = member_among(root, matrix_keys, holds_rows);
    table = table ? table : member_among(root, point_keys, holds_rows);
    if (!table && std::ranges::count_if(root.children, is_bulk) == 1)
        table = &*std::ranges::find_if(root.children, is_bulk);
    for (const Json& member : root.children)
        if (&member != table && speaks_of_more_than_points(member) &&
            member.kind != Json::Kind::text)
            refuse_foreign_json(root);
    if (table && holds_rows(*table) &&
        (table->kind == Json::Kind::list || maps_names_to_points(*table)) &&
        (!speaks_of_more_than_points(*table) ||
         table == member_among(root, matrix_keys, holds_rows)))
        return *table;
    if (root.children.size() < 2 || !maps_names_to_points(root))
        refuse_foreign_json(root);
    return root;
}

void add_list_rows(Source& source, const Json& list, const Json* names, SheetBuilder& builder) {
    std::size_t count = 0;
    parse_json(source, [&](const Json& element) {
        if (element.key == list.key) {
            const bool named = names && count < names->children.size();
            builder.add_row(element, named ? &names->children[count].text() : nullptr);
            ++count;
        }
        return true;
    });
    list.elements();
    if (names && count != names->children.size())
        names->place.refuse(excerpt(names->key) + " has " + std::to_string(names->children.size()) +
                            " names, but " + excerpt(list.key) + " has " + std::to_string(count) +
                            " entries");
}

void add_named_rows(const Json& object, SheetBuilder& builder) {
    // {"A": {"B": 3}, "B": {"A": 3}} is a matrix, whose columns must follow its rows.
    if (const Json& first = object.children[0];
        first.kind == Json::Kind::object && object.find(first.children[0].key)) {
        std::vector<std::string> titles{"name"};
        for (const Json& member : object.children)
            titles.push_back(member.key);
        builder.set_titles(std::move(titles));
    }
    for (const Json& member : object.children)
        builder.add_row(member, &member.key);
}

} // namespace

std::optional<Sheet> foreign_json_sheet(Source& source) {
    if (declares_our_format(source))
        return std::nullopt;
    const Json root = outline_of(source);
    if (is_our_document(root))
        return std::nullopt;
    SheetBuilder builder(source);
    if (root.kind == Json::Kind::list && !holds_tour(root)) {
        add_list_rows(source, root, nullptr, builder);
        return builder.finish();
    }
    if (holds_tour(root) &&
        (root.kind == Json::Kind::list || !(member_among(root, point_keys, holds_rows) ||
                                            member_among(root, matrix_keys, holds_rows))))
        root.place.refuse("this file holds solutions, not an instance; open its instance first");
    if (const std::vector<const Json*> lists = parallel_lists(root); !lists.empty()) {
        builder.add_columns(lists);
        return builder.finish();
    }
    const Json& table = table_in(root);
    const Json* names =
        table.kind == Json::Kind::list ? member_among(root, name_keys, lists_texts) : nullptr;
    if (table.kind == Json::Kind::list)
        add_list_rows(source, table, names, builder);
    else
        add_named_rows(table, builder);
    for (const Json& member : root.children)
        if (&table != &root && &member != &table && &member != names && member.key != "type")
            source.note("The key " + excerpt(member.key) + " was skipped.");
    return builder.finish();
}

} // namespace ttp::io
