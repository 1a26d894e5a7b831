#include "app/studio/session/showcase.hpp"

#include "app/studio/session/answers.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/paper/trace.hpp"

#include <algorithm>
#include <utility>

namespace ttp::studio {
namespace {

/// Where a front is first shown: far enough along for the load to matter.
constexpr double usual_profit_share = 0.8;

std::size_t point_near(const std::vector<Solution>& front, double profit_share) {
    const double wanted = profit_share * static_cast<double>(front.back().profit);
    const auto gap = [wanted](const Solution& point) {
        return std::abs(static_cast<double>(point.profit) - wanted);
    };
    return std::ranges::min_element(front, {}, gap) - front.begin();
}

} // namespace

Showcase::Showcase(const Document& document, const Checker& checker, const Answers& answers,
                   QObject* parent)
    : QObject(parent), document_(document), checker_(checker), answers_(answers) {
    connect(&answers, &Answers::answered, this, &Showcase::follow_answer);
    connect(&answers, &Answers::activity_changed, this, [this] {
        picked_meanwhile_ &= answers_.is_solving();
        restamp();
    });
}

void Showcase::show_answer() {
    picked_meanwhile_ = wants_own_ = false;
    waiting_.reset();
    if (const auto& answer = answers_.latest()) {
        put(shown_point(answer, point_near(answer->result.solutions,
                                           picked_share_.value_or(usual_profit_share))));
    } else if (std::exchange(shown_, nullptr)) {
        emit changed();
    }
}

void Showcase::show_point(std::size_t index) {
    const auto& answer = answers_.latest();
    if (!answer || index >= answer->result.solutions.size())
        return;
    const std::vector<Solution>& front = answer->result.solutions;
    if (front.size() > 1 && front.back().profit > 0)
        picked_share_ =
            static_cast<double>(front[index].profit) / static_cast<double>(front.back().profit);
    pick(shown_point(answer, index));
}

void Showcase::show_solution(Solution solution, Origin origin, const QString& label,
                             const std::optional<Question>& asked) {
    waiting_ = {std::move(solution), origin, label, asked};
    show_waiting();
}

void Showcase::show(const std::shared_ptr<const Shown>& shown) {
    if (shown == shown_)
        return;
    if (shown->origin == Origin::own)
        show_own();
    else
        pick(*shown);
}

void Showcase::show_own() {
    wants_own_ = true;
    picked_meanwhile_ = answers_.is_solving();
    waiting_.reset();
    judge_own();
}

void Showcase::set_building(bool building) {
    building_ = building;
    if (building)
        show_own();
    else if (wants_own_ && !document_.attempt())
        show_answer();
}

void Showcase::take_trace(const std::shared_ptr<const paper::Trace>& trace) {
    if (std::exchange(expects_trace_, false) && trace && shown_ && shown_->answer && !shown_->stale)
        show_traced(trace, {});
}

void Showcase::show_candidate(SubtourSource source) {
    if (shown_ && shown_->trace)
        show_traced(std::shared_ptr(shown_->trace), source);
}

void Showcase::show_traced(const std::shared_ptr<const paper::Trace>& trace,
                           std::optional<SubtourSource> source) {
    const std::shared_ptr<const Answer> answer = shown_->answer;
    const auto& both = trace->candidates;
    const bool lost = source && both && *source != both->winner;
    Solution tour = !lost                                ? trace->solution
                    : source == SubtourSource::intervals ? both->intervals
                                                         : both->single_items;
    const std::vector<Solution>& points = answer->result.solutions;
    std::size_t point = 0;
    const std::size_t count = std::min(points.size(), trace->guess_of_solution.size());
    while (point < count &&
           (trace->guess_of_solution[point] != trace->traced || !built_alike(points[point], tour)))
        ++point;

    Shown shown;
    if (point < count && answer == answers_.latest()) {
        shown = shown_point(answer, point);
    } else {
        // What is proven about the answer says nothing about a tour that lost.
        tour.guarantee = Guarantee::none;
        tour.lower_bound.reset();
        tour.profit_bound.reset();
        shown = judged(point < count ? points[point] : tour, answer->question, answer->result.model,
                       answer->question);
        shown.origin = answer == answers_.latest() ? Origin::variant : Origin::earlier;
        shown.label = point < count ? "Paper, earlier"
                      : lost        ? candidate_label(*source)
                                    : "Another guess";
        shown.answer = answer;
    }
    shown.guess = trace->traced;
    shown.trace = trace;
    pick(std::move(shown));
}

void Showcase::forget(bool for_good) {
    shown_.reset();
    own_.reset();
    stale_trace_.reset();
    waiting_.reset();
    picked_meanwhile_ = expects_trace_ = false;
    wants_own_ = building_ && !for_good;
    if (for_good)
        picked_share_.reset();
}

void Showcase::follow_edit() {
    picked_meanwhile_ = false;
    restamp();
    judge_own();
}

void Showcase::follow_model() {
    show_waiting();
    judge_own();
}

void Showcase::follow_answer() {
    if (!(wants_own_ && building_) && !picked_meanwhile_)
        show_answer();
}

void Showcase::judge_own() {
    const std::shared_ptr<const Model>& model = checker_.model();
    const std::optional<Solution>& attempt = document_.attempt();
    const Question question = document_.question();
    if (!own_ && !attempt && !wants_own_)
        return;
    own_ = model && attempt
               ? std::make_shared<const Shown>(judged_attempt(*attempt, model, question))
               : nullptr;
    emit own_changed();
    if (!wants_own_ || !model)
        return;
    const Lock& lock = document_.lock();
    if (building_ && lock && !(own_ && own_->is_locked()))
        put(judged_attempt({.tour = *lock}, model, question));
    else if (own_)
        put(*own_);
    else if (building_ && model->start())
        put(judged_attempt({.tour = {*model->start(), model->end_from(*model->start())}}, model,
                           question));
    else if (!building_)
        show_answer();
    else if (std::exchange(shown_, nullptr))
        emit changed();
}

void Showcase::show_waiting() {
    if (waiting_ && checker_.fault()) {
        waiting_.reset();
        emit refused("No tour can be judged yet. " + checker_.fault()->text);
    }
    if (!waiting_ || !checker_.model())
        return;
    auto [solution, origin, label, asked] = *std::exchange(waiting_, {});
    if (!asked)
        solution = {.tour = std::move(solution.tour), .items = std::move(solution.items)};
    const Question present = document_.question();
    Shown shown = judged(std::move(solution), asked.value_or(present), checker_.model(), present);
    shown.origin = origin;
    shown.label = label;
    pick(std::move(shown));
}

bool Showcase::is_stale(const Shown& shown) const {
    const bool asks_the_same = shown.origin == Origin::answer || shown.origin == Origin::own;
    return asks_the_same ? shown.question != document_.question()
                         : shown.question.revision != document_.revision();
}

bool Showcase::is_searching(const Shown& shown) const {
    return shown.origin == Origin::answer && !shown.answer->finished && answers_.is_searching();
}

void Showcase::restamp() {
    if (!shown_ ||
        (shown_->stale == is_stale(*shown_) && shown_->searching == is_searching(*shown_)))
        return;
    Shown shown = *shown_;
    if (shown.stale)
        shown.trace = stale_trace_;
    put(std::move(shown));
}

void Showcase::pick(Shown shown) {
    picked_meanwhile_ = answers_.is_searching() && shown.origin != Origin::answer;
    wants_own_ = false;
    waiting_.reset();
    put(std::move(shown));
}

void Showcase::put(Shown shown) {
    shown.stale = is_stale(shown);
    shown.searching = is_searching(shown);
    stale_trace_ = shown.stale ? std::exchange(shown.trace, nullptr) : nullptr;
    expects_trace_ = false;
    shown_ = std::make_shared<const Shown>(std::move(shown));
    emit changed();
}

} // namespace ttp::studio
