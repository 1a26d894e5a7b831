#pragma once

#include "solver/io/text/lines.hpp"

#include <map>
#include <optional>

namespace ttp::io {

/// The layout that .tsp, .ttp and .tour files share: "KEY : value" lines and sections of numbers.
/// Keys and section names are normalised, as in "edge weight type" and "node coord section".
class KeywordFile {
public:
    struct Entry {
        std::string_view text; ///< a key's value, or a section's lines
        Place place;
        std::string_view titles = {}; ///< what a section says about its columns

        Lines lines() const { return {text, place}; }
    };

    /// Throws Error for numbers outside any section, and for a key or section given twice.
    explicit KeywordFile(Source& source);

    /// Null if the file does not have it.
    const Entry* key(const std::string& name) const;
    const Entry* section(const std::string& name) const;
    const std::map<std::string, Entry>& sections() const { return sections_; }
    /// The last line that was read.
    Place end() const { return end_; }

private:
    void add_key(const std::string& name, Entry entry);

    std::map<std::string, Entry> keys_;
    std::map<std::string, Entry> sections_;
    Place end_;
};

bool is_known_section(std::string_view name);

/// The first line that shows the file to have this layout, if one near the top does.
std::optional<std::size_t> first_keyword_line(const Source& source);

} // namespace ttp::io
