#pragma once

#include "app/studio/session/slide.hpp"
#include "solver/paper/subroutine_calls.hpp"

/// The slides for one logged call of each subroutine. The instance gives the names.
namespace ttp::studio {

/// `free` are the items that no earlier loop has taken.
std::vector<Slide> quota_tour_slides(const Instance& instance, const Model& model,
                                     std::vector<ItemId> free, const paper::QuotaTourCall& call);
std::vector<Slide> orienteering_slides(const Instance& instance,
                                       const paper::OrienteeringCall& call);
std::vector<Slide> knapsack_slides(const Instance& instance, const paper::KnapsackCall& call);
std::vector<Slide> christofides_slides(const Instance& instance, const Model& model,
                                       const paper::ChristofidesCall& call);

} // namespace ttp::studio
