#pragma once

#include "app/studio/session/session.hpp"

#include <QAction>
#include <QMainWindow>

namespace ttp::studio {
class MainWindow;
}

namespace ttp::test {

/// The real window at 1366×768: shown, active, in the light theme, with Live off and fresh
/// settings.
class Studio {
public:
    /// With an empty document.
    Studio();
    explicit Studio(Instance instance, Goal goal = {}, Method method = Method::refined);
    ~Studio();

    QMainWindow& window() const;
    studio::Session& session() const;
    studio::Document& document() const { return session().document(); }

    /// The first widget of a class, with the accessible name if one is given; visible ones come
    /// first. Its dock or tab is brought to the front. Throws if there is none.
    template <class Widget>
    Widget& find(const QString& name = {}) const {
        return *static_cast<Widget*>(find(Widget::staticMetaObject, name));
    }
    /// The action with this text, leaving out "&" and "…". Throws if there is none.
    QAction& action(const QString& text) const;

    /// Opens a file or a resource as the File menu would, and waits for it.
    void open(const QString& path) const;
    /// Clicks Solve and waits for the end. True if there is then a current answer.
    bool solve() const;
    /// Waits until nothing is being loaded, checked, solved or saved. False after a minute.
    bool settle() const;

private:
    QWidget* find(const QMetaObject& type, const QString& name) const;

    std::unique_ptr<studio::MainWindow> window_;
};

} // namespace ttp::test
