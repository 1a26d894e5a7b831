#include "app/cli/judging.hpp"

#include "app/cli/model_flags.hpp"

namespace ttp::cli {

io::Imported load_solutions(const Arguments& arguments, const io::Loaded& loaded,
                            const std::string& instance_flag, const std::string& solutions_flag) {
    std::shared_ptr<const Model> model;
    try {
        model = std::make_shared<const Model>(
            std::make_shared<const Instance>(loaded.document.instance));
    } catch (const Error& error) {
        throw located(error, arguments, instance_flag);
    }
    io::Imported imported = io::read_solutions(arguments.text(solutions_flag), model);
    imported.notes.insert(imported.notes.begin(), loaded.notes.begin(), loaded.notes.end());
    return imported;
}

void require_valid(const io::Imported& imported, const std::string& path) {
    const auto& solutions = imported.solutions;
    const auto invalid = std::ranges::find_if_not(solutions, &io::Judged::valid);
    if (invalid != solutions.end())
        throw Error(ErrorKind::bad_input, path + ": solution " +
                                              std::to_string(invalid - solutions.begin() + 1) +
                                              " is invalid: " + invalid->fault);
}

} // namespace ttp::cli
