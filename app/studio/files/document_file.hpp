#pragma once

#include "app/studio/document/contents.hpp"
#include "app/studio/session/answer.hpp"
#include "solver/io/files.hpp"

/// A document on its way to or from a file. All of this belongs on a worker thread.
namespace ttp::studio {

struct OpenedFile {
    io::Loaded loaded;
    /// The answer that was on show when the file was saved, without its question. May be null.
    std::shared_ptr<Answer> answer;
};

/// Whether the path names something built into the program.
inline bool is_built_in(const QString& path) {
    return path.startsWith(":/");
}

/// Reads a file or a resource, and checks its runs. Throws Error.
OpenedFile open_file(const QString& path);

/// Writes the contents, with a finished answer to them if there is one. Returns what the format
/// could not hold. Throws Error, leaving any old file whole.
std::vector<std::string> save_file(const QString& path, io::Format format, const Contents& contents,
                                   const std::shared_ptr<const Answer>& answer = {});

/// The file's name without its folder and its endings.
QString stem_of(const QString& path);

} // namespace ttp::studio
