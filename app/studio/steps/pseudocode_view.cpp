#include "app/studio/steps/pseudocode_view.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace ttp::studio {
namespace {

constexpr int code_margin = 10;
constexpr int code_leading = 3;
constexpr int most_code_lines = 6;
/// In a narrow list the type shrinks this far before the words are cut short.
constexpr double least_code_type = 0.78;

/// Where the symbols and the words begin, and where the longest words end.
struct CodeColumns {
    CodeColumns(const std::vector<CodeLine>& lines, const QFontMetrics& metrics)
        : indent(metrics.height() * 2 / 3),
          symbols(code_margin + metrics.horizontalAdvance("10–15") + indent) {
        for (const CodeLine& code : lines)
            words = std::max(words, symbols + indent * (code.indent + 1) +
                                        metrics.horizontalAdvance(code.symbols));
        for (const CodeLine& code : lines)
            end =
                std::max(end, words + indent * code.indent + metrics.horizontalAdvance(code.text));
    }

    int indent;
    int symbols;
    int words = 0;
    int end = 0;
};

/// Lights the current line whether or not the list has focus.
class CodeLineDelegate : public QStyledItemDelegate {
public:
    CodeLineDelegate(const std::vector<CodeLine>& lines, QObject* parent)
        : QStyledItemDelegate(parent), lines_(lines) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, option.fontMetrics.height() + code_leading};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Colours& colours = theme().colours();
        const QRect row = option.rect;
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            const bool focused = option.state.testFlag(QStyle::State_HasFocus);
            painter->fillRect(row, blend(colours.surface, colours.accent, focused ? 0.36 : 0.22));
            painter->fillRect(QRect(row.left(), row.top(), 4, row.height()), colours.accent);
        }
        painter->setFont(font_to_fit(option.font, row.width()));
        const CodeLine& code = lines_[index.row()];
        const CodeColumns columns(lines_, painter->fontMetrics());
        const auto write = [&](int left, const QColor& colour, const QString& text) {
            const QRect box = row.adjusted(left, 0, 0, 0);
            painter->setPen(colour);
            painter->drawText(box, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, box.width()));
        };
        write(code_margin, colours.muted, code.numbers);
        write(columns.symbols + code.indent * columns.indent,
              blend(colours.accent, colours.text, 0.35), code.symbols);
        write(columns.words + code.indent * columns.indent, colours.text, code.text);
        painter->restore();
    }

private:
    QFont font_to_fit(QFont font, int width) const {
        const int usual = QFontInfo(font).pixelSize();
        for (int size = usual - 1; size >= least_code_type * usual &&
                                   CodeColumns(lines_, QFontMetrics(font)).end >= width;
             --size)
            font.setPixelSize(size);
        return font;
    }

    const std::vector<CodeLine>& lines_;
};

} // namespace

PseudocodeView::PseudocodeView(QWidget* parent) : QListWidget(parent) {
    set_description(this, "Pseudocode",
                    "The algorithm with the paper’s line numbers and symbols, and the current line "
                    "lit. Choose a line to go there.");
    setItemDelegate(new CodeLineDelegate(lines_, this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Queued, so that the lines are not replaced while the list handles the click.
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (!lighting_ && row >= 0)
            QMetaObject::invokeMethod(
                this, [this, line = lines_[row].line] { emit line_chosen(line); },
                Qt::QueuedConnection);
    });
}

QSize PseudocodeView::sizeHint() const {
    int widest = 0;
    for (const auto algorithm : {paper::Algorithm::doubling, paper::Algorithm::intervals,
                                 paper::Algorithm::single_items, paper::Algorithm::choice})
        widest = std::max(widest, CodeColumns(pseudocode(algorithm, true), fontMetrics()).end);
    return {widest + code_margin, most_code_lines * (fontMetrics().height() + code_leading)};
}

/// Leaves room for whole lines only.
void PseudocodeView::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    const int rest = contentsRect().height() % (fontMetrics().height() + code_leading);
    if (rest != viewportMargins().bottom())
        setViewportMargins(0, 0, 0, rest);
}

void PseudocodeView::light(paper::Line line, bool in_base_e) {
    const QScopedValueRollback guard(lighting_, true);
    if (const std::pair wanted(paper::algorithm_of(line), in_base_e); wanted != listed_) {
        listed_ = wanted;
        clear();
        lines_ = pseudocode(wanted.first, in_base_e);
        for (const CodeLine& code : lines_)
            addItem(QStringList{code.numbers, code.symbols, code.text}.join("  ").trimmed());
    }
    setCurrentRow(
        static_cast<int>(std::ranges::find(lines_, line, &CodeLine::line) - lines_.begin()),
        QItemSelectionModel::ClearAndSelect);
}

} // namespace ttp::studio
