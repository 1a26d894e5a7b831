#include "app/cli/batch/forecast.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::cli {
namespace {

std::string duration_text(double seconds) {
    constexpr double minute = 60;
    constexpr double hour = 60 * minute;
    constexpr double day = 24 * hour;
    const auto in_units = [seconds](double unit) {
        return std::to_string(std::max(std::llround(std::min(seconds / unit, 1e9)), 1LL));
    };
    if (seconds < 2 * minute)
        return in_units(1) + " s";
    if (seconds < 3 * hour)
        return in_units(minute) + " min";
    return seconds < 3 * day ? in_units(hour) + " h" : in_units(day) + " days";
}

} // namespace

void Forecast::expect(const RunKey& run) {
    ++open_[run.method][run.file].expected;
}

void Forecast::learn(const RunRow& row, bool was_expected) {
    const RunKey run = row.key();
    const auto count_in = [&row](Tally& tally) {
        tally.seconds += row.number(Cell::seconds).value_or(0);
        ++tally.finished;
    };
    if (!row.failed()) {
        count_in(methods_[run.method]);
        count_in(all_);
    }
    auto& files = open_[run.method];
    if (const auto file = files.find(run.file); file != files.end()) {
        count_in(file->second);
        if (was_expected && --file->second.expected == 0)
            files.erase(file);
    }
}

std::string Forecast::text() const {
    const auto mean = [](const Tally& tally) { return tally.seconds / tally.finished; };
    std::optional<double> left;
    for (const auto& [method, files] : open_) {
        const auto tried = methods_.find(method);
        const std::optional<double> usual = tried != methods_.end() ? mean(tried->second)
                                            : !time_limit_ && all_.finished > 0 ? mean(all_)
                                                                                : time_limit_;
        for (const auto& [file, tally] : files) {
            if (tally.finished == 0 && !usual)
                return {};
            left = left.value_or(0) + tally.expected * (tally.finished > 0 ? mean(tally) : *usual);
        }
    }
    return left ? "about " + duration_text(*left) + " left" : "";
}

} // namespace ttp::cli
