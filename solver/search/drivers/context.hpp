#pragma once

#include "solver/search/drivers/schedule.hpp"
#include "solver/search/improve/annealer.hpp"

namespace ttp::search {

/// What the searches for a front and for a single answer have in common.
struct Context {
    const Request& request;
    const ProblemData& data;
    Schedule& schedule;
    Archive& archive;
    std::size_t max_points;

    using WorkerTask =
        std::function<void(std::size_t worker, Archive& found, Effort& effort, Random& random)>;

    /// A round whose workers each fill an archive of their own, merged afterwards in worker order.
    void round(double seconds, const WorkerTask& work) const;
    /// The best solutions so far, evaluated.
    std::vector<Solution> answer() const;
    /// Reports progress and, if it has improved, the answer.
    void report(std::string_view phase) const;
    bool has_long_tours() const { return data.locations.size() >= long_tour; }
};

/// Each packs `route` for its problem, and improves the archive until the schedule is over.
void search_front(const Context& context, const Route& route);
void search_single(const Context& context, const Route& route);

} // namespace ttp::search
