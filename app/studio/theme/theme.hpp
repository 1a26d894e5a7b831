#pragma once

#include <QColor>
#include <QIcon>
#include <QObject>

namespace ttp::studio {

struct Colours {
    QColor window;  ///< behind panels and bars
    QColor surface; ///< behind the canvas, charts, tables and fields
    QColor text;
    QColor muted; ///< axis labels, captions and skipped items
    QColor grid;
    QColor border;
    QColor accent;    ///< the tour, the front and the main button
    QColor highlight; ///< the selection and the cursor
    QColor good;
    QColor warning;
    QColor error;
};

/// The look of the whole program. Views read it when they paint, and repaint on `changed`.
class Theme : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    bool is_dark() const { return dark_; }
    bool is_presenting() const { return presenting_; }
    /// Also sets the application's palette, font and style sheet.
    void apply(bool dark, bool presenting);

    const Colours& colours() const;
    /// Colours that colour-blind readers can tell apart, repeating after `series_count`.
    QColor series(std::size_t index) const;
    static constexpr std::size_t series_count = 7;
    /// What to multiply line widths and marker sizes by. Widget fonts grow by themselves.
    double scale() const { return presenting_ ? 1.5 : 1; }

signals:
    void changed();

private:
    bool dark_ = false;
    bool presenting_ = false;
};

/// The application's theme.
Theme& theme();

/// From `from` at share 0 to `to` at share 1.
QColor blend(const QColor& from, const QColor& to, double share);

/// resources/icons/NAME.svg, sharp at any size, with `currentColor` following the theme.
QIcon icon(const QString& name);

} // namespace ttp::studio
