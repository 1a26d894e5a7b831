#include "app/studio/session/session.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/checker.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

/// Where a front is first shown: far enough along for the load to matter.
constexpr double usual_profit_share = 0.8;
constexpr std::size_t most_found = 2'000;
constexpr std::size_t most_found_ids = 20'000'000;
constexpr std::size_t most_shelves = 8;

void sort_ids(std::vector<std::int32_t>& ids) {
    if (!std::ranges::is_sorted(ids))
        std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

std::size_t point_near(const std::vector<Solution>& front, double profit_share) {
    const double wanted = profit_share * static_cast<double>(front.back().profit);
    const auto gap = [wanted](const Solution& point) {
        return std::abs(static_cast<double>(point.profit) - wanted);
    };
    return std::ranges::min_element(front, {}, gap) - front.begin();
}

/// What can be drawn of an invalid solution.
Solution drawable_part(const Instance& instance, Solution solution) {
    const auto beyond = [](std::size_t count) {
        return [count](std::int32_t id) { return id < 0 || id >= count; };
    };
    std::erase_if(solution.tour, beyond(instance.locations.size()));
    std::erase_if(solution.items, beyond(instance.items.size()));
    sort_ids(solution.items);
    Solution part{.tour = std::move(solution.tour), .items = std::move(solution.items)};
    for (const ItemId id : part.items) {
        part.profit += instance.items[id].profit;
        part.weight += instance.items[id].weight;
    }
    return part;
}

/// The leg, and the fraction of it, at which a running total has reached `value`.
template <class Start, class Length>
Cursor leg_at(const std::vector<Leg>& legs, double value, Start start, Length length) {
    const auto after = std::ranges::upper_bound(legs, value, {}, start);
    const auto leg = after == legs.begin() ? after : after - 1;
    const double span = std::invoke(length, *leg);
    return {.leg = static_cast<std::size_t>(leg - legs.begin()),
            .fraction = span > 0 ? (value - std::invoke(start, *leg)) / span : 1};
}

} // namespace

Session::Session(QObject* parent) : QObject(parent), checker_(new Checker(document_, this)) {
    checker_->follow(Change::everything);
    connect(checker_, &Checker::checked, this, [this] {
        show_waiting();
        emit model_changed();
    });
    connect(&document_, &Document::replaced, this, [this] {
        picked_share_.reset();
        selection_ = {};
        forget_ids();
        shelved_overlays_.clear();
    });
    connect(&document_, &Document::renumbered, this, [this](const Renumbering& numbers) {
        selection_ = {renumber(selection_.locations, numbers.locations),
                      renumber(selection_.items, numbers.items)};
        forget_ids();
    });
    connect(&document_, &Document::changed, this, [this](Changes changes) {
        checker_->follow(changes);
        follow_edit();
    });
}

const std::shared_ptr<const Model>& Session::model() const {
    return checker_->model();
}

void Session::forget_ids() {
    // All of it goes before the first signal, so that no view meets an id that has gone.
    answer_.reset();
    traced_.reset();
    shown_.reset();
    waiting_.reset();
    found_.clear();
    shelved_found_.clear();
    shelve_overlays(question_.revision);
    cursor_.reset();
    highlighted_subtour_.reset();
    step_overlay_.reset();
    own_tour_.reset();
    checker_->follow(Change::members);
    for (const auto signal :
         {&Session::shown_changed, &Session::answer_changed, &Session::traced_changed,
          &Session::found_changed, &Session::overlays_changed, &Session::cursor_changed,
          &Session::subtour_view_changed, &Session::step_overlay_changed,
          &Session::own_tour_changed, &Session::selection_changed})
        emit(this->*signal)();
}

void Session::shelve_overlays(Revision revision) {
    if (overlays_.empty())
        return;
    if (shelved_overlays_.size() == most_shelves)
        shelved_overlays_.erase(shelved_overlays_.begin());
    shelved_overlays_[revision] = std::exchange(overlays_, {});
}

void Session::follow_edit() {
    const Question before = std::exchange(question_, document_.question());
    if (before == question_)
        return;
    if (before.revision != question_.revision) {
        found_.clear();
        shelved_found_.clear();
        shelve_overlays(before.revision);
        if (auto shelf = shelved_overlays_.extract(question_.revision))
            overlays_ = std::move(shelf.mapped());
        if (answer_ && answer_->finished && !answer_is_stale())
            remember(*answer_);
        emit found_changed();
        emit overlays_changed();
    }
    set_step_overlay({});
    set_traced(answer_ && answer_->result.trace && !answer_is_stale() ? answer_ : nullptr);
    if (answer_)
        emit answer_changed();
    if (shown_)
        emit shown_changed();
}

bool Session::answer_is_stale() const {
    return answer_ && answer_->question != document_.question();
}

bool Session::shown_is_stale() const {
    return shown_ && (shown_->index ? shown_->question != document_.question()
                                    : shown_->question.revision != document_.revision());
}

void Session::set_answer(std::shared_ptr<const Answer> answer) {
    // A run that is under way does not take away what the user chose to look at meanwhile.
    const bool keeps_shown =
        shown_ && !shown_->index && !shown_is_stale() && answer_ && !answer_->finished;
    answer_ = std::move(answer);
    if (!keeps_shown)
        show_answer_point(
            point_near(answer_->result.solutions, picked_share_.value_or(usual_profit_share)));
    if (answer_->finished && !answer_is_stale()) {
        remember(*answer_);
        emit found_changed();
        if (answer_->result.trace)
            set_traced(answer_);
    }
    emit answer_changed();
}

void Session::remember(const Answer& answer) {
    // A WTSP run may raise the capacity, and f stretches with it.
    if (const Weight capacity = answer.result.model->capacity(); capacity != found_capacity_) {
        shelved_found_[found_capacity_] = std::exchange(found_, {});
        found_capacity_ = capacity;
        if (auto shelf = shelved_found_.extract(capacity))
            found_ = std::move(shelf.mapped());
        // The least capacity is the document's own, and the likeliest to come back.
        if (shelved_found_.size() > most_shelves)
            shelved_found_.erase(std::prev(shelved_found_.end()));
    }
    for (const Solution& solution : answer.result.solutions) {
        std::erase_if(found_, [&](const Found& earlier) {
            return earlier.method == answer.options.method &&
                   earlier.solution->time == solution.time &&
                   earlier.solution->profit == solution.profit;
        });
        found_.push_back({{answer_, &solution}, answer.question, answer.options.method});
        if (found_.size() > most_found)
            found_.erase(found_.begin());
    }
    std::size_t ids = 0;
    const auto too_old = std::find_if(found_.rbegin(), found_.rend(), [&ids](const Found& found) {
        ids += found.solution->tour.size() + found.solution->items.size();
        return ids > most_found_ids;
    });
    found_.erase(found_.begin(), too_old.base());
}

void Session::set_traced(std::shared_ptr<const Answer> answer) {
    if (answer == traced_)
        return;
    traced_ = std::move(answer);
    emit traced_changed();
}

void Session::set_solving(bool solving) {
    if (std::exchange(solving_, solving) != solving)
        emit solving_changed();
}

void Session::show_point(std::size_t index) {
    if (!answer_ || index >= answer_->result.solutions.size())
        return;
    const std::vector<Solution>& front = answer_->result.solutions;
    if (front.size() > 1 && front.back().profit > 0)
        picked_share_ =
            static_cast<double>(front[index].profit) / static_cast<double>(front.back().profit);
    show_answer_point(index);
}

void Session::show_answer_point(std::size_t index) {
    const Result& result = answer_->result;
    const Solution& solution = result.solutions[index];
    waiting_.reset();
    set_shown(std::make_shared<const Shown>(
        Shown{.solution = solution,
              .model = result.model,
              .legs = legs(*result.model, solution.tour, solution.items),
              .question = answer_->question,
              .index = index}));
}

void Session::show_solution(Solution solution, const QString& label,
                            const std::optional<Question>& proven_for) {
    waiting_ = {std::move(solution), label, proven_for};
    show_waiting();
}

void Session::show_in_progress(Solution solution, const QString& label, const QString& lacks) {
    waiting_.reset();
    set_shown(std::make_shared<const Shown>(
        Shown{.solution = drawable_part(document_.instance(), std::move(solution)),
              .model = model(),
              .question = document_.question(),
              .label = label,
              .fault = lacks,
              .in_progress = true}));
}

void Session::show_waiting() {
    if (waiting_ && checker_->fault()) {
        waiting_.reset();
        emit message_posted("No tour can be judged yet. " + checker_->fault()->text,
                            Severity::problem);
    }
    if (!waiting_ || !model())
        return;
    auto [solution, label, proven_for] = *std::exchange(waiting_, {});
    const bool proven = proven_for && proven_for->revision == document_.revision();
    Shown shown{
        .model = model(), .question = proven ? *proven_for : document_.question(), .label = label};
    try {
        const Goal& goal = shown.question.goal;
        if (goal != document_.question().goal &&
            (goal.kind == ProblemKind::wtsp || document_.goal().kind == ProblemKind::wtsp))
            shown.model = std::make_shared<const Model>(model()->shared_instance(), goal);
        shown.solution = evaluate(*shown.model, solution.tour, solution.items);
        shown.legs = legs(*shown.model, shown.solution.tour, shown.solution.items);
        if (proven) {
            shown.solution.lower_bound = solution.lower_bound;
            shown.solution.guarantee = solution.guarantee;
            shown.solution.subtours = std::move(solution.subtours);
        }
    } catch (const Error&) {
        shown.fault = explain(std::current_exception());
        shown.solution = drawable_part(document_.instance(), std::move(solution));
    }
    set_shown(std::make_shared<const Shown>(std::move(shown)));
}

void Session::set_shown(std::shared_ptr<const Shown> shown) {
    const bool same_walk = shown_ && shown_->solution.time == shown->solution.time &&
                           shown_->legs.size() == shown->legs.size() &&
                           shown_->solution.tour == shown->solution.tour &&
                           shown_->solution.items == shown->solution.items;
    shown_ = std::move(shown);
    const bool had_cursor = !same_walk && std::exchange(cursor_, {});
    const bool had_highlight = std::exchange(highlighted_subtour_, {}).has_value();
    emit shown_changed();
    if (had_cursor)
        emit cursor_changed();
    if (had_highlight)
        emit subtour_view_changed();
}

void Session::add_overlay(Overlay overlay) {
    std::erase_if(overlays_, [&](const Overlay& other) { return other.name == overlay.name; });
    overlays_.push_back(std::move(overlay));
    emit overlays_changed();
}

void Session::remove_overlay(const QString& name) {
    if (std::erase_if(overlays_, [name](const Overlay& other) { return other.name == name; }) > 0)
        emit overlays_changed();
}

void Session::select(Selection selection) {
    sort_ids(selection.locations);
    sort_ids(selection.items);
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selection_changed();
}

void Session::set_cursor_on_leg(std::size_t leg, double fraction) {
    if (!shown_ || shown_->legs.empty())
        return;
    Cursor cursor{.leg = std::min(leg, shown_->legs.size() - 1)};
    cursor.fraction = cursor.leg < leg ? 1 : std::clamp(fraction, 0.0, 1.0);
    const Leg& on = shown_->legs[cursor.leg];
    cursor.distance = on.distance_before + cursor.fraction * on.distance;
    cursor.time = on.time_before + cursor.fraction * on.time();
    set_cursor(cursor);
}

void Session::set_cursor_at_time(Time time) {
    if (!shown_ || shown_->legs.empty())
        return;
    const Cursor place = leg_at(shown_->legs, time, &Leg::time_before, &Leg::time);
    set_cursor_on_leg(place.leg, place.fraction);
}

void Session::set_cursor_at_distance(Distance distance) {
    if (!shown_ || shown_->legs.empty())
        return;
    const Cursor place = leg_at(shown_->legs, distance, &Leg::distance_before, &Leg::distance);
    set_cursor_on_leg(place.leg, place.fraction);
}

void Session::clear_cursor() {
    set_cursor({});
}

void Session::set_cursor(std::optional<Cursor> cursor) {
    if (std::exchange(cursor_, cursor) != cursor)
        emit cursor_changed();
}

void Session::highlight_subtour(std::optional<std::size_t> index) {
    if (index && (!shown_ || *index >= shown_->solution.subtours.size()))
        index.reset();
    if (std::exchange(highlighted_subtour_, index) != index)
        emit subtour_view_changed();
}

void Session::set_shows_loops(bool loops) {
    if (std::exchange(shows_loops_, loops) != loops)
        emit subtour_view_changed();
}

void Session::set_step_overlay(std::optional<StepOverlay> overlay) {
    if (!overlay && !step_overlay_)
        return;
    step_overlay_ = std::move(overlay);
    emit step_overlay_changed();
}

void Session::set_own_tour(std::optional<Solution> tour) {
    own_tour_ = std::move(tour);
    emit own_tour_changed();
}

} // namespace ttp::studio
