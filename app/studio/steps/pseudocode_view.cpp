#include "app/studio/steps/pseudocode_view.hpp"

#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace ttp::studio {
namespace {

constexpr int code_indent_role = Qt::UserRole;

/// Numbers and indents the lines, and lights the current one whether or not the list has focus.
class CodeLineDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, option.fontMetrics.height() + 3};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Colours& colours = theme().colours();
        const int unit = option.fontMetrics.height();
        const QRect row = option.rect;
        const bool lit = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setFont(option.font);
        if (lit) {
            const bool focused = option.state.testFlag(QStyle::State_HasFocus);
            painter->fillRect(row, blend(colours.surface, colours.accent, focused ? 0.36 : 0.22));
            painter->fillRect(QRect(row.left(), row.top(), 4, row.height()), colours.accent);
        }
        painter->setPen(colours.muted);
        painter->drawText(row.adjusted(10, 0, 0, 0), Qt::AlignVCenter,
                          QString::number(index.row() + 1));
        const QRect words =
            row.adjusted(10 + unit * (1 + index.data(code_indent_role).toInt()), 0, 0, 0);
        painter->setPen(colours.text);
        painter->drawText(
            words, Qt::AlignVCenter,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, words.width()));
        painter->restore();
    }
};

} // namespace

PseudocodeView::PseudocodeView(QWidget* parent) : QListWidget(parent) {
    set_description(this, "Pseudocode",
                    "The algorithm, with the current line lit. Choose a line to go there.");
    setItemDelegate(new CodeLineDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Queued, so that the lines are not replaced while the list handles the click.
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (!lighting_ && row >= 0)
            QMetaObject::invokeMethod(
                this, [this, line = lines_[row]] { emit line_chosen(line); }, Qt::QueuedConnection);
    });
}

QSize PseudocodeView::sizeHint() const {
    int widest = 0;
    const QFontMetrics metrics = fontMetrics();
    for (const auto algorithm : {paper::Algorithm::doubling, paper::Algorithm::intervals,
                                 paper::Algorithm::single_items, paper::Algorithm::choice})
        for (const CodeLine& code : pseudocode(algorithm))
            widest = std::max(widest, metrics.horizontalAdvance(code.text) +
                                          metrics.height() * (1 + code.indent));
    return {widest + 32, 6 * (metrics.height() + 3)};
}

/// Leaves room for whole lines only.
void PseudocodeView::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    const int rest = contentsRect().height() % (fontMetrics().height() + 3);
    if (rest != viewportMargins().bottom())
        setViewportMargins(0, 0, 0, rest);
}

void PseudocodeView::light(paper::Line line) {
    const QScopedValueRollback guard(lighting_, true);
    if (const auto algorithm = paper::algorithm_of(line); algorithm != algorithm_) {
        algorithm_ = algorithm;
        clear();
        lines_.clear();
        for (const CodeLine& code : pseudocode(algorithm)) {
            lines_.push_back(code.line);
            auto* entry = new QListWidgetItem(code.text);
            entry->setData(code_indent_role, code.indent);
            addItem(entry);
        }
    }
    setCurrentRow(static_cast<int>(std::ranges::find(lines_, line) - lines_.begin()),
                  QItemSelectionModel::ClearAndSelect);
}

} // namespace ttp::studio
