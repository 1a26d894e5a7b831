#include "app/studio/panels/field.hpp"

#include "app/studio/document/document.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QStyle>

namespace ttp::studio {
namespace {

constexpr int slider_steps = 100;

template <class Number>
Field::Commit ranged_commit(std::optional<Number> (*parse)(const QString&), const QString& kind,
                            QString (*format)(Number), Number low, Number high,
                            std::function<void(Number)> take, std::function<void()> take_blank) {
    return [=, take = std::move(take), take_blank = std::move(take_blank)](const QString& text) {
        if (take_blank && text.trimmed().isEmpty()) {
            take_blank();
            return QString();
        }
        const std::optional<Number> value = parse(text);
        if (!value)
            return "This must be " + kind + '.';
        if (*value < low)
            return "This must be at least " + format(low) + '.';
        if (*value > high)
            return "This must be at most " + format(high) + '.';
        take(*value);
        return QString();
    };
}

} // namespace

Remark::Remark(QWidget* parent)
    : QWidget(parent), error_(make_label({}, Tone::error)), note_(make_label({}, Tone::muted)) {
    QBoxLayout* layout = column(this);
    for (QLabel* label : {error_, note_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1); // a long word must not widen the panel
        layout->addWidget(label);
    }
    refresh();
}

void Remark::set_error(const QString& text) {
    error_->setText(text);
    refresh();
}

void Remark::set_note(const QString& text) {
    note_->setText(text);
    refresh();
}

QString Remark::error() const {
    return error_->text();
}

void Remark::refresh() {
    const bool has_error = !error_->text().isEmpty();
    error_->setVisible(has_error);
    note_->setVisible(!has_error);
    if (const bool hidden = !has_error && note_->text().isEmpty(); hidden || parentWidget())
        setHidden(hidden);
}

Field::Field(Document& document, const QString& label, const QString& tooltip, Shape shape,
             Commit commit)
    : commit_(std::move(commit)), entry_(described(new QLineEdit, label, tooltip)),
      remark_(new Remark(this)) {
    setObjectName(label);
    QLabel* caption = make_label(label, shape == Shape::long_slider ? Tone::heading : Tone::normal);
    caption->setToolTip(tooltip);
    QBoxLayout* layout = column(this, 2);
    auto* line = new QHBoxLayout;
    line->setSpacing(6);
    layout->addLayout(line);
    line->addWidget(caption, shape == Shape::short_slider ? 0 : 1);
    if (shape == Shape::short_slider) {
        add_slider(document);
        line->addWidget(slider_, 1);
    }
    (shape == Shape::text ? layout : line)->addWidget(entry_);
    if (shape == Shape::long_slider) {
        add_slider(document);
        layout->addWidget(slider_);
    }
    layout->addWidget(remark_);

    const auto fit = [this, caption, shape] {
        const int digit = QFontMetrics(QApplication::font()).horizontalAdvance('0');
        if (shape == Shape::short_slider)
            caption->setMinimumWidth(10 * digit);
        if (shape != Shape::text)
            entry_->setFixedWidth((shape == Shape::short_slider ? 7 : 10) * digit + 8);
    };
    fit();
    connect(&theme(), &Theme::changed, this, fit);
    entry_->setMaxLength(1 << 24); // a list of items can be long
    entry_->installEventFilter(this);
    entry_->setAlignment(shape == Shape::text ? Qt::AlignLeft : Qt::AlignRight);
    connect(entry_, &QLineEdit::editingFinished, this, [this] {
        if (entry_->isModified())
            this->commit(entry_->text());
    });
    connect(&document, &Document::replaced, this, [this] {
        refusal_.clear();
        entry_->setText(value_);
        refresh_error();
    });
}

bool Field::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    // On X11 a line edit would claim these, which export the map, and keep and unlock the tour.
    if (key->modifiers() == Qt::ControlModifier &&
        (key->key() == Qt::Key_E || key->key() == Qt::Key_K || key->key() == Qt::Key_U))
        return true;
    return !entry_->isModified() &&
           (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

void Field::add_slider(Document& document) {
    slider_ = described(make_slider(), entry_->accessibleName() + " slider", entry_->toolTip());
    connect(slider_, &QSlider::sliderPressed, &document, &Document::begin_gesture);
    connect(slider_, &QSlider::sliderReleased, &document, &Document::end_gesture);
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        const double value = low_ + (high_ - low_) * position / std::max(1, slider_->maximum());
        sliding_ = true;
        commit(whole_ ? QString::number(value, 'f', 0) : QString::number(value, 'g', 3));
        sliding_ = false;
    });
}

void Field::commit(const QString& text) {
    entry_->setModified(false);
    refusal_ = commit_(text);
    if (refusal_.isEmpty()) {
        entry_->setText(value_);
        entry_->setCursorPosition(0);
    }
    refresh_error();
}

void Field::show_value(const QString& text, const QString& placeholder) {
    entry_->setPlaceholderText(placeholder);
    if (std::exchange(value_, text) == text)
        return;
    entry_->setText(text);
    entry_->setCursorPosition(0);
    refusal_.clear();
    refresh_error();
}

void Field::show_slider(double low, double high, double value, bool whole) {
    if (sliding_ || slider_->isSliderDown())
        return;
    low_ = low;
    high_ = high;
    whole_ = whole;
    const int steps =
        whole ? static_cast<int>(std::clamp<double>(high - low, 0, slider_steps)) : slider_steps;
    const QSignalBlocker quiet(slider_);
    slider_->setEnabled(high > low);
    slider_->setRange(0, steps);
    slider_->setPageStep(std::max(1, steps / 10));
    slider_->setValue(
        high > low ? qRound(std::clamp((value - low) / (high - low), 0.0, 1.0) * steps) : 0);
}

void Field::show_fault(const QString& text) {
    fault_ = text;
    refresh_error();
}

void Field::refresh_error() {
    const QString& text = refusal_.isEmpty() ? fault_ : refusal_;
    if (text == remark_->error())
        return;
    remark_->set_error(text);
    entry_->setAccessibleDescription(text);
    entry_->setProperty("invalid", !text.isEmpty());
    entry_->style()->polish(entry_);
}

QString entry_text(double value) {
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

Field::Commit number_commit(double low, double high, std::function<void(double)> take,
                            std::function<void()> take_blank) {
    return ranged_commit(parse_number, "a number", format_number, low, high, std::move(take),
                         std::move(take_blank));
}

Field::Commit count_commit(std::int64_t low, std::int64_t high,
                           std::function<void(std::int64_t)> take,
                           std::function<void()> take_blank) {
    return ranged_commit(parse_count, "a whole number", format_count, low, high, std::move(take),
                         std::move(take_blank));
}

void commit_typing() {
    if (auto* entry = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        entry && entry->isModified())
        emit entry->editingFinished();
}

} // namespace ttp::studio
