#include "app/studio/window/activity.hpp"

#include "app/studio/files/file_controller.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

#include <algorithm>

namespace ttp::studio {

Activity::Activity(const Session& session, const SolveController& solver,
                   const FileController& files)
    : session_(session), bar_(described(new QProgressBar, "Progress", "How far the work has come")),
      label_(make_label({}, Tone::muted)) {
    bar_->setTextVisible(false);
    bar_->setFixedWidth(90);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 0, 0, 0);
    layout->addWidget(bar_);
    layout->addWidget(label_, 1);

    connect(&solver, &SolveController::progressed, this, [this](const Progress& progress) {
        progress_ = progress;
        if (since_refresh_.hasExpired(100))
            refresh();
    });
    connect(&files, &FileController::activity_changed, this, [this](const QString& activity) {
        file_activity_ = activity;
        refresh();
    });
    connect(&session.answers(), &Answers::activity_changed, this, [this] {
        progress_ = {};
        refresh();
    });
    connect(&session.answers(), &Answers::changed, this, &Activity::refresh);
    refresh();
}

void Activity::refresh() {
    since_refresh_.start();
    const Progress shown = file_activity_.isEmpty() ? progress_ : Progress{file_activity_};
    const bool busy = session_.answers().is_solving() || !file_activity_.isEmpty();
    bar_->setVisible(busy);
    bar_->setMaximum(busy && shown.fraction < 0 ? 0 : 100);
    bar_->setValue(qRound(100 * std::clamp(shown.fraction, 0.0, 1.0)));
    const QString phase = shown.phase.isEmpty() ? "Solving" : shown.phase;
    label_->setText(busy ? phase.left(1).toUpper() + phase.mid(1) + "…" : outcome());
}

QString Activity::outcome() const {
    const std::shared_ptr<const Answer> answer = session_.answers().current();
    if (!answer || !answer->finished)
        return answer ? run_label(*answer, false) : QString();
    const double seconds = std::max(answer->result.seconds, 0.01);
    const QString tours = run_label(answer->options.method, answer->result) + ": " +
                          counted(std::ssize(answer->result.solutions), "tour");
    const QString timed =
        tours + " in " + QString::number(seconds, 'f', seconds < 10 ? 2 : 0) + " s";
    const int room = width() - layout()->contentsMargins().left();
    return label_->fontMetrics().horizontalAdvance(timed) <= room ? timed : tours;
}

} // namespace ttp::studio
