#pragma once

#include "app/studio/export/picture.hpp"

#include <QByteArray>
#include <QImage>

#include <optional>

/// One picture as the bytes of a file. Sizes are in pixels, and a failure is an Error.
namespace ttp::studio {

enum class PictureFormat { png, svg, pdf, gif };

constexpr int shortest_picture_side = 100;
constexpr int longest_picture_side = 8'192;

/// In lower case, without the dot.
QString ending_of(PictureFormat format);
/// The format that a file name's ending asks for.
std::optional<PictureFormat> picture_format_of(const QString& path);
/// That of a full slide, or for a GIF one that keeps the file small.
QSize usual_picture_size(PictureFormat format);

/// Paints at the origin, in a font that scales evenly and that an SVG can name.
void paint_picture(QPainter& painter, const Picture& picture, QSize size);

QImage picture_image(const Picture& picture, QSize size);
QByteArray picture_png(const Picture& picture, QSize size);
QByteArray picture_svg(const Picture& picture, QSize size);

/// Puts the picture on the clipboard, as an image and as SVG.
void copy_picture(const Picture& picture, QSize size);

/// Fonts are sized in points, so a file must have this resolution to look like the window.
int screen_resolution();

} // namespace ttp::studio
