#pragma once

#include <QImage>
#include <QStringList>

#include <vector>

/// Reading back what an export has written.
namespace ttp::test {

/// Empty if the file cannot be read.
QByteArray bytes_in(const QString& path);
/// Hidden ones too, in order.
QStringList files_in(const QString& folder);

/// The texts of a well-formed drawing without bitmaps or scripts, after its title and description;
/// else nothing.
QStringList texts_in_svg(const QByteArray& svg);

/// Zero unless the PDF is complete, and has no bitmaps.
int vector_pages_in(const QByteArray& pdf);

struct Animation {
    std::vector<QImage> frames; ///< as a viewer shows them
    std::vector<int> delays;    ///< in milliseconds
    bool loops = false;
};

/// Decoded by Qt, and so not by the library that wrote it.
Animation animation_in(const QByteArray& gif);

} // namespace ttp::test
