#pragma once

#include <string>
#include <string_view>

namespace ttp::io {

struct Decoded {
    std::string text;               ///< valid UTF-8 without a byte-order mark
    bool guessed_code_page = false; ///< the bytes were not Unicode, and were taken as Windows-1252
    bool cut_short = false;         ///< the bytes end inside a UTF-16 or UTF-32 unit
};

/// Decodes UTF-8, UTF-16 with or without a byte-order mark, UTF-32 and Windows-1252.
Decoded to_utf8(std::string bytes);

/// A file name or an argument for a message: "caf\xE9" for each byte that is not UTF-8 or would
/// steer a terminal.
std::string printable(std::string_view bytes);

inline bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

} // namespace ttp::io
