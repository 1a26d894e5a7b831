#include "app/studio/panels/goal_section.hpp"

#include "app/studio/panels/list_text.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

#include <QPushButton>

namespace ttp::studio {
namespace {

/// In the order of ProblemKind.
constexpr std::array problem_meanings{"The fastest tour that collects a given set of items.",
                                      "The fastest tour that brings home a target profit.",
                                      "Every best trade-off between time and profit.",
                                      "The most profit left after paying rent for the time."};

} // namespace

GoalSection::GoalSection(Session& session) : Section(session) {
    std::vector<Segments::Choice> choices;
    choices.reserve(problem_meanings.size());
    for (const char* meaning : problem_meanings)
        choices.push_back({problem_label(static_cast<ProblemKind>(choices.size())), meaning});
    kinds_ =
        add(new Segments(choices, [this](int kind) { choose(static_cast<ProblemKind>(kind)); }));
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

    profit_ = add_field("Target profit P", "The profit that the thief must bring home",
                        Field::Shape::long_slider,
                        count_commit(0, limits::total,
                                     [this](Profit profit) { set(&Goal::target_profit, profit); }));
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
    document_.set_goal(std::move(goal));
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
    kinds_->show_choice(static_cast<int>(goal.kind));
    meaning_->set_note(problem_meanings.at(static_cast<std::size_t>(goal.kind)));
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
    const QString reach =
        largest ? "The bag can hold a profit of " + format_count(*largest) : QString();
    profit_->show_value(QString::number(goal.target_profit));
    profit_->show_slider(0, static_cast<double>(largest.value_or(0)),
                         static_cast<double>(goal.target_profit), true);
    profit_->show_note(largest ? "Up to " + format_count(*largest) + " can be reached."
                               : QString());
    profit_->show_fault(largest && goal.target_profit > *largest ? reach + " at most."
                                                                 : text_if(fault, Setting::profit));
    rent_->show_value(entry_text(document_.instance().rent));
    rent_->show_fault(text_if(fault, Setting::rent));
}

} // namespace ttp::studio
