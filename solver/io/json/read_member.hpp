#pragma once

#include "solver/io/json/value.hpp"

#include <type_traits>

namespace ttp::io {

/// Leaves the field as it is if the key is absent.
template <class Field>
void read_member(const Json& object, std::string_view key, Field& field) {
    const Json* value = object.find(key);
    if (!value)
        return;
    if constexpr (std::is_enum_v<Field>)
        field = value->choice<Field>();
    else if constexpr (std::is_same_v<Field, bool> || std::is_same_v<Field, std::optional<bool>>)
        field = value->flag();
    else if constexpr (std::is_same_v<Field, std::string>)
        field = value->text();
    else if constexpr (std::is_same_v<Field, double> ||
                       std::is_same_v<Field, std::optional<double>>)
        field = value->real();
    else if constexpr (std::is_same_v<Field, Weight> ||
                       std::is_same_v<Field, std::optional<Weight>>)
        field = value->amount();
    else
        field = value->whole();
}

} // namespace ttp::io
