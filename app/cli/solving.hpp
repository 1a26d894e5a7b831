#pragma once

#include "app/cli/command.hpp"
#include "app/cli/terminal.hpp"
#include "solver/io/files.hpp"

/// One run of the solver, as `solve` and `batch` both make it.
namespace ttp::cli {

inline constexpr const char* problem_help =
    "wtsp (given items), cttp (given profit), budget (given time), pareto (the front) or classic";

/// Adds the flags that say what is asked and how hard to try, and the model flags.
std::vector<Flag> with_solve_flags(std::vector<Flag> flags);

struct Solved {
    io::Document document; ///< with the goal and options as asked; its instance is in the result
    Result result;         ///< with the file's notes, and the seconds on the observer's clock
};

/// Solves the instance that was loaded from FILE. The time limit runs from the observer's making,
/// and leaves room to write the solutions out `full_listings` times.
Solved solve_loaded(const Arguments& arguments, io::Loaded loaded, TerminalObserver& observer,
                    int full_listings);

/// Writes to --output. Returns what the format leaves out.
std::vector<std::string> save_result(const Arguments& arguments, io::Document document,
                                     const Result& result);

} // namespace ttp::cli
