#include "solver/exercise/hand_in.hpp"

#include "solver/io/disk.hpp"
#include "solver/io/exercise_names.hpp"
#include "solver/io/json/fingerprint.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/json/result_json.hpp"
#include "solver/io/solutions.hpp"
#include "solver/io/text/encoding.hpp"

#include <filesystem>

namespace ttp::exercise {
namespace {

bool holds_document(const std::string& bytes, const std::string& path) {
    const io::Source source(bytes, path);
    if (!io::looks_like_json(source))
        return false;
    const io::Json root = io::parse_json(source, [](const io::Json& element) {
        return element.key == "locations" || element.key == "matrix";
    });
    return root.kind == io::Json::Kind::object && root.find("locations") &&
           (root.find("attempt") || root.find("runs") || root.find("exercise") ||
            !io::holds_tour(root));
}

/// The first difference that bears on a tour, for instances that are known to have one.
std::string first_edit(const Instance& set, const Instance& own) {
    if (set.locations.size() != own.locations.size() || set.items.size() != own.items.size())
        return "the number of locations or items differs";
    for (std::size_t id = 0; id < set.items.size(); ++id)
        if (set.items[id] != own.items[id])
            return "item " + std::to_string(id + 1) + " differs";
    for (std::size_t id = 0; id < set.locations.size() && !is_tabled(set.metric.kind); ++id)
        if (set.locations[id].position != own.locations[id].position)
            return "location " + std::to_string(id + 1) + " was moved";
    for (const auto& [differs, clause] :
         {std::pair{set.metric != own.metric, "the distances differ"},
          {set.capacity != own.capacity, "the capacity differs"},
          {set.slowdown != own.slowdown, "f differs"},
          {set.start != own.start, "the start differs"},
          {separate_end(set) != separate_end(own), "the end differs"},
          {set.rent != own.rent, "the rent differs"}})
        if (differs)
            return clause;
    return "the rules differ";
}

Goal goal_in_force(Goal goal) {
    if (!keeps_tour(goal))
        goal.tour.reset();
    return goal;
}

HandIn hand_in_of(io::Loaded loaded, const Task& task) {
    io::Document& document = loaded.document;
    const Instance& instance = task.model->instance();
    HandIn hand_in{document.exercise ? document.exercise->work : io::StudentWork()};
    const auto skips_part = [](const std::string& note) { return note.starts_with("The attempt"); };
    if (io::Fingerprint(document.instance).text_for(task.goal) !=
        io::Fingerprint(instance).text_for(task.goal)) {
        hand_in.fault = "the instance was edited: " + first_edit(instance, document.instance);
    } else if (const Kind kind = terms_of(document).kind;
               document.exercise && kind != task.terms.kind) {
        hand_in.fault = std::string("it answers a ") + name_of(kind) +
                        " exercise, but is marked as a " + name_of(task.terms.kind) + " exercise";
    } else if (task.terms.kind == Kind::prediction) {
        if (!hand_in.work.predictions.empty() &&
            (goal_in_force(document.goal) != task.goal ||
             document.options.epsilon != task.options.epsilon ||
             document.options.base != task.options.base ||
             document.exercise->questions != task.terms.questions))
            hand_in.fault = "the goal or the algorithm's settings were edited, so it answers "
                            "other questions";
    } else if (!document.attempt) {
        hand_in.fault = document.runs.empty()
                            ? "the file holds no attempt"
                            : "the file holds no attempt, only saved runs, which are not marked";
    } else if (std::ranges::any_of(loaded.notes, skips_part)) {
        hand_in.fault = "the attempt names locations or items that do not exist";
    } else {
        hand_in.attempts = {std::move(*document.attempt)};
    }
    return hand_in;
}

HandIn hand_in_of(const io::Imported& imported, const Task& task) {
    HandIn hand_in;
    for (const io::Judged& judged : imported.solutions) {
        if (!judged.valid())
            return {.attempts = {judged.solution}, .fault = judged.fault};
        // Where the items are fixed, a bare tour is a whole answer.
        const std::vector<ItemId>& items = judged.solution.items;
        hand_in.attempts.push_back(
            {.tour = judged.solution.tour, .items = items.empty() ? task.required : items});
    }
    return hand_in;
}

/// "line 3: cause", since the row names the file.
std::string without_file_name(std::string message, const std::string& path) {
    const std::string name = io::printable(path) + ':';
    if (!message.starts_with(name))
        return message;
    message.erase(0, name.size());
    return message.starts_with(' ') ? message.substr(1) : "line " + message;
}

} // namespace

HandIn read_hand_in(const std::string& path, const Task& task) try {
    std::string bytes = io::read_file(path);
    if (holds_document(bytes, path))
        return hand_in_of(io::parse_document(std::move(bytes), path), task);
    if (task.terms.kind == Kind::prediction)
        return {.fault = "the file is not a document, so it holds no predictions"};
    return hand_in_of(io::parse_solutions(std::move(bytes), path, task.model), task);
} catch (const Error& error) {
    return {.fault = "the file cannot be read: " + without_file_name(error.what(), path)};
}

std::vector<std::string> hand_ins_in(const std::string& folder, const std::string& except) try {
    namespace fs = std::filesystem;
    std::vector<std::string> paths;
    // Course sites give each student a folder.
    for (fs::recursive_directory_iterator
             entry(folder, fs::directory_options::skip_permission_denied),
         end;
         entry != end; ++entry) {
        std::error_code unreadable;
        if (entry->path().filename().string().starts_with('.'))
            entry.disable_recursion_pending();
        else if ((entry->is_regular_file(unreadable) || !entry->exists(unreadable)) &&
                 !io::same_file(entry->path().string(), except))
            paths.push_back(entry->path().string());
    }
    std::ranges::sort(paths);
    return paths;
} catch (const std::filesystem::filesystem_error& error) {
    throw Error(ErrorKind::bad_input, io::printable(folder) + ": " + error.code().message());
}

} // namespace ttp::exercise
