#pragma once

#include "app/studio/window/summary.hpp"

#include <QWidget>

namespace ttp::studio {

/// The summary of the shown tour, with the guarantee in words, and any hint that there is room for.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(const Session& session, QWidget* parent = nullptr);

    /// Without the hint.
    QString text() const;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    const Session& session_;
    Summary summary_;
    QString hint_;
};

} // namespace ttp::studio
