#include "app/studio/what_if/items_topic.hpp"

#include "app/studio/what_if/item_grid.hpp"

#include <QPainter>

namespace ttp::studio {
namespace {

class ItemsAlongFront : public Sequence {
public:
    explicit ItemsAlongFront(const Subject& about)
        : Sequence(about), pattern_(std::make_shared<const ItemPattern>(
                               pattern_of(about.shown->answer, ItemOrder::first_taken))) {}

    std::size_t size() const override { return pattern_->points().size(); }
    std::size_t opening() const override { return subject.shown->index.value_or(0); }

    Slide slide(std::size_t index) const override {
        const auto grid = [pattern = pattern_, named = subject.instance](const QPainter& painter,
                                                                         const QRectF& place) {
            return ItemGrid(*pattern, *named, {0, pattern->rows.size()}, painter.font(), place);
        };
        return {.title = "Items along the front",
                .caption = point_text(*pattern_, index),
                .shown = index == opening()
                             ? subject.shown
                             : std::make_shared<const Shown>(shown_point(pattern_->front, index)),
                .figure =
                    [grid, index](QPainter& painter, const QRectF& place) {
                        const ItemGrid laid_out = grid(painter, place);
                        laid_out.paint(painter);
                        laid_out.paint_marks(painter, index, {});
                    },
                .figure_leads = true,
                .slide_at = [grid](QPainter& painter, const QRectF& place,
                                   QPointF click) { return grid(painter, place).point_at(click); }};
    }

private:
    std::shared_ptr<const ItemPattern> pattern_;
};

} // namespace

Topic items_along_front_topic() {
    return {.name = "items-along-front",
            .title = "Items along the front",
            .applies =
                [](const Shown& shown) {
                    return shown.index && shown.answer->result.solutions.size() > 1;
                },
            .make = [](const Subject& subject,
                       Observer*) { return std::make_shared<const ItemsAlongFront>(subject); },
            .slow = true};
}

} // namespace ttp::studio
