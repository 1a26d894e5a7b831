#pragma once

#include "app/cli/arguments.hpp"
#include "solver/model/problem.hpp"

/// The flags of `solve` that say what is asked, and how to answer it.
namespace ttp::cli {

Options options_from(const Arguments& arguments);

/// A document's own target profit or items stand in for a missing flag. Adds a note for that, and
/// for each flag that the problem has no use for.
Goal goal_from(const Arguments& arguments, const std::shared_ptr<const Instance>& instance,
               const Goal& saved, std::vector<std::string>& notes);

} // namespace ttp::cli
