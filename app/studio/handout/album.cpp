#include "app/studio/handout/album.hpp"

#include "app/studio/export/picture_file.hpp"
#include "app/studio/handout/recorder.hpp"
#include "app/studio/theme/theme_override.hpp"

#include <QGuiApplication>
#include <QJsonDocument>
#include <QPainter>

#include <algorithm>

namespace ttp::studio::handout {
namespace {

constexpr double picture_type_pixels = 13;
constexpr double points_per_inch = 72;

QString css_colour(const QColor& colour) {
    if (!colour.isValid())
        return "none";
    return colour.alpha() == 255 ? colour.name()
                                 : colour.name() + colour.name(QColor::HexArgb).mid(1, 2);
}

bool differ_in_colour_only(const Shape& light, const Shape& dark) {
    return light.geometry == dark.geometry && light.style == dark.style;
}

} // namespace

int Pool::add(const QJsonValue& value) {
    const QByteArray text = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    if (const auto known = numbers_.constFind(text); known != numbers_.constEnd())
        return *known;
    values_ << value;
    bytes_ += text.size() - 1; // a comma for the brackets
    return numbers_[text] = static_cast<int>(values_.size()) - 1;
}

Album::Album() : font_(QFontInfo(QGuiApplication::font()).family()) {
    font_.setPointSizeF(picture_type_pixels * points_per_inch / screen_resolution());
    font_.setHintingPreference(QFont::PreferNoHinting);
}

int Album::add_picture(QSize size, const std::function<QJsonObject(QPainter&)>& paint) {
    QJsonObject picture;
    const auto shapes_in = [&](bool dark) {
        const ThemeOverride look(dark);
        return record(size, [&](QPainter& painter) {
            painter.setFont(font_);
            picture = paint(painter);
        });
    };
    const std::vector<Shape> dark = shapes_in(true);
    const std::vector<Shape> light = shapes_in(false);

    QJsonArray numbers;
    const auto add_shape = [&](const Shape& shape, const Shape& by_day, const Shape& by_night) {
        QJsonObject style = shape.style;
        style["fill"] = QJsonArray{css_colour(by_day.fill), css_colour(by_night.fill)};
        style["stroke"] = QJsonArray{css_colour(by_day.stroke), css_colour(by_night.stroke)};
        QJsonArray entry = shape.geometry;
        entry.prepend(styles_.add(style));
        numbers << shapes_.add(entry);
    };
    const bool alike = std::ranges::equal(light, dark, differ_in_colour_only);
    for (std::size_t index = 0; index < light.size(); ++index)
        add_shape(light[index], light[index], alike ? dark[index] : Shape());
    for (std::size_t index = 0; !alike && index < dark.size(); ++index)
        add_shape(dark[index], {}, dark[index]);

    picture["size"] = QJsonArray{size.width() * units_per_pixel, size.height() * units_per_pixel};
    picture["shapes"] = numbers;
    return add(picture);
}

QJsonObject Album::json() const {
    return {{"font", font_.family()},
            {"styles", styles_.values()},
            {"shapes", shapes_.values()},
            {"entries", entries_.values()}};
}

} // namespace ttp::studio::handout
