#include "app/studio/document/contents.hpp"

#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"

namespace ttp::studio {
namespace {

Solution without_claims(const Solution& solution) {
    return {.tour = solution.tour, .items = solution.items};
}

/// `trusted` lets a solution whose figures are confirmed keep its bound and guarantee.
void judge_again(io::SavedRun& run, const std::shared_ptr<const Instance>& instance, bool trusted) {
    std::optional<Model> model;
    try {
        model.emplace(instance, run.goal);
    } catch (const Error&) {
        model.reset(); // the tours are still worth keeping
    }
    std::erase_if(run.solutions, [](const Solution& solution) { return solution.tour.empty(); });
    for (Solution& solution : run.solutions) {
        Solution judged = without_claims(solution);
        try {
            if (model)
                judged = evaluate(*model, solution.tour, solution.items);
        } catch (const Error&) {
            judged = without_claims(solution);
        }
        if (!trusted || judged.profit != solution.profit ||
            std::abs(judged.time - solution.time) > 1e-9 * judged.time)
            solution = std::move(judged);
    }
}

} // namespace

io::Document to_file(const Contents& contents) {
    io::Document file{.instance = *contents.instance,
                      .goal = contents.goal,
                      .options = contents.options,
                      .notes = contents.notes};
    for (const KeptRun& kept : contents.runs) {
        io::SavedRun run = *kept.run;
        if (kept.revision != contents.revision)
            judge_again(run, contents.instance, false);
        if (!run.solutions.empty())
            file.runs.push_back(std::move(run));
    }
    return file;
}

void verify_runs(io::Document& file) {
    if (file.runs.empty())
        return;
    const auto instance = std::make_shared<const Instance>(file.instance);
    for (io::SavedRun& run : file.runs)
        judge_again(run, instance, true);
}

} // namespace ttp::studio
