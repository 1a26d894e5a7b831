#pragma once

#include "app/studio/export/exportable.hpp"

#include <QByteArray>
#include <QImage>

#include <optional>

namespace ttp::studio {

enum class PictureFormat { png, svg, pdf };

/// The format that a file name's ending asks for.
std::optional<PictureFormat> picture_format_of(const QString& path);

/// The picture with enough pixels for a full slide.
QImage picture_image(Exportable& view);

QByteArray picture_bytes(Exportable& view, PictureFormat format);

/// Replaces the file atomically. Returns the cause of a failure, which leaves an old file whole.
std::optional<QString> save_picture(Exportable& view, const QString& path, PictureFormat format);

/// Puts the picture on the clipboard, as an image and as SVG.
void copy_picture(Exportable& view);

} // namespace ttp::studio
