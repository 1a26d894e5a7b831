#include "app/cli/command.hpp"
#include "app/cli/terminal.hpp"
#include "app/cli/text_table.hpp"
#include "solver/exercise/hand_in.hpp"
#include "solver/exercise/marking.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/files.hpp"
#include "solver/io/text/encoding.hpp"

#include <array>
#include <charconv>
#include <filesystem>

namespace ttp::cli {
namespace {

/// A folder stands for its files, other than the exercise and the marks of an earlier run.
std::vector<std::string> hand_in_paths(const Arguments& arguments) {
    const std::string output = arguments.has("--output") ? arguments.text("--output") : "";
    std::vector<std::string> paths;
    for (const std::string& given : arguments.texts("HANDIN...")) {
        std::error_code unreadable;
        if (!std::filesystem::is_directory(given, unreadable)) {
            paths.push_back(given);
            continue;
        }
        for (std::string& path : exercise::hand_ins_in(given, arguments.text("EXERCISE")))
            if (!io::same_file(path, output))
                paths.push_back(std::move(path));
    }
    return paths;
}

void check_marks_file(const Arguments& arguments, const std::vector<std::string>& hand_ins) {
    const std::string& path = arguments.text("--output");
    const auto is_output = [&path](const std::string& other) { return io::same_file(path, other); };
    if (is_output(arguments.text("EXERCISE")) || std::ranges::any_of(hand_ins, is_output))
        throw Error(ErrorKind::bad_usage,
                    path + " is the exercise or a hand-in; save the marks under another name");
    if (path == "-" && arguments.has("--json"))
        throw Error(ErrorKind::bad_usage, "--json and --output - would both print; choose one");
    if (path != "-")
        io::check_writable(path);
}

std::string ratio_cell(std::optional<double> ratio) {
    if (!ratio)
        return "-";
    std::array<char, 32> text{};
    const auto format = *ratio < 1e6 ? std::chars_format::fixed : std::chars_format::scientific;
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), *ratio, format, 4).ptr};
}

std::string marks_table(const exercise::Marking& marking) {
    std::vector<TextRow> rows{{"File", "Student", "Result", "Ratio", "Hints", "Reason"}};
    for (const exercise::Mark& mark : marking.marks)
        rows.push_back({io::printable(mark.file), io::printable(mark.work.name),
                        result_word(marking, mark), ratio_cell(mark.grade.ratio),
                        std::to_string(mark.work.hints), io::printable(mark.grade.fault)});
    return text_table(rows, "llllll") + '\n' + marks_summary(marking) + '\n';
}

int run_mark(const Arguments& arguments) {
    const std::string& path = arguments.text("EXERCISE");
    const std::vector<std::string> hand_ins = hand_in_paths(arguments);
    const std::string output = arguments.has("--output") ? arguments.text("--output") : "";
    if (arguments.has("--output"))
        check_marks_file(arguments, hand_ins);
    const io::Loaded loaded = io::read_document(path);
    if (loaded.format != io::Format::json && loaded.document.goal == Goal())
        throw Error(ErrorKind::bad_input,
                    path + ": this file sets no goal; save one with it, as by ttp solve cttp FILE "
                           "--profit 50% --output exercise.ttp.json");

    TerminalObserver observer(!arguments.has("--json"));
    const exercise::Marking marking = [&] {
        try {
            return exercise::mark(loaded.document, hand_ins, &observer);
        } catch (const Error& error) {
            throw Error(error.kind(), path + ": " + error.what());
        }
    }();
    observer.clear();
    print_notes(loaded.notes);
    if (output == "-") {
        print(marks_csv(marking));
        return 0;
    }
    if (!output.empty())
        io::write_file(output, io::extension_of(output) == "json" ? marks_json(marking)
                                                                  : marks_csv(marking));
    print(arguments.has("--json") ? marks_json(marking) : marks_table(marking));
    return 0;
}

} // namespace

Command mark_command() {
    return {"mark",
            "Mark students' hand-ins against an exercise",
            "ttp mark homework.ttp.json hand-ins/ --output marks.csv",
            {{"EXERCISE", "", "Any document with a goal"},
             {"HANDIN...", "", "Documents with an attempt, solutions in any format, or folders"},
             {"--json", "", "Print JSON instead of a table"},
             {"--output", "FILE", "Also save the marks: .csv or .json"}},
            run_mark};
}

} // namespace ttp::cli
