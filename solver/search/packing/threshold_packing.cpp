#include "solver/search/packing/threshold_packing.hpp"

namespace ttp::search {
namespace {

constexpr struct ThresholdTuning {
    double first_step = 1.03; ///< squared after each pass; the last price is usually close
    double largest_step = 1e30;
    double precision = 1e-5; ///< of the price; items closer than this are left to the core
    int most_passes = 60;

    double pass_work_per_leg = 5;
    double pass_work_per_item = 4;
    double packing_work_per_leg = 15;
    double packing_work_per_item = 10;
} threshold_tuning;

struct Shot {
    double start_price = 0;
    double end_price = 0;
    Weight weight = 0;
    bool fits = true;
    int items = 0;

    bool too_cheap() const { return !fits || end_price < 0; }
};

/// One pass along the tour, calling take(item) for what it packs.
template <class Take>
Shot shoot(const State& state, double profit_value, double start_price, Take&& take) {
    const ProblemData& data = state.data();
    Shot shot{start_price, start_price};
    double slope = data.slowdown.slope(0);
    const int first = state.pickup_position(state.route.start()) == 0 ? 0 : 1;
    for (int position = first; position < first + state.legs(); ++position) {
        if (position > 0)
            shot.end_price -= state.stop(position - 1).leg * slope;
        const double least_ratio = shot.end_price / profit_value;
        const int items_before = shot.items;
        for (const RatedItem& rated : data.rated_items_at(state.route.order[position])) {
            if (rated.ratio <= least_ratio)
                break;
            if (rated.weight > data.model.capacity() - shot.weight) {
                shot.fits = false;
                continue;
            }
            shot.weight += rated.weight;
            ++shot.items;
            take(rated.item);
        }
        if (shot.items > items_before)
            slope = data.slowdown.slope(static_cast<double>(shot.weight));
    }
    if (first == 0)
        shot.end_price -= state.stop(state.legs() - 1).leg * slope;
    return shot;
}

} // namespace

void pack_by_threshold(State& state, double profit_value, Effort& effort) {
    const auto measure = [&](double price) {
        const Shot shot = shoot(state, profit_value, price, [](ItemId) {});
        effort.spend(threshold_tuning.pass_work_per_leg * state.legs() +
                     threshold_tuning.pass_work_per_item * shot.items);
        return shot;
    };
    auto more_shots = [&, shots = 0]() mutable {
        return ++shots < threshold_tuning.most_passes && !effort.stopped();
    };

    // Bracket the price, starting from that of the state as it is.
    const double guess = state.stop(0).price + state.room_price;
    Shot cheap = measure(guess > 0 ? guess : profit_value);
    Shot dear = cheap;
    for (double step = threshold_tuning.first_step;
         cheap.too_cheap() == dear.too_cheap() && step < threshold_tuning.largest_step &&
         more_shots();
         step *= step) {
        if (dear.too_cheap())
            cheap = std::exchange(dear, measure(dear.start_price * step));
        else
            dear = std::exchange(cheap, measure(cheap.start_price / step));
    }
    while (cheap.too_cheap() && (std::abs(cheap.items - dear.items) > 1 || !cheap.fits) &&
           dear.start_price > cheap.start_price * (1 + threshold_tuning.precision) &&
           more_shots()) {
        const Shot shot = measure(std::sqrt(cheap.start_price) * std::sqrt(dear.start_price));
        (shot.too_cheap() ? cheap : dear) = shot;
    }

    for (const LocationId location : state.route.order)
        if (state.count_at(location) > 0)
            for (const ItemId item : state.data().model.items_at(location))
                state.set(item, false);
    shoot(state, profit_value, dear.start_price, [&](ItemId item) { state.set(item, true); });
    state.room_price = cheap.fits ? 0 : std::max(0.0, dear.end_price);
    state.skip_empty_stops();
    state.refresh();
    effort.spend(threshold_tuning.packing_work_per_leg * state.legs() +
                 threshold_tuning.packing_work_per_item * dear.items);
}

} // namespace ttp::search
