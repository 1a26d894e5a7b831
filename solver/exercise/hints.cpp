#include "solver/exercise/hints.hpp"

#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"

namespace ttp::exercise {
namespace {

std::string principle_of(const Task& task) {
    const Model& model = *task.model;
    const double slowdown = model.f(model.capacity()) / model.f(0);
    if (slowdown <= 1)
        return "Weight does not slow this thief down, so only the length of the route costs time.";
    return "A full bag makes the thief " + io::figure_text(std::round(10 * slowdown) / 10) +
           " times as slow, and a weight is carried all the way " +
           (model.end() ? "to the end. " : "home. ") +
           (task.terms.kind == Kind::packing ? "The earlier an item comes, the more it must bring."
                                             : "Walk the long ways light, and load up late.");
}

/// Of the items that the best answer takes, or leaves, the one that would surprise most.
std::optional<ItemId> surprising_item(const Task& task, const Solution& best, bool taken) {
    const Model& model = *task.model;
    const auto appeal = [&model](ItemId id) {
        return static_cast<double>(model.item(id).profit) /
               std::max(static_cast<double>(model.item(id).weight), 0.5);
    };
    std::vector<bool> in_reach(model.location_count(), task.terms.kind != Kind::packing);
    for (const LocationId stop : best.tour)
        in_reach[stop] = true;
    std::optional<ItemId> found;
    for (ItemId id = 0; id < model.item_count(); ++id)
        if (std::ranges::binary_search(best.items, id) == taken &&
            in_reach[model.item(id).location] && model.item(id).weight <= model.capacity() &&
            (!found || (taken ? appeal(id) < appeal(*found) : appeal(id) > appeal(*found))))
            found = id;
    return found;
}

} // namespace

std::vector<std::string> hints_for(const AnswerKey& key) {
    const Task& task = key.task;
    if (!task.terms.offers_hints || key.best.empty())
        return {};
    const Model& model = *task.model;
    const Solution& best = key.best[key.best.size() / 2];
    const std::string it = task.goal.kind == ProblemKind::pareto ? "One answer on the front"
                           : key.proven                          ? "A best answer"
                                                                 : "The best known answer";
    std::vector<std::string> hints{principle_of(task)};
    if (task.goal.kind != ProblemKind::wtsp) {
        hints.push_back(it + " takes " + count_of(best.items.size(), "item") + '.');
        if (const auto left = surprising_item(task, best, false))
            hints.push_back("It leaves " + item_name(model, *left) + " behind.");
        if (const auto taken = surprising_item(task, best, true); taken && best.items.size() > 1)
            hints.push_back("It takes " + item_name(model, *taken) + '.');
    }
    if (task.terms.kind != Kind::tour)
        return hints;
    const std::size_t stops = best.tour.size() - 2;
    if (!model.start())
        hints.push_back(it + " sets out from " + place_name(model, best.tour.front()) + '.');
    if (stops > 2)
        hints.push_back(it + " has its last stop at " + place_name(model, best.tour[stops]) + '.');
    if (stops > 3)
        hints.push_back("Its first stop is " + place_name(model, best.tour[1]) + '.');
    return hints;
}

} // namespace ttp::exercise
