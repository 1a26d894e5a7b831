#include "solver/search/moves/price_judge.hpp"

namespace ttp::search {
namespace {

constexpr struct PriceTuning {
    // Knots are spread by position, and crowd where the slowdown and the price change quickly.
    double by_position = 0.5;
    double by_slowdown = 0.25;
    double by_price = 0.25;

    double reprice_work_per_leg = 10;
    double reprice_work_per_item = 5;
    double commit_work_per_leg = 12;
} price_tuning;

} // namespace

void PriceJudge::place_knots() {
    const int legs = state_.legs();
    const State::Stop& first = state_.stop(0);
    const double slowdown_range = state_.stop(legs - 1).slowdown - first.slowdown;
    const auto progress = [&](int position) {
        const State::Stop& stop = state_.stop(position);
        const double along = static_cast<double>(position) / legs;
        return along * price_tuning.by_position +
               (slowdown_range > 0 ? (stop.slowdown - first.slowdown) / slowdown_range : along) *
                   price_tuning.by_slowdown +
               (first.price > 0 ? 1 - stop.price / first.price : along) * price_tuning.by_price;
    };
    for (int knot = 1, position = 1; knot < knot_count - 1; ++knot) {
        while (position < legs - knot_count + knot && progress(position) * (knot_count - 1) < knot)
            ++position;
        knots_[knot] = position++;
    }
    knots_.back() = std::max(legs + 1, knot_count - 1);

    for (int knot = 0; knot < knot_count; ++knot)
        knot_slowdowns_[knot] = state_.stop(std::min(knots_[knot], legs - 1)).slowdown;
    places_.resize(knots_.back());
    for (int knot = 0; knot + 1 < knot_count; ++knot) {
        inverse_widths_[knot] = 1.0 / (knots_[knot + 1] - knots_[knot]);
        for (int position = knots_[knot]; position < knots_[knot + 1]; ++position) {
            const double share = (position - knots_[knot]) * inverse_widths_[knot];
            places_[position] = {std::lerp(knot_slowdowns_[knot], knot_slowdowns_[knot + 1], share),
                                 share, knot};
        }
    }
}

double PriceJudge::reprice(std::optional<double> profit_value) {
    const ProblemData& data = state_.data();
    place_knots();
    std::array<double, knot_count> prices{};
    for (int knot = 0; knot < knot_count; ++knot)
        prices[knot] = state_.stop(std::min(knots_[knot], state_.legs())).price;

    carrying_.resize(data.model.location_count());
    for (const LocationId location : state_.route.order) {
        auto& costs = carrying_[location] = {};
        const auto add = [&](Weight weight, double highest_price) {
            for (int knot = 0; knot < knot_count; ++knot)
                costs[knot] += static_cast<double>(weight) * std::min(prices[knot], highest_price);
        };
        if (!profit_value)
            add(state_.weight_at(location), prices.front());
        else
            for (const RatedItem& rated : data.rated_items_at(location))
                add(rated.weight, std::max(0.0, rated.ratio * *profit_value - state_.room_price));
    }
    sums_.resize(state_.legs() + 2);
    cost_before_.resize(state_.legs() + 2);
    leg_before_.assign(state_.legs() + 2, 0);
    return committed(1) + price_tuning.reprice_work_per_leg * state_.legs() +
           price_tuning.reprice_work_per_item * static_cast<double>(data.rated_item_count());
}

double PriceJudge::committed(int first_changed) {
    const auto& order = state_.route.order;
    const int legs = state_.legs();
    for (int position = first_changed - 1; position <= legs; ++position) {
        const LocationId location = order[position];
        if (position < legs)
            leg_before_[position + 1] = state_.data().distance(location, order[position + 1]);
        const Distance half_legs = (leg_before_[position] + leg_before_[position + 1]) / 2;
        const auto& costs = carrying_[location];
        const auto& sums = sums_[position];
        auto& next = sums_[position + 1];
        for (int knot = 0; knot < knot_count; ++knot) {
            const double cost = knot_slowdowns_[knot] * half_legs + costs[knot];
            next[knot] = {sums[knot].plain + cost, sums[knot].weighted + cost * position};
        }
        cost_before_[position + 1] = cost_before_[position] + slowdown_at(position) * half_legs +
                                     carrying(location, position);
    }
    return price_tuning.commit_work_per_leg * (legs - first_changed);
}

double PriceJudge::cost_of(Piece piece, int rank) const {
    const int step = piece.step();
    if (step > 0 && piece.first == rank)
        return cost_before_[piece.last + 1] - cost_before_[piece.first];
    const int shift = rank - step * piece.first; // a position p lands on shift + step · p
    const int end = rank + piece.size();
    double cost = 0;
    for (int knot = places_[rank].interval; rank < end; ++knot) {
        const int until = std::min(end, knots_[knot + 1]);
        const Sums* low = &sums_[step > 0 ? rank - shift : shift - until + 1][knot];
        const Sums* high = &sums_[step > 0 ? until - shift : shift - rank + 1][knot];
        const double at_knot = high[0].plain - low[0].plain;
        const double rise = high[1].plain - low[1].plain - at_knot;
        const double weighted_rise =
            high[1].weighted - low[1].weighted - (high[0].weighted - low[0].weighted);
        cost += at_knot +
                (rise * (shift - knots_[knot]) + step * weighted_rise) * inverse_widths_[knot];
        rank = until;
    }
    return cost;
}

template <class ForEachPiece>
double PriceJudge::change_by(const ForEachPiece& for_each_piece) const {
    const auto& order = state_.route.order;
    double cost = 0;
    int rank = 0;
    LocationId here = 0;
    Distance cut_leg = 0; // the leg that the piece before had at its open end
    for_each_piece([&](Piece piece) {
        const int backwards = piece.step() < 0 ? 1 : 0;
        if (rank > 0) {
            const Distance leg = state_.data().distance(here, order[piece.first]);
            cost += (slowdown_at(rank - 1) * (leg - cut_leg) +
                     slowdown_at(rank) * (leg - leg_before_[piece.first + backwards])) /
                    2;
        }
        cost += cost_of(piece, rank);
        rank += piece.size();
        here = order[piece.last];
        cut_leg = leg_before_[piece.last + 1 - backwards];
    });
    return cost - cost_before_.back();
}

double PriceJudge::change(const Trial& trial, const Move& move, Distance /*length_change*/) const {
    return change_by([&](const auto& visit) { trial.for_each_piece(move, visit); });
}

double PriceJudge::change(std::span<const Piece> pieces) const {
    return change_by([&](const auto& visit) { std::ranges::for_each(pieces, visit); });
}

} // namespace ttp::search
