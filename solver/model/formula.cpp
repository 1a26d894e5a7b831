#include "solver/model/formula.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"

#include <muParser.h>

#include <atomic>
#include <cmath>
#include <mutex>
#include <numbers>

namespace ttp {
namespace {

struct ThreadParser {
    ThreadParser() {
        parser.DefineVar("W", &load);
        parser.DefineVar("w", &load);
        parser.DefineConst("pi", std::numbers::pi);
        parser.DefineConst("e", std::numbers::e);
        parser.DefineFun(
            "floor", +[](double x) { return std::floor(x); });
        parser.DefineFun(
            "ceil", +[](double x) { return std::ceil(x); });
        parser.DefineFun(
            "pow", +[](double x, double y) { return std::pow(x, y); });
    }

    mu::Parser parser;
    double load = 0;
    std::uint64_t serial = 0;
};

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
    thread_local std::unique_ptr<ThreadParser> state;
    try {
        if (!state || state->serial != serial_) {
            static std::mutex parsing; // muParser sets itself up through shared statics
            const std::scoped_lock lock(parsing);
            if (!state)
                state = std::make_unique<ThreadParser>();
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

} // namespace ttp
