#pragma once

#include "solver/io/text/source.hpp"
#include "solver/model/instance.hpp"

/// TSPLIB's XML, which lists the cost of every edge.
namespace ttp::io {

bool looks_like_markup(const Source& source);

/// Throws Error for other XML and for HTML, saying which it is.
Instance read_xml_instance(Source& source);

} // namespace ttp::io
