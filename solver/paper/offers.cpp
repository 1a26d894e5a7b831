#include "solver/paper/offers.hpp"

#include "solver/paper/loops.hpp"
#include "solver/subroutines/stopped.hpp"

namespace ttp::paper {

void Offers::restart() {
    // For each thread. Beyond it, offers are asked for anew.
    constexpr std::size_t most_bytes = 32 << 20;
    if (stored_bytes_ > most_bytes) {
        first_ = {};
        stored_bytes_ = 0;
    }
    stage_ = &first_;
    taken_.clear();
}

const std::vector<Subtour>& Offers::for_interval(Weight from, Weight to, const Run& run) {
    if (!stage_->next.empty())
        return stage_->offers;

    const std::vector<ItemId>& ids = paths_.choices().ids;
    std::vector<bool> is_taken(ids.size());
    Weight load = initial_.load;
    for (const Subtour* loop : taken_) {
        load += loop->weight;
        for (const ItemId item : loop->items)
            is_taken[std::ranges::lower_bound(ids, item) - ids.begin()] = true;
    }
    for (auto& [items, length, budget] :
         paths_.orienteering().best_paths(to - from, is_taken, run)) {
        subroutines::leave_if_stopped(run);
        for (int& item : items)
            item = ids[item];
        stored_bytes_ += sizeof(Subtour) + items.size() * (sizeof(ItemId) + sizeof(LocationId));
        Subtour loop = loop_through(initial_, SubtourSource::intervals, std::move(items), load);
        loop.length = length;
        loop.length_budget = paths_.budget(budget);
        loop.interval_from = from;
        loop.interval_to = to;
        stage_->offers.push_back(std::move(loop));
    }
    stage_->next.resize(stage_->offers.size() + 1);
    stored_bytes_ += sizeof(Stage);
    return stage_->offers;
}

void Offers::take(const Subtour* offer) {
    auto& next = offer ? stage_->next[offer - stage_->offers.data()] : stage_->next.back();
    if (!next)
        next = std::make_unique<Stage>();
    if (offer)
        taken_.push_back(offer);
    stage_ = next.get();
}

} // namespace ttp::paper
