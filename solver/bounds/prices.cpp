#include "solver/bounds/prices.hpp"

#include "solver/model/random.hpp"

#include <array>

namespace ttp::bounds {
namespace {

/// A price is that of the item with which the greedy packing passes a share of the heaviest load,
/// or a part of such a price. Each is tight for other loads and profits, so the lists spread over
/// the range, from the middle out in case time runs short.
constexpr struct QuotaPriceTuning {
    std::size_t sampled_items = 10'000;
    std::array<double, 10> tail_shares{0.45, 0.8, 0.2, 0.07, 0.62, 0.32, 0.97, 0.02, 0.12, 0.004};
    // Near the largest profit, the capacity keeps the tail from taking whatever lies near.
    std::array<double, 4> full_bag_shares{0.6, 0.85, 0.35, 0.15};
    std::array<double, 2> full_bag_parts{0.95, 0.7};
    // A tour that may skip sites does best to end below the capacity, where weight is dearer.
    std::array<double, 3> final_shares{0.6, 0.3, 0.12};
    std::array<double, 2> shares_of_final{0.6, 0.25};
    double final_part = 0.55;
    // For the whole tour: with a full bag, and with lighter ones.
    std::array<double, 5> tour_parts{0.85, 1.0, 0.5, 0.7, 0.95};
    std::array<double, 5> light_tour_shares{0.7, 0.45, 0.25, 0.12, 0.04};
    double light_tour_part = 0.9;
} quota_price_tuning;

bool has_time_for_more(const std::vector<Quota>& quotas, const SiteData& sites, const Run& run) {
    constexpr std::size_t items_worth_no_poll = 50'000;
    return quotas.size() * sites.items.size() < items_worth_no_poll || !run.should_stop();
}

} // namespace

Prices::Prices(const SiteData& sites) : sites_(sites) {
    const std::size_t stride = sites.items.size() / quota_price_tuning.sampled_items + 1;
    Random random(1);
    for (std::size_t first = 0; first + stride <= sites.items.size(); first += stride) {
        const Item& item = sites.items[first + random.below(stride)];
        const auto weight = static_cast<double>(item.weight);
        if (item.weight > 0)
            greedy_.push_back(
                {weight * static_cast<double>(stride), static_cast<double>(item.profit) / weight});
    }
    std::ranges::stable_sort(greedy_, std::greater{}, &Step::efficiency);
    for (std::size_t index = 1; index < greedy_.size(); ++index)
        greedy_[index].weight_so_far += greedy_[index - 1].weight_so_far;
}

double Prices::efficiency_at(double share) const {
    const double load = share * static_cast<double>(sites_.heaviest_load);
    const auto step = std::ranges::lower_bound(greedy_, load, {}, &Step::weight_so_far);
    return step == greedy_.end() ? 0 : step->efficiency;
}

Profit Prices::profit_ceiling() const {
    const double price = efficiency_at(1);
    double ceiling = price * static_cast<double>(sites_.heaviest_load);
    Profit total = 0;
    for (const Item& item : sites_.items) {
        ceiling += surplus(item, price);
        total += item.profit;
    }
    ceiling *= 1 + rounding_margin;
    return ceiling < static_cast<double>(total) ? static_cast<Profit>(ceiling) : total;
}

std::vector<Quota> Prices::tail_quotas(const Run& run) const {
    const double critical = efficiency_at(1);
    std::vector<std::pair<double, double>> made;
    std::vector<Quota> quotas;
    const auto add = [&](double price, double share) {
        const std::pair prices{price, efficiency_at(share)};
        if (prices.second <= price || std::ranges::count(made, prices) > 0 ||
            !has_time_for_more(quotas, sites_, run))
            return;
        made.push_back(prices);
        quotas.push_back(Quota::tail_profit(sites_, price, prices.second));
    };
    for (const double share : quota_price_tuning.tail_shares)
        add(0, share);
    for (const double share : quota_price_tuning.full_bag_shares)
        for (const double part : quota_price_tuning.full_bag_parts)
            add(part * critical, share);
    if (sites_.all_visited)
        return quotas;
    for (const double final_share : quota_price_tuning.final_shares)
        for (const double part : quota_price_tuning.shares_of_final)
            add(quota_price_tuning.final_part * efficiency_at(final_share), part * final_share);
    if (has_time_for_more(quotas, sites_, run))
        quotas.push_back(Quota::tail_weight(sites_));
    return quotas;
}

std::vector<Quota> Prices::tour_quotas(const Run& run) const {
    std::vector<double> prices{0};
    for (const double part : quota_price_tuning.tour_parts)
        prices.push_back(part * efficiency_at(1));
    for (const double share : quota_price_tuning.light_tour_shares)
        prices.push_back(quota_price_tuning.light_tour_part * efficiency_at(share));
    prices.erase(std::ranges::unique(prices).begin(), prices.end());
    std::vector<Quota> quotas;
    for (const double price : prices)
        if (has_time_for_more(quotas, sites_, run))
            quotas.push_back(Quota::tour_profit(sites_, price));
    return quotas;
}

} // namespace ttp::bounds
