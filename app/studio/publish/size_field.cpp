#include "app/studio/publish/size_field.hpp"

#include "app/studio/export/picture_file.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/theme/controls.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

#include <algorithm>
#include <array>

namespace ttp::studio {
namespace {

struct UsualShape {
    const char* name;
    QSize size;
};

constexpr std::array<UsualShape, 6> usual_shapes{{{"Wide slide, 16:9", {1'920, 1'080}},
                                                  {"Classic slide, 4:3", {1'600, 1'200}},
                                                  {"Small, for the web", {960, 540}},
                                                  {"Square", {1'200, 1'200}},
                                                  {"A4, landscape", {1'123, 794}},
                                                  {"A4, portrait", {794, 1'123}}}};

} // namespace

SizeField::SizeField(QWidget* parent)
    : QWidget(parent), width_(make_side("Width")), height_(make_side("Height")) {
    QStringList names;
    for (const UsualShape& shape : usual_shapes)
        names << shape.name;
    shape_ = make_choice("Shape", "The picture is laid out for its shape, and not stretched",
                         names << "Other", [this](int index) {
                             if (index < std::ssize(usual_shapes))
                                 set_value(usual_shapes.at(index).size);
                         });
    auto* sides = new QHBoxLayout;
    sides->addWidget(width_, 1);
    sides->addWidget(make_label("×"));
    sides->addWidget(height_, 1);
    QBoxLayout* rows = column(this, 6);
    rows->addWidget(shape_);
    rows->addLayout(sides);
    setFocusProxy(shape_);
}

QSize SizeField::value() const {
    return {width_->value(), height_->value()};
}

void SizeField::set_value(QSize size) {
    {
        const QSignalBlocker quiet_width(width_);
        const QSignalBlocker quiet_height(height_);
        width_->setValue(size.width());
        height_->setValue(size.height());
    }
    follow_sides();
}

QSpinBox* SizeField::make_side(const QString& name) {
    QSpinBox* side = described(new QSpinBox, name, name + " in pixels, of which 96 make an inch");
    side->setRange(shortest_picture_side, longest_picture_side);
    connect(side, &QSpinBox::valueChanged, this, &SizeField::follow_sides);
    return side;
}

void SizeField::follow_sides() {
    const auto shape = std::ranges::find(usual_shapes, value(), &UsualShape::size);
    const QSignalBlocker quiet(shape_);
    shape_->setCurrentIndex(static_cast<int>(shape - usual_shapes.begin()));
    emit changed();
}

} // namespace ttp::studio
