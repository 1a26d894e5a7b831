#include "app/studio/export/picture_file.hpp"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QScreen>
#include <QSvgGenerator>

#include <algorithm>

namespace ttp::studio {
namespace {

void paint_onto(QPaintDevice& device, Exportable& view) {
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    view.paint_picture(painter);
}

/// Fonts are sized in points, so a file must have the screen's resolution to look like the view.
int screen_resolution() {
    return qRound(QGuiApplication::primaryScreen()->logicalDotsPerInchY());
}

void write_svg(Exportable& view, QIODevice& output) {
    QSvgGenerator svg;
    svg.setOutputDevice(&output);
    svg.setResolution(screen_resolution());
    svg.setSize(view.picture_size());
    svg.setViewBox(QRect({}, view.picture_size()));
    svg.setTitle(view.picture_title());
    svg.setDescription(QStringLiteral("Drawn by TTP Studio"));
    paint_onto(svg, view);
}

void write_pdf(Exportable& view, QIODevice& output) {
    QPdfWriter pdf(&output);
    pdf.setResolution(screen_resolution());
    const QSizeF points = QSizeF(view.picture_size()) * 72 / screen_resolution();
    pdf.setPageSize(QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setTitle(view.picture_title());
    pdf.setCreator(QStringLiteral("TTP Studio"));
    paint_onto(pdf, view);
}

} // namespace

std::optional<PictureFormat> picture_format_of(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == u"png")
        return PictureFormat::png;
    if (ending == u"svg")
        return PictureFormat::svg;
    if (ending == u"pdf")
        return PictureFormat::pdf;
    return std::nullopt;
}

QImage picture_image(Exportable& view) {
    constexpr int slide_width = 1920;
    const QSize size = view.picture_size().expandedTo({1, 1});
    const int magnification = std::clamp((slide_width + size.width() - 1) / size.width(), 2, 6);
    QImage image(size * magnification, QImage::Format_RGB32);
    image.setDevicePixelRatio(magnification);
    paint_onto(image, view);
    image.setDevicePixelRatio(1);
    return image;
}

QByteArray picture_bytes(Exportable& view, PictureFormat format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
    case PictureFormat::png: picture_image(view).save(&buffer, "PNG"); break;
    case PictureFormat::svg: write_svg(view, buffer); break;
    case PictureFormat::pdf: write_pdf(view, buffer); break;
    }
    return buffer.data();
}

std::optional<QString> save_picture(Exportable& view, const QString& path, PictureFormat format) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(picture_bytes(view, format)) >= 0 &&
        file.commit())
        return std::nullopt;
    return file.errorString();
}

void copy_picture(Exportable& view) {
    auto* data = new QMimeData;
    data->setImageData(picture_image(view));
    data->setData(QStringLiteral("image/svg+xml"), picture_bytes(view, PictureFormat::svg));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace ttp::studio
