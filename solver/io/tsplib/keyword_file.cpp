#include "solver/io/tsplib/keyword_file.hpp"

#include "solver/io/text/checks.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>
#include <array>

namespace ttp::io {
namespace {

constexpr std::array<std::string_view, 14> known_keys{
    "name",      "problem name",      "type",
    "dimension", "number of items",   "capacity of knapsack",
    "min speed", "max speed",         "renting ratio",
    "max time",  "node coord type",   "edge weight type",
    "comment",   "edge weight format"};

constexpr std::array<std::string_view, 5> known_sections{"node coord section", "items section",
                                                         "edge weight section", "tour section",
                                                         "display data section"};

template <std::size_t Count>
bool is_among(const std::array<std::string_view, Count>& names, std::string_view name) {
    return std::ranges::find(names, name) != names.end();
}

struct Heading {
    enum Kind { prose, key, section, end } kind = prose;
    std::string name;
    std::string_view value;
};

std::string_view after_colon(std::string_view text) {
    text = trimmed(text);
    return text.starts_with(':') || text.starts_with('=') ? trimmed(text.substr(1)) : text;
}

Heading heading_of(std::string_view line) {
    // A known name is found word by word, so that it needs no colon.
    std::string name;
    std::string_view rest = line;
    const std::size_t colon = line.find_first_of(":=");
    for (int words = 0; words < 4 && !rest.empty(); ++words) {
        name += (words > 0 ? " " : "") + normalised(take_word(rest, "_:=(;,"));
        const bool ends_at_colon = trimmed(rest).find_first_of(":=") == 0;
        if (is_among(known_sections, name) || (name.ends_with(" section") && words > 0 &&
                                               line.find('_') < line.find_first_of(" \t:")))
            return {Heading::section, name, after_colon(rest)};
        if (is_among(known_keys, name) && !rest.starts_with('_') &&
            (ends_at_colon || colon == std::string_view::npos || name == "comment"))
            return {Heading::key, name, after_colon(rest)};
        if (name == "eof" && count_words(rest, ";,:") == 0)
            return {Heading::end};
        if (ends_at_colon)
            break;
    }
    if (colon == std::string_view::npos)
        return {};
    return {Heading::key, normalised(line.substr(0, colon)), trimmed(line.substr(colon + 1))};
}

bool starts_with_number(std::string_view line) {
    return is_digit(line[0]) || looks_numeric(take_word(line));
}

/// The section that a heading opens. Its numbers may begin on the heading's own line.
KeywordFile::Entry opened_section(const Heading& heading, const Lines& lines) {
    const bool has_numbers = !heading.value.empty() && starts_with_number(heading.value);
    const std::string_view line = lines.full_text();
    return {{has_numbers ? heading.value.data() : line.data() + line.size(),
             has_numbers ? heading.value.size() : 0},
            lines.place(),
            has_numbers ? std::string_view() : heading.value};
}

const KeywordFile::Entry* find_entry(const std::map<std::string, KeywordFile::Entry>& entries,
                                     const std::string& name) {
    const auto found = entries.find(name);
    return found == entries.end() ? nullptr : &found->second;
}

} // namespace

KeywordFile::KeywordFile(Source& source) : end_(source.at(1)) {
    Entry* open = nullptr;
    for (Lines lines(source); lines.next();) {
        const std::string_view line = lines.full_text();
        end_ = lines.place();
        const bool numeric = starts_with_number(line);
        const Heading heading = numeric ? Heading{} : heading_of(line);
        if (heading.kind == Heading::end) {
            if (lines.next() && heading_of(lines.text()).kind != Heading::end)
                source.note("The text after EOF, from line " + std::to_string(lines.place().line) +
                            ", was skipped.");
            break;
        }
        if (heading.kind == Heading::section) {
            check_limit(sections_.size() + 1, 100, "sections", end_);
            const auto [entry, added] =
                sections_.emplace(heading.name, opened_section(heading, lines));
            if (!added)
                end_.refuse("the section " + excerpt(line) + " appears twice");
            open = &entry->second;
        } else if (heading.kind == Heading::key) {
            add_key(heading.name, {heading.value, end_});
            open = nullptr;
        } else if (open && open->text.empty() && !numeric && std::ranges::none_of(line, is_digit)) {
            const std::string_view earlier = open->titles; // this line may be a row of units
            *open = opened_section({.value = earlier.empty() ? line : earlier}, lines);
        } else if (open) {
            open->text = {open->text.data(), line.data() + line.size()};
        } else if (numeric && (!sections_.empty() || key("dimension"))) {
            end_.refuse("these numbers belong to no section; a line such as NODE_COORD_SECTION or "
                        "ITEMS SECTION must stand right above them");
        }
    }
}

void KeywordFile::add_key(const std::string& name, Entry entry) {
    if (!is_among(known_keys, name) || name == "comment" || entry.text.empty())
        return;
    const bool is_title = name.ends_with("name");
    if (Lines value = entry.lines(); !is_title && value.next())
        entry.text = value.text();
    const auto [earlier, added] = keys_.emplace(name, entry);
    if (!added && !is_title && earlier->second.text != entry.text)
        entry.place.refuse("this value, " + excerpt(entry.text) + ", contradicts " +
                           excerpt(earlier->second.text) + " on line " +
                           std::to_string(earlier->second.place.line));
}

const KeywordFile::Entry* KeywordFile::key(const std::string& name) const {
    return find_entry(keys_, name);
}

const KeywordFile::Entry* KeywordFile::section(const std::string& name) const {
    return find_entry(sections_, name);
}

bool is_known_section(std::string_view name) {
    return is_among(known_sections, name);
}

std::optional<std::size_t> first_keyword_line(const Source& source) {
    Lines lines(source);
    std::optional<std::size_t> preamble; // names and comments belong to the keyword that follows
    for (int left = 1000; left > 0 && lines.next(); --left) {
        const auto [kind, name, value] = heading_of(lines.text().substr(0, 200));
        if (is_known_section(name) || name == "edge weight type" || name == "problem name" ||
            (name == "dimension" && !value.empty() && is_digit(value[0])) ||
            (name == "type" && normalised(value).ends_with("tsp")))
            return preamble.value_or(lines.place().line);
        if ((name == "name" || name == "comment") &&
            lines.text().find(':') != std::string_view::npos)
            preamble = preamble.value_or(lines.place().line);
        else
            preamble.reset();
    }
    return std::nullopt;
}

} // namespace ttp::io
