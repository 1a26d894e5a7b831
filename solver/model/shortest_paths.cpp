#include "solver/model/shortest_paths.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

namespace ttp {

std::vector<Distance> shortest_paths(const std::vector<Edge>& edges, std::size_t count) {
    const auto refuse = [](const std::string& cause) {
        throw Error(ErrorKind::bad_input, cause, Setting::metric);
    };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, Distance>>
        graph(count);
    for (std::size_t index = 0; index < edges.size(); ++index) {
        const auto [from, to, length] = edges[index];
        if (from < 0 || to < 0 || from >= count || to >= count)
            refuse("edge " + std::to_string(index + 1) + " ends at an unknown location");
        if (!(length >= 0 && length <= limits::magnitude))
            refuse("edge " + std::to_string(index + 1) + " needs a length from 0 to 1e15");
        boost::add_edge(from, to, length, graph);
    }

    std::vector<Distance> table(count * count);
    for (std::size_t from = 0; from < count; ++from) {
        Distance* row = &table[from * count];
        boost::dijkstra_shortest_paths_no_color_map(graph, from, boost::distance_map(row));
        for (std::size_t to = 0; to < count; ++to) {
            if (row[to] == std::numeric_limits<Distance>::max())
                refuse("no edges lead from location " + std::to_string(from + 1) + " to location " +
                       std::to_string(to + 1));
            if (to < from) // the two directions can round differently
                row[to] = table[to * count + from];
        }
    }
    return table;
}

} // namespace ttp
