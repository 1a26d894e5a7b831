#include "app/studio/steps/step_picture.hpp"

#include "app/studio/steps/pseudocode.hpp"

#include <algorithm>
#include <unordered_map>

namespace ttp::studio {
namespace {

using Role = Illustration::Role;

class PictureBuilder {
public:
    PictureBuilder(const paper::Trace& trace, std::size_t index)
        : trace_(trace), index_(index), step_(trace.steps[index]),
          algorithm_(paper::algorithm_of(step_.line)) {
        const std::vector<Subtour>& loops = finished_tour().subtours;
        for (std::size_t place = 0; place < loops.size(); ++place)
            for (const ItemId item : loops[place].items)
                colour_of_item_[item] = static_cast<int>(place);
    }

    Illustration build() {
        using enum paper::Line;
        picture_.title = algorithm_title(algorithm_);
        picture_.remaining = trace_.remaining(index_);
        switch (step_.line) {
        case doubling_append:
        case intervals_append:
        case singles_append: add_joining(); break;
        case doubling_return:
        case intervals_return:
        case singles_return: add_tour(finished_tour(), Role::kept); break;
        case choose_tour: add_choice(); break;
        case singles_knapsack: picture_.candidate = step_.candidate.items; break;
        default: add_search();
        }
        tidy_items();
        return std::move(picture_);
    }

private:
    const Solution& finished_tour() const {
        if (trace_.candidates && algorithm_ == paper::Algorithm::intervals)
            return trace_.candidates->intervals;
        if (trace_.candidates && algorithm_ == paper::Algorithm::single_items)
            return trace_.candidates->single_items;
        return trace_.solution;
    }

    void add_items(const std::vector<ItemId>& items, Role role) {
        if (role == Role::dropped)
            return;
        std::vector<ItemId>& list = role == Role::kept ? picture_.taken : picture_.candidate;
        list.insert(list.end(), items.begin(), items.end());
    }

    int colour_of(const Subtour& loop) const {
        const std::vector<Subtour>& loops = finished_tour().subtours;
        // A path that is tried for an interval may be outdone, so its items do not tell its place.
        if (loop.source == SubtourSource::intervals)
            return static_cast<int>(std::ranges::count_if(loops, [&](const Subtour& other) {
                return other.source != loop.source || other.interval_to < loop.interval_to;
            }));
        const auto known = colour_of_item_.find(loop.items.front());
        return known == colour_of_item_.end() ? 0 : known->second;
    }

    void add_loop(const Subtour& loop, Role role) {
        add_items(loop.items, role);
        if (loop.stops.empty() || loop.items.empty())
            return;
        const LocationId start = trace_.guesses[trace_.traced].start;
        Illustration::Path path{{start}, role, colour_of(loop)};
        path.stops.insert(path.stops.end(), loop.stops.begin(), loop.stops.end());
        path.stops.push_back(start);
        picture_.paths.push_back(std::move(path));
    }

    void add_tour(const Solution& tour, Role role) {
        add_items(tour.items, role);
        picture_.paths.push_back({tour.tour, role, role == Role::kept ? 0 : 1});
    }

    /// The loops that this algorithm has set aside, and the one that it is looking at.
    void add_search() {
        const auto settles = [this](const paper::Step& step) {
            return paper::algorithm_of(step.line) == algorithm_ &&
                   (step.line == paper::Line::doubling_remove ||
                    step.line == paper::Line::intervals_take);
        };
        for (std::size_t past = 0; past <= index_; ++past)
            if (settles(trace_.steps[past]))
                add_loop(trace_.steps[past].candidate, Role::kept);
        if (settles(step_))
            return;
        const bool accepted = step_.outcome == paper::Outcome::accepted;
        add_loop(step_.candidate, accepted ? Role::candidate : Role::dropped);
        picture_.candidate = step_.candidate.items;
    }

    /// The loops that have joined the tour, the one whose turn it is, and the others faintly.
    void add_joining() {
        for (std::size_t turn = 0; turn < trace_.steps.size(); ++turn) {
            const paper::Step& other = trace_.steps[turn];
            if (other.line != step_.line)
                continue;
            const bool joins = turn <= index_ && other.outcome != paper::Outcome::over_time;
            const Role joined = turn == index_ ? Role::candidate : Role::kept;
            add_loop(other.candidate, joins ? joined : Role::dropped);
            if (turn > index_)
                picture_.remaining.insert(picture_.remaining.end(), other.candidate.items.begin(),
                                          other.candidate.items.end());
        }
        picture_.candidate = step_.candidate.items;
    }

    void add_choice() {
        if (const auto& both = trace_.candidates)
            add_tour(both->winner == SubtourSource::intervals ? both->single_items
                                                              : both->intervals,
                     Role::dropped);
        add_tour(trace_.solution, Role::kept);
        picture_.remaining = trace_.items;
    }

    /// Sorts the lists, and leaves each item in one of them.
    void tidy_items() {
        std::ranges::sort(picture_.taken);
        std::ranges::sort(picture_.candidate);
        std::ranges::sort(picture_.remaining);
        std::erase_if(picture_.remaining, [this](ItemId item) {
            return std::ranges::binary_search(picture_.taken, item) ||
                   std::ranges::binary_search(picture_.candidate, item);
        });
    }

    const paper::Trace& trace_;
    std::size_t index_;
    const paper::Step& step_;
    paper::Algorithm algorithm_;
    std::unordered_map<ItemId, int> colour_of_item_;
    Illustration picture_;
};

} // namespace

Illustration step_picture(const paper::Trace& trace, std::size_t step) {
    return PictureBuilder(trace, step).build();
}

} // namespace ttp::studio
