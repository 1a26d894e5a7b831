#pragma once

#include "app/studio/session/session.hpp"

#include <QMenu>

namespace ttp::studio {

/// Adds other fronts to the Pareto chart, by method or from a file, and takes them off again.
class OverlayMenu : public QMenu {
    Q_OBJECT

public:
    OverlayMenu(Session& session, QWidget* parent);

    /// Appends commands that compare fronts in views of their own.
    void add_section(const QList<QAction*>& actions);

private:
    void add_method(Method method, const QString& text, const QString& tooltip);
    const Overlay* overlay_by(Method method) const;
    void ask_for_file();
    void load(const QString& path);

    Session& session_;
};

} // namespace ttp::studio
