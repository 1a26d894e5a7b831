#include "app/studio/document/contents.hpp"

#include "solver/io/saved_runs.hpp"

namespace ttp::studio {

io::Document to_file(const Contents& contents) {
    io::Document file{.instance = *contents.instance,
                      .goal = contents.goal,
                      .options = contents.options,
                      .notes = contents.notes};
    file.attempt = contents.attempt;
    file.exercise = contents.exercise;
    for (const KeptRun& kept : contents.runs) {
        io::SavedRun run = *kept.run;
        if (kept.revision != contents.revision)
            io::judge_again(run, contents.instance, false);
        if (!run.solutions.empty())
            file.runs.push_back(std::move(run));
    }
    return file;
}

} // namespace ttp::studio
