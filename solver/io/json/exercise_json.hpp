#pragma once

#include "solver/io/document.hpp"
#include "solver/io/json/value.hpp"
#include "solver/io/json/writer.hpp"

/// The attempt and the exercise of a document.
namespace ttp::io {

/// Leaves out, with a note, the locations and items that do not exist.
Solution read_attempt(const Json& object, const Instance& instance, Source& source);
void write_attempt(JsonWriter& json, const Solution& attempt);

/// Refuses one that names locations or items that do not exist.
Exercise read_exercise(const Json& object, const Instance& instance, Source& source);
void write_exercise(JsonWriter& json, const Exercise& exercise);

} // namespace ttp::io
