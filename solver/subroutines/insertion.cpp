#include "solver/subroutines/insertion.hpp"

namespace ttp::subroutines {

Insertion::Insertion(const NeighbourGraph& sites, std::span<const double> prizes,
                     const Route& route, Shape shape)
    : sites_(sites), prizes_(prizes), shape_(shape), head_(sites.size()), nodes_(head_ + 1) {
    int last = head_;
    for (const int site : route) {
        connect(last, site);
        last = site;
    }
    connect(last, 0);

    std::vector<Bid> room;
    room.reserve(2 * nodes_.size());
    bids_ = std::priority_queue<Bid>({}, std::move(room));
    for (int site = 1; site < head_; ++site) {
        nodes_[site].is_open = prizes[site] > 0 && nodes_[site].previous < 0;
        if (!nodes_[site].is_open)
            continue;
        consider(site, head_);
        if (last != head_)
            consider(site, last);
        bid(site);
    }
    for (const int site : route)
        invite_neighbours(site);
}

std::optional<Insertion::Offer> Insertion::next_offer() {
    while (!bids_.empty()) {
        const Bid top = bids_.top();
        bids_.pop();
        Node& node = nodes_[top.site];
        if (!node.is_open || top.added_length != node.best.added_length)
            continue;

        // The route may have changed since the bid.
        const int host = node.best.after;
        node.best.added_length = HUGE_VAL;
        consider(top.site, host);
        if (node.best.added_length > top.added_length) {
            consider(top.site, head_);
            consider_beside(top.site, nodes_[host].next);
            for (const auto& near : sites_.near(top.site))
                consider_beside(top.site, near.site);
        }
        if (node.best.added_length <= top.added_length) {
            node.is_open = false;
            return node.best;
        }
        bid(top.site);
    }
    return std::nullopt;
}

void Insertion::accept(const Offer& offer) {
    const int next = nodes_[offer.after].next;
    connect(offer.after, offer.site);
    connect(offer.site, next);
    invite_neighbours(offer.site);
}

Route Insertion::route() const {
    Route route;
    for (int site = nodes_[head_].next; site != 0; site = nodes_[site].next)
        route.push_back(site);
    return route;
}

Distance Insertion::gap(int from, int to) const {
    if (from != head_)
        return sites_.distance(from, to);
    return shape_ == Shape::loop ? sites_.distance(0, to) : 0;
}

void Insertion::connect(int from, int to) {
    length_ -= nodes_[from].to_next;
    nodes_[from].next = to;
    nodes_[from].to_next = gap(from, to);
    nodes_[to].previous = from;
    length_ += nodes_[from].to_next;
}

/// Returns whether the place after `after` is the site's best so far.
bool Insertion::consider(int site, int after) {
    const Node& host = nodes_[after];
    const Distance added = gap(after, site) + sites_.distance(site, host.next) - host.to_next;
    if (added >= nodes_[site].best.added_length)
        return false;
    nodes_[site].best = {site, after, added};
    return true;
}

bool Insertion::consider_beside(int site, int host) {
    if (nodes_[host].previous < 0)
        return false;
    const bool better_before = consider(site, nodes_[host].previous);
    return (host != 0 && consider(site, host)) || better_before;
}

void Insertion::bid(int site) {
    // Sites that lie on the way still rank by their prize.
    const Distance added = nodes_[site].best.added_length;
    bids_.push({prizes_[site] / std::max(added, 1e-200), site, added});
}

void Insertion::invite_neighbours(int host) {
    for (const auto& near : sites_.near(host))
        if (nodes_[near.site].is_open && consider_beside(near.site, host))
            bid(near.site);
}

} // namespace ttp::subroutines
