#include "app/studio/files/document_file.hpp"

#include "app/studio/files/file_name.hpp"
#include "solver/io/saved_runs.hpp"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace ttp::studio {
namespace {

/// What the answer is called among the runs of a file.
constexpr const char* answer_run_name = "Current answer";

io::Loaded read_built_in(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(ErrorKind::bad_input, path.toStdString() + ": there is no such built-in file");
    return io::parse_document(file.readAll().toStdString(),
                              QFileInfo(path).fileName().toStdString());
}

/// Takes the answer out of the runs. One that no longer fits the file stays a kept run.
std::shared_ptr<Answer> take_answer(io::Document& file) {
    const auto marked = std::ranges::find_if(file.runs, &io::SavedRun::is_answer);
    if (marked == file.runs.end())
        return nullptr;
    io::SavedRun& run = *marked;
    run.is_answer = false;
    if (run.goal != file.goal || run.method != file.options.method || run.solutions.empty())
        return nullptr;
    auto answer = std::make_shared<Answer>(Answer{.options = file.options, .finished = true});
    try {
        answer->result.model = std::make_shared<const Model>(
            std::make_shared<const Instance>(file.instance), file.goal);
        for (const Solution& solution : run.solutions)
            evaluate(*answer->result.model, solution.tour, solution.items);
    } catch (const Error&) {
        return nullptr;
    }
    answer->result.solutions = std::move(run.solutions);
    answer->result.seconds = run.seconds;
    file.runs.erase(marked);
    return answer;
}

} // namespace

OpenedFile open_file(const QString& path) {
    OpenedFile opened{is_built_in(path) ? read_built_in(path)
                                        : io::read_document(path_bytes(path))};
    io::judge_runs(opened.loaded.document, true); // the Runs panel tells which are invalid
    opened.answer = take_answer(opened.loaded.document);
    return opened;
}

std::vector<std::string> save_file(const QString& path, io::Format format, const Contents& contents,
                                   const std::shared_ptr<const Answer>& answer) {
    io::Document file = to_file(contents);
    // The theorem's factor follows from the options, so they must still be the answer's.
    if (answer && answer->options.method == file.options.method &&
        answer->options.epsilon == file.options.epsilon &&
        answer->options.base == file.options.base)
        file.runs.push_back({answer_run_name, file.goal, file.options.method,
                             answer->result.seconds, answer->result.solutions, true});
    return io::write_document(path_bytes(path), file, format);
}

QString stem_of(const QString& path) {
    // A title such as "Town v1.2" has no ending to lose.
    static const QRegularExpression endings(R"((\.ttp)?\.[a-z][a-z0-9]*(\.gz)?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return QFileInfo(path).fileName().remove(endings);
}

} // namespace ttp::studio
