#include "app/studio/runs/run_commands.hpp"

#include "app/studio/runs/tour_difference.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"

namespace ttp::studio {
namespace {

std::string unused_run_name(const Document& document, const QString& wanted) {
    const auto is_used = [&](const std::string& name) {
        return std::ranges::any_of(document.runs(),
                                   [&](const KeptRun& kept) { return kept.run->name == name; });
    };
    std::string name = wanted.toStdString();
    for (int number = 2; is_used(name); ++number)
        name = wanted.toStdString() + ' ' + std::to_string(number);
    return name;
}

io::SavedRun run_of_answer(const Answer& answer) {
    return {.goal = answer.question.goal,
            .method = answer.options.method,
            .seconds = answer.result.seconds};
}

QString name_for(const Answer& answer, const QString& kind) {
    return method_label(answer.options.method) + ' ' + kind +
           (answer.finished ? "" : " (cut short)");
}

/// The tours that are still valid and unbeaten, with their present figures.
std::vector<Solution> front_judged_again(const Model& model, const io::SavedRun& run) {
    std::vector<Solution> valid;
    for (const Solution& point : run.solutions) {
        try {
            valid.push_back(evaluate(model, point.tour, point.items));
        } catch (const Error&) {
            continue; // an edit has made this point impossible
        }
    }
    return front_of(std::move(valid));
}

void overlay_front(Session& session, const KeptRun& kept, const Shown& judged) {
    const Question asked = session.document().front_question();
    if (lock_of(kept.run->goal) != asked.goal.tour) {
        emit session.message_posted(
            keeps_tour(kept.run->goal)
                ? "This front holds along its own tour only. Lock that tour to see it on the chart."
                : "This front has tours of its own. Unlock the tour to see it on the chart.",
            Severity::note);
        return;
    }
    compute_in_background(
        &session,
        [model = judged.model, run = kept.run] { return front_judged_again(*model, *run); },
        [&session, asked, name = run_label(session, kept)](std::vector<Solution> front) {
            if (session.document().front_question() != asked || front.empty())
                return;
            session.answers().add_overlay(Overlay::of(name, std::move(front)));
        },
        [&session](const QString& why) { emit session.message_posted(why, Severity::problem); });
}

/// The place of this very tour in the current answer.
std::optional<std::size_t> place_in_answer(const Session& session, const Solution& solution) {
    if (!session.answers().current())
        return {};
    const std::vector<Solution>& points = session.answers().latest()->result.solutions;
    for (std::size_t index = 0; index < points.size(); ++index)
        if (points[index].items == solution.items && points[index].tour == solution.tour)
            return index;
    return {};
}

QString reversed_label(const QString& label) {
    const QString suffix = ", reversed";
    if (label.isEmpty())
        return "Reversed";
    return label.endsWith(suffix) ? label.chopped(suffix.size()) : label + suffix;
}

} // namespace

bool shows_valid_tour(const Session& session) {
    return session.shown() && session.shown()->counts();
}

bool has_current_front(const Session& session) {
    const auto front = session.answers().front();
    return front && front->result.solutions.size() > 1;
}

void keep_shown(Session& session) {
    if (!shows_valid_tour(session))
        return;
    const Shown& shown = *session.shown();
    io::SavedRun run{.goal = shown.question.goal};
    QString name = shown.label;
    if (shown.index) {
        run = run_of_answer(*shown.answer);
        name = name_for(*shown.answer, "tour");
    }
    if (!shown.is_locked())
        run.goal.tour.reset();
    if (!shown.solution.subtours.empty())
        run.method = Method::paper;
    run.name = unused_run_name(session.document(), name);
    run.solutions = {shown.solution};
    // The rent can change under a kept run, and the best objective with it.
    if (run.goal.kind == ProblemKind::classic)
        run.solutions.front().guarantee = Guarantee::none;
    session.document().keep_run(std::move(run));
}

void keep_front(Session& session) {
    if (!has_current_front(session))
        return;
    io::SavedRun run = run_of_answer(*session.answers().latest());
    run.name = unused_run_name(session.document(), name_for(*session.answers().latest(), "front"));
    run.solutions = session.answers().latest()->result.solutions;
    session.document().keep_run(std::move(run));
}

QString run_label(const Session& session, const KeptRun& kept) {
    return QString::fromStdString(kept.run->name) +
           (kept.revision == session.document().revision() ? "" : " (kept before an edit)");
}

std::shared_ptr<const Shown> judge_run(const Session& session, const KeptRun& kept) {
    if (!session.model() || kept.run->solutions.empty())
        return nullptr;
    Question asked{.revision = kept.revision, .goal = kept.run->goal};
    if (asked.goal.kind == ProblemKind::classic)
        asked.rent = session.document().instance().rent;
    Shown shown =
        judged(kept.run->solutions.back(), asked, session.model(), session.document().question());
    shown.origin = Origin::run;
    shown.label = run_label(session, kept);
    return std::make_shared<const Shown>(std::move(shown));
}

void show_run(Session& session, const KeptRun& kept) {
    const std::shared_ptr<const Shown> shown = judge_run(session, kept);
    if (!shown || shown->solution.tour.empty())
        return;
    if (kept.run->solutions.size() > 1)
        overlay_front(session, kept, *shown);
    session.showcase().show(shown);
}

void reverse_shown(Session& session) {
    if (!shows_valid_tour(session))
        return;
    const Shown& before = *session.shown();
    const Solution reversed = reversed_walk(before.solution);
    if (const auto place = place_in_answer(session, reversed))
        session.showcase().show_point(*place);
    else
        session.showcase().show_solution(reversed, Origin::variant, reversed_label(before.label),
                                         before.question);
}

QString other_way_text(const Shown& shown) {
    const Solution& tour = shown.solution;
    const Time time = evaluate(*shown.model, reversed_walk(tour).tour, tour.items).time;
    return QString("%1: time %2, %3")
        .arg(shown.model->end() ? "The stops in reverse" : "The other way round",
             format_number(time), change_text(tour.time, time));
}

} // namespace ttp::studio
