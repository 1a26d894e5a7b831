#pragma once

#include "solver/io/json/value.hpp"
#include "solver/io/json/writer.hpp"
#include "solver/io/plan.hpp"

/// Our own document, and the JSON of solutions.
namespace ttp::io {

inline constexpr const char* document_format = "ttp-studio";

Document read_json_document(Source& source);
std::string format_json_document(const Document& document);

/// Refuses another program's JSON and a document from a newer version.
void check_version(const Json& root);

Solution read_solution(const Json& object);
/// Writes the members of a solution into the open object.
void write_solution(JsonWriter& json, const Solution& solution);

/// Ids as code numbers them, from 0.
std::vector<std::int32_t> read_ids(const Json& list);

} // namespace ttp::io
