#pragma once

#include "app/studio/canvas/canvas.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/studio.hpp"

#include <QLineEdit>

namespace ttp::test {

/// A start and three items on the corners of a 40 × 30 rectangle, with f = 1 + W and room for 6.
inline Instance rectangle_instance() {
    return {.locations = {{{0, 0}}, {{40, 0}}, {{40, 30}}, {{0, 30}}},
            .items = {{1, 10, 1}, {2, 30, 2}, {3, 50, 5}},
            .slowdown = {.kind = SlowdownKind::affine},
            .capacity = 6};
}

/// The real window, with the keyboard's focus and the mouse on its canvas.
struct OnCanvas : Studio {
    explicit OnCanvas(Instance instance = rectangle_instance(), Goal goal = {},
                      Method method = Method::exact)
        : Studio(std::move(instance), std::move(goal), method) {
        canvas.setFocus();
    }

    QPointF at(LocationId location) const { return canvas.frame().pixel(location); }
    QPointF at(Point place) const { return canvas.frame().viewport.to_pixel(place); }
    const studio::Drawing& drawing() const { return *canvas.frame().drawing; }
    const Instance& instance() const { return document().instance(); }
    /// Time 40 + 30·2 + 50·4 = 300 over a distance of 120, with profit 40 and weight 3.
    void show_short_tour() const {
        session().showcase().show_solution({{0, 1, 2, 0}, {0, 1}}, studio::Origin::imported,
                                           "Test");
    }
    void paste_file_name(const QString& path) const {
        auto* field = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
        field->setFocus();
        field->setText(path);
        QTest::keyClick(field, Qt::Key_Return);
    }

    studio::Canvas& canvas = find<studio::Canvas>();
    Mouse mouse{canvas};
};

} // namespace ttp::test
