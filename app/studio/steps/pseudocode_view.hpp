#pragma once

#include "app/studio/steps/pseudocode.hpp"

#include <QListWidget>

namespace ttp::studio {

/// The pseudocode of one algorithm, with one line lit: the paper's line numbers and symbols, and
/// beside them the same in words.
class PseudocodeView : public QListWidget {
    Q_OBJECT

public:
    explicit PseudocodeView(QWidget* parent = nullptr);

    /// Shows the line's algorithm.
    void light(paper::Line line, bool in_base_e);
    /// Room for any of the algorithms.
    QSize sizeHint() const override;

signals:
    /// The user clicked a line, or moved to it with the arrow keys.
    void line_chosen(ttp::paper::Line line);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::optional<std::pair<paper::Algorithm, bool>> listed_; ///< and whether in base e
    std::vector<CodeLine> lines_;                             ///< for each row
    bool lighting_ = false;
};

} // namespace ttp::studio
