#pragma once

#include "app/cli/command.hpp"
#include "solver/io/files.hpp"

/// The flags that change the rules of an instance, which every command takes.
namespace ttp::cli {

std::vector<Flag> with_model_flags(std::vector<Flag> flags);

void apply_model_flags(const Arguments& arguments, Instance& instance);

/// For the commands that take no PROBLEM: --max-time makes the goal a budget, or `none` lifts that.
void apply_budget_flag(const Arguments& arguments, Goal& goal);

/// Reads the file that a flag names, and applies the model flags to it.
io::Loaded load(const Arguments& arguments, const std::string& file_flag);

/// An error of the model, led by the file that it comes from unless a flag is at fault.
Error located(const Error& error, const Arguments& arguments, const std::string& file_flag);

/// Throws Error if a model flag has made the instance invalid, so that no such file is written.
void check_model(const Instance& instance, const Arguments& arguments,
                 const std::string& file_flag);

} // namespace ttp::cli
