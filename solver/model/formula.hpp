#pragma once

#include <cstdint>
#include <string>

namespace ttp {

/// A user's expression in `W` and `wmax`. It may be evaluated from several threads at once.
class Formula {
public:
    /// Throws Error, naming the column, if the text is not such an expression.
    Formula(std::string text, double wmax);

    double operator()(double load) const;

private:
    std::string text_;
    double wmax_;
    std::uint64_t serial_; ///< tells a thread whether its parser holds this formula
};

} // namespace ttp
