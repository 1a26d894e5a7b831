#include "app/studio/export/staged_files.hpp"

#include "app/studio/files/file_name.hpp"
#include "solver/io/disk.hpp"
#include "solver/model/error.hpp"

#include <QFileInfo>
#include <QUuid>

namespace ttp::studio {
namespace {

void refuse_on(const std::error_code& failure, const QString& path) {
    if (failure)
        throw Error(ErrorKind::bad_input,
                    path_label(path).toStdString() + ": cannot be saved: " + failure.message());
}

} // namespace

StagedFiles::StagedFiles(QStringList paths)
    : paths_(std::move(paths)), folder_(QFileInfo(paths_.front()).path() + "/.ttp-" +
                                        QUuid::createUuid().toString(QUuid::Id128)) {
    for (const QString& path : std::as_const(paths_))
        if (path == paths_.front() || path_exists(path))
            io::check_writable(path_bytes(path));
    std::error_code failure;
    std::filesystem::create_directory(system_path(folder_), failure);
    refuse_on(failure, paths_.front());
}

StagedFiles::~StagedFiles() {
    std::error_code ignored;
    std::filesystem::remove_all(system_path(folder_), ignored);
}

void StagedFiles::write_next(std::string_view bytes) {
    const QString& path = paths_.at(written_++);
    try {
        io::write_file(path_bytes(staged(path)), bytes);
    } catch (const Error& error) {
        // The user knows nothing of the hidden folder.
        const QString hidden = QFileInfo(folder_).fileName() + '/';
        throw Error(error.kind(), QString(error.what()).remove(hidden).toStdString());
    }
}

void StagedFiles::commit() {
    for (const QString& path : std::as_const(paths_)) {
        std::error_code failure;
        std::filesystem::rename(system_path(staged(path)), system_path(path), failure);
        refuse_on(failure, path);
    }
}

QString StagedFiles::staged(const QString& path) const {
    return folder_ + '/' + QFileInfo(path).fileName();
}

} // namespace ttp::studio
