#include "app/studio/exercise/beside_best.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/exercise/dialog_parts.hpp"
#include "app/studio/session/shown.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/exercise/verdict.hpp"

#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace ttp::studio {
namespace {

QString answer_figures(const exercise::Task& task, const Solution& solution) {
    QString figures =
        QString("Time %1 · distance %2 · profit %3 · weight %4")
            .arg(time_text(solution.time, task.goal), format_number(solution.distance),
                 format_count(solution.profit), format_count(solution.weight));
    if (task.goal.kind != ProblemKind::classic)
        return figures;
    return figures + " · after rent " +
           format_number(objective(solution, task.model->instance().rent));
}

} // namespace

BesideBest::BesideBest(QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    for (int column = 0; column < 2; ++column) {
        Side& side = sides_.at(column);
        side = {make_paragraph(Tone::heading), make_paragraph(), new SceneView};
        side.map->setAccessibleName(column == 0 ? "Map of the attempt" : "Map of the best answer");
        grid->addWidget(side.title, 0, column);
        grid->addWidget(side.figures, 1, column);
        grid->addWidget(side.map, 2, column);
        grid->setColumnStretch(column, 1);
    }
    grid->setRowStretch(2, 1);
    sides_[0].map->move_with(*sides_[1].map);
}

void BesideBest::show_grade(const exercise::AnswerKey& key, const exercise::Grade& grade,
                            const QString& whose) {
    const auto& [own, best] = sides_;
    const std::shared_ptr<const Model>& model = key.task.model;
    const Solution& rival = key.rival_of(grade.solution);
    own.title->setText(whose);
    own.figures->setText(grade.valid ? answer_figures(key.task, grade.solution)
                                     : sentence(grade.fault));
    if (grade.solution.tour.size() < 2)
        own.map->set_scene({.instance = model->shared_instance(), .model = model});
    else
        own.map->set_tour(model, grade.solution, grade.valid ? &rival : nullptr);
    best.title->setText(key.proven ? "The best answer" : "The best known answer");
    best.figures->setText(answer_figures(key.task, rival));
    best.map->set_tour(model, rival, grade.valid ? &grade.solution : nullptr);
}

void show_beside_best(QWidget* parent, const exercise::AnswerKey& key, const Solution& attempt) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle("Your Answer Beside the Best");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* maps = new BesideBest;
    // Whoever sees the best answer may also be told all about their own.
    exercise::AnswerKey open = key;
    open.task.terms.shows_verdict = open.task.terms.shows_gap = true;
    const exercise::Grade grade = grade_attempt(open, attempt);
    maps->show_grade(open, grade, "Your answer");
    QLabel* reason = make_paragraph();
    reason->setText(QString::fromStdString(verdict_on(open, grade).reason));

    auto* grid = new QGridLayout(dialog);
    grid->addWidget(maps, 0, 0, 1, 2);
    grid->addWidget(reason, 1, 0);
    grid->addWidget(
        make_push_button("Close", "Go back to the exercise", [dialog] { dialog->accept(); }), 1, 1,
        Qt::AlignBottom);
    grid->setRowStretch(0, 1);
    grid->setColumnStretch(0, 1);
    dialog->resize(parent->window()->size() * 0.85);
    dialog->open();
}

} // namespace ttp::studio
