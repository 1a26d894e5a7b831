#pragma once

#include "solver/model/front.hpp"
#include "solver/search/state/state.hpp"

namespace ttp::search {

/// The best answers found: a front for pareto, otherwise one. Entries may share their tours.
class Archive {
public:
    struct Entry {
        Time time = 0;
        Profit profit = 0;
        std::shared_ptr<const std::vector<LocationId>> tour;
        std::vector<bool> taken;

        State state(const ProblemData& data) const { return {data, *tour, marked_items(taken)}; }
    };

    explicit Archive(const Request& request) : request_(&request) {}

    /// An empty archive for a task, which takes only what would also enter this one.
    Archive branch() const;
    void merge(Archive&& branch);

    bool wants(Profit profit, Time time) const;
    bool offer(const State& state);

    /// Ascending in time and profit.
    const std::vector<Entry>& entries() const { return entries_; }
    /// The indices of at most `count` entries: the richest, and those that dominate the most area
    /// before it.
    std::vector<std::size_t> best(std::size_t count) const;
    /// Drops the entries that add least area until at most `limit` are left, sparing best(count).
    void thin(std::size_t limit, std::size_t count);

private:
    void insert(Entry entry);

    const Request* request_;
    const Archive* trunk_ = nullptr;
    std::vector<Entry> entries_;
    std::shared_ptr<const std::vector<LocationId>> last_tour_;
};

} // namespace ttp::search
