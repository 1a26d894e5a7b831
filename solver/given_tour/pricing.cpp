#include "solver/given_tour/pricing.hpp"

#include <cmath>

namespace ttp::given_tour {
namespace {

/// These only decide how strong the bound is.
constexpr struct PricingTuning {
    // Between two loads at which f is known, it is only known not to fall.
    Weight cells_per_item = 256;
    Weight most_cells = 1 << 18;
    /// Items this close to their price are taken in part, so that a shot varies smoothly.
    double blur = 1e-4;
    double first_step =
        1.02;             ///< of a search for a price or a rent; it is squared until it brackets
    double widest = 1e12; ///< how far from the usual such a search goes
    double price_precision = 1e-9;
    double rent_precision = 1e-4;
    double rounding = 1e-12; ///< of the size of the terms

    double item_work = 2.5;
    double stop_work = 6;
} pricing_tuning;

/// Narrows down where `is_low` turns false, from a guess within a range. Returns both sides.
template <class IsLow, class GoOn>
std::pair<double, double> crossing(double guess, double usual, double precision, IsLow is_low,
                                   GoOn go_on) {
    const double least = usual / pricing_tuning.widest;
    const double most = usual * pricing_tuning.widest;
    double low = std::clamp(guess, least, most);
    double high = low;
    const bool rises = is_low(low);
    for (double step = pricing_tuning.first_step; go_on() && (rises ? high < most : low > least);
         step *= step) {
        const double next = std::clamp(rises ? high * step : low / step, least, most);
        std::tie(low, high) = rises ? std::pair(high, next) : std::pair(next, low);
        if (is_low(next) != rises)
            break;
    }
    while (go_on() && high > low * (1 + precision)) {
        const double middle = std::sqrt(low) * std::sqrt(high);
        (is_low(middle) ? low : high) = middle;
    }
    return {low, high};
}

} // namespace

Pricer::Pricer(const Course& course) : course_(course) {
    for (std::size_t index = 0; index < course.items.size(); ++index) {
        profits_.push_back(static_cast<double>(course.item(index).profit));
        weights_.push_back(static_cast<double>(course.item(index).weight));
    }
    const Weight cells = std::min(pricing_tuning.cells_per_item * (std::ssize(course.items) + 1),
                                  pricing_tuning.most_cells);
    const Weight width = course.heaviest / cells + 1;
    cells_per_weight_ = 1 / static_cast<double>(width);

    // The lower convex hull of f, with each cell at the value of its lightest load.
    std::vector<Point> hull{{0, course.model.f(0)}};
    const auto slope = [](Point from, Point to) { return (to.y - from.y) / (to.x - from.x); };
    for (Weight load = 0; load <= course.heaviest; load += width) {
        const Point next{static_cast<double>(std::min(load + width - 1, course.heaviest)),
                         course.model.f(load)};
        if (next.x <= hull.back().x)
            continue;
        while (hull.size() > 1 &&
               slope(hull[hull.size() - 2], hull.back()) >= slope(hull.back(), next))
            hull.pop_back();
        hull.push_back(next);
    }
    std::size_t corner = 0;
    for (Weight load = 0; load <= course.heaviest; load += width) {
        while (corner + 2 < hull.size() && hull[corner + 1].x <= static_cast<double>(load))
            ++corner;
        const double rise = hull.size() > 1 ? slope(hull[corner], hull[corner + 1]) : 0;
        lines_.push_back({hull[corner].y - rise * hull[corner].x, rise});
    }

    const Time slowest = course.stops.front().ahead * course.model.f(course.heaviest);
    const double profit = std::max(static_cast<double>(course.total_profit), 1.0);
    last_rent_ = usual_rent_ = slowest > 1e-100 ? profit / slowest : 1;
    last_price_ = profit / std::max(static_cast<double>(course.heaviest), 1.0);
}

/// One pass along the tour. Given the price at the start, the loads and so all later prices follow.
/// What is left of it at the end is the price of the capacity.
bool Pricer::shoot(double rent, double first_price, Prices* prices) {
    work_ += pricing_tuning.item_work * static_cast<double>(profits_.size()) +
             pricing_tuning.stop_work * static_cast<double>(course_.stops.size());
    const auto heaviest = static_cast<double>(course_.heaviest);
    std::vector<Line> lines;
    double price = first_price;
    double load = 0;
    std::size_t index = 0;
    for (const Course::Stop& stop : course_.stops) {
        for (; index < stop.end_of_items; ++index) {
            const double cost = price * weights_[index];
            const double blur = pricing_tuning.blur * profits_[index];
            if (cost >= profits_[index] + blur)
                continue;
            const double share =
                cost <= profits_[index] - blur ? 1 : (profits_[index] + blur - cost) / (2 * blur);
            load += share * weights_[index];
            if (prices)
                prices->profit += share * profits_[index];
        }
        const Line line =
            lines_[std::min(static_cast<std::size_t>(std::min(load, heaviest) * cells_per_weight_),
                            lines_.size() - 1)];
        price -= rent * stop.onward * line.slope;
        if (prices) {
            prices->time += stop.onward * (line.at_zero + line.slope * load);
            lines.push_back(line);
        }
    }
    const bool too_cheap = price < 0 || load > heaviest;
    if (!prices)
        return too_cheap;

    price = std::max(price, 0.0);
    double base = price * heaviest;
    double size = static_cast<double>(course_.total_profit);
    prices->of_weight.resize(lines.size());
    prices->base.resize(lines.size());
    for (std::size_t stop = lines.size(); stop-- > 0;) {
        const double cost = rent * course_.stops[stop].onward;
        prices->of_weight[stop] = price += cost * lines[stop].slope;
        prices->base[stop] = base -= cost * lines[stop].at_zero;
        size += cost * std::abs(lines[stop].at_zero);
        for (; index > (stop > 0 ? course_.stops[stop - 1].end_of_items : 0); --index)
            prices->ceiling += std::max(0.0, profits_[index - 1] - price * weights_[index - 1]);
    }
    const double terms = std::sqrt(static_cast<double>(profits_.size() + lines.size()));
    prices->margin = pricing_tuning.rounding * terms * (size + price * heaviest);
    prices->ceiling += base + prices->margin;
    return too_cheap;
}

Prices Pricer::at(double rent, const Run& run) {
    const double usual = std::max(static_cast<double>(course_.total_profit), 1.0) /
                         std::max(static_cast<double>(course_.heaviest), 1.0);
    const auto [cheap, dear] = crossing(
        last_price_, usual, pricing_tuning.price_precision,
        [&](double price) { return shoot(rent, price, nullptr); },
        [&] { return !run.should_stop(); });
    last_price_ = dear;
    Prices one{rent};
    Prices other{rent};
    shoot(rent, dear, &one);
    shoot(rent, cheap, &other);
    return other.ceiling < one.ceiling ? std::move(other) : std::move(one);
}

Prices Pricer::where(const std::function<bool(const Prices&)>& is_past,
                     const std::function<bool(const Prices&)>& near_enough, const Run& run) {
    Prices prices;
    crossing(
        last_rent_, usual_rent_, pricing_tuning.rent_precision,
        [&](double rent) { return is_past(prices = at(rent, run)); },
        [&] { return !run.should_stop() && !near_enough(prices); });
    last_rent_ = prices.rent;
    return prices;
}

} // namespace ttp::given_tour
