#include "solver/io/tsplib/column_order.hpp"

#include <algorithm>
#include <numeric>

namespace ttp::io {
namespace {

constexpr std::string_view title_separators = "()[]:;,_-";

/// The last column that the title has a word for, so that "node index" is not an item's index.
std::optional<std::size_t> column_titled(std::string_view title,
                                         const std::vector<std::string_view>& usual) {
    std::optional<std::size_t> found;
    for (auto word = take_word(title, title_separators); !word.empty();
         word = take_word(title, title_separators))
        for (std::size_t column = found.value_or(0); column < usual.size(); ++column)
            if (('|' + std::string(usual[column]) + '|').find('|' + normalised(word) + '|') !=
                std::string::npos)
                found = column;
    return found;
}

/// Titles are separated by commas, or else by blanks. Unknown ones are passed over.
std::vector<std::size_t> titled_columns(std::string_view titles,
                                        const std::vector<std::string_view>& usual) {
    const char* const separators = titles.find(',') != std::string_view::npos ? "," : " \t;";
    std::vector<std::size_t> columns;
    while (!titles.empty()) {
        const std::size_t end = std::min(titles.find_first_of(separators), titles.size());
        if (const auto column = column_titled(titles.substr(0, end), usual))
            columns.push_back(*column);
        titles.remove_prefix(std::min(end + 1, titles.size()));
    }
    return columns;
}

ColumnOrder named_order(std::vector<std::size_t> columns,
                        const std::vector<std::string_view>& usual) {
    std::string names;
    for (const std::size_t column : columns)
        names.append(names.empty() ? "" : ", ")
            .append(usual[column].substr(0, usual[column].find('|')));
    return {std::move(columns), std::move(names)};
}

} // namespace

ColumnOrder column_order(const KeywordFile::Entry& section,
                         const std::vector<std::string_view>& usual) {
    std::vector<std::size_t> plain(usual.size());
    std::iota(plain.begin(), plain.end(), std::size_t{0});
    Lines titles(section.titles, section.place);
    std::vector<std::size_t> titled = titled_columns(titles.next() ? titles.text() : "", usual);
    // Without commas, the "id" of a closing "node id" would pass for a column of its own.
    const bool split_title = section.titles.find(',') == std::string_view::npos &&
                             count_words(section.titles) > usual.size() && !titled.empty() &&
                             titled[0] != 0;
    if (!split_title && std::ranges::is_permutation(titled, plain))
        return named_order(std::move(titled), usual);
    ColumnOrder order = named_order(std::move(plain), usual);
    std::erase(titled, std::size_t{0});
    if (!std::ranges::is_sorted(titled))
        section.place.refuse("the columns " + excerpt(section.titles) +
                             " are not in the usual order (" + order.names +
                             "); for another order, name each of these once");
    return order;
}

} // namespace ttp::io
