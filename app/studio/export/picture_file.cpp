#include "app/studio/export/picture_file.hpp"

#include "app/studio/files/file_name.hpp"
#include "solver/io/disk.hpp"
#include "solver/model/error.hpp"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPalette>
#include <QRegularExpression>
#include <QScreen>
#include <QSvgGenerator>

#include <array>
#include <memory>

namespace ttp::studio {
namespace {

constexpr std::array picture_endings{"png", "svg", "pdf", "gif"};

/// Qt gives the size in millimetres, escapes the title only from 6.5 on, lets through characters
/// that XML forbids, and names a font with nothing to fall back on.
QString mended_svg(QString svg, const Picture& picture, QSize size) {
    static const QRegularExpression extent(R"(width="[^"]*mm" height="[^"]*mm")");
    static const QRegularExpression heading("<title>.*?</desc>",
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression family(R"re(font-family="([^"']*)")re");
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    const auto replace_first = [&svg](const QRegularExpression& pattern, const QString& text) {
        if (const QRegularExpressionMatch found = pattern.match(svg); found.hasMatch())
            svg.replace(found.capturedStart(), found.capturedLength(), text);
    };
    svg.replace(family, R"(font-family="'\1', Verdana, sans-serif")");
    replace_first(extent,
                  QString(R"(width="%1" height="%2")").arg(size.width()).arg(size.height()));
    replace_first(heading, "<title>" + picture.title.toHtmlEscaped() + "</title>\n<desc>" +
                               picture.description.toHtmlEscaped() + "</desc>");
    return svg.remove(forbidden);
}

} // namespace

QString ending_of(PictureFormat format) {
    return picture_endings.at(static_cast<std::size_t>(format));
}

std::optional<PictureFormat> picture_format_of(const QString& path) {
    const std::string ending = io::extension_of(path_bytes(path));
    for (std::size_t index = 0; index < picture_endings.size(); ++index)
        if (ending == picture_endings[index])
            return static_cast<PictureFormat>(index);
    return std::nullopt;
}

QSize usual_picture_size(PictureFormat format) {
    return format == PictureFormat::gif ? QSize(960, 540) : QSize(1'920, 1'080);
}

void paint_picture(QPainter& painter, const Picture& picture, QSize size) {
    QFont font = QGuiApplication::font();
    font.setFamilies({QFontInfo(font).family()});
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    painter.save();
    painter.setFont(font);
    painter.setRenderHint(QPainter::Antialiasing);
    picture.paint(painter, QRectF({}, size));
    painter.restore();
}

QImage picture_image(const Picture& picture, QSize size) {
    QImage image(size, QImage::Format_RGB32);
    if (image.isNull())
        throw Error(ErrorKind::past_limit, "there is not enough memory for a picture of that size");
    image.fill(QGuiApplication::palette().color(QPalette::Base));
    QPainter painter(&image);
    paint_picture(painter, picture, size);
    painter.end();
    return image;
}

QByteArray picture_png(const Picture& picture, QSize size) {
    QImage image = picture_image(picture, size);
    image.setText("Title", picture.title);
    if (!picture.description.isEmpty())
        image.setText("Description", picture.description);
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw Error(ErrorKind::past_limit, "the picture could not be encoded as PNG");
    return buffer.data();
}

QByteArray picture_svg(const Picture& picture, QSize size) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(screen_resolution());
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    svg.setTitle("Title");
    svg.setDescription("Description");
    QPainter painter(&svg);
    paint_picture(painter, picture, size);
    painter.end();
    return mended_svg(QString::fromUtf8(buffer.data()), picture, size).toUtf8();
}

void copy_picture(const Picture& picture, QSize size) {
    auto data = std::make_unique<QMimeData>();
    data->setImageData(picture_image(picture, size));
    data->setData(QStringLiteral("image/svg+xml"), picture_svg(picture, size));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

int screen_resolution() {
    return qRound(QGuiApplication::primaryScreen()->logicalDotsPerInchY());
}

} // namespace ttp::studio
