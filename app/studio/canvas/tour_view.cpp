#include "app/studio/canvas/tour_view.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"

namespace ttp::studio {

TourView::TourView(QWidget* parent)
    : MapView(parent), scene_{.instance = std::make_shared<const Instance>()} {
    setCursor(Qt::OpenHandCursor);
    set_description(this, QStringLiteral("Map of a tour"),
                    QStringLiteral("Drag to pan, and turn the wheel to zoom"));
}

void TourView::set_tour(std::shared_ptr<const Model> model, const Solution& solution,
                        const Solution* other) {
    if (model->shared_instance() != scene_.instance)
        start_afresh();
    scene_ = {.instance = model->shared_instance(), .model = model};
    Shown shown{.solution = solution, .model = std::move(model)};
    try {
        const Solution checked = evaluate(*shown.model, solution.tour, solution.items);
        shown.legs = legs(*shown.model, checked.tour, checked.items);
    } catch (const Error& error) {
        scene_.notice = shown.fault = sentence(error.what());
        scene_.tone = NoticeTone::error;
    }
    scene_.tour = std::make_shared<const Shown>(std::move(shown));
    if (other)
        scene_.other = std::make_shared<const Solution>(*other);
    refresh();
}

} // namespace ttp::studio
