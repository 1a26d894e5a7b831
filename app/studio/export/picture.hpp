#pragma once

#include <QRectF>
#include <QString>

#include <functional>

class QPainter;

namespace ttp::studio {

/// Something to export, at whatever size and in whatever format. All text is plain.
struct Picture {
    QString title;
    /// Fills the rectangle, with shapes and text only. For the window's thread.
    std::function<void(QPainter&, const QRectF&)> paint;
    QString description; ///< for those who cannot see it
    double seconds = 0;  ///< how long an animation stays on it
};

/// Pictures in order, each made when it is asked for. Never empty.
struct Deck {
    QString title;
    std::size_t size = 1;
    std::function<Picture(std::size_t)> picture;
    /// A part of a sequence keeps the numbers, and the digits, that it has in the whole.
    std::size_t first_number = 1;
    std::size_t highest_number = 1;

    static Deck of(const Picture& only) {
        return {.title = only.title, .picture = [only](std::size_t) { return only; }};
    }
};

} // namespace ttp::studio
