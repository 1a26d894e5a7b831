#pragma once

#include "solver/paper/trace.hpp"

#include <QListWidget>

namespace ttp::studio {

/// The pseudocode of one algorithm, with one line lit.
class PseudocodeView : public QListWidget {
    Q_OBJECT

public:
    explicit PseudocodeView(QWidget* parent = nullptr);

    /// Shows the line's algorithm.
    void light(paper::Line line);
    /// Room for any of the algorithms.
    QSize sizeHint() const override;

signals:
    /// The user clicked a line, or moved to it with the arrow keys.
    void line_chosen(ttp::paper::Line line);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::optional<paper::Algorithm> algorithm_;
    std::vector<paper::Line> lines_; ///< for each row
    bool lighting_ = false;
};

} // namespace ttp::studio
