#include "solver/exercise/practice.hpp"

#include "solver/exercise/grade.hpp"
#include "solver/exercise/greedy.hpp"
#include "solver/exercise/prediction.hpp"
#include "solver/io/exercise_names.hpp"
#include "solver/model/random.hpp"
#include "solver/solve.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <numeric>

namespace ttp::exercise {
namespace {

struct PracticePlan {
    ProblemKind problem = ProblemKind::cttp;
    int stops = 0; ///< besides the start, with an item each
    double tolerance = 0;
};

/// By kind, and then by level.
constexpr std::array<std::array<PracticePlan, 3>, 3> practice_plans{
    {{{{ProblemKind::cttp, 5}, {ProblemKind::cttp, 7}, {ProblemKind::classic, 10, 0.02}}},
     {{{ProblemKind::cttp, 5}, {ProblemKind::cttp, 8}, {ProblemKind::classic, 12, 0.01}}},
     {{{ProblemKind::wtsp, 5}, {ProblemKind::wtsp, 8}, {ProblemKind::cttp, 7}}}}};

constexpr double greedy_margin = 0.03; ///< by how much every greedy answer must miss the tolerance
constexpr std::size_t fewest_questions = 3;

/// Whole numbers that can be added in the head, on a map where no two places crowd each other.
Instance practice_town(const PracticePlan& plan, Random& random) {
    constexpr double least_gap = 17;
    Instance town{.slowdown = {.min_speed = 0.2}};
    while (std::ssize(town.locations) <= plan.stops) {
        const Point at{static_cast<double>(random.between(0, 110)),
                       static_cast<double>(random.between(0, 70))};
        const auto crowds = [&at](const Location& other) {
            const double dx = other.position.x - at.x;
            const double dy = other.position.y - at.y;
            return dx * dx + dy * dy < least_gap * least_gap;
        };
        const auto letter = static_cast<char>('A' + town.locations.size() - 1);
        if (std::ranges::none_of(town.locations, crowds))
            town.locations.push_back({at, town.locations.empty() ? "Home" : std::string{letter}});
    }
    for (LocationId stop = 1; stop <= plan.stops; ++stop) {
        const Weight weight = random.between(1, 9);
        town.items.push_back({stop, 5 * (weight + random.between(1, 8)), weight});
    }
    return town;
}

std::vector<LocationId> shortest_round(const Model& model) {
    std::vector<LocationId> stops(model.location_count() - 1);
    std::iota(stops.begin(), stops.end(), 1);
    const subroutines::SubsetPaths paths(model.metric(), 0, stops,
                                         subroutines::SubsetPaths::From::root, {});
    std::vector<LocationId> tour{0};
    for (const int index : paths.order((1U << stops.size()) - 1))
        tour.push_back(stops[index]);
    tour.push_back(0);
    return tour;
}

io::Document practice_draft(Kind kind, const PracticePlan& plan, Random& random) {
    io::Document document{.instance = practice_town(plan, random),
                          .goal = {plan.problem},
                          .options = {.base = DoublingBase::two}};
    io::Exercise& terms = document.exercise.emplace(io::Exercise{kind, plan.tolerance});
    if (plan.problem == ProblemKind::wtsp)
        return document;
    Weight total = 0;
    for (const Item& item : document.instance.items)
        total += item.weight;
    document.instance.capacity = total * 7 / 10;
    const Model model(std::make_shared<const Instance>(document.instance));
    if (plan.problem == ProblemKind::cttp)
        document.goal.target_profit = largest_profit(model) * random.between(60, 85) / 500 * 5;
    else
        document.instance.rent = static_cast<double>(random.between(2, 5)) / 10;
    if (kind == Kind::packing)
        terms.tour = shortest_round(model);
    return document;
}

bool is_interesting(const AnswerKey& key) {
    const Task& task = key.task;
    if (task.terms.kind == Kind::prediction)
        return key.questions.size() >= fewest_questions &&
               std::ranges::any_of(key.questions, [&task](const Question& question) {
                   return question.ask != Ask::fate &&
                          !check_prediction(*task.model, question,
                                            greedy_prediction(*task.model, question))
                               .right;
               });
    // A share of a gain near 0 would mean little.
    const Solution& best = key.best.front();
    if (task.goal.kind == ProblemKind::classic &&
        objective(best, task.model->instance().rent) < static_cast<double>(best.profit) / 5)
        return false;
    return key.proven && best.items.size() >= 3 &&
           std::ranges::all_of(greedy_answers(task), [&](const Solution& greedy) {
               return grade_attempt(key, greedy).ratio.value_or(HUGE_VAL) >
                      1 + task.terms.tolerance + greedy_margin;
           });
}

} // namespace

io::Document practice_exercise(Kind kind, io::Practice practice) {
    const auto level = static_cast<std::size_t>(practice.level);
    const PracticePlan& plan = practice_plans.at(static_cast<std::size_t>(kind)).at(level);
    Random random(Random(practice.seed).next() + 3 * static_cast<std::uint64_t>(kind) + level);
    for (;;) {
        io::Document document = practice_draft(kind, plan, random);
        if (!is_interesting(answer_key(Task(document))))
            continue;
        document.instance.name = std::string("Practice ") + name_of(kind) + ' ' +
                                 name_of(practice.level) + ' ' + std::to_string(practice.seed);
        document.exercise->practice = practice;
        return document;
    }
}

} // namespace ttp::exercise
