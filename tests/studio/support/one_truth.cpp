#include "tests/studio/support/one_truth.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/speed_plot.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/tables/tour_model.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/paper/trace.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"

namespace ttp::test {
namespace {

using studio::Shown;

bool is_same_walk(const Solution& a, const Solution& b) {
    return a.tour == b.tour && a.items == b.items;
}

QString untruth_in_claim(const Shown& shown) {
    const Goal& goal = shown.question.goal;
    const studio::Claim claim = studio::claim_of(shown);
    if (claim.strength == studio::Claim::Strength::none)
        return {};
    if (keeps_tour(goal) && !(shown.is_locked() && claim.text.endsWith("along this tour")))
        return "a claim about one tour is made of others";
    if (studio::is_over_budget(shown.solution.time, goal))
        return "a tour that is over the budget has a claim";
    if (shown.solution.profit_bound.value_or(shown.solution.profit) < shown.solution.profit)
        return "the bound is below the profit";
    return {};
}

QString untruth_in(const Shown& shown, const studio::Document& document) {
    if (std::ranges::any_of(shown.solution.tour, [&](LocationId stop) {
            return stop >= document.instance().locations.size();
        }))
        return "the tour has a stop that is gone";
    if (!shown.counts())
        return shown.stale && shown.trace ? "a stale tour has steps" : "";
    const Model model(share(document.instance()), shown.question.goal);
    const Solution judged = evaluate(model, shown.solution.tour, shown.solution.items);
    if (shown.solution.time != judged.time || shown.solution.profit != judged.profit)
        return "the figures are not those of the document";
    if (shown.solution.lower_bound.value_or(0) > judged.time * (1 + 1e-9) &&
        judged.profit >= shown.question.goal.target_profit)
        return "the bound is above the time";
    if (QString untruth = untruth_in_claim(shown); !untruth.isEmpty())
        return untruth;
    const paper::Trace* trace = shown.trace.get();
    if (trace && !is_same_walk(trace->solution, shown.solution) &&
        !(trace->candidates && (is_same_walk(trace->candidates->intervals, shown.solution) ||
                                is_same_walk(trace->candidates->single_items, shown.solution))))
        return "the steps built another tour";
    return {};
}

} // namespace

QString disagreement(const Studio& studio) {
    const studio::Session& session = studio.session();
    const std::shared_ptr<const Shown>& shown = session.shown();
    const studio::Scene& scene =
        studio.window().findChild<studio::Canvas*>()->frame().drawing->scene;
    if (scene.tour != shown)
        return "the map has another tour";
    const auto& slide = session.slides().slide();
    if (slide && (!shown || !is_same_walk(slide->shown->solution, shown->solution)))
        return "the slide is about another tour";
    if (scene.illustration != (slide ? slide->illustration : nullptr))
        return "the map draws another slide";
    const auto stops = studio.window().findChild<studio::TourModel*>()->rowCount();
    if (stops != (shown ? std::ssize(shown->solution.tour) : 0))
        return "the table has another tour";
    if (!shown)
        return {};
    if (shown->counts() && !session.checker().fault() &&
        !status_text(studio).contains(" · time " + studio::format_number(shown->solution.time)))
        return "the status line says: " + status_text(studio);
    const auto& plot = studio.window().findChild<studio::SpeedPlot*>()->content();
    if (plot.range && plot.x_title == "Distance" &&
        std::abs(plot.range->right() - shown->solution.distance) > 1e-6 * plot.range->right())
        return "the plot has another tour";
    return untruth_in(*shown, session.document());
}

} // namespace ttp::test
