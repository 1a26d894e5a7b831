#pragma once

#include "solver/subroutines/neighbour_graph.hpp"

#include <optional>
#include <queue>

namespace ttp::subroutines {

/// Grows a route that ends in the root, always by the site with the most prize per added length.
class Insertion {
public:
    enum class Shape { loop, path };

    struct Offer {
        int site = 0;
        int after = 0;
        Distance added_length = 0;
    };

    /// Only sites with a positive prize are offered. The sites and prizes must outlive it.
    Insertion(const NeighbourGraph& sites, std::span<const double> prizes, const Route& route,
              Shape shape);

    /// Each site is offered once. An offer lapses with the next call.
    std::optional<Offer> next_offer();
    void accept(const Offer& offer);

    Distance length() const { return length_; }
    Route route() const;

private:
    struct Bid {
        double rate = 0;
        int site = 0;
        Distance added_length = 0;

        bool operator<(const Bid& other) const {
            return rate != other.rate ? rate < other.rate : site > other.site;
        }
    };

    struct Node {
        int next = -1;
        int previous = -1; ///< −1 off the route
        Distance to_next = 0;
        bool is_open = false; ///< still to be offered
        Offer best{.added_length = HUGE_VAL};
    };

    Distance gap(int from, int to) const;
    void connect(int from, int to);
    bool consider(int site, int after);
    bool consider_beside(int site, int host);
    void bid(int site);
    void invite_neighbours(int host);

    const NeighbourGraph& sites_;
    std::span<const double> prizes_;
    Shape shape_;
    int head_; ///< a node before the first site: the root again, or for a path, anywhere
    std::vector<Node> nodes_;
    std::priority_queue<Bid> bids_;
    Distance length_ = 0;
};

} // namespace ttp::subroutines
