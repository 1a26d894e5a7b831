#include "app/studio/runs/contenders.hpp"

#include "app/studio/runs/run_commands.hpp"
#include "app/studio/runs/run_table.hpp"
#include "app/studio/session/session.hpp"

namespace ttp::studio {
namespace {

void add_if_new(std::vector<Contender>& all, Contender contender) {
    if (std::ranges::none_of(all, [&](const Contender& other) {
            return other.solution.tour == contender.solution.tour &&
                   other.solution.items == contender.solution.items;
        }))
        all.push_back(std::move(contender));
}

} // namespace

std::optional<Contenders> gather_contenders(const Session& session, const RunTable& runs,
                                            const std::vector<int>& selected_rows) {
    std::vector<Contender> all;
    std::vector<int> chosen;
    for (int row = 0; row < runs.rowCount(); ++row) {
        const Shown* run = runs.judged(row).get();
        if (!run || !run->fault.isEmpty())
            continue;
        if (std::ranges::count(selected_rows, row) > 0)
            chosen.push_back(static_cast<int>(all.size()));
        all.push_back({run->label, run->model, run->solution});
    }
    if (const auto answer = session.answers().current();
        answer && answer->result.solutions.size() == 1)
        add_if_new(all, {"The solver’s answer", answer->result.model, answer->result.solutions[0]});
    if (const auto& own = session.showcase().own(); own && own->counts())
        add_if_new(all, {own->label, own->model, own->solution});
    if (const auto& shown = session.shown(); shows_valid_tour(session))
        add_if_new(all, {shown->label.isEmpty() ? "The tour on show" : shown->label, shown->model,
                         shown->solution});
    if (all.size() < 2)
        return {};
    for (int last = static_cast<int>(all.size()) - 1; chosen.size() < 2; --last)
        if (chosen.empty() || chosen.front() != last)
            chosen.push_back(last);
    return Contenders{std::move(all), std::min(chosen[0], chosen[1]),
                      std::max(chosen[0], chosen[1])};
}

} // namespace ttp::studio
