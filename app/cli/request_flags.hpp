#pragma once

#include "app/cli/arguments.hpp"
#include "solver/io/files.hpp"

/// The flags of `solve` that say what is asked, and how to answer it.
namespace ttp::cli {

Options options_from(const Arguments& arguments);

/// A file's own target profit, items, time budget or given tour stand in for a missing flag. Adds
/// to the file's notes for that, and for each flag that the problem has no use for.
Goal goal_from(const Arguments& arguments, const std::shared_ptr<const Instance>& instance,
               io::Loaded& file);

} // namespace ttp::cli
