#include "solver/io/cells.hpp"

#include "solver/io/table/csv.hpp"
#include "solver/io/text/encoding.hpp"

namespace ttp::io {

Cells parse_cells(std::string text) {
    // A selection is complete, however its last row ends.
    Source source(to_utf8(std::move(text)).text + '\n', "pasted cells");
    auto table = find_instance_table(source);
    Instance instance =
        read_instance_table(table ? std::move(*table) : headless_instance_table(source))
            .document.instance;
    if (is_geographic(instance.metric.kind))
        source.note("The latitude was pasted as x and the longitude as y, as the distances on the "
                    "globe read them.");
    return {std::move(instance.locations), std::move(instance.items), source.notes()};
}

} // namespace ttp::io
