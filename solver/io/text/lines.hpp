#pragma once

#include "solver/io/text/source.hpp"

namespace ttp::io {

inline bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Without white space at either end, including no-break and zero-width spaces.
std::string_view trimmed(std::string_view text);

/// ASCII letters in lower case, and one space for each run of blanks, '_' and '-'.
std::string normalised(std::string_view name);

/// With a space for each control character.
std::string on_one_line(std::string_view text);

/// Removes the first word from the text and returns it; empty at the end. Words are separated by
/// white space and by any of `separators`.
std::string_view take_word(std::string_view& text, std::string_view separators = ";");

std::size_t count_words(std::string_view text, std::string_view separators = ";");

/// Walks over the lines of a text, passing over blank ones and comments (#, % or //).
class Lines {
public:
    /// `first` is the place where the text begins.
    Lines(std::string_view text, Place first) : rest_(text), place_{first.source, first.line - 1} {}
    explicit Lines(const Source& source) : Lines(source.text(), source.at(1)) {}

    bool next();
    /// Trimmed, never empty, and without a trailing " # comment".
    std::string_view text() const { return line_; }
    /// Trimmed only.
    std::string_view full_text() const { return full_line_; }
    Place place() const { return place_; }
    /// All that follows the current line.
    std::string_view rest() const { return rest_; }

private:
    std::string_view rest_;
    std::string_view line_;
    std::string_view full_line_;
    Place place_;
};

} // namespace ttp::io
