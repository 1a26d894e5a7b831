#pragma once

#include "solver/io/text/source.hpp"

namespace ttp::io {

/// Of a file, and of what a gzip file unpacks to.
inline constexpr std::size_t largest_file = std::size_t{1} << 30U;

inline bool is_gzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

/// Joins all members. Throws Error if they are damaged or, before any memory is taken for them,
/// if they are larger than `limit`.
std::string unpack_gzip(std::string_view bytes, Place place, std::size_t limit = largest_file);

std::string pack_gzip(std::string_view bytes);

} // namespace ttp::io
