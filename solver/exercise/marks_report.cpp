#include "solver/exercise/marking.hpp"
#include "solver/exercise/words.hpp"
#include "solver/io/json/writer.hpp"
#include "solver/io/table/rows.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/io/text/numbers.hpp"

namespace ttp::exercise {
namespace {

struct MarkFigure {
    const char* name;
    std::string value; ///< a number; empty if there is none
};

/// The figures that the kind of task has.
std::vector<MarkFigure> figures_of(const AnswerKey& key, const Grade& grade) {
    const auto if_valid = [&grade](std::string value) {
        return grade.valid ? std::move(value) : "";
    };
    if (key.task.terms.kind == Kind::prediction)
        return {{"right", if_valid(std::to_string(grade.right))},
                {"questions", std::to_string(key.questions.size())}};
    std::vector<MarkFigure> figures{{"time", if_valid(io::exact_text(grade.solution.time))},
                                    {"profit", if_valid(std::to_string(grade.solution.profit))}};
    if (key.task.goal.kind == ProblemKind::classic)
        figures.push_back(
            {"objective",
             if_valid(io::exact_text(objective(grade.solution, key.task.model->instance().rent)))});
    return figures;
}

} // namespace

std::string result_word(const Marking& marking, const Mark& mark) {
    if (mark.work.gave_up)
        return "gave up";
    if (!mark.grade.valid)
        return mark.grade.solution.tour.empty() ? "not marked" : "invalid";
    if (!mark.grade.meets_goal)
        return marking.key.task.terms.kind == Kind::prediction ? "unfinished" : "goal not met";
    return mark.grade.solved ? "solved" : "not solved";
}

std::string marks_summary(const Marking& marking) {
    const auto solved =
        std::ranges::count_if(marking.marks, [](const Mark& mark) { return mark.grade.solved; });
    return "Solved: " + std::to_string(solved) + " of " +
           count_of(marking.marks.size(), "hand-in") + ". " + best_text(marking.key);
}

std::string marks_json(const Marking& marking) {
    io::JsonWriter json;
    const auto text_or_null = [&json](const char* key, const std::string& text) {
        text.empty() ? json.literal(key, "null") : json.text(key, text);
    };
    json.begin_object();
    json.begin_list("marks");
    for (const Mark& mark : marking.marks) {
        json.begin_object({}, io::JsonWriter::Layout::one_line);
        json.text("file", io::printable(mark.file));
        json.flag("valid", mark.grade.valid);
        json.flag("meets_goal", mark.grade.meets_goal);
        json.real("ratio", mark.grade.ratio);
        text_or_null("fault", mark.grade.fault);
        json.flag("solved", mark.grade.solved);
        text_or_null("student", mark.work.name);
        json.literal("hints", std::to_string(mark.work.hints));
        json.flag("gave_up", mark.work.gave_up);
        for (const auto& [name, value] : figures_of(marking.key, mark.grade))
            json.literal(name, value.empty() ? "null" : value);
        json.end();
    }
    json.end();
    json.flag("best_is_proven", marking.key.proven);
    return json.finish();
}

std::string marks_csv(const Marking& marking) {
    const auto flag = [](bool value) { return std::string(value ? "true" : "false"); };
    std::string table = "file,valid,meets_goal,ratio,fault,solved,student,hints,gave_up";
    for (const MarkFigure& figure : figures_of(marking.key, {}))
        table.append(",").append(figure.name);
    for (const auto& [file, work, grade] : marking.marks) {
        table += '\n' + io::text_cell(io::printable(file));
        for (const std::string& cell :
             {flag(grade.valid), flag(grade.meets_goal),
              grade.ratio ? io::exact_text(*grade.ratio) : "", io::text_cell(grade.fault),
              flag(grade.solved), io::text_cell(work.name), std::to_string(work.hints),
              flag(work.gave_up)})
            table += ',' + cell;
        for (const MarkFigure& figure : figures_of(marking.key, grade))
            table += ',' + figure.value;
    }
    return io::with_utf8_mark_if_needed(table + '\n');
}

} // namespace ttp::exercise
