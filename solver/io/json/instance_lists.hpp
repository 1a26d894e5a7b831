#pragma once

#include "solver/io/json/value.hpp"
#include "solver/io/text/checks.hpp"

#include <unordered_map>

namespace ttp::io {

/// Reads the long lists of a document (locations, items, edges and matrix) one element at a time.
/// They may come in any order, so references to locations are resolved at the end.
class InstanceLists {
public:
    explicit InstanceLists(Source& source) : source_(source) {}

    static bool reads(std::string_view key);
    void add(const Json& element);

    /// The instance with its locations, items, metric and start.
    Instance finish(const Json& root);

private:
    /// A location by number from 1, or by name: −1 stands for the first of names_used_, and so on.
    struct Reference {
        std::int32_t number;
        std::uint32_t line;
    };

    void add_location(const Json& element);
    void add_matrix_row(const Json& row);
    Reference reference(const Json& value);
    LocationId resolve(Reference reference);
    void finish_metric(const Json& root);

    Source& source_;
    Instance instance_;
    ItemList items_;
    std::vector<Reference> item_locations_;
    std::vector<Reference> edge_ends_;
    std::vector<std::string> names_used_;
    std::unordered_map<std::string_view, LocationId> by_name_;
    std::size_t matrix_rows_ = 0;
    std::size_t locations_on_globe_ = 0; ///< given by latitude and longitude
    std::optional<Place> first_without_position_;
};

} // namespace ttp::io
