#pragma once

#include <stdexcept>
#include <string>

namespace ttp {

/// The values are the command line's exit codes.
enum class ErrorKind { bad_input = 1, bad_usage = 2, no_solution = 3, past_limit = 4 };

/// The setting at fault, so that a form can show the message beside its field.
enum class Setting {
    none,
    slowdown,
    capacity,
    start,
    metric,
    rent,
    profit,
    items,
    epsilon,
    method,
    end,
    max_time,
    tour
};

/// A refusal whose message is written for the user and names the place and the cause.
class Error : public std::runtime_error {
public:
    Error(ErrorKind kind, const std::string& message, Setting setting = Setting::none)
        : std::runtime_error(message), kind_(kind), setting_(setting) {}

    ErrorKind kind() const { return kind_; }
    Setting setting() const { return setting_; }

private:
    ErrorKind kind_;
    Setting setting_;
};

} // namespace ttp
