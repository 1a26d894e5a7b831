#pragma once

#include "solver/model/front.hpp"
#include "solver/run/request.hpp"

#include <cmath>

namespace ttp::exact {

/// Times this close count as equal, since the order of a sum changes its last digits.
inline constexpr double just_under = 1 - 1e-14;

inline double value_of(FrontPoint point, double rent) {
    return static_cast<double>(point.profit) - rent * point.time;
}

/// The best points offered so far, each with a payload: all that are not dominated for a front,
/// and otherwise one. It is all that a search needs to know of the problem's objective.
template <class Payload>
class Frontier {
public:
    struct Entry {
        FrontPoint point;
        Payload payload;
    };

    explicit Frontier(const Request& request)
        : kind_(request.kind), target_(request.target_profit), rent_(request.model.instance().rent),
          too_late_(request.too_late()) {}
    Frontier(ProblemKind kind, double rent) : kind_(kind), rent_(rent) {}

    /// A point with this profit is an improvement if its time is below the cutoff.
    /// It never falls as the profit rises.
    Time cutoff(Profit profit) const {
        if (profit < target_)
            return 0;
        const auto rival = kind_ == ProblemKind::pareto ? first_with(profit) : entries_.begin();
        if (rival == entries_.end())
            return too_late_;
        const Time time = rival->point.time * just_under;
        if (kind_ == ProblemKind::budget && profit != rival->point.profit)
            return profit > rival->point.profit ? too_late_ : 0;
        if (kind_ != ProblemKind::classic || profit == rival->point.profit)
            return time;
        const auto gain = static_cast<double>(profit - rival->point.profit);
        return rent_ > 0 ? time + gain / rent_ : gain * HUGE_VAL;
    }

    bool wants(FrontPoint point) const { return point.time < cutoff(point.profit); }

    /// Returns whether the point was an improvement.
    bool offer(FrontPoint point, Payload payload) {
        if (!wants(point))
            return false;
        auto beaten = entries_.cbegin();
        auto richer = entries_.cend();
        if (kind_ == ProblemKind::pareto) {
            beaten = richer = first_with(point.profit + 1);
            while (beaten != entries_.begin() &&
                   std::prev(beaten)->point.time >= point.time * just_under)
                --beaten;
        }
        entries_.insert(entries_.erase(beaten, richer), {point, std::move(payload)});
        ++improvements_;
        return true;
    }

    void clear() { entries_.clear(); }

    /// Ascending in profit and in time.
    const std::vector<Entry>& entries() const { return entries_; }
    std::size_t improvements() const { return improvements_; }

    /// The first entry with at least this profit.
    auto first_with(Profit profit) const {
        return std::partition_point(entries_.begin(), entries_.end(), [profit](const Entry& entry) {
            return entry.point.profit < profit;
        });
    }

private:
    ProblemKind kind_;
    Profit target_ = 0;
    double rent_;
    Time too_late_ = HUGE_VAL;
    std::vector<Entry> entries_;
    std::size_t improvements_ = 0;
};

/// A solution that has yet to be evaluated.
struct Plan {
    std::vector<LocationId> tour;
    std::vector<ItemId> items;
};

} // namespace ttp::exact
