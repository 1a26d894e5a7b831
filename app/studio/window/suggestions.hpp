#pragma once

#include "solver/model/instance.hpp"

#include <QObject>

class QAction;

namespace ttp::studio {

class Banner;
class Session;

/// Where an instance or an answer will surprise, says why in the banner and offers the remedy.
class Suggestions : public QObject {
    Q_OBJECT

public:
    /// The window's commands must exist.
    Suggestions(Session& session, Banner& banner, QWidget& window);

    /// For a document that has just been opened.
    void look_at_instance();
    /// Once, on the very first start.
    void greet_newcomer();

private:
    bool look_at_metric();
    void look_at_answer();
    QAction* command(const char* name) const;

    Session& session_;
    Banner& banner_;
    QAction* visit_all_;
    QAction* change_metric_;
    MetricKind better_metric_ = MetricKind::euclidean;
    bool is_single_item_ = false;
};

} // namespace ttp::studio
