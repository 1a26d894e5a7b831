#include "app/cli/model_flags.hpp"

#include "solver/io/columns.hpp"
#include "solver/io/saved_runs.hpp"
#include "solver/io/table/header.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/model/model.hpp"
#include "solver/model/surprises.hpp"

namespace ttp::cli {
namespace {

void apply_slowdown_flags(const Arguments& arguments, SlowdownSpec& slowdown) {
    const bool sets_speed = arguments.has("--min-speed") || arguments.has("--max-speed");
    if (sets_speed && arguments.has("--f"))
        throw Error(ErrorKind::bad_usage, "give either --f or the speeds, not both");
    if (arguments.has("--f"))
        slowdown = {.kind = SlowdownKind::formula, .formula = arguments.text("--f")};
    if (sets_speed)
        slowdown = {.max_speed = arguments.positive("--max-speed").value_or(slowdown.max_speed),
                    .min_speed =
                        arguments.non_negative("--min-speed").value_or(slowdown.min_speed)};
}

const char* flag_for(Setting setting) {
    switch (setting) {
    case Setting::slowdown: return "--f";
    case Setting::capacity: return "--capacity";
    case Setting::start: return "--start";
    case Setting::metric: return "--metric";
    case Setting::rent: return "--rent";
    case Setting::profit: return "--profit";
    case Setting::items: return "--items";
    case Setting::epsilon: return "--epsilon";
    case Setting::method: return "--method";
    case Setting::end: return "--end";
    case Setting::max_time: return "--max-time";
    case Setting::tour: return "--tour";
    default: return "";
    }
}

std::vector<io::ColumnRole> column_roles(const Arguments& arguments) {
    std::vector<io::ColumnRole> roles;
    for (const std::string& word : io::cells_of_line(arguments.text("--columns"), ',')) {
        const std::string name = io::normalised(word);
        const auto role = name.empty() || name == "id" || name == "index" ? io::ColumnRole::skip
                          : name == "lat"                                 ? io::ColumnRole::latitude
                          : name == "lon" || name == "lng" ? io::ColumnRole::longitude
                                                           : from_name<io::ColumnRole>(name);
        if (!role)
            arguments.refuse("--columns", "a list of " + alternatives(Names<io::ColumnRole>::all));
        roles.push_back(*role);
    }
    if (const std::string fault = io::fault_in(roles); !fault.empty())
        throw Error(ErrorKind::bad_usage, "--columns: " + fault);
    return roles;
}

io::Loaded read_instance(const Arguments& arguments, const std::string& path) try {
    return arguments.has("--columns") ? io::read_with_columns(path, column_roles(arguments))
                                      : io::read_document(path);
} catch (const io::UnclearColumns& error) {
    throw Error(error.kind(), std::string(error.what()) + ", or give such a list as --columns");
}

/// What the user should know about the distances, given the file's own metric.
std::vector<std::string> metric_notes(const Instance& instance, MetricKind given) {
    const MetricKind kind = instance.metric.kind;
    std::vector<std::string> notes;
    if (is_tabled(given) && !is_tabled(kind))
        notes.emplace_back(
            "--metric replaces the file's own distances by those between the places where its "
            "locations are drawn. If the file gives no such places, they are made up.");
    if (const auto surprise = metric_surprise(instance))
        notes.push_back(surprise->text + " --metric " + name_of(surprise->remedy) + " " +
                        surprise->effect + ".");
    else if (kind == MetricKind::geo && given != kind)
        notes.emplace_back("The geo metric reads degrees and minutes, so 50.30 means 50 and a half "
                           "degrees. --metric great_circle reads decimal degrees.");
    else if (kind == MetricKind::great_circle && given != kind)
        notes.emplace_back(
            "x was read as the latitude and y as the longitude, in decimal degrees.");
    return notes;
}

} // namespace

std::vector<Flag> with_model_flags(std::vector<Flag> flags) {
    flags.insert(
        flags.end(),
        {{"--f", "FORMULA", "Time per unit of distance under load W, such as \"1 + 9*W/wmax\""},
         {"--max-speed", "V", "Speed with an empty bag; it falls linearly with the load"},
         {"--min-speed", "V", "Speed with a full bag"},
         {"--capacity", "N", "The heaviest load, wmax"},
         {"--rent", "R", "The cost of a unit of time, for the classic objective"},
         {"--visit", alternatives(Names<Visit>::all),
          "Go only where items are taken, or everywhere"},
         {"--start", "ID|any", "Where the tour begins"},
         {"--end", "ID|start", "Where the tour ends; start makes it a round trip"},
         {"--start-items", alternatives(Names<StartItems>::all),
          "When items on the start are taken"},
         {"--metric", "M", alternatives(Names<MetricKind>::all)},
         {"--columns", "LIST",
          "What a table's columns hold, such as name,latitude,longitude,skip"}});
    return flags;
}

void apply_model_flags(const Arguments& arguments, Instance& instance) {
    apply_slowdown_flags(arguments, instance.slowdown);
    if (arguments.has("--capacity"))
        instance.capacity = arguments.amount("--capacity");
    instance.rent = arguments.non_negative("--rent").value_or(instance.rent);
    instance.visit = arguments.choice<Visit>("--visit").value_or(instance.visit);
    instance.start_items =
        arguments.choice<StartItems>("--start-items").value_or(instance.start_items);
    instance.metric.kind = arguments.choice<MetricKind>("--metric").value_or(instance.metric.kind);
    if (arguments.says("--start", "any"))
        instance.start.reset();
    else if (arguments.has("--start"))
        instance.start = *arguments.count("--start", 1) - 1;
    if (arguments.says("--end", "start") || arguments.says("--end", "none"))
        instance.end.reset();
    else if (arguments.has("--end"))
        instance.end = *arguments.count("--end", 1) - 1;
}

void apply_budget_flag(const Arguments& arguments, Goal& goal) {
    if (arguments.says("--max-time", "none")) {
        if (goal.kind == ProblemKind::budget)
            goal = {.tour = goal.tour};
    } else if (const auto max_time = arguments.non_negative("--max-time")) {
        goal.kind = ProblemKind::budget;
        goal.max_time = *max_time;
    }
}

io::Loaded load(const Arguments& arguments, const std::string& file_flag) {
    Instance trial; // bad usage is reported before a long read
    apply_model_flags(arguments, trial);
    io::Loaded loaded = read_instance(arguments, arguments.text(file_flag));
    io::Document& document = loaded.document;
    const Instance solved = document.runs.empty() ? Instance() : document.instance;
    const MetricKind given = document.instance.metric.kind;
    apply_model_flags(arguments, document.instance);
    for (std::string& note : metric_notes(document.instance, given))
        loaded.notes.push_back(std::move(note));
    if (arguments.says("--start-items", "last") && separate_end(document.instance))
        loaded.notes.emplace_back("--start-items last has no effect: the tour ends elsewhere, so "
                                  "items on the start are taken first.");
    for (std::string& note : io::judge_runs(document, document.instance == solved))
        loaded.notes.push_back(std::move(note));
    return loaded;
}

Error located(const Error& error, const Arguments& arguments, const std::string& file_flag) {
    const std::string flag = flag_for(error.setting());
    if (!arguments.has(flag) && !arguments.has(file_flag))
        return error;
    return {error.kind(),
            (arguments.has(flag) ? flag : arguments.text(file_flag)) + ": " + error.what()};
}

void check_model(const Instance& instance, const Arguments& arguments,
                 const std::string& file_flag) {
    const auto given = [&arguments](const Flag& flag) { return arguments.has(flag.name); };
    try {
        if (std::ranges::any_of(with_model_flags({}), given))
            const Model checked(std::make_shared<const Instance>(instance));
    } catch (const Error& error) {
        throw located(error, arguments, file_flag);
    }
}

} // namespace ttp::cli
