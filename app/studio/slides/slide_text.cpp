#include "app/studio/slides/slide_text.hpp"

#include "app/studio/theme/theme.hpp"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextDocument>

namespace ttp::studio {
namespace {

constexpr int smallest_pixel_size = 7;
constexpr double argument_type = 1.35;
/// In multiples of the type's size.
constexpr double least_column_width = 14;

QString markup_of(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

/// Sizes in pixels come out alike on a screen, in a PDF and in an SVG.
void paint_fitted(QPainter& painter, const QRectF& place, const QString& markup) {
    QFont font = painter.font();
    QTextDocument text;
    text.setDocumentMargin(0);
    text.setUseDesignMetrics(true);
    text.setHtml(markup);
    text.setTextWidth(place.width());
    for (int size = QFontInfo(font).pixelSize();; --size) {
        font.setPixelSize(size);
        text.setDefaultFont(font);
        if (size <= smallest_pixel_size ||
            (text.size().height() <= place.height() && text.size().width() <= place.width() + 1))
            break;
    }
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, theme().colours().text);
    painter.save();
    painter.translate(place.topLeft());
    text.documentLayout()->draw(&painter, context);
    painter.restore();
}

QString value_markup(const SlideValue& value) {
    const QString muted = theme().colours().muted.name();
    QString markup = QString("<font color='%1'>%2</font> <b>%3</b>")
                         .arg(muted, markup_of(value.name), markup_of(value.value));
    if (!value.formula.isEmpty())
        markup += QString("<br><font color='%1' size='-1'>%2</font>")
                      .arg(muted, markup_of(value.formula));
    return markup;
}

} // namespace

void paint_caption(QPainter& painter, const QRectF& place, const Slide& slide) {
    const QString title = slide.title.isEmpty()
                              ? QString()
                              : QString("<font color='%1'><b>%2</b></font><br>")
                                    .arg(theme().colours().accent.name(), markup_of(slide.title));
    paint_fitted(painter, place, title + markup_of(slide.caption));
}

void paint_values(QPainter& painter, const QRectF& place, const Slide& slide) {
    const std::vector<SlideValue>& values = slide.values;
    painter.save();
    if (slide.values_argue) {
        QFont font = painter.font();
        font.setPixelSize(qRound(argument_type * QFontInfo(font).pixelSize()));
        painter.setFont(font);
    }
    const double column = least_column_width * QFontInfo(painter.font()).pixelSize();
    const auto columns = static_cast<std::size_t>(std::max(place.width() / column, 1.0));
    QString table = "<table width='100%' cellspacing='0' cellpadding='3'>";
    for (std::size_t index = 0; index < values.size(); ++index)
        table += (index % columns == 0 ? "<tr><td>" : "<td>") + value_markup(values[index]);
    paint_fitted(painter, place, table + "</table>");
    painter.restore();
}

QString slide_text(const Slide& slide) {
    QStringList lines{slide.title, slide.caption};
    for (const SlideValue& value : slide.values)
        lines << (value.name + ' ' + value.value + ' ' + value.formula).trimmed();
    return lines.join('\n').trimmed();
}

} // namespace ttp::studio
