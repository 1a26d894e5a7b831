#pragma once

#include "solver/io/solutions.hpp"
#include "solver/model/result.hpp"

/// What `solve` and `eval` print: JSON for scripts, or a table for people.
namespace ttp::cli {

std::string result_json(const Result& result, const Goal& goal, const Options& options);
std::string result_table(const Result& result, const Goal& goal, const Options& options);

std::string verdicts_json(const io::Imported& imported, double seconds);
/// `goal` is the instance's own, of which only a time budget is shown.
std::string verdicts_table(const io::Imported& imported, const Goal& goal);

} // namespace ttp::cli
