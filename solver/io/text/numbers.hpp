#pragma once

#include "solver/io/text/source.hpp"

#include <cstdint>
#include <optional>

namespace ttp::io {

/// Reads numbers as people write them, whatever the system's locale: "12.0", "+1.2e1", "0,5",
/// "1 234,5". Only a value such as "1,234" or "1.234" has two readings, and needs to know the file.
/// In refusals, `what` names the value, as in "the weight".
class Numbers {
public:
    enum class Mark { unclear, decimal, thousands };

    /// By default "1.234" is a fraction, and "1,234" is refused until a decimal comma has been
    /// seen.
    explicit Numbers(Mark comma = Mark::unclear, Mark point = Mark::decimal)
        : comma_(comma), point_(point) {}

    /// Finite.
    double real(std::string_view text, std::string_view what, Place place);
    /// Exact, and not negative.
    std::uint64_t whole(std::string_view text, std::string_view what, Place place);

private:
    friend bool is_number(std::string_view text);

    /// The text as std::from_chars reads it.
    std::string plain(std::string_view text, std::string_view what, Place place);

    Mark comma_;
    Mark point_;
};

struct MarkClue {
    char mark = 0;        ///< '.' or ',', or 0 if the text is no number or has neither
    bool certain = false; ///< it is the decimal mark; otherwise it may separate thousands
};

/// What one value reveals about the decimal mark of its file.
MarkClue decimal_mark_in(std::string_view text);

/// Whether a word starts as a number does, counting "NaN" and "inf".
bool looks_numeric(std::string_view word);

/// Whether it is a number in some notation.
bool is_number(std::string_view text);

/// Appends the shortest text that reads back as the same number.
void append_number(std::string& text, double value);
void append_number(std::string& text, std::int64_t value);

template <class Number>
std::string exact_text(Number value) {
    std::string text;
    append_number(text, value);
    return text;
}

/// Locations or items, numbered from 1.
std::string id_list(const std::vector<std::int32_t>& ids, std::string_view separator);

} // namespace ttp::io
