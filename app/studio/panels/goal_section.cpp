#include "app/studio/panels/goal_section.hpp"

#include "app/studio/panels/list_text.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/time_scale.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"
#include "solver/solve.hpp"

#include <QPushButton>

namespace ttp::studio {
namespace {

struct Posed {
    ProblemKind kind;
    const char* meaning;
};

/// In the order of their buttons.
constexpr std::array<Posed, 5> posed_problems{
    {{ProblemKind::wtsp, "The fastest tour that collects a given set of items."},
     {ProblemKind::cttp, "The fastest tour that brings a target profit."},
     {ProblemKind::budget, "The most profit that a tour can bring within a time."},
     {ProblemKind::pareto, "Every best trade-off between time and profit."},
     {ProblemKind::classic, "The most profit left after paying rent for the time."}}};

/// For finding the fastest tour of all, when the budget is too small for any.
constexpr double seconds_for_least_time = 1;

} // namespace

GoalSection::GoalSection(Session& session) : Section(session) {
    std::vector<Segments::Choice> choices;
    choices.reserve(posed_problems.size());
    for (const auto& [kind, meaning] : posed_problems)
        choices.push_back({problem_label(kind), meaning});
    kinds_ =
        add(new Segments(choices, [this](int index) { choose(posed_problems.at(index).kind); }));
    meaning_ = add(new Remark);

    items_ =
        add_field("Items to collect",
                  "Their numbers, such as 1, 4, 7-9. Leave it empty to collect every item.",
                  Field::Shape::text, [this](const QString& text) { return commit_items(text); });
    use_selection_ =
        add(described(new QPushButton("Collect the selection"), "Collect the selection",
                      "Collect exactly the items that are selected on the map or in the table"));
    connect(use_selection_, &QPushButton::clicked, this, &GoalSection::collect_selection);
    connect(&session.marks(), &Marks::selection_changed, this,
            [this] { use_selection_->setEnabled(!session_.marks().selection().empty()); });
    use_selection_->setEnabled(false);

    profit_ = add_field("Target profit P", "The profit that the thief must collect",
                        Field::Shape::long_slider,
                        count_commit(0, limits::total,
                                     [this](Profit profit) { set(&Goal::target_profit, profit); }));
    budget_ =
        add_field("Time budget T", "The longest that the tour may take", Field::Shape::long_slider,
                  number_commit(0, std::numeric_limits<Time>::max(),
                                [this](Time time) { set(&Goal::max_time, time); }));
    allow_time_ = add(described(new QPushButton("Allow enough time"), "Allow enough time",
                                "Raise the budget to the time of the fastest tour, and solve"));
    connect(allow_time_, &QPushButton::clicked, this, &GoalSection::allow_enough_time);
    rent_ = add_field(
        "Rent", "What each unit of time costs the thief", Field::Shape::number,
        number_commit(0, limits::magnitude, [this](double rent) { document_.set_rent(rent); }));
}

void GoalSection::choose(ProblemKind kind) {
    Goal goal = document_.goal();
    goal.kind = kind;
    if (kind == ProblemKind::cttp && goal.target_profit == 0) {
        // A target of 0 would keep the thief at home.
        const auto& shown = session_.shown();
        const Profit largest = session_.checker().largest_profit().value_or(0);
        const Profit seen = shown ? shown->solution.profit : 0;
        goal.target_profit = seen > 0 && seen <= largest ? seen : (largest + 1) / 2;
    }
    if (kind == ProblemKind::budget && goal.max_time == 0 && session_.model()) {
        const auto& shown = session_.shown();
        const Time seen = shown && shown->counts() ? shown->solution.time : 0;
        const Time ample = ample_time(*session_.model(), lock_of(goal));
        const bool may_skip = !session_.model()->visits_all() && !goal.tour;
        goal.max_time = budget_for(seen > 0 ? seen : may_skip ? ample / 2 : ample);
    }
    document_.set_goal(std::move(goal));
}

/// The fastest tour is the answer to a target of nothing.
void GoalSection::allow_enough_time() {
    const Problem fastest{document_.snapshot().instance,
                          {.kind = ProblemKind::cttp, .tour = document_.lock()}};
    Options options = document_.options();
    options.time_limit = seconds_for_least_time;
    compute_in_background(
        this, [fastest, options] { return solve(fastest, options).solutions.at(0).time; },
        [this, asked = document_.question()](Time time) {
            if (asked != document_.question())
                return;
            set(&Goal::max_time, budget_for(time));
            emit session_.solve_requested();
        },
        [this](const QString& cause) { budget_->show_fault(cause); });
}

QString GoalSection::commit_items(const QString& text) {
    try {
        if (const QString word = text.trimmed().toLower(); word.isEmpty() || word == "all")
            set(&Goal::items, std::nullopt);
        else
            set(&Goal::items, parse_item_list(text, document_.instance().items.size()));
    } catch (const Error&) {
        return explain(std::current_exception());
    }
    return {};
}

void GoalSection::collect_selection() {
    const Selection& selection = session_.marks().selection();
    const std::vector<Item>& all = document_.instance().items;
    std::vector<ItemId> items;
    for (ItemId id = 0; id < all.size(); ++id)
        if (std::ranges::binary_search(selection.items, id) ||
            std::ranges::binary_search(selection.locations, all[id].location))
            items.push_back(id);
    set(&Goal::items, std::move(items));
}

void GoalSection::refresh(const Fault& fault) {
    const Goal& goal = document_.goal();
    const auto* posed = std::ranges::find(posed_problems, goal.kind, &Posed::kind);
    kinds_->show_choice(static_cast<int>(posed - posed_problems.begin()));
    meaning_->set_note(posed->meaning);
    items_->setVisible(goal.kind == ProblemKind::wtsp);
    use_selection_->setVisible(goal.kind == ProblemKind::wtsp);
    profit_->setVisible(goal.kind == ProblemKind::cttp);
    rent_->setVisible(goal.kind == ProblemKind::classic || fault.setting == Setting::rent);

    if (!goal.items || listed_items_ != goal.items) {
        listed_items_ = goal.items;
        items_->show_value(goal.items ? item_list_text(*goal.items) : QString(), "all");
    }
    items_->show_fault(text_if(fault, Setting::items));

    const std::optional<Profit> largest = session_.checker().largest_profit();
    const QString reach = largest ? (document_.lock() ? "This tour can bring a profit of "
                                                      : "The bag can hold a profit of ") +
                                        format_count(*largest)
                                  : QString();
    profit_->show_value(QString::number(goal.target_profit));
    profit_->show_slider(0, static_cast<double>(largest.value_or(0)),
                         static_cast<double>(goal.target_profit), true);
    profit_->show_note(largest ? "Up to " + format_count(*largest) + " can be reached."
                               : QString());
    profit_->show_fault(largest && goal.target_profit > *largest ? reach + " at most."
                                                                 : text_if(fault, Setting::profit));
    rent_->show_value(entry_text(document_.instance().rent));
    rent_->show_fault(text_if(fault, Setting::rent));
    refresh_budget(fault);
}

void GoalSection::refresh_budget(const Fault& fault) {
    const Goal& goal = document_.goal();
    const bool is_asked = goal.kind == ProblemKind::budget;
    budget_->setVisible(is_asked);
    budget_->show_value(entry_text(goal.max_time));
    budget_->show_fault(text_if(fault, Setting::max_time));
    allow_time_->setVisible(is_asked && fault.setting == Setting::max_time);
    if (is_asked && session_.model())
        budget_->show_slider(
            0, std::max(goal.max_time, ample_time(*session_.model(), document_.lock())),
            goal.max_time, false);
}

} // namespace ttp::studio
