#pragma once

#include "app/studio/document/contents.hpp"

#include <QString>

namespace ttp::studio {

/// A number of the rules that a family of fronts can vary.
struct Variable {
    QString name;                              ///< as in a sentence: "capacity", "slope"
    double SlowdownSpec::*parameter = nullptr; ///< null for the capacity

    bool is_capacity() const { return parameter == nullptr; }
};

/// The capacity, and then the parameters that this kind of f reads.
std::vector<Variable> variables_of(const SlowdownSpec& slowdown);

/// Whether f is written in terms of the capacity, and so changes with it.
bool stretches_with_capacity(const SlowdownSpec& slowdown);

/// The f that takes, under the capacity `to`, the values that this one takes under `from`. A speed
/// that falls to zero before `to` stays there, so that the thief can carry no more.
SlowdownSpec held_slowdown(SlowdownSpec slowdown, Weight from, Weight to);

/// A few values around the present one, which is among them, as a user would type them.
QString usual_values(const Variable& variable, const Instance& instance);

struct Variation {
    Variable variable;
    QString values;       ///< as typed
    bool holds_f = false; ///< whether f is kept from stretching with the capacity
};

/// One value of a variation.
struct Variant {
    QString name;               ///< plain text, such as "capacity 200"
    std::optional<Rules> rules; ///< unset if the value cannot be used; the solver checks the rest
    QString fault;              ///< why it cannot, as a sentence
};

/// One for each distinct value, in the order typed. `rules` are those of the instance.
std::vector<Variant> variants_of(const Variation& variation, const Instance& instance,
                                 const Rules& rules);

} // namespace ttp::studio
