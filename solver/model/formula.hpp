#pragma once

#include <cstdint>
#include <string>

namespace ttp {

/// A user's expression in `W` and `wmax`. It may be evaluated from several threads at once.
class Formula {
public:
    /// Throws Error, naming the column, if the text is not such an expression.
    Formula(std::string text, double wmax);

    /// Works out each operation as it is typed.
    double operator()(double load) const;

    /// Whether muParser's optimiser and its inexact log2 are known to leave the value at every
    /// whole load up to wmax as it is. Some saved proofs were made with them.
    bool survives_optimiser() const;

private:
    std::string text_;
    double wmax_;
    std::uint64_t serial_; ///< tells a thread whether its parser holds this formula
};

} // namespace ttp
