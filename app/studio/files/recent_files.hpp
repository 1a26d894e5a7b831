#pragma once

#include <QMenu>

namespace ttp::studio {

/// The files that were last opened or saved, in any window.
class RecentFiles : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent = nullptr);

    static void remember(const QString& path);

signals:
    void chosen(const QString& path);

private:
    void fill();
};

} // namespace ttp::studio
