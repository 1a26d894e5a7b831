#include "solver/refusals.hpp"

#include "solver/model/error.hpp"

#include <charconv>

namespace ttp {
namespace {

/// With every digit, so that the figure can be typed in as a budget.
std::string whole_figure(double value) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

} // namespace

void refuse_target(const Request& request, Profit found, Profit bound) {
    const std::string wanted = "a profit of " + std::to_string(request.target_profit);
    std::string largest = std::to_string(found);
    if (bound > found)
        largest = "from " + largest + " to " + std::to_string(bound);
    largest = "; the largest reachable profit is " + largest;
    for (const std::string& note : request.model.notes())
        largest += ". " + note;
    if (bound < request.target_profit)
        throw Error(ErrorKind::no_solution, "no packing reaches " + wanted + largest,
                    Setting::profit);
    throw Error(ErrorKind::past_limit,
                "a packing with " + wanted +
                    " was neither found nor ruled out in the time available" + largest,
                Setting::profit);
}

void refuse_budget_along_tour(const Request& request, Time least) {
    throw Error(ErrorKind::no_solution,
                "the given tour does not end within a time of " + whole_figure(request.max_time) +
                    "; along it, the least time is " + whole_figure(least),
                Setting::max_time);
}

void refuse_budget(const Request& request, Time found, Time bound) {
    const std::string wanted = "within a time of " + whole_figure(request.max_time);
    const std::string least = "; the least time is " +
                              (bound < found ? "from " + whole_figure(bound) + " to " : "") +
                              whole_figure(found);
    if (!request.allows(0, bound))
        throw Error(ErrorKind::no_solution, "no tour ends " + wanted + least, Setting::max_time);
    throw Error(ErrorKind::past_limit,
                "a tour " + wanted + " was neither found nor ruled out in the time available" +
                    least,
                Setting::max_time);
}

} // namespace ttp
