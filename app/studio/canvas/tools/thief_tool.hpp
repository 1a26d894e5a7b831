#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

/// Lets the user click out a tour and its items. It edits the document's attempt, which the
/// session judges after every step. Along a locked tour, only the items are clicked.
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
    /// The attempt to go on with, or a fresh one. Its tour is empty until a start is known, and is
    /// the locked one if there is one.
    Solution attempt() const;
    /// Null while the user looks at another tour.
    const Shown* walk() const;
    /// Where the thief stands. The walk must have legs.
    LocationId place_on(const Shown& walk) const;
    bool is_peeking() const;
    /// Goes to the location if it is new, and takes the items, or puts them back if all are held.
    void visit(LocationId location, std::span<const ItemId> items);
    void go_home();
    void step_back();
    void record(std::optional<Solution> attempt);
    Weight weight_of(const Solution& attempt) const;
    void ask_for_front();
    QString progress_text() const;

    std::vector<std::optional<Solution>> earlier_; ///< the attempt before each click
    QString refusal_;                              ///< why the last step was not taken
    bool is_home_ = false;                         ///< the user has finished the tour
    bool recording_ = false;
    std::optional<Question> front_asked_for_;
};

} // namespace ttp::studio
