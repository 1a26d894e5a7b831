#pragma once

#include "solver/io/text/source.hpp"

/// Refusals of text that holds no instance, which say what it seems to be.
namespace ttp::io {

enum class Seeming { solution, front, edge_list, item_list };

[[noreturn]] void refuse_as(Seeming kind, Place place);

/// For the titles of a table that names no coordinates. Returns if they tell nothing.
void refuse_by_titles(const std::vector<std::string>& titles, Place place);

/// For kinds of text whose numbers could pass for a table, such as a program or a solver's output.
void refuse_known_text(const Source& source);

[[noreturn]] void refuse_unknown_text(const Source& source);

} // namespace ttp::io
