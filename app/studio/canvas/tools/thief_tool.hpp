#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

/// Lets the user click out a tour and its items, and judges it after every step.
class ThiefTool : public Tool {
public:
    ThiefTool(Session& session, MapView& map);

    ToolFace face() const override;
    void activate() override;
    void deactivate() override;
    bool press(const Pointer& pointer) override;
    void double_click(const Pointer& pointer) override;
    bool key(const QKeyEvent& event, const Pointer& pointer) override;
    void adjust(Scene& scene) const override;
    void paint(QPainter& painter) override;

private:
    struct Plan {
        std::vector<LocationId> stops; ///< from the start, without the way home
        std::vector<ItemId> items;     ///< ascending

        bool operator==(const Plan&) const = default;
    };

    void restart();
    void follow_rules();
    void follow_shown();
    /// Goes to the location if it is new, and takes the items, or puts them back if all are held.
    void visit(LocationId location, std::span<const ItemId> items);
    void step_back();
    Weight weight_of(const Plan& plan) const;
    /// What the rules and the problem still ask for, or empty text.
    QString still_to_do(const Plan& plan) const;
    void judge();
    /// Judges the plan and shares it with the other views.
    void publish();
    void show_walk();
    void ask_for_front();
    QString progress_text() const;

    std::vector<Plan> plans_; ///< after each step; never empty
    std::shared_ptr<const Shown> walk_;
    QString refusal_;                         ///< why the last step was not taken
    QString flaw_;                            ///< why the tour does not count yet
    std::optional<std::size_t> point_before_; ///< of the answer, when the tool was taken up
    bool active_ = false;
    bool peeking_ = false; ///< the user has picked another tour to look at
    std::weak_ptr<const Shown> seen_tour_;
    std::weak_ptr<const Answer> seen_answer_;
    std::optional<Revision> front_asked_for_;
};

} // namespace ttp::studio
