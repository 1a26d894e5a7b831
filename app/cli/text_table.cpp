#include "app/cli/text_table.hpp"

#include "solver/io/text/encoding.hpp"
#include "solver/io/wording.hpp"

#include <algorithm>

namespace ttp::cli {

std::string text_table(const std::vector<TextRow>& rows, std::string_view sides) {
    const auto width_of = [](const std::string& cell) {
        return cell.size() - std::ranges::count_if(cell, io::continues_character);
    };
    std::vector<std::size_t> widths(sides.size());
    for (const TextRow& row : rows)
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] = std::max(widths[column], width_of(row[column]));
    std::string text;
    for (const TextRow& row : rows) {
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const std::size_t room = widths[column] - width_of(row[column]);
            const std::size_t before = sides[column] == 'r' ? room : 0;
            text.append(before, ' ').append(row[column]).append(room - before + 2, ' ');
        }
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
}

std::string counted(std::size_t count, const std::string& thing) {
    return io::count_text(static_cast<std::int64_t>(count)) + " " + thing + (count == 1 ? "" : "s");
}

} // namespace ttp::cli
