#pragma once

#include "solver/model/instance.hpp"

#include <QString>

/// Lists as they are typed into one line. The parsers throw Error with a sentence for the user.
namespace ttp::studio {

/// "1, 4, 7-9", numbered from 1. An empty list is "none".
QString item_list_text(const std::vector<ItemId>& items);
/// Ascending, without repeats.
std::vector<ItemId> parse_item_list(const QString& text, std::size_t item_count);

/// "0: 1; 10: 2.5", each a weight and the value of f from there on.
QString steps_text(const std::vector<SlowdownStep>& steps);
std::vector<SlowdownStep> parse_steps(const QString& text);

} // namespace ttp::studio
