#pragma once

#include "app/studio/session/shown.hpp"

/// The paper's CTTP tour is the fastest that brings a small share of the target, so it is often a
/// single item. These explain that, and lead to a tour that shows the algorithms at work.
namespace ttp::studio {

class Session;

/// The listed guess that brings the most, if that is more than the paper's CTTP tour on show.
std::optional<std::size_t> richer_guess(const Shown& shown);
void show_richest_guess(Session& session);

/// Why the paper's answer is a single item, or empty text if it is not or meets the target.
QString single_item_text(const Shown& shown);

} // namespace ttp::studio
