#pragma once

#include <QFont>
#include <QRectF>
#include <QString>

#include <optional>
#include <vector>

class QPainter;

/// Amounts as lengths, painted to fill a rectangle in the painter's font or one that suits it.
namespace ttp::studio {

struct BarPiece {
    double amount = 0;
    QString label;
    int colour = 0;    ///< for Theme::series
    bool pale = false; ///< an allowance, and not something that happened
    QString detail;    ///< beneath the label, where there is room
};

struct Bar {
    QString title;
    std::vector<BarPiece> pieces;
};

struct BarMark {
    double amount = 0;
    QString label;
    bool on_last_bar_only = false;
};

/// Bars on one scale, each with its title and its sum, and perhaps a line across them.
void paint_bars(QPainter& painter, const QRectF& place, const std::vector<Bar>& bars,
                const std::optional<BarMark>& mark = {});

QFont in_pixels(QFont font, int size, bool bold = false);

} // namespace ttp::studio
