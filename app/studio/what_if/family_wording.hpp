#pragma once

#include "app/studio/what_if/family.hpp"

/// What is said about a family of fronts. All text is plain, and may be empty.
namespace ttp::studio {

/// What the picked member buys against its rival: profit within the time, and time for that profit.
QString purchase_text(const Family& family);

/// What becomes of f under this variation, and how far the fronts can be trusted.
QString small_print(const Family& family);

/// A line for each cause that has left members without a front, with their names.
QString faults_text(const Family& family);

/// The figures of a tour under the member's own rules.
QString load_and_time_text(const Member& member, const Solution& tour);

} // namespace ttp::studio
