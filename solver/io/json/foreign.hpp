#pragma once

#include "solver/io/table/sheet.hpp"

/// Other programs' JSON: lists of points, distance matrices and GeoJSON.
namespace ttp::io {

/// The points or the matrix as rows. Unset for one of our own documents.
/// Throws Error for any other JSON, saying what a document needs.
std::optional<Sheet> foreign_json_sheet(Source& source);

} // namespace ttp::io
