#include "solver/io/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace ttp::io {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

bool is_character(char32_t code) {
    return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

void append_character(std::string& text, char32_t code) {
    if (!is_character(code))
        code = 0xFFFD;
    const unsigned tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[tail] | (code >> (6 * tail)));
    for (unsigned left = tail; left > 0; --left)
        text += static_cast<char>(0x80U | ((code >> (6 * (left - 1))) & 0x3FU));
}

/// The length of the UTF-8 character that the bytes begin with, or 0 if there is none.
std::size_t character_length(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0x80)
        return 1;
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length)
        return 0;
    char32_t code = lead & (0x7FU >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        if (!continues_character(byte))
            return 0;
        code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    return code >= smallest[length] && is_character(code) ? length : 0;
}

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        const std::size_t length = character_length(bytes);
        if (length == 0)
            return false;
        bytes.remove_prefix(length);
    }
    return true;
}

/// Keeps what is valid UTF-8, since files get pasted together from both encodings.
std::string from_windows_1252(std::string_view bytes) {
    constexpr std::u16string_view from_0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD"
                                              u"\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(from_0x80.size() == 32);
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = character_length(bytes);
        const auto byte = static_cast<unsigned char>(bytes[0]);
        if (length > 0)
            text += bytes.substr(0, length);
        else
            append_character(text, byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

struct WideEncoding {
    std::size_t width;
    bool big_endian;
};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return WideEncoding{4, bytes[0] == 0};
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return WideEncoding{2, bytes[0] == '\xFE'};
    // Without a mark, UTF-16 shows itself by a zero in the same half of most units.
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 512);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t index = 0; index < sample; ++index)
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > sample / 4)
        return WideEncoding{2, zeros[0] > zeros[1]};
    return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
    const auto [width, big_endian] = encoding;
    const std::size_t count = bytes.size() / width;
    std::string text;
    text.reserve(count);
    const auto unit = [&bytes, width = width, big_endian = big_endian](std::size_t index) {
        char32_t code = 0;
        for (std::size_t byte = 0; byte < width; ++byte)
            code =
                (code << 8U) | static_cast<unsigned char>(
                                   bytes[index * width + (big_endian ? byte : width - 1 - byte)]);
        return code;
    };
    for (std::size_t index = 0; index < count; ++index) {
        char32_t code = unit(index);
        if (code >> 10U == 0x36 && index + 1 < count && unit(index + 1) >> 10U == 0x37)
            code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(++index) & 0x3FFU);
        append_character(text, code);
    }
    return text;
}

} // namespace

Decoded to_utf8(std::string bytes) {
    Decoded decoded;
    if (const auto wide = wide_encoding(bytes))
        decoded = {.text = from_wide(bytes, *wide), .cut_short = bytes.size() % wide->width != 0};
    else if (is_utf8(bytes))
        decoded = {.text = std::move(bytes)};
    else
        decoded = {.text = from_windows_1252(bytes), .guessed_code_page = true};
    std::size_t marks = 0;
    while (std::string_view(decoded.text).substr(marks).starts_with(utf8_mark))
        marks += utf8_mark.size();
    decoded.text.erase(0, marks);
    return decoded;
}

std::string printable(std::string_view bytes) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    while (!bytes.empty()) {
        const auto byte = static_cast<unsigned char>(bytes[0]);
        const std::size_t length = byte < ' ' || byte == 0x7F ? 0 : character_length(bytes);
        if (length > 0)
            text += bytes.substr(0, length);
        else
            text += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

} // namespace ttp::io
