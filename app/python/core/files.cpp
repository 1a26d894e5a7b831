#include "app/python/core/bindings.hpp"
#include "app/python/core/values.hpp"
#include "solver/io/answer.hpp"
#include "solver/io/columns.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/saved_runs.hpp"
#include "solver/io/solutions.hpp"
#include "solver/model/evaluate.hpp"

#include <algorithm>
#include <iterator>

namespace ttp::python {
namespace {

using namespace py::literals;

io::Loaded loaded_file(const std::string& path, const std::vector<std::string>& columns) try {
    if (columns.empty())
        return io::read_document(path);
    std::vector<io::ColumnRole> roles;
    roles.reserve(columns.size());
    for (const std::string& word : columns)
        roles.push_back(choice<io::ColumnRole>(word, "each of the columns"));
    return io::read_with_columns(path, roles);
} catch (const io::UnclearColumns& error) {
    throw Error(error.kind(), std::string(error.what()) + ", or give such a list as columns=");
}

/// `extras` is the whole document as text, if it has more than an instance and a goal.
py::dict read_file(const std::string& path, const std::vector<std::string>& columns) {
    io::Loaded loaded;
    const io::Document& document = loaded.document;
    std::string extras;
    without_gil([&] {
        loaded = loaded_file(path, columns);
        if (!document.notes.empty() || !document.runs.empty() || document.attempt ||
            document.exercise || document.options != Options() ||
            document.goal != part_in_use(document.goal))
            extras = io::format_document(document, io::Format::json).text;
    });
    return py::dict("fields"_a = fields_of(document.instance), "goal"_a = fields_of(document.goal),
                    "notes"_a = sentences(loaded.notes), "extras"_a = py::bytes(extras),
                    "has_own_work"_a = document.exercise || document.attempt);
}

/// Solutions are Python objects that may have been edited, so they are judged again. Throws Error
/// for an invalid one.
void judge_edited(io::SavedRun& run, const SharedModel& shared, bool proven) {
    const Model model(shared.model->shared_instance(), run.goal);
    for (const Solution& solution : run.solutions)
        evaluate(model, solution.tour, solution.items);
    io::judge_again(run, model.shared_instance(), proven);
}

/// A document that is about to be written, and what it will not hold.
struct Draft {
    Draft(const SharedModel& shared, const std::string& extras, const py::dict& goal) {
        if (!extras.empty())
            document = io::parse_document(extras, "the document").document;
        const bool unchanged = document.instance == shared.model->instance();
        document.instance = shared.model->instance();
        if (Goal asked = goal_from(goal); asked != part_in_use(document.goal))
            document.goal = std::move(asked);
        losses = io::judge_runs(document, unchanged);
    }

    py::list write(const std::string& path, io::Format format) {
        without_gil([&] {
            for (std::string& loss : io::write_document(path, document, format))
                losses.push_back(std::move(loss));
        });
        return sentences(losses);
    }

    io::Document document;
    std::vector<std::string> losses;
};

py::list write_instance(const std::string& path, Draft& draft) {
    const auto format = io::format_for(path);
    if (!format)
        throw Error(ErrorKind::bad_usage,
                    path + " names no format for an instance; end the file name in .ttp.json, "
                           ".ttp, .thop, .tsp, .csv or .tsv");
    return draft.write(path, *format);
}

void add_answer(Draft& draft, const SharedModel& shared, const py::dict& options,
                const py::list& solutions, double seconds) {
    io::Document& document = draft.document;
    document.options = options_from(options);
    std::ranges::move(io::add_answer(document, solutions_from(solutions), seconds),
                      std::back_inserter(draft.losses));
    judge_edited(document.runs.back(), shared, true);
}

/// The window opens with the attempt on show, and lists the run.
void add_own_tours(Draft& draft, const SharedModel& shared, const py::dict& goal,
                   const py::list& solutions, const std::string& name) {
    io::SavedRun run{.name = name, .goal = goal_from(goal), .solutions = solutions_from(solutions)};
    judge_edited(run, shared, false);
    draft.document.attempt = run.solutions.at(0);
    draft.document.runs.push_back(std::move(run));
}

py::list write_solutions(const std::string& path, const SharedModel& shared, const py::dict& goal,
                         const py::list& solutions, bool proven, bool is_front) {
    const auto format = io::solution_format_for(path, is_front ? 2 : 1);
    if (!format)
        throw Error(ErrorKind::bad_usage,
                    path + " names no format for solutions; end the file name in .ttp.json, .json, "
                           ".x, .f, .sol, .thop.sol, .tour or .csv");
    io::SavedRun run{.goal = goal_from(goal), .solutions = solutions_from(solutions)};
    std::vector<std::string> losses;
    without_gil([&] {
        judge_edited(run, shared, proven);
        const Model model(shared.model->shared_instance(), run.goal);
        losses = io::write_solutions(path, run.solutions, model, *format);
    });
    return sentences(losses);
}

py::tuple read_solutions(const std::string& path, const SharedModel& shared) {
    io::Imported imported;
    without_gil([&] { imported = io::read_solutions(path, shared.model); });
    py::list solutions;
    for (const io::Judged& judged : imported.solutions) {
        if (!judged.valid())
            throw Error(ErrorKind::bad_input, path + ": solution " +
                                                  std::to_string(solutions.size() + 1) +
                                                  " is invalid: " + judged.fault);
        solutions.append(fields_of(judged.solution, *judged.model));
    }
    return py::make_tuple(solutions, sentences(imported.notes));
}

py::tuple read_given_tour(const std::string& path, const SharedModel& shared) {
    io::GivenTour given;
    without_gil([&] { given = io::read_given_tour(path, *shared.model); });
    return py::make_tuple(given.tour, sentences(given.notes));
}

py::list read_front(const std::string& path) {
    std::vector<FrontPoint> front;
    without_gil([&] { front = io::read_front(path); });
    py::list points;
    for (const auto& [time, profit] : front)
        points.append(py::make_tuple(time, profit));
    return points;
}

} // namespace

void bind_files(py::module_& module) {
    py::class_<Draft>(module, "Draft", py::module_local())
        .def(py::init<const SharedModel&, const std::string&, const py::dict&>())
        .def("add_answer", add_answer)
        .def("add_own_tours", add_own_tours);
    module.def("read", read_file);
    module.def("read_solutions", read_solutions);
    module.def("read_given_tour", read_given_tour);
    module.def("read_front", read_front);
    module.def("write", write_instance);
    module.def("write_solutions", write_solutions);
    module.def("names_document", io::names_document);
    module.def("same_file", io::same_file);
}

} // namespace ttp::python
