#pragma once

#include "solver/io/files.hpp"
#include "solver/model/names.hpp"

/// Tables whose columns only their user can name.
namespace ttp::io {

enum class ColumnRole { skip, name, x, y, latitude, longitude, profit, weight };

struct TablePreview {
    std::vector<std::string> titles;            ///< one for each column, or none
    std::vector<std::vector<std::string>> rows; ///< the first few, with a cell for each column
    std::size_t row_count = 0;
    std::vector<ColumnRole> likely_roles; ///< one for each column
};

/// What read_document throws for a table that can be read in several ways.
class UnclearColumns : public Error {
public:
    UnclearColumns(const Error& refusal, TablePreview preview)
        : Error(refusal), preview_(std::make_shared<const TablePreview>(std::move(preview))) {}

    const TablePreview& preview() const { return *preview_; }

private:
    std::shared_ptr<const TablePreview> preview_; ///< shared, so that a copy cannot throw
};

/// What keeps these roles from describing locations, as a clause. Empty if nothing does.
std::string fault_in(const std::vector<ColumnRole>& roles);

/// Reads a table or a list of points with a role for each column, whatever its titles say.
/// Columns past the last role are skipped.
Loaded read_with_columns(const std::string& path, const std::vector<ColumnRole>& roles);
Loaded parse_with_columns(std::string bytes, const std::string& source,
                          const std::vector<ColumnRole>& roles);

} // namespace ttp::io

template <>
struct ttp::Names<ttp::io::ColumnRole> {
    static constexpr std::array all{"skip",     "name",      "x",      "y",
                                    "latitude", "longitude", "profit", "weight"};
};
