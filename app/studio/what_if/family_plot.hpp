#pragma once

#include "app/studio/charts/plot.hpp"
#include "app/studio/what_if/family.hpp"

namespace ttp::studio {

/// The fronts of a family in one chart, with a line at the time at which they are compared.
class FamilyPlot : public Plot {
    Q_OBJECT

public:
    FamilyPlot(const Session& session, Family& family, QWidget* parent = nullptr);

    QString picture_title() const override { return "What if"; }

protected:
    PlotContent make_content() override;
    void paint_over(QPainter& painter, bool exporting) override;
    void click(QPointF pixel) override;
    std::optional<QPointF> point_of_interest() override;

    void keyPressEvent(QKeyEvent* event) override;

private:
    QString absence() const;
    std::optional<QPointF> best_of(std::size_t member, Time time) const;
    void step_along(FamilyPick pick, bool forwards);
    void step_across(FamilyPick pick, bool forwards);

    const Session& session_;
    Family& family_;
};

} // namespace ttp::studio
