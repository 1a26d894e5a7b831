// LEMON's headers do not compile as C++20, so this file alone is built as C++17.
#include "solver/subroutines/matching.hpp"

#define LEMON_ONLY_TEMPLATES
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cmath>

namespace ttp::subroutines {
namespace {

/// Whole numbers keep the algorithm free of rounding. LEMON cannot be interrupted, but it reads
/// the weights all along, so that is where the caller gets its turn.
struct PolledWeights {
    using Key = lemon::SmartGraph::Edge;
    using Value = long long;

    Value operator[](const Key& edge) const {
        constexpr unsigned reads_per_poll = 4096;
        if (++reads % reads_per_poll == 0)
            poll();
        return values[lemon::SmartGraph::id(edge)];
    }

    const std::function<void()>& poll;
    std::vector<Value> values;
    mutable unsigned reads = 0;
};

} // namespace

std::vector<Link> shortest_perfect_matching(int site_count, const std::vector<Link>& links,
                                            const std::function<void()>& poll) {
    using Graph = lemon::SmartGraph;
    double longest = 0;
    for (const Link& link : links)
        longest = std::max(longest, link.length);

    Graph graph;
    PolledWeights weights{poll};
    for (int site = 0; site < site_count; ++site)
        graph.addNode();
    for (const Link& link : links) {
        graph.addEdge(Graph::nodeFromId(link.a), Graph::nodeFromId(link.b));
        weights.values.push_back(longest > 0 ? -std::llround(link.length / longest * 1e12) : 0);
    }
    lemon::MaxWeightedPerfectMatching<Graph, PolledWeights> algorithm(graph, weights);
    algorithm.run();

    std::vector<Link> matching;
    for (int index = 0; index < links.size(); ++index)
        if (algorithm.matching(Graph::edgeFromId(index)))
            matching.push_back(links[index]);
    return matching;
}

} // namespace ttp::subroutines
