#include "solver/model/formula.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"

#include <muParser.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <memory>
#include <mutex>
#include <numbers>
#include <numeric>
#include <optional>

namespace ttp {
namespace {

struct NamedFunction {
    const char* name;
    double (*of)(double);
};

constexpr std::array<NamedFunction, 23> functions_of_one{{
    {"abs", [](double x) { return std::abs(x); }},
    {"sign", [](double x) { return x < 0   ? -1.0
                                   : x > 0 ? 1.0
                                           : 0.0; }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"rint", [](double x) { return std::floor(x + 0.5); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"ln", [](double x) { return std::log(x); }},
    {"log", [](double x) { return std::log(x); }},
    {"log2", [](double x) { return std::log2(x); }},
    {"log10", [](double x) { return std::log10(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"asin", [](double x) { return std::asin(x); }},
    {"acos", [](double x) { return std::acos(x); }},
    {"atan", [](double x) { return std::atan(x); }},
    {"sinh", [](double x) { return std::sinh(x); }},
    {"cosh", [](double x) { return std::cosh(x); }},
    {"tanh", [](double x) { return std::tanh(x); }},
    {"asinh", [](double x) { return std::asinh(x); }},
    {"acosh", [](double x) { return std::acosh(x); }},
    {"atanh", [](double x) { return std::atanh(x); }},
}};

double sum_of_arguments(const double* values, int count) {
    return std::accumulate(values, values + count, 0.0);
}

/// muParser's own list differs between its versions, and some have a random function.
void define_fixed_names(mu::Parser& parser) {
    parser.ClearFun();
    parser.ClearConst();
    for (const auto& [name, function] : functions_of_one)
        parser.DefineFun(name, function);
    parser.DefineFun(
        "pow", +[](double x, double y) { return std::pow(x, y); });
    parser.DefineFun(
        "atan2", +[](double y, double x) { return std::atan2(y, x); });
    parser.DefineFun("sum", sum_of_arguments);
    parser.DefineFun(
        "avg", +[](const double* x, int count) { return sum_of_arguments(x, count) / count; });
    parser.DefineFun(
        "min", +[](const double* x, int count) { return *std::min_element(x, x + count); });
    parser.DefineFun(
        "max", +[](const double* x, int count) { return *std::max_element(x, x + count); });
    for (const char* name : {"pi", "_pi"})
        parser.DefineConst(name, std::numbers::pi);
    for (const char* name : {"e", "_e"})
        parser.DefineConst(name, std::numbers::e);
}

struct LoadParser {
    LoadParser() {
        // The optimiser turns 2*W/wmax into (2/wmax)*W, which may fall on the wrong side of a step.
        parser.EnableOptimizer(false);
        define_fixed_names(parser);
        parser.DefineVar("W", &load);
        parser.DefineVar("w", &load);
    }

    mu::Parser parser;
    double load = 0;
    std::uint64_t serial = 0;
};

/// muParser sets itself up through shared statics.
std::scoped_lock<std::mutex> lock_parsing() {
    static std::mutex parsing;
    return std::scoped_lock(parsing);
}

[[noreturn]] void refuse_formula(const std::string& cause) {
    throw Error(ErrorKind::bad_input, "the formula for f " + cause, Setting::slowdown);
}

/// muParser would read `W = 2` as an assignment.
bool assigns(const std::string& text) {
    for (auto at = text.find('='); at != std::string::npos; at = text.find('=', at + 1)) {
        if (text[at + 1] == '=')
            ++at;
        else if (at == 0 || std::string_view("<>!").find(text[at - 1]) == std::string_view::npos)
            return true;
    }
    return false;
}

bool may_jump(const std::string& text) {
    constexpr std::array signs{"<", ">", "=", "?", "&", "|", "floor", "ceil", "rint", "sign"};
    return std::ranges::any_of(
        signs, [&text](const char* sign) { return text.find(sign) != std::string::npos; });
}

} // namespace

Formula::Formula(std::string text, double wmax) : text_(std::move(text)), wmax_(wmax) {
    static std::atomic<std::uint64_t> formulas_made = 0;
    serial_ = ++formulas_made;
    if (text_.size() > limits::formula_length)
        throw Error(ErrorKind::past_limit,
                    "the formula for f has " + std::to_string(text_.size()) +
                        " characters; the limit is " + std::to_string(limits::formula_length),
                    Setting::slowdown);
    if (text_.find_first_not_of(" \t") == std::string::npos)
        refuse_formula("is empty; try W + 1");
    if (assigns(text_))
        refuse_formula("has a single '='; write only the right-hand side, such as W + 1");
    (*this)(0);
}

double Formula::operator()(double load) const {
    thread_local std::unique_ptr<LoadParser> state;
    try {
        if (!state || state->serial != serial_) {
            const auto lock = lock_parsing();
            if (!state)
                state = std::make_unique<LoadParser>();
            state->serial = 0;
            state->parser.DefineConst("wmax", wmax_);
            state->parser.SetExpr(text_);
            state->parser.Eval();
            if (state->parser.GetNumResults() != 1)
                refuse_formula("has a comma outside a function; write decimals with a point");
            state->serial = serial_;
        }
        state->load = load;
        return state->parser.Eval();
    } catch (const mu::ParserError& error) {
        const auto column =
            std::min(static_cast<std::size_t>(error.GetPos()), text_.size() - 1) + 1;
        const std::string place = "cannot be read at column " + std::to_string(column) + ": ";
        if (error.GetCode() == mu::ecUNASSIGNABLE_TOKEN)
            refuse_formula(place + "it may use only numbers, W, wmax and common functions");
        std::string cause = error.GetMsg();
        cause = cause.substr(0, std::min(cause.find(" found at"), cause.find(" at position")));
        refuse_formula(place + cause);
    }
}

bool Formula::survives_optimiser() const {
    constexpr std::int64_t most_loads = 1 << 21;
    constexpr double rounding = 1e-10;
    const auto last = static_cast<std::int64_t>(wmax_);
    const std::int64_t stride = last / most_loads + 1;
    if (stride > 1 && may_jump(text_))
        return false;
    std::optional<LoadParser> optimised;
    {
        const auto lock = lock_parsing();
        mu::Parser& parser = optimised.emplace().parser;
        parser.EnableOptimizer(true);
        parser.DefineFun(
            "log2", +[](double x) { return std::log(x) / std::numbers::ln2; });
        parser.DefineConst("wmax", wmax_);
        parser.SetExpr(text_);
        parser.Eval();
    }
    for (std::int64_t load = last; load >= 0; load -= stride) {
        optimised->load = static_cast<double>(load);
        const double typed = (*this)(optimised->load);
        const double other = optimised->parser.Eval();
        const bool same = typed == other || (std::isnan(typed) && std::isnan(other));
        if (!same && !(std::abs(typed / other - 1) <= rounding))
            return false;
    }
    return true;
}

} // namespace ttp
