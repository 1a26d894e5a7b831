#include "solver/search/drivers/context.hpp"

#include "solver/model/evaluate.hpp"

#include <cassert>

namespace ttp::search {

void Context::round(double seconds, const WorkerTask& work) const {
    std::vector<Archive> branches(schedule.workers(), archive.branch());
    schedule.round(seconds, [&](std::size_t worker, Effort& effort, Random& random) {
        work(worker, branches[worker], effort, random);
    });
    for (Archive& branch : branches)
        archive.merge(std::move(branch));
}

std::vector<Solution> Context::answer() const {
    const auto chosen = archive.best(max_points);
    std::vector<Solution> solutions(chosen.size());
    const Run run = has_long_tours() ? schedule.run() : schedule.run().on_threads(1);
    run.for_each(chosen.size(), [&](std::size_t index) {
        const Archive::Entry& entry = archive.entries()[chosen[index]];
        solutions[index] = evaluate(data.model, *entry.tour, marked_items(entry.taken));
        assert(std::abs(solutions[index].time - entry.time) <=
               SlowdownTable::most_error * entry.time);
    });
    return request.kind == ProblemKind::pareto ? front_of(std::move(solutions)) : solutions;
}

void Context::report(std::string_view phase) const {
    const auto& entries = archive.entries();
    const Archive::Entry& last = entries.back();
    double quality = -last.time;
    double scale = last.time;
    if (request.kind == ProblemKind::classic) {
        quality = static_cast<double>(last.profit) - data.model.instance().rent * last.time;
        scale = std::abs(quality);
    } else if (request.kind == ProblemKind::budget) {
        scale = quality = static_cast<double>(last.profit);
    } else if (request.kind == ProblemKind::pareto) {
        // The area between the front and the profit axis.
        quality = 0;
        Profit below = 0;
        for (const Archive::Entry& entry : entries)
            quality -=
                entry.time * static_cast<double>(entry.profit - std::exchange(below, entry.profit));
        scale = -quality;
    }
    schedule.record(quality, scale);
    schedule.report(phase, [this] { return answer(); });
}

} // namespace ttp::search
