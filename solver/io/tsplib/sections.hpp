#pragma once

#include "solver/io/text/numbers.hpp"
#include "solver/io/tsplib/keyword_file.hpp"
#include "solver/model/instance.hpp"

/// The sections of numbers in .tsp and .ttp files.
namespace ttp::io {

/// A count that the header promises.
struct Promise {
    std::size_t count = 0;
    std::string_view key;
    Place place;

    /// Refuses any other count. `things` is a plural, and `end` is where they end.
    void check(std::size_t found, std::string_view things, Place end) const;
};

struct Nodes {
    std::vector<Point> positions;
    std::vector<std::uint64_t> labels; ///< the index column
};

Nodes read_nodes(const KeywordFile::Entry& section, const std::optional<Promise>& dimension,
                 Numbers& numbers);

/// Finds locations by the number that the file's index column gives them.
class NodeLabels {
public:
    /// If labels repeat they mean nothing, and locations are known by their order.
    NodeLabels(const std::vector<std::uint64_t>& labels, Source& source);

    std::optional<LocationId> find(std::uint64_t label) const;

private:
    std::vector<std::pair<std::uint64_t, LocationId>> sorted_;
};

std::vector<Item> read_items(const KeywordFile::Entry& section, const std::optional<Promise>& count,
                             const NodeLabels& labels, Numbers& numbers);

/// The full matrix, from any symmetric layout that EDGE_WEIGHT_FORMAT can name.
std::vector<Distance> read_matrix(const KeywordFile::Entry& section,
                                  const KeywordFile::Entry& layout, const Promise& dimension,
                                  Numbers& numbers);

} // namespace ttp::io
