#pragma once

#include "app/cli/arguments.hpp"

#include <vector>

namespace ttp::cli {

struct Flag {
    std::string name;  ///< "--seed", "FILE" for a required argument, or "FILE..." for several
    std::string value; ///< what stands for its value in the help; empty for a switch
    std::string help;
};

struct Command {
    std::string name;
    std::string summary;
    std::string example;
    std::vector<Flag> flags;
    /// Returns the exit code, or throws Error.
    int (*run)(const Arguments& arguments);
};

Command solve_command();
Command eval_command();
Command convert_command();
Command generate_command();
Command mark_command();
Command batch_command();
Command summary_command();

} // namespace ttp::cli
