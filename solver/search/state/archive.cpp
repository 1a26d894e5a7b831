#include "solver/search/state/archive.hpp"

#include "solver/model/evaluate.hpp"

namespace ttp::search {
namespace {

/// A time counts as better only below this share, since the order of a sum changes its last digits.
constexpr double really_faster = 1 - 1e-13;

} // namespace

Archive Archive::branch() const {
    Archive branch(*request_);
    branch.trunk_ = this;
    return branch;
}

void Archive::merge(Archive&& branch) {
    for (Entry& entry : branch.entries_)
        if (wants(entry.profit, entry.time))
            insert(std::move(entry));
}

bool Archive::wants(Profit profit, Time time) const {
    if (!request_->allows(profit, time))
        return false;
    if (trunk_ && !trunk_->wants(profit, time))
        return false;
    const auto rival = request_->kind == ProblemKind::pareto
                           ? std::ranges::lower_bound(entries_, profit, {}, &Entry::profit)
                           : entries_.begin();
    if (rival == entries_.end())
        return true;
    const Time saved = rival->time * really_faster - time;
    const auto gained = static_cast<double>(profit - rival->profit);
    const double rent = request_->model.instance().rent;
    if (request_->kind == ProblemKind::classic && gained != 0)
        return gained + rent * saved > 0;
    if (request_->kind == ProblemKind::budget && gained != 0)
        return gained > 0;
    return saved > 0 || (gained > 0 && time <= rival->time);
}

bool Archive::offer(const State& state) {
    if (!wants(state.profit(), state.time()))
        return false;
    const auto tour = std::span(state.route.order).first(state.route.real_legs() + 1);
    if (!last_tour_ || !std::ranges::equal(*last_tour_, tour))
        last_tour_ = std::make_shared<const std::vector<LocationId>>(state.route.tour());
    if (request_->kind == ProblemKind::budget &&
        state.time() > request_->max_time * (1 - SlowdownTable::most_error) &&
        !request_->allows(state.profit(),
                          evaluate(request_->model, *last_tour_, state.items()).time))
        return false;
    insert({state.time(), state.profit(), last_tour_, state.taken()});
    return true;
}

void Archive::insert(Entry entry) {
    auto first = entries_.begin();
    auto last = entries_.end();
    if (request_->kind == ProblemKind::pareto) {
        last = std::ranges::upper_bound(entries_, entry.profit, {}, &Entry::profit);
        first = std::ranges::lower_bound(first, last, entry.time * really_faster, {}, &Entry::time);
    }
    if (first == last) {
        entries_.insert(first, std::move(entry));
    } else {
        *first = std::move(entry);
        entries_.erase(first + 1, last);
    }
}

std::vector<std::size_t> Archive::best(std::size_t count) const {
    std::vector<FrontPoint> points;
    points.reserve(entries_.size());
    for (const Entry& entry : entries_)
        points.push_back({entry.time, entry.profit});
    return representatives(points, count);
}

void Archive::thin(std::size_t limit, std::size_t count) {
    while (entries_.size() > limit) {
        std::vector<double> area(entries_.size(), HUGE_VAL);
        for (std::size_t index = 1; index + 1 < entries_.size(); ++index)
            area[index] = (entries_[index + 1].time - entries_[index].time) *
                          static_cast<double>(entries_[index].profit - entries_[index - 1].profit);
        for (const std::size_t index : best(count))
            area[index] = HUGE_VAL;
        std::vector<double> ranked = area;
        const auto middle = ranked.begin() + std::ssize(ranked) / 2;
        std::ranges::nth_element(ranked, middle);

        // Never two neighbours at once: dropping one raises the area of the other.
        std::vector<Entry> kept;
        bool dropped_last = false;
        for (std::size_t index = 0; index < entries_.size(); ++index) {
            dropped_last = !dropped_last && area[index] <= *middle && area[index] < HUGE_VAL;
            if (!dropped_last)
                kept.push_back(std::move(entries_[index]));
        }
        limit = std::max(limit, kept.size() == entries_.size() ? kept.size() : 0);
        entries_ = std::move(kept);
    }
}

} // namespace ttp::search
