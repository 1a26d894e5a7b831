#include "solver/io/solutions.hpp"

#include "solver/io/competition.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/json/result_json.hpp"
#include "solver/io/judge.hpp"
#include "solver/io/table/csv.hpp"
#include "solver/io/tours/text_tours.hpp"
#include "solver/io/tsplib/keyword_file.hpp"
#include "solver/io/tsplib/tsplib.hpp"
#include "solver/io/wording.hpp"
#include "solver/io/xml/xml.hpp"

namespace ttp::io {
namespace {

std::vector<Plan> plans_in_any_format(Source& source, InstanceSize size) {
    if (looks_like_json(source))
        return read_json_plans(source, size);
    if (looks_like_markup(source))
        source.whole().refuse("this is XML or a web page, but no solution is read from those");
    if (first_keyword_line(source))
        return read_tour_file(source);
    if (auto plans = read_solution_table(source, size))
        return std::move(*plans);
    if (auto plans = read_labelled_lists(source, size))
        return std::move(*plans);
    if (has_bracketed_lists(source))
        return read_bracketed_lists(source, size);
    if (const auto table = find_instance_table(source))
        table->place().refuse("this seems to be a table of locations, not a solution");
    return read_number_lines(source, size);
}

/// At least one.
std::vector<Plan> read_plans(Source& source, const Model& model) {
    std::vector<Plan> plans =
        plans_in_any_format(source, {model.instance().locations.size(), model.items().size()});
    if (plans.empty())
        source.whole().refuse("the file holds no solution");
    return plans;
}

bool has_raised_capacity(const Model& model) {
    return model.capacity() > model.instance().capacity.value_or(model.capacity());
}

/// For a format that holds the items of a solution, but not the capacity that they needed.
Formatted with_capacity_loss(Formatted formatted, const Model& model) {
    const std::string capacity = std::to_string(model.capacity());
    if (has_raised_capacity(model))
        formatted.losses.push_back(
            "The raised capacity is left out. To evaluate this file, set the capacity to " +
            capacity + " (--capacity " + capacity + ").");
    return formatted;
}

std::string format_json_solutions(std::span<const Solution> solutions, const Model& model) {
    JsonWriter json;
    json.begin_object();
    json.begin_list("solutions");
    for (const Solution& solution : solutions) {
        json.begin_object({}, JsonWriter::Layout::one_line);
        write_solution(json, solution);
        json.end();
    }
    json.end();
    if (has_raised_capacity(model))
        json.text("problem", name_of(ProblemKind::wtsp));
    json.whole("capacity", model.capacity());
    return json.finish();
}

} // namespace

Imported read_solutions(const std::string& path, const std::shared_ptr<const Model>& model) {
    return parse_solutions(read_file(path), path, model);
}

Imported parse_solutions(std::string bytes, const std::string& source,
                         const std::shared_ptr<const Model>& model) {
    Source text(std::move(bytes), source);
    return {judge(read_plans(text, *model), model, text), text.notes()};
}

void hold_to_budget(Imported& imported, Time max_time) {
    for (Judged& judged : imported.solutions) {
        const Time time = judged.solution.time;
        if (!judged.valid() || time <= longest_within(max_time))
            continue;
        const auto text =
            figure_text(time) == figure_text(max_time) ? exact_text<Time> : figure_text;
        judged.fault =
            "the tour takes " + text(time) + ", more than the time budget of " + text(max_time);
    }
}

GivenTour read_given_tour(const std::string& path, const Model& model) {
    return parse_given_tour(read_file(path), path, model);
}

GivenTour parse_given_tour(std::string bytes, const std::string& source, const Model& model) {
    Source text(std::move(bytes), source);
    std::vector<Plan> plans = read_plans(text, model);
    // The readers' notes are about what is collected, which does not matter here.
    const auto passed_over = std::ssize(text.notes());
    GivenTour given{tour_of(std::move(plans.front()), model, text)};
    given.notes.assign(text.notes().begin() + passed_over, text.notes().end());
    if (plans.size() > 1)
        given.notes.push_back("The first of the file's " + std::to_string(plans.size()) +
                              " tours is the given tour.");
    return given;
}

std::vector<FrontPoint> read_front(const std::string& path) {
    return parse_front(read_file(path), path);
}

std::vector<FrontPoint> parse_front(std::string bytes, const std::string& source) {
    Source text(std::move(bytes), source);
    auto points = looks_like_json(text) ? read_json_front(text) : read_front_table(text);
    if (!points)
        points = read_objectives(text);
    if (points->empty())
        text.whole().refuse("the file holds no times and profits");
    return std::move(*points);
}

std::optional<SolutionFormat> solution_format_for(std::string_view path, std::size_t count) {
    const std::string extension = extension_of(path);
    if (extension == "sol" && extension_of(without_extension(path)) == "thop")
        return SolutionFormat::thop_lists;
    for (const auto& [name, format] :
         {std::pair{"json", SolutionFormat::json},
          {"x", SolutionFormat::plans},
          {"f", SolutionFormat::objectives},
          {"txt", SolutionFormat::lists},
          {"sol", SolutionFormat::lists},
          {"tour", SolutionFormat::tour},
          {"csv", count == 1 ? SolutionFormat::tour_csv : SolutionFormat::front_csv}})
        if (extension == name)
            return format;
    return std::nullopt;
}

Formatted format_solutions(std::span<const Solution> solutions, const Model& model,
                           SolutionFormat format) {
    if (solutions.empty())
        throw Error(ErrorKind::bad_usage, "there is no solution to write");
    switch (format) {
    case SolutionFormat::plans:
        return with_capacity_loss(format_packing_plans(solutions, model.item_count()), model);
    case SolutionFormat::objectives: return format_objectives(solutions);
    case SolutionFormat::lists: return with_capacity_loss(format_bracketed_lists(solutions), model);
    case SolutionFormat::thop_lists:
        return with_capacity_loss(format_thop_lists(solutions, model), model);
    case SolutionFormat::tour: return format_tour_file(solutions, model.instance());
    case SolutionFormat::tour_csv:
        return with_capacity_loss(format_tour_table(solutions, model), model);
    case SolutionFormat::front_csv: return with_capacity_loss(format_front_table(solutions), model);
    case SolutionFormat::json: break;
    }
    return {format_json_solutions(solutions, model)};
}

std::vector<std::string> write_solutions(const std::string& path,
                                         std::span<const Solution> solutions, const Model& model,
                                         SolutionFormat format) {
    Formatted formatted = format_solutions(solutions, model, format);
    write_file(path, formatted.text);
    return std::move(formatted.losses);
}

} // namespace ttp::io
