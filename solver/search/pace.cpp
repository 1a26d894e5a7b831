#include "solver/search/pace.hpp"

namespace ttp::search {

Pace::Pace(const Model& model) : model_(model), capacity_(static_cast<double>(model.capacity())) {
    const SlowdownSpec& spec = model.slowdown().spec();
    const double last_speed = 1 / model.f(model.capacity());
    if (spec.kind == SlowdownKind::linear_speed && last_speed > 1e-6 * spec.max_speed) {
        max_speed_ = spec.max_speed;
        speed_loss_ = std::max(0.0, max_speed_ - last_speed) / std::max(1.0, capacity_);
    } else {
        tabulate_values();
    }
    tabulate_slopes();
}

double Pace::exactly(double load) const {
    return model_.f(std::min<Weight>(std::llround(load), model_.capacity()));
}

void Pace::tabulate_values() {
    Weight width = 1; // a power of two, so that finding a load's cell does not round
    while (model_.capacity() / width > 4096)
        width *= 2;
    cells_per_weight_ = 1 / static_cast<double>(width);
    for (Weight from = 0; from <= model_.capacity() + width; from += width) {
        const Weight low = std::min(from, model_.capacity());
        const Weight high = std::min(from + width, model_.capacity());
        const Weight middle = low + (high - low) / 2;
        const double value = model_.f(low);
        const double rise =
            (model_.f(high) - value) / static_cast<double>(std::max<Weight>(high - low, 1));
        const double error = value + rise * static_cast<double>(middle - low) - model_.f(middle);
        cells_.push_back(
            {static_cast<double>(low), value, std::abs(error) > 1e-5 * value ? -1 : rise});
    }
}

void Pace::tabulate_slopes() {
    double mean_weight = 0;
    for (const Item& item : model_.items())
        mean_weight += static_cast<double>(item.weight) / model_.item_count();
    constexpr int count = 512;
    const double reach =
        std::max({1.0, std::min(mean_weight, capacity_ / 16) / 2, capacity_ / count});
    slopes_per_weight_ = count / std::max(1.0, capacity_);
    for (int index = 0; index <= count + 1; ++index) {
        const double load = std::min(capacity_, index / slopes_per_weight_);
        const double low = std::max(0.0, load - reach);
        const double high = std::min(capacity_, load + reach);
        slopes_.push_back(high > low ? ((*this)(high) - (*this)(low)) / (high - low) : 0);
    }
}

} // namespace ttp::search
