#include "solver/io/json/result_json.hpp"

#include "solver/io/json/instance_lists.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/table/header.hpp"
#include "solver/io/text/lines.hpp"

#include <algorithm>
#include <utility>

namespace ttp::io {
namespace {

bool asks_wtsp(const Json* goal) {
    const Json* problem = goal ? goal->find("problem") : nullptr;
    return problem && normalised(problem->string) == name_of(ProblemKind::wtsp);
}

/// A list, or one that is written as text.
const Json* list_member(const Json& object, std::string_view keys) {
    std::vector<std::string> titles;
    titles.reserve(object.children.size());
    for (const Json& member : object.children) {
        const bool is_text_list = member.string.find_first_of("0123456789[") == 0 &&
                                  member.string.find_first_of(" ,-]") != std::string::npos;
        titles.push_back(member.kind == Json::Kind::list || is_text_list ? member.key : "");
    }
    const int position = object.kind == Json::Kind::object ? find_title(titles, keys) : -1;
    return position < 0 ? nullptr : &object.children[position];
}

bool lists_lists(const Json& list) {
    return list.kind == Json::Kind::list && !list.children.empty() &&
           list.children[0].kind == Json::Kind::list;
}

/// Null unless it has numbers: "tours" may as well be a list of whole solutions.
const Json* tour_member(const Json& object) {
    const Json* tour = list_member(object, tour_titles);
    return tour && (tour->children.empty() || tour->children[0].kind != Json::Kind::object)
               ? tour
               : nullptr;
}

IdList ids_in(const Json& list) {
    IdList result{.place = list.place};
    if (list.kind == Json::Kind::text)
        append_ids(result.ids, list.string, "an entry of " + excerpt(list.key), list.place);
    else if (list.numbers.empty() && !list.children.empty() &&
             list.children[0].kind == Json::Kind::boolean)
        for (const Json& mark : list.children)
            result.ids.push_back(mark.flag() ? 1 : 0);
    else
        result.ids = list.ids();
    return result;
}

std::vector<IdList> lists_in(const Json& list) {
    std::vector<IdList> lists;
    for (const Json& inner : list.elements())
        lists.push_back(ids_in(inner));
    return lists;
}

/// Without the long lists of an instance, but with their first elements.
Json result_tree(const Source& source) {
    std::string last_key;
    Json root = parse_json(source, [&last_key](const Json& element) {
        if (!InstanceLists::reads(element.key) || element.kind < Json::Kind::list)
            return false;
        return std::exchange(last_key, element.key) == element.key;
    });
    if (root.kind == Json::Kind::object && (root.find("runs") || root.find("locations")))
        check_version(root);
    return root;
}

/// Calls visit(solution, whether it answers wtsp) for every solution in a file that we wrote.
/// False for any other file.
template <class Visitor>
bool visit_own_solutions(const Json& root, const Visitor& visit) {
    if (root.kind != Json::Kind::object)
        return false;
    const auto visit_all = [&visit](const Json* list, bool wtsp) {
        if (list)
            for (const Json& solution : list->elements())
                visit(solution, wtsp);
    };
    const Json* solutions = root.find("solutions");
    const Json* runs = root.find("runs");
    const bool is_document = root.find("locations") && !tour_member(root);
    if (solutions && solutions->kind == Json::Kind::list && !lists_lists(*solutions))
        visit_all(solutions, asks_wtsp(&root));
    else if (runs && is_document)
        for (const Json& run : runs->elements())
            visit_all(run.find("solutions"), asks_wtsp(run.find("goal")));
    else
        return is_document && root.find("format");
    return true;
}

class JsonPlans {
public:
    JsonPlans(Source& source, InstanceSize size) : source_(source), size_(size) {}

    void add_solution(const Json& object, bool wtsp) {
        const Json* tour = tour_member(object);
        if (!tour)
            tour = &object.at("tour");
        const Json* items = list_member(object, item_titles);
        const Json* packing = list_member(object, packing_titles);
        if (const Json* plain = object.find("items"); plain && !items && !packing)
            items = plain; // to be refused for what it is
        const Json* taken = items ? items : packing;
        if (!taken && size_.items > 0)
            source_.note(
                "A solution has no key \"items\" or \"packing_plan\", so it collects nothing.");

        const bool several = lists_lists(*tour);
        const std::vector<IdList> tours = several ? lists_in(*tour) : std::vector{ids_in(*tour)};
        if (taken && several && taken->children.size() != tours.size())
            taken->refuse("a list for each of the " + std::to_string(tours.size()) + " tours");
        for (std::size_t index = 0; index < tours.size(); ++index) {
            Plan& plan = plans_.emplace_back(
                Plan{.stops = tours[index].ids, .answers_wtsp = wtsp, .place = object.place});
            if (taken)
                set_items(plan, ids_in(several ? taken->children[index] : *taken),
                          taken == packing ? ListKind::packing : ListKind::items, size_);
            if (const Json* time = object.find("time"); time && time->kind == Json::Kind::number)
                plan.claimed_time = time->number;
        }
    }

    /// Looks for solutions at any depth.
    void search(const Json& value, bool wtsp) {
        if (value.kind == Json::Kind::object)
            wtsp = wtsp || asks_wtsp(&value) ||
                   (value.find("goal") && value.at("goal").kind == Json::Kind::object &&
                    asks_wtsp(value.find("goal")));
        if (tour_member(value))
            return add_solution(value, wtsp);
        if (value.kind == Json::Kind::list &&
            find_title({value.key}, "solution|solutions|best solution") == 0 &&
            (lists_lists(value) || !value.numbers.empty()))
            return add_lists(value);
        for (const Json& child : value.children)
            search(child, wtsp);
    }

    /// Numbers, or lists of them, that no key explains.
    void add_lists(const Json& list) {
        for (Plan& plan : plans_from_lists(
                 lists_lists(list) ? lists_in(list) : std::vector{ids_in(list)}, size_, source_))
            plans_.push_back(std::move(plan));
    }

    bool empty() const { return plans_.empty(); }
    std::vector<Plan> release() { return std::move(plans_); }

private:
    Source& source_;
    InstanceSize size_;
    std::vector<Plan> plans_;
};

} // namespace

bool holds_tour(const Json& value) {
    return tour_member(value) || value.key == "solutions" ||
           std::ranges::any_of(value.children, holds_tour);
}

std::vector<Plan> read_json_plans(Source& source, InstanceSize size) {
    const Json root = result_tree(source);
    JsonPlans plans(source, size);
    if (lists_lists(root))
        plans.add_lists(root);
    else if (!visit_own_solutions(root, [&plans](const Json& solution, bool wtsp) {
                 plans.add_solution(solution, wtsp);
             }))
        plans.search(root, false);
    if (const Json* attempt =
            root.kind == Json::Kind::object && root.find("format") ? root.find("attempt") : nullptr;
        attempt && plans.empty())
        plans.add_solution(*attempt, asks_wtsp(root.find("goal")));
    return plans.release();
}

std::vector<FrontPoint> read_json_front(Source& source) {
    const Json root = result_tree(source);
    std::vector<FrontPoint> points;
    const auto add = [&points](const Json& solution, bool /*wtsp*/) {
        points.push_back(checked_point(solution.at("time").real(), solution.at("profit").whole(),
                                       solution.place));
    };
    if (root.kind == Json::Kind::list)
        for (const Json& solution : root.elements())
            add(solution, false);
    else if (!visit_own_solutions(root, add) && root.find("tour"))
        add(root, false);
    return points;
}

} // namespace ttp::io
