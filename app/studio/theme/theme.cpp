#include "app/studio/theme/theme.hpp"

#include "app/studio/theme/theme_override.hpp"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QToolTip>

#include <array>
#include <utility>

namespace ttp::studio {
namespace {

constexpr double presentation_type = 1.3;

Theme* overriding_theme = nullptr;

QColor selection_tint(const Colours& colours) {
    return blend(colours.surface, colours.accent, 0.22);
}

QPalette palette_of(const Colours& colours) {
    QPalette palette(colours.surface, colours.window);
    palette.setColor(QPalette::Base, colours.surface);
    palette.setColor(QPalette::AlternateBase, blend(colours.surface, colours.text, 0.03));
    palette.setColor(QPalette::Highlight, selection_tint(colours));
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::LinkVisited, colours.accent);
    palette.setColor(QPalette::Mid, colours.border);
    palette.setColor(QPalette::ToolTipBase, colours.surface);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, blend(colours.window, colours.text, 0.4));
    }
    return palette;
}

QString style_sheet_of(const Colours& colours) {
    QFile file(":/style/studio.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@window", colours.window},
        {"@surface", colours.surface},
        {"@text", colours.text},
        {"@muted", colours.muted},
        {"@grid", colours.grid},
        {"@border", colours.border},
        {"@accent", colours.accent},
        {"@error", colours.error},
        {"@tint", selection_tint(colours)},
        {"@hover", blend(colours.window, colours.text, 0.08)},
        {"@faint", blend(colours.window, colours.text, 0.4)},
        {"@note", blend(colours.surface, colours.accent, 0.12)},
        {"@problem", blend(colours.surface, colours.error, 0.14)}};
    for (const auto& [name, colour] : names)
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

void Theme::apply(bool dark, bool presenting) {
    if (this == overriding_theme) {
        dark_ = dark;
        return;
    }
    if (dark == dark_ && presenting == presenting_ && !qApp->styleSheet().isEmpty())
        return;
    static const QFont usual_font = [] {
        QApplication::setStyle("Fusion");
        return QApplication::font();
    }();
    dark_ = dark;
    presenting_ = presenting;
    QFont font = usual_font;
    font.setPointSizeF(QFontInfo(usual_font).pointSizeF() * (presenting ? presentation_type : 1));
    // Widgets under a style sheet keep their font and palette until the sheet goes.
    qApp->setStyleSheet({});
    QApplication::setFont(font);
    QApplication::setPalette(palette_of(colours()));
    QToolTip::setFont(font);
    qApp->setStyleSheet(style_sheet_of(colours()));
    emit changed();
}

const Colours& Theme::colours() const {
    static const Colours light{.window = 0xf3f5f8,
                               .surface = 0xffffff,
                               .text = 0x1c2430,
                               .muted = 0x5d6878,
                               .grid = 0xe6eaf0,
                               .border = 0xccd3dd,
                               .accent = 0x0072b2,
                               .highlight = 0xf0a000,
                               .good = 0x007d5b,
                               .warning = 0xa86200,
                               .error = 0xc22f2f};
    static const Colours dark{.window = 0x20252d,
                              .surface = 0x161a20,
                              .text = 0xe6eaf0,
                              .muted = 0x9ba6b5,
                              .grid = 0x2a303a,
                              .border = 0x3c4552,
                              .accent = 0x56b4e9,
                              .highlight = 0xffc53d,
                              .good = 0x3ecf9f,
                              .warning = 0xf0b04a,
                              .error = 0xff7b72};
    return dark_ ? dark : light;
}

QColor Theme::series(std::size_t index) const {
    // After Okabe and Ito, with their yellow and orange left to the highlight.
    constexpr std::array<QRgb, series_count> light{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                                   0x56b4e9, 0x8a6d1d, 0x3b3f4a};
    constexpr std::array<QRgb, series_count> dark{0x56b4e9, 0xf5803a, 0x2fc79b, 0xe39cc4,
                                                  0x5c7cfa, 0xd9cf6a, 0xd5d9e0};
    return (dark_ ? dark : light).at(index % series_count);
}

Theme& theme() {
    static auto* const only = new Theme(QCoreApplication::instance());
    return overriding_theme ? *overriding_theme : *only;
}

ThemeOverride::ThemeOverride(bool dark) : before_(std::exchange(overriding_theme, &own_)) {
    own_.apply(dark, false);
}

ThemeOverride::~ThemeOverride() {
    overriding_theme = before_;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](float a, float b) {
        return std::clamp(a + static_cast<float>(share) * (b - a), 0.0F, 1.0F);
    };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()), mix(from.alphaF(), to.alphaF()));
}

} // namespace ttp::studio
