#include "solver/io/plan.hpp"

#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <limits>

namespace ttp::io {

std::int32_t Plan::first_number() const {
    return std::ranges::find(stops, 0) == stops.end() ? 1 : 0;
}

void Plan::take_marked(const std::vector<std::int32_t>& marks) {
    const std::int32_t first = first_number();
    items.clear();
    for (std::int32_t index = 0; index < marks.size(); ++index)
        if (marks[index] == 1)
            items.push_back(first + index);
}

void append_ids(std::vector<std::int32_t>& ids, std::string_view text, std::string_view what,
                Place place) {
    constexpr std::string_view separators = ",;|[](){}>\"";
    Numbers numbers;
    for (auto word = take_word(text, separators); !word.empty();
         word = take_word(text, separators)) {
        if (word.back() == '-' && text.starts_with('>'))
            word.remove_suffix(1);
        if (word.empty() || word == "-" || word == "→" || word.starts_with("np.") ||
            word == "array")
            continue;
        if (!is_digit(word[0]) && (normalised(word) == "true" || normalised(word) == "false")) {
            ids.push_back(word.size() == 4 ? 1 : 0);
            continue;
        }
        const bool chained =
            is_digit(word[0]) && word.find_first_not_of("0123456789-") == std::string_view::npos;
        const std::string_view links = chained ? "-" : "";
        for (auto part = take_word(word, links); !part.empty(); part = take_word(word, links))
            ids.push_back(checked_id(numbers.whole(part, what, place), what, place));
    }
}

std::int32_t checked_id(std::uint64_t number, std::string_view what, Place place) {
    if (number >= std::numeric_limits<std::int32_t>::max())
        place.refuse(std::string(what) + " is " + std::to_string(number) + ", which is too large");
    return static_cast<std::int32_t>(number);
}

FrontPoint checked_point(Time time, std::uint64_t profit, Place place) {
    if (time < 0)
        place.refuse("the time is negative");
    return {time, checked_amount(profit, "the profit", place)};
}

std::vector<LocationId> open_tour(const Solution& solution) {
    const std::vector<LocationId>& tour = solution.tour;
    const bool returns = tour.size() > 1 && tour.front() == tour.back();
    return {tour.begin(), tour.end() - (returns ? 1 : 0)};
}

} // namespace ttp::io
