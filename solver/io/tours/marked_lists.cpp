#include "solver/io/table/header.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/tours/text_tours.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

struct LabelledList {
    ListKind kind;
    IdList list;
};

std::optional<ListKind> kind_labelled(std::string_view label) {
    constexpr std::size_t longest_label = 60;
    const std::vector<std::string> titles{std::string(label)};
    if (label.size() > longest_label)
        return std::nullopt;
    // "Tour length" and "Route cost" speak of a tour, but are figures.
    if (find_title(titles,
                   "*length|*cost|*distance|*time|*size|*count|*number|*weight|*profit|*value") ==
        0)
        return std::nullopt;
    for (const auto& [names, kind] : {std::pair{tour_titles, ListKind::tour},
                                      {item_titles, ListKind::items},
                                      {packing_titles, ListKind::packing}})
        if (find_title(titles, names) == 0)
            return kind;
    return std::nullopt;
}

bool begins_list(std::string_view text) {
    return !text.empty() && (is_digit(text[0]) || text[0] == '[' || text[0] == '(');
}

/// Takes a list off the front of `rest`. It ends with its bracket or, without one, with the last
/// line of numbers.
IdList take_list(std::string_view& rest, Lines& lines) {
    IdList list{.place = lines.place()};
    const bool bracketed = rest.starts_with('[');
    for (;;) {
        const std::size_t close = bracketed ? rest.find(']') : std::string_view::npos;
        append_ids(list.ids, rest.substr(0, close), "the value", lines.place());
        rest = close == std::string_view::npos ? "" : rest.substr(close + 1);
        if (close != std::string_view::npos)
            return list;
        Lines ahead = lines;
        const bool more = ahead.next();
        if (!more && bracketed)
            list.place.refuse("the list is never closed; the file may be cut short");
        if (!more || (!bracketed && (!is_digit(ahead.text()[0]) ||
                                     ahead.text().find(':') != std::string_view::npos)))
            return list;
        lines = ahead;
        rest = lines.text();
    }
}

std::vector<LabelledList> labelled_lists(const Source& source) {
    std::vector<LabelledList> lists;
    for (Lines lines(source); lines.next();)
        for (std::string_view rest = lines.text(); !rest.empty();) {
            const std::size_t colon = rest.find_first_of(":=");
            if (colon == std::string_view::npos)
                break;
            const std::string_view before = rest.substr(0, colon);
            const auto kind = kind_labelled(before.substr(before.find_last_of(",;") + 1));
            rest = trimmed(rest.substr(colon + 1));
            if (Lines ahead = lines;
                kind && rest.empty() && ahead.next() && begins_list(ahead.text())) {
                lines = ahead;
                rest = lines.text();
            }
            if (kind && begins_list(rest))
                lists.push_back({*kind, take_list(rest, lines)});
        }
    return lists;
}

std::vector<IdList> bracketed_lists(const Source& source) {
    std::vector<IdList> lists;
    bool open = false;
    for (Lines lines(source); lines.next();) {
        for (std::string_view rest = lines.text(); !rest.empty();) {
            const std::size_t end = std::min(rest.find_first_of("[]"), rest.size());
            if (open)
                append_ids(lists.back().ids, rest.substr(0, end), "the value", lines.place());
            if (end == rest.size())
                break;
            if (open == (rest[end] == '['))
                lines.place().refuse(open ? "a list opens before the last one is closed"
                                          : "a list is closed that was never opened");
            open = !open;
            if (open)
                lists.push_back({.place = lines.place()});
            rest.remove_prefix(end + 1);
        }
    }
    if (open)
        lists.back().place.refuse("the list is never closed; the file may be cut short");
    return lists;
}

} // namespace

std::optional<std::vector<Plan>> read_labelled_lists(Source& source, InstanceSize size) {
    const std::vector<LabelledList> lists = labelled_lists(source);
    const auto is_tour = [](const LabelledList& list) { return list.kind == ListKind::tour; };
    const auto tours = std::ranges::count_if(lists, is_tour);
    if (tours == 0)
        return std::nullopt;
    // A list under a label that is not known may be the items, so the order must decide.
    if (tours == std::ssize(lists) && has_bracketed_lists(source) &&
        std::ranges::count(source.text(), '[') == 2 * tours)
        return std::nullopt;

    const bool items_first = !is_tour(lists.front());
    std::vector<Plan> plans;
    for (std::size_t index = 0; index < lists.size(); ++index) {
        if (!is_tour(lists[index]))
            continue;
        Plan& plan = plans.emplace_back(
            Plan{.stops = lists[index].list.ids, .place = lists[index].list.place});
        const std::size_t beside = items_first ? index - 1 : index + 1;
        if (beside < lists.size() && !is_tour(lists[beside]))
            set_items(plan, lists[beside].list, lists[beside].kind, size);
        else if (size.items > 0)
            source.note("A tour has no list of items beside it, so it collects nothing.");
    }
    return plans;
}

bool has_bracketed_lists(const Source& source) {
    for (Lines lines(source); lines.next();) {
        const std::string_view line = lines.text();
        // In a table, a delimiter comes before any name that may hold a bracket.
        const std::size_t open = line.find_first_of("[,;");
        if (open != std::string_view::npos && line[open] == '[') {
            const std::string_view inside = trimmed(line.substr(open + 1));
            if (inside.empty() || line == "[]" || is_digit(inside[0]) || inside.starts_with("np."))
                return true;
        }
    }
    return false;
}

std::vector<Plan> read_bracketed_lists(Source& source, InstanceSize size) {
    std::vector<IdList> lists = bracketed_lists(source);
    Lines top(source);
    const bool is_column = top.next() && top.text().find_first_of(":[") == std::string_view::npos &&
                           kind_labelled(top.text()) == ListKind::tour &&
                           std::ranges::all_of(lists, [size](const IdList& list) {
                               return is_full_tour(list.ids, size);
                           });
    return (is_column ? tours_without_items : plans_from_lists)(std::move(lists), size, source);
}

} // namespace ttp::io
