#include "solver/subroutines/shorten.hpp"

#include "solver/subroutines/stopped.hpp"

namespace ttp::subroutines {
namespace {

class LoopShortener {
public:
    LoopShortener(const NeighbourGraph& sites, const Route& loop)
        : sites_(sites), order_(loop), position_(sites.size(), absent), is_pending_(sites.size()) {
        order_.push_back(0);
        for (int index = 0; index < size(); ++index) {
            position_[order_[index]] = index;
            revisit(order_[index]);
        }
    }

    Route finish(const Run& run) {
        for (std::size_t turn = 0; !pending_.empty(); ++turn) {
            leave_if_stopped(run, turn);
            const int site = pending_.back();
            pending_.pop_back();
            is_pending_[site] = false;
            for (const int way : {1, -1})
                if (try_reversal(site, way) || try_shift(site, way))
                    break;
        }
        std::ranges::rotate(order_, order_.begin() + position_[0]);
        return {order_.begin() + 1, order_.end()};
    }

private:
    static constexpr int absent = -1;
    static constexpr int longest_shift = 3;

    int size() const { return static_cast<int>(order_.size()); }
    int wrapped(int index) const { return index < 0 ? size() - 1 : index == size() ? 0 : index; }
    int step(int site, int way) const { return order_[wrapped(position_[site] + way)]; }
    Distance gap(int a, int b) const { return sites_.distance(a, b); }
    static bool gains(Distance removed, Distance added) { return added < removed * (1 - 1e-12); }

    void revisit(int site) {
        if (!is_pending_[site])
            pending_.push_back(site);
        is_pending_[site] = true;
    }

    /// Replaces a–b and c–d, which run the same way, by a–c and b–d.
    void exchange(int a, int b, int c, int d) {
        for (const int site : {a, b, c, d})
            revisit(site);
        if (step(a, 1) != b) {
            std::swap(a, d);
            std::swap(b, c);
        }
        int from = position_[b];
        int to = position_[c];
        int count = (to - from + size()) % size() + 1;
        if (2 * count > size()) { // turning the rest gives the same loop
            from = position_[d];
            to = position_[a];
            count = size() - count;
        }
        for (; count > 1; count -= 2, from = wrapped(from + 1), to = wrapped(to - 1)) {
            std::swap(order_[from], order_[to]);
            position_[order_[from]] = from;
            position_[order_[to]] = to;
        }
    }

    bool try_reversal(int a, int way) {
        const int b = step(a, way);
        const Distance old_gap = gap(a, b);
        for (const auto& [c, new_gap] : sites_.near(a)) {
            if (new_gap >= old_gap || position_[c] == absent)
                continue;
            const int d = step(c, way);
            if (d != a && gains(old_gap + gap(c, d), new_gap + gap(b, d))) {
                exchange(a, b, c, d);
                return true;
            }
        }
        return false;
    }

    /// Moves a few sites, from `first` on, so that `first` comes next to a near site.
    bool try_shift(int first, int way) {
        const int before = step(first, -way);
        int last = first;
        for (int count = 1; count <= longest_shift && count + 3 <= size(); ++count) {
            const int after = step(last, way);
            const Distance ends = gap(before, first) + gap(last, after);
            const Distance bridge = gap(before, after);
            const auto is_moved = [&](int site) {
                return (way * (position_[site] - position_[first]) + size()) % size() < count;
            };
            for (const auto& [host, new_gap] : sites_.near(first)) {
                if (new_gap >= ends - bridge || position_[host] == absent || is_moved(host))
                    continue;
                for (const int side : {way, -way}) {
                    const int other = step(host, side);
                    const auto [c, d] =
                        side == way ? std::pair(host, other) : std::pair(other, host);
                    if (is_moved(other) || d == before ||
                        !gains(ends + gap(c, d), bridge + new_gap + gap(last, other)))
                        continue;
                    exchange(before, first, c, d);
                    exchange(before, c, after, last);
                    if (c == host)
                        exchange(c, last, first, d);
                    return true;
                }
            }
            last = after;
        }
        return false;
    }

    const NeighbourGraph& sites_;
    std::vector<int> order_;
    std::vector<int> position_;
    std::vector<int> pending_;
    std::vector<bool> is_pending_;
};

} // namespace

Route shortened(const NeighbourGraph& sites, const Route& loop, const Run& run) {
    return LoopShortener(sites, loop).finish(run);
}

} // namespace ttp::subroutines
