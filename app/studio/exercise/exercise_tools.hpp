#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

class Coach;

/// A tool whose clicks and number keys pick items, or put them back.
class PickingTool : public Tool {
public:
    PickingTool(Session& session, MapView& map, Coach& coach);

    bool press(const Pointer& pointer) override;
    bool key(const QKeyEvent& event, const Pointer& pointer) override;

protected:
    virtual void pick(LocationId location, std::span<const ItemId> items) = 0;
    virtual void clear() = 0;

    Coach& coach() const { return coach_; }
    /// Shown in place of the usual notice, until the next change.
    void refuse(const QString& cause);
    void set_notice(Scene& scene, const QString& usual) const;

private:
    Coach& coach_;
    QString refusal_;
};

/// Chooses the items of the attempt, along the tour that the exercise gives.
class PackingTool : public PickingTool {
public:
    using PickingTool::PickingTool;

    ToolFace face() const override;
    void activate() override;
    void deactivate() override;
    void adjust(Scene& scene) const override;

private:
    void pick(LocationId location, std::span<const ItemId> items) override;
    void clear() override;
    void show_packing() const;

    QMetaObject::Connection following_;
};

/// Draws the question that is put, and chooses the stops or items that answer it.
class PredictionTool : public PickingTool {
public:
    using PickingTool::PickingTool;

    ToolFace face() const override;
    void adjust(Scene& scene) const override;

private:
    void pick(LocationId location, std::span<const ItemId> items) override;
    void clear() override;
};

} // namespace ttp::studio
