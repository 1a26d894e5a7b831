#include "solver/bounds/quota.hpp"

namespace ttp::bounds {
namespace {

// Ranges of amounts that keep a line of their own. There is one quota by weight, and dozens by
// profit.
constexpr std::size_t cells_by_weight = 4096;
constexpr std::size_t cells_by_profit = 256;

} // namespace

double surplus(const Item& item, double price) {
    return std::max(0.0,
                    static_cast<double>(item.profit) - price * static_cast<double>(item.weight));
}

Quota Quota::tail_weight(const SiteData& sites) {
    return {sites, {.by_weight = true, .per_load = 1}};
}

Quota Quota::tail_profit(const SiteData& sites, double price, double price_before) {
    return {sites, {.price = price, .per_load = price_before - price}};
}

Quota Quota::tour_profit(const SiteData& sites, double price) {
    return {sites, {.whole_tour = true, .price = price}};
}

Quota::Quota(const SiteData& sites, Terms terms)
    : terms_(terms), cells_(terms.by_weight ? cells_by_weight : cells_by_profit) {
    for (const Item& item : sites.items) {
        total_ += value(item);
        if (!terms.by_weight)
            granted_ += surplus(item, terms.price) - value(item);
    }

    // A stretch that collects more than a disc around the end holds must leave the disc.
    const std::vector<double> values = site_values(sites);
    std::size_t cell = 0;
    double within = 0;
    for (const int site : sites.nearest_home_first) {
        within += values[site];
        for (; cell < cells_.size() && amount_at(static_cast<double>(cell)) < within; ++cell)
            cells_[cell].radius = sites.home[site] * (terms.whole_tour && !sites.is_open() ? 2 : 1);
    }
}

double Quota::value(const Item& item) const {
    const auto weight = static_cast<double>(item.weight);
    if (terms_.by_weight)
        return weight;
    const double gain = surplus(item, terms_.price);
    return terms_.whole_tour ? gain : std::min(gain, terms_.per_load * weight);
}

std::vector<double> Quota::site_values(const SiteData& sites) const {
    std::vector<double> values(sites.count());
    for (const Item& item : sites.items)
        values[item.location] += value(item);
    return values;
}

/// Cells are narrower at small amounts, where the length rises fastest.
double Quota::amount_at(double cell) const {
    const double share = cell / static_cast<double>(cells_.size());
    return total_ * share * share;
}

double Quota::amount_due(const Tours& tours, Weight load_before) const {
    const auto due = static_cast<double>(terms_.by_weight ? tours.lightest : tours.profit);
    const double excused = granted_ + terms_.price * static_cast<double>(tours.heaviest) +
                           terms_.per_load * static_cast<double>(load_before);
    return due * (1 - rounding_margin) - excused * (1 + rounding_margin);
}

const Quota::Cell& Quota::cell_for(double amount) const {
    const auto count = static_cast<double>(cells_.size());
    return cells_[static_cast<std::size_t>(
        std::min(std::sqrt(amount / total_) * count, count - 1))];
}

Demand Quota::demand(const Tours& tours, Weight load_before) const {
    const double amount = amount_due(tours, load_before);
    const Cell& cell = cell_for(amount);
    const bool is_capped = !terms_.by_weight && !terms_.whole_tour;
    return {.by_weight = terms_.by_weight,
            .price = terms_.price,
            .cap = is_capped ? std::optional(terms_.per_load) : std::nullopt,
            .total = total_,
            .amount = std::min(amount, total_),
            .by_radius = cell.radius,
            .slope = cell.slope,
            .excess = cell.excess};
}

Distance Quota::least_length(const Tours& tours, Weight load_before) const {
    const double amount = amount_due(tours, load_before);
    if (amount <= 0 || total_ == 0)
        return 0;
    const Cell& cell = cell_for(amount);
    return std::max(cell.radius, cell.slope * std::min(amount, total_) - cell.excess);
}

void Quota::tighten(const SiteData& sites, const Moats& moats, Distance worth, const Run& run) {
    if (total_ == 0)
        return;
    const double slope = worth / total_;
    std::vector<double> prize = site_values(sites);
    for (double& value : prize)
        value *= slope;
    const std::optional<Excess> found = moats.grow(prize, run);
    if (!found)
        return;
    const double excess = terms_.whole_tour ? found->of_tour : found->of_path;
    for (std::size_t index = 0; index < cells_.size(); ++index) {
        Cell& cell = cells_[index];
        const double amount = amount_at(static_cast<double>(index) + 0.5);
        if (slope * amount - excess > cell.slope * amount - cell.excess)
            cell = {cell.radius, slope, excess};
    }
}

} // namespace ttp::bounds
