#include "solver/io/text/checks.hpp"
#include "solver/io/tsplib/sections.hpp"
#include "solver/io/tsplib/tsplib.hpp"

namespace ttp::io {

std::vector<Plan> read_tour_file(Source& source) {
    const KeywordFile file(source);
    const auto* section = file.section("tour section");
    if (!section)
        file.end().refuse("there is no TOUR_SECTION; this may be an instance, not a solution");
    std::optional<Promise> dimension;
    if (const auto* key = file.key("dimension"))
        dimension = {Numbers().whole(key->text, "DIMENSION", key->place), "DIMENSION", key->place};

    std::vector<Plan> plans;
    Plan plan;
    const auto finish_tour = [&] {
        if (plan.stops.empty())
            return;
        if (plan.stops.size() > 1 && plan.stops.front() == plan.stops.back())
            plan.stops.pop_back();
        if (dimension)
            dimension->check(plan.stops.size(), "stops", plan.place);
        plans.push_back(std::move(plan));
        plan = {};
    };
    for (Lines lines = section->lines(); lines.next();) {
        std::string_view rest = lines.text();
        for (auto word = take_word(rest, ",;"); !word.empty(); word = take_word(rest, ",;")) {
            plan.place = lines.place();
            if (!is_digit(word[0]) && Numbers().real(word, "the location", plan.place) == -1)
                finish_tour();
            else
                append_ids(plan.stops, word, "the location", plan.place);
        }
    }
    finish_tour();
    if (plans.empty())
        section->place.refuse("the TOUR_SECTION is empty");
    return plans;
}

Formatted format_tour_file(std::span<const Solution> solutions, const Instance& instance) {
    Formatted file{"NAME: " + on_one_line(instance.name) + "\nTYPE: TOUR\n"};
    const std::size_t size = open_tour(solutions.front()).size();
    if (std::ranges::all_of(solutions,
                            [size](const auto& s) { return open_tour(s).size() == size; }))
        file.text += "DIMENSION: " + std::to_string(size) + "\n";
    file.text += "TOUR_SECTION\n";
    for (const Solution& solution : solutions)
        file.text += id_list(open_tour(solution), "\n") + "\n-1\n";
    file.text += "-1\nEOF\n"; // one −1 ends each tour, and another the section
    if (std::ranges::any_of(solutions, [](const auto& s) { return !s.items.empty(); }))
        file.losses.emplace_back("The collected items are left out.");
    return file;
}

} // namespace ttp::io
