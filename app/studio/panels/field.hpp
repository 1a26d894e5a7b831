#pragma once

#include <QWidget>

#include <functional>
#include <optional>

class QLabel;
class QLineEdit;
class QSlider;

namespace ttp::studio {

class Document;

/// A wrapped line beside a control, which takes no room while it has nothing to say.
class Remark : public QWidget {
    Q_OBJECT

public:
    explicit Remark(QWidget* parent = nullptr);

    /// An error hides the note.
    void set_error(const QString& text);
    void set_note(const QString& text);
    QString error() const;

private:
    void refresh();

    QLabel* error_;
    QLabel* note_;
};

/// A labelled entry of a form, perhaps with a slider, that says why a value is refused.
class Field : public QWidget {
    Q_OBJECT

public:
    /// Takes the text into the document, or returns the reason why not.
    using Commit = std::function<QString(const QString&)>;

    enum class Shape {
        number,       ///< label and entry
        short_slider, ///< label, slider and entry on one line
        long_slider,  ///< label and entry, over a slider
        text          ///< label over an entry of full width
    };

    /// One drag of the slider is one step of undo in `document`.
    Field(Document& document, const QString& label, const QString& tooltip, Shape shape,
          Commit commit);

    /// Shows the document's value. Text that is being typed, or was refused, stays unless the
    /// value has changed.
    void show_value(const QString& text, const QString& placeholder = {});
    /// With `whole`, the slider gives only whole numbers.
    void show_slider(double low, double high, double value, bool whole);
    /// A fault that the solver found in the value.
    void show_fault(const QString& text);
    void show_note(const QString& text) { remark_->set_note(text); }
    QString error() const { return remark_->error(); }

protected:
    /// Leaves Undo and Redo to the document unless something is being typed.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void add_slider(Document& document);
    void commit(const QString& text);
    void refresh_error();

    Commit commit_;
    QLineEdit* entry_;
    QSlider* slider_ = nullptr;
    Remark* remark_;
    QString value_;
    QString refusal_;
    QString fault_;
    double low_ = 0;
    double high_ = 0;
    bool whole_ = false;
    bool sliding_ = false;
};

/// A number as it stands in a field: without grouping, and without losing digits.
QString entry_text(double value);

/// Commits that read a number in a range. With `take_blank`, an empty entry is allowed too.
Field::Commit number_commit(double low, double high, std::function<void(double)> take,
                            std::function<void()> take_blank = {});
Field::Commit count_commit(std::int64_t low, std::int64_t high,
                           std::function<void(std::int64_t)> take,
                           std::function<void()> take_blank = {});

/// Commits what is typed in the field that has the focus, as leaving it would.
void commit_typing();

} // namespace ttp::studio
