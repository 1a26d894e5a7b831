#pragma once

#include "solver/model/error.hpp"

#include <string_view>
#include <vector>

namespace ttp::io {

/// Where a value stands. Line 0 means the whole file, and an empty name means a flag.
struct Place {
    std::string_view source;
    std::size_t line = 0;

    Error refusal(const std::string& cause, ErrorKind kind = ErrorKind::bad_input) const;
    [[noreturn]] void refuse(const std::string& cause, ErrorKind kind = ErrorKind::bad_input) const;
};

/// The text that every reader works on: valid UTF-8 with "\n" line ends and no byte-order mark.
class Source {
public:
    /// Unpacks gzip. Throws Error for bytes that are not text, naming what they are.
    Source(std::string bytes, std::string_view name);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    std::string_view text() const { return text_; }
    Place at(std::size_t line) const { return {name_, line}; }
    Place whole() const { return at(0); }

    /// Tells the user what was assumed or skipped. Repeats and floods are dropped.
    void note(const std::string& sentence);
    const std::vector<std::string>& notes() const { return notes_; }

private:
    std::string name_;
    std::vector<std::string> notes_;
    std::string text_;
};

/// The user's text in quotes, cut short and made safe to print.
std::string excerpt(std::string_view text);

} // namespace ttp::io
