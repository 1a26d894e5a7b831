#include "solver/io/text/lines.hpp"

#include <algorithm>
#include <array>

namespace ttp::io {
namespace {

constexpr std::array<std::string_view, 6> wide_blanks{"\u00A0", "\u2009", "\u200B",
                                                      "\u202F", "\u3000", "\uFEFF"};

bool is_plain_blank(char letter) {
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
}

/// The bytes of the blank at one end of a text that is not empty, or 0 if there is none.
std::size_t blank_length(std::string_view text, bool at_end = false) {
    const char letter = at_end ? text.back() : text.front();
    if (static_cast<unsigned char>(letter) < 0x80)
        return is_plain_blank(letter) ? 1 : 0;
    for (const std::string_view blank : wide_blanks)
        if (at_end ? text.ends_with(blank) : text.starts_with(blank))
            return blank.size();
    return 0;
}

std::size_t separator_length(std::string_view text, std::string_view separators) {
    if (is_digit(text.front()))
        return 0;
    if (const std::size_t length = blank_length(text))
        return length;
    return separators.find(text.front()) == std::string_view::npos ? 0 : 1;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && blank_length(text) > 0)
        text.remove_prefix(blank_length(text));
    while (!text.empty() && blank_length(text, true) > 0)
        text.remove_suffix(blank_length(text, true));
    return text;
}

std::string normalised(std::string_view name) {
    std::string result;
    for (auto word = take_word(name, "_-"); !word.empty(); word = take_word(name, "_-")) {
        if (!result.empty())
            result += ' ';
        for (const char letter : word)
            result +=
                letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return result;
}

std::string on_one_line(std::string_view text) {
    std::string result(text);
    std::ranges::replace_if(
        result, [](unsigned char letter) { return letter < ' ' || letter == 0x7F; }, ' ');
    return result;
}

std::string_view take_word(std::string_view& text, std::string_view separators) {
    while (!text.empty()) {
        const std::size_t length = separator_length(text, separators);
        if (length == 0)
            break;
        text.remove_prefix(length);
    }
    const std::string_view before = text;
    while (!text.empty() && separator_length(text, separators) == 0)
        text.remove_prefix(1);
    return before.substr(0, before.size() - text.size());
}

std::size_t count_words(std::string_view text, std::string_view separators) {
    std::size_t count = 0;
    while (!take_word(text, separators).empty())
        ++count;
    return count;
}

bool Lines::next() {
    while (!rest_.empty()) {
        const std::size_t end = std::min(rest_.find('\n'), rest_.size());
        line_ = full_line_ = trimmed(rest_.substr(0, end));
        rest_.remove_prefix(std::min(end + 1, rest_.size()));
        ++place_.line;
        if (line_.empty() || line_[0] == '#' || line_[0] == '%' || line_.starts_with("//"))
            continue;
        const std::size_t comment = line_.find('#');
        if (comment != std::string_view::npos && is_plain_blank(line_[comment - 1]))
            line_ = trimmed(line_.substr(0, comment));
        return true;
    }
    return false;
}

} // namespace ttp::io
