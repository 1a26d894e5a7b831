#include "app/studio/files/solution_files.hpp"

#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/solutions.hpp"

#include <QWidget>

namespace ttp::studio {
namespace {

Overlay overlay_from(const QString& name, const std::vector<FrontPoint>& points) {
    Overlay overlay{.name = name};
    for (const std::size_t index : non_dominated(points))
        overlay.points.push_back(points[index]);
    return overlay;
}

} // namespace

SolutionFiles::SolutionFiles(Session& session, QWidget* window)
    : QObject(window), session_(session), window_(window) {}

bool SolutionFiles::is_solution_file(const QString& path) {
    const std::string ending = io::extension_of(path_bytes(path));
    return ending == "x" || ending == "f" || ending == "tour" || ending == "sol";
}

void SolutionFiles::complain(const QString& text) {
    emit session_.message_posted(text, Severity::problem);
}

void SolutionFiles::ask_to_import() {
    ask_path_to_open(
        window_, "Import a Solution or a Front",
        {"Solutions and fronts (*.json *.x *.f *.tour *.sol *.txt *.csv *.gz)", "All files (*)"},
        [this](const QString& path) { import_file(path); });
}

void SolutionFiles::import_file(const QString& path) {
    if (io::extension_of(path_bytes(path)) == "f")
        return import_front(path);
    const Document& document = session_.document();
    compute_in_background(
        this,
        [path, instance = document.snapshot().instance, goal = document.goal()] {
            return io::read_solutions(path_bytes(path),
                                      std::make_shared<const Model>(instance, goal));
        },
        [this, path, revision = document.revision()](io::Imported imported) {
            if (revision == session_.document().revision())
                present(file_label(path), std::move(imported));
            else
                import_file(path);
        },
        [this](const QString& cause) { complain("Nothing was imported. " + cause); });
}

void SolutionFiles::import_front(const QString& path) {
    compute_in_background(
        this, [path] { return overlay_from(file_label(path), io::read_front(path_bytes(path))); },
        [this](Overlay overlay) {
            session_.overlay_free_front(std::move(overlay));
            emit session_.command_requested("front");
        },
        [this](const QString& cause) { complain("Nothing was imported. " + cause); });
}

void SolutionFiles::present(const QString& name, io::Imported imported) {
    Document& document = session_.document();
    const auto invalid = std::ranges::find_if_not(imported.solutions, &io::Judged::valid);
    std::vector<Solution> valid;
    for (const io::Judged& judged : imported.solutions)
        if (judged.valid())
            valid.push_back(judged.solution);

    // A file that answers a WTSP request is judged with the capacity raised to its load.
    const io::Judged& first =
        valid.empty() ? *invalid : *std::ranges::find_if(imported.solutions, &io::Judged::valid);
    Question question = document.question();
    if (session_.model() && first.model->capacity() != session_.model()->capacity())
        question.goal = {.kind = ProblemKind::wtsp, .items = first.solution.items};
    session_.showcase().show_solution(first.solution, Origin::imported, name, question);

    QString news = paragraph(imported.notes);
    if (imported.solutions.size() > 1 && !valid.empty()) {
        news = "Imported " + counted(std::ssize(valid), "solution") + ", kept under Runs. " + news;
        if (!document.lock())
            session_.answers().add_overlay(Overlay::of(name, front_of(valid)));
        question.goal.tour.reset();
        document.keep_run(
            {.name = name.toStdString(), .goal = question.goal, .solutions = std::move(valid)});
    }
    if (invalid != imported.solutions.end())
        complain(QString("Solution %1 of %2 is invalid: %3. %4")
                     .arg(QString::number(invalid - imported.solutions.begin() + 1), name,
                          QString::fromStdString(invalid->fault), news));
    else if (!news.isEmpty())
        emit session_.message_posted(news, Severity::note);
}

void SolutionFiles::export_shown(const QString& stem) {
    const std::shared_ptr<const Shown>& shown = session_.shown();
    write("Export the Tour",
          {"Table of stops (*.csv)", "JSON (*.json)", "Competition plan (*.x)",
           "Two bracketed lists (*.sol *.txt)", "Thief orienteering solution (*.thop.sol)",
           "TSPLIB tour (*.tour)"},
          stem + "-tour", shown, {&shown->solution, 1}, *shown->model);
}

void SolutionFiles::export_front(const QString& stem) {
    const std::shared_ptr<const Answer>& answer = session_.answers().latest();
    write("Export the Front",
          {"Table of solutions (*.csv)", "JSON (*.json)", "Competition plans (*.x)",
           "Competition objectives (*.f)"},
          stem + "-front", answer, answer->result.solutions, *answer->result.model);
}

void SolutionFiles::write(const QString& title, const QStringList& filters, const QString& stem,
                          const std::shared_ptr<const void>& owner,
                          std::span<const Solution> solutions, const Model& model) {
    ask_path_to_save(
        window_, title, filters, stem, [this, owner, solutions, &model](const QString& path) {
            compute_in_background(
                this,
                [owner, solutions, &model, file = path_bytes(path)] {
                    const auto format = io::solution_format_for(file, solutions.size());
                    return io::write_solutions(file, solutions, model,
                                               format.value_or(io::SolutionFormat::json));
                },
                [this, path](const std::vector<std::string>& losses) {
                    emit session_.message_posted(
                        "Exported " + file_label(path) + ". " + paragraph(losses), Severity::note);
                },
                [this](const QString& cause) { complain("Nothing was exported. " + cause); });
        });
}

} // namespace ttp::studio
