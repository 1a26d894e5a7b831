#include "solver/exercise/verdict.hpp"

#include "solver/exercise/greedy.hpp"
#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/evaluate.hpp"

#include <utility>

namespace ttp::exercise {
namespace {

/// Looks for the plainest reason why a solution that meets the goal is not the best.
class Critic {
public:
    Critic(const AnswerKey& key, const Grade& grade)
        : key_(key), model_(*key.task.model), own_(grade.solution), best_(key.rival_of(own_)),
          ratio_(grade.ratio.value_or(1)), may_reroute_(key.task.terms.kind == Kind::tour) {}

    std::string reason() const {
        if (key_.task.goal.kind == ProblemKind::budget)
            return poor_haul();
        for (const auto find : {&Critic::wrong_direction, &Critic::needless_item,
                                &Critic::missed_item, &Critic::wrong_order})
            if (std::string found = (this->*find)(); !found.empty())
                return found;
        return wrong_items();
    }

private:
    /// Trying each item takes time in proportion to all items and stops.
    static constexpr ItemId most_items_tried = 2000;

    bool is_classic() const { return key_.task.goal.kind == ProblemKind::classic; }

    /// A change that gains little would hide the real reason.
    bool is_better(const Solution& changed) const {
        constexpr double least_share_of_gap = 0.25;
        const Grade grade = grade_attempt(key_, changed);
        return grade.ratio && ratio_ - *grade.ratio >= least_share_of_gap * (ratio_ - 1);
    }

    std::string wrong_direction() const {
        if (!may_reroute_ || !is_better({.tour = turned_round(own_.tour), .items = own_.items}))
            return {};
        return std::string("You pick up weight early and carry it a long way: the same ") +
               (model_.end() ? "stops are faster in the opposite order."
                             : "tour is faster the other way round.");
    }

    /// Whether a further item can be taken along a tour, for a better answer.
    bool has_room_along(const std::vector<LocationId>& tour) const {
        if (model_.item_count() > most_items_tried)
            return false;
        for (ItemId id = 0; id < model_.item_count(); ++id) {
            Solution richer{.tour = tour, .items = own_.items};
            richer.items.push_back(id);
            if (is_better(richer))
                return true;
        }
        return false;
    }

    std::string poor_haul() const {
        if (has_room_along(own_.tour))
            return "You walk past an item that fits in the bag, and have the time to carry it.";
        if (may_reroute_ && has_room_along(turned_round(own_.tour)))
            return "With your stops in the opposite order, you would have time for another item.";
        if (own_.items.empty())
            return "There is time to fetch something.";
        if (std::ranges::includes(best_.items, own_.items))
            return may_reroute_ ? "Your items are worth taking, but a good route has time for more."
                                : "Your items are worth taking, but there is time for more.";
        const std::string burden = longest_burden();
        return "Other items bring more in the same time." + (burden.empty() ? "" : ' ' + burden);
    }

    std::string needless_item() const {
        if (key_.task.goal.kind == ProblemKind::pareto || model_.item_count() > most_items_tried)
            return {};
        for (const ItemId id : own_.items) {
            Solution lighter{.tour = own_.tour, .items = own_.items};
            std::erase(lighter.items, id);
            if (!is_better(lighter))
                continue;
            return is_classic() ? "One of your items costs more in rent, by slowing you down, than "
                                  "it brings in profit."
                                : "You carry more than you need: without one of your items you "
                                  "would still reach the profit, and be faster.";
        }
        return {};
    }

    std::string missed_item() const {
        if (!is_classic() || !has_room_along(own_.tour))
            return {};
        return "You walk past an item that fits in the bag and would bring more than it costs in "
               "rent.";
    }

    std::string wrong_order() const {
        if (own_.items != best_.items)
            return {};
        const std::string lead = key_.task.goal.kind == ProblemKind::wtsp
                                     ? "The order costs you time. "
                                     : "These are the right items, but the order costs you time. ";
        return lead + route_or_load();
    }

    std::string wrong_items() const {
        if (is_classic() && own_.time <= best_.time)
            return "You are quick, but a richer bag would be worth the extra time.";
        return may_reroute_ ? "The best answer takes other items. " + route_or_load()
                            : "Other items would slow you less. " + longest_burden();
    }

    /// Time is distance times the mean of f. Blames the one that exceeds the best's by more.
    std::string route_or_load() const {
        if (own_.distance * own_.distance * best_.time >=
            own_.time * best_.distance * best_.distance)
            return "Your route is longer than it need be.";
        return (own_.distance <= best_.distance ? "Your route is short, but you walk it slowly. "
                                                : "You walk too much of the way slowly. ") +
               longest_burden();
    }

    /// The stop whose weight times the distance still to go is largest.
    std::string longest_burden() const {
        std::string text;
        double largest = 0;
        Weight before = 0;
        for (const Leg& leg : legs(model_, own_.tour, own_.items)) {
            const Weight added = leg.load - std::exchange(before, leg.load);
            const Distance ahead = own_.distance - leg.distance_before;
            if (static_cast<double>(added) * ahead <= largest)
                continue;
            largest = static_cast<double>(added) * ahead;
            text = "You carry the weight of " + io::count_text(added) + " from " +
                   place_name(model_, leg.from) + " for " +
                   percent_text(std::round(100 * ahead / own_.distance) / 100) + " of the way.";
        }
        return text;
    }

    const AnswerKey& key_;
    const Model& model_;
    const Solution& own_;
    const Solution& best_;
    double ratio_;
    bool may_reroute_;
};

std::string own_figure(const Task& task, const Solution& solution) {
    if (task.goal.kind == ProblemKind::classic)
        return "You earn " + io::figure_text(objective(solution, task.model->instance().rent));
    if (task.goal.kind == ProblemKind::budget)
        return "You bring a profit of " + io::count_text(solution.profit);
    return "You take a time of " + io::figure_text(solution.time);
}

/// ", which is 12% more than the best"
std::string gap_clause(const AnswerKey& key, const Grade& grade) {
    const Solution& best = key.rival_of(grade.solution);
    const bool is_classic = key.task.goal.kind == ProblemKind::classic;
    const bool is_budget = key.task.goal.kind == ProblemKind::budget;
    const double scale = is_classic  ? objective(best, key.task.model->instance().rent)
                         : is_budget ? static_cast<double>(best.profit)
                                     : best.time;
    return ", which is " + (scale == 0 ? "" : percent_text(grade.ratio.value_or(1) - 1) + ' ') +
           (is_classic || is_budget ? "less" : "more") + " than the best" +
           (key.proven ? "" : " known") +
           (key.task.goal.kind == ProblemKind::pareto ? " for that profit" : "");
}

Verdict verdict_on_predictions(const AnswerKey& key, const Grade& grade) {
    if (!grade.meets_goal)
        return {"Not finished", as_sentence(grade.fault)};
    if (!key.task.terms.shows_verdict)
        return {"Ready to hand in", "You have answered every question."};
    return {grade.solved ? "Solved" : "Not solved",
            "You got " + std::to_string(grade.right) + " of " +
                count_of(key.questions.size(), "question") + " right."};
}

} // namespace

Verdict verdict_on(const AnswerKey& key, const Grade& grade) {
    const io::Exercise& terms = key.task.terms;
    if (terms.kind == Kind::prediction)
        return verdict_on_predictions(key, grade);
    if (!grade.valid)
        return {"Not a valid tour", as_sentence(grade.fault)};
    if (!grade.meets_goal)
        return {"The goal is not met", as_sentence(grade.fault)};
    std::string reason = own_figure(key.task, grade.solution);
    if (!terms.shows_verdict)
        return {"Ready to hand in", reason + ", keep the rules and meet the goal."};
    if (grade.ratio == 1 && (terms.shows_gap || terms.tolerance == 0))
        return {"Solved", reason + (key.proven ? ", and nobody can do better."
                                               : ", and no better answer is known.")};
    if (terms.shows_gap)
        reason += gap_clause(key, grade);
    if (grade.solved)
        return {"Solved", reason + ". That is close enough."};
    return {"Not solved yet", reason + ". " + Critic(key, grade).reason()};
}

} // namespace ttp::exercise
