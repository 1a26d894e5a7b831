#include "app/studio/handout/recorder.hpp"

#include "app/studio/export/picture_file.hpp"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace ttp::studio::handout {
namespace {

/// What lies further off the surface than this, in pixels, is moved in.
constexpr double farthest_place = 1e6;
/// A hatched area becomes an even tint.
constexpr double pattern_opacity = 0.4;
constexpr double millimetres_per_inch = 25.4;

int in_units(double pixels) {
    return std::isnan(pixels)
               ? 0
               : qRound(units_per_pixel * std::clamp(pixels, -farthest_place, farthest_place));
}

QString place_text(QPointF pixel) {
    return QString::number(in_units(pixel.x())) + ' ' + QString::number(in_units(pixel.y()));
}

QString path_text(const QPainterPath& path) {
    QString text;
    QPointF first;
    QString last;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        const QString place = place_text(element);
        const bool ends = index + 1 == path.elementCount() || path.elementAt(index + 1).isMoveTo();
        if (element.isMoveTo()) {
            first = element;
            text += 'M' + place;
        } else if (element.isLineTo() && ends && first == element) {
            text += 'Z';
        } else if (!element.isLineTo()) {
            text += (element.isCurveTo() ? 'C' : ' ') + place;
        } else if (place != last) {
            text += 'L' + place;
        }
        last = place;
    }
    return text;
}

class RecordingEngine : public QPaintEngine {
public:
    explicit RecordingEngine(QRect surface) : QPaintEngine(AllFeatures), surface_(surface) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*place*/, const QPixmap& /*pixmap*/,
                    const QRectF& /*part*/) override {}

    using QPaintEngine::drawEllipse;
    using QPaintEngine::drawLines;
    using QPaintEngine::drawPolygon;

    void drawPath(const QPainterPath& path) override {
        add_outline(path_text(transform().map(path)), true, path.fillRule());
    }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        add_outline(path_text(transform().map(path)), mode != PolylineMode,
                    mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
    }

    void drawLines(const QLineF* lines, int count) override {
        QPainterPath path;
        for (int index = 0; index < count; ++index) {
            if (index == 0 || lines[index].p1() != lines[index - 1].p2())
                path.moveTo(lines[index].p1());
            path.lineTo(lines[index].p2());
        }
        add_outline(path_text(transform().map(path)), false, Qt::OddEvenFill);
    }

    void drawEllipse(const QRectF& box) override {
        const QRectF place = transform().mapRect(box);
        if (std::abs(place.width() - place.height()) * units_per_pixel > 1)
            return QPaintEngine::drawEllipse(box);
        add({in_units(place.center().x()), in_units(place.center().y()),
             in_units(place.width() / 2)},
            true);
    }

    void drawTextItem(const QPointF& origin, const QTextItem& item) override {
        if (item.text().trimmed().isEmpty())
            return;
        const QLineF line = transform().map(QLineF(origin, origin + QPointF(item.width(), 0)));
        QJsonObject style = clip_style();
        style["size"] = in_units(QFontInfo(item.font()).pixelSize() * magnification());
        if (item.font().bold())
            style["bold"] = true;
        if (item.font().italic())
            style["italic"] = true;
        if (const int angle = qRound(line.angle()) % 360; angle != 0)
            style["angle"] = -angle;
        shapes.push_back(
            {{in_units(line.x1()), in_units(line.y1()), in_units(line.length()), item.text()},
             style,
             colour_of(painter()->pen().brush())});
    }

    std::vector<Shape> shapes;

private:
    QTransform transform() const { return painter()->combinedTransform(); }
    double magnification() const { return std::sqrt(std::abs(transform().determinant())); }

    QColor colour_of(const QBrush& brush) const {
        QColor colour = brush.color();
        const double opacity = brush.style() == Qt::SolidPattern ? 1 : pattern_opacity;
        colour.setAlphaF(static_cast<float>(colour.alphaF() * opacity * painter()->opacity()));
        return brush.style() == Qt::NoBrush || colour.alpha() == 0 ? QColor() : colour;
    }

    QJsonObject clip_style() const {
        if (!painter()->hasClipping())
            return {};
        const QRectF clip = transform().mapRect(painter()->clipBoundingRect());
        if (clip.contains(surface_))
            return {};
        return {{"clip", QJsonArray{in_units(clip.x()), in_units(clip.y()), in_units(clip.width()),
                                    in_units(clip.height())}}};
    }

    void add_outline(const QString& path, bool filled, Qt::FillRule rule) {
        if (!path.isEmpty())
            add({path}, filled, filled && rule == Qt::OddEvenFill && path.count('M') > 1);
    }

    void add(const QJsonArray& geometry, bool filled, bool has_holes = false) {
        const QPen& pen = painter()->pen();
        Shape shape{geometry, clip_style(), filled ? colour_of(painter()->brush()) : QColor(),
                    pen.style() == Qt::NoPen ? QColor() : colour_of(pen.brush())};
        if (has_holes)
            shape.style["holes"] = true;
        if (shape.stroke.isValid())
            describe_pen(pen, shape.style);
        if (shape.fill.isValid() || shape.stroke.isValid())
            shapes.push_back(std::move(shape));
    }

    void describe_pen(const QPen& pen, QJsonObject& style) const {
        const double width =
            pen.isCosmetic() ? std::max(pen.widthF(), 1.0) : pen.widthF() * magnification();
        style["width"] = in_units(width);
        if (pen.capStyle() != Qt::FlatCap)
            style["cap"] = pen.capStyle() == Qt::RoundCap ? "round" : "square";
        QJsonArray dashes;
        for (const double length : pen.dashPattern())
            dashes << in_units(length * width);
        if (!dashes.isEmpty())
            style["dashes"] = dashes;
    }

    QRectF surface_;
};

class RecordingSurface : public QPaintDevice {
public:
    explicit RecordingSurface(QSize size) : engine(QRect({}, size)), size_(size) {}

    QPaintEngine* paintEngine() const override { return &engine; }

    mutable RecordingEngine engine;

protected:
    int metric(PaintDeviceMetric asked) const override {
        const int resolution = screen_resolution();
        switch (asked) {
        case PdmWidth: return size_.width();
        case PdmHeight: return size_.height();
        case PdmWidthMM: return qRound(size_.width() * millimetres_per_inch / resolution);
        case PdmHeightMM: return qRound(size_.height() * millimetres_per_inch / resolution);
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY: return resolution;
        case PdmDepth: return 32;
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return qRound(devicePixelRatioFScale());
        default: return 0;
        }
    }

private:
    QSize size_;
};

} // namespace

std::vector<Shape> record(QSize size, const std::function<void(QPainter&)>& paint) {
    RecordingSurface surface(size);
    QPainter painter(&surface);
    paint(painter);
    painter.end();
    return std::move(surface.engine.shapes);
}

} // namespace ttp::studio::handout
