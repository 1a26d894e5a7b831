#include "app/cli/batch/journal.hpp"

#include "solver/io/disk.hpp"
#include "solver/io/files.hpp"
#include "solver/io/text/lines.hpp"

#include <cerrno>
#include <filesystem>
#include <tuple>

#ifdef _WIN32
#include <io.h>
#include <share.h>
#else
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace ttp::cli {
namespace {

enum class Lock { held, taken, unsupported };

#ifdef _WIN32
std::FILE* open_to_append(const std::string& path) {
    return _fsopen(path.c_str(), "ab", _SH_DENYWR);
}

Lock lock(std::FILE* /*file*/, const std::string& /*path*/) {
    return Lock::held;
}

bool reaches_disk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}
#else
std::FILE* open_to_append(const std::string& path) {
    return std::fopen(path.c_str(), "ab");
}

/// The lock ends with the process, however that ends.
Lock lock(std::FILE* file, const std::string& path) {
    if (flock(fileno(file), LOCK_EX | LOCK_NB) != 0)
        return errno == EWOULDBLOCK ? Lock::taken : Lock::unsupported;
    // Its last holder may have put a new file in its place.
    struct stat named {};
    struct stat opened {};
    const bool is_current = stat(path.c_str(), &named) == 0 && fstat(fileno(file), &opened) == 0 &&
                            named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
    return is_current ? Lock::held : Lock::taken;
}

bool reaches_disk(std::FILE* file) {
    return fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP;
}
#endif

} // namespace

void Journal::Closer::operator()(std::FILE* file) const {
    std::ignore = std::fclose(file);
}

Journal::Journal(std::string path) : path_(std::move(path)) {
    io::check_writable(path_);
    open_alone();
    Results found = read_results(path_);
    rows_ = std::move(found.rows);
    ready_ = found.ready;
    if (found.torn)
        notes_.push_back(path_ + " ends in an unfinished row, which does not count.");
    if (rows_.empty() && !ready_)
        replace({});
}

void Journal::open_alone() {
    std::unique_ptr<std::FILE, Closer> file(open_to_append(path_));
    if (!file)
        refuse_writing(errno);
    const Lock outcome = lock(file.get(), path_);
    if (outcome == Lock::taken)
        throw Error(ErrorKind::bad_input,
                    path_ + ": another ttp is writing to this file; wait for it, or give each "
                            "shard its own --output and join them with ttp summary");
    if (outcome == Lock::unsupported && notes_.empty())
        notes_.push_back(path_ + " cannot be locked on this file system, so see that no other "
                                 "process writes to it.");
    file_ = std::move(file);
}

void Journal::add(RunRow row) {
    // If the name leads to another file by now, as after an editor's saving, that one is joined.
    if (ready_ && lock(file_.get(), path_) == Lock::taken) {
        open_alone();
        Results found = read_results(path_);
        rows_ = std::move(found.rows);
        ready_ = found.ready;
    }
    if (!ready_)
        replace(rows_);
    const std::string line = row.line();
    if (std::fwrite(line.data(), 1, line.size(), file_.get()) != line.size() ||
        std::fflush(file_.get()) != 0 || !reaches_disk(file_.get()))
        refuse_writing(errno);
    rows_.push_back(std::move(row));
}

void Journal::replace(std::vector<RunRow> rows) {
    std::string text = results_header();
    for (const RunRow& row : rows)
        text += row.line();
#ifdef _WIN32
    file_.reset(); // an open file cannot be replaced
#endif
    io::write_file(path_, text);
    file_.reset();
    open_alone();
    rows_ = std::move(rows);
    ready_ = true;
}

void Journal::refuse_writing(int code) const {
    throw Error(ErrorKind::bad_input,
                path_ + ": cannot be saved: " + std::generic_category().message(code) +
                    "; its finished rows are kept");
}

void check_journal_name(const std::string& path) {
    std::error_code absent;
    if (path == "-" || std::filesystem::is_other(path, absent) || io::is_open_stream(path))
        throw Error(ErrorKind::bad_usage,
                    "--output needs a file of its own, which a later run can read and add to");
    if (io::format_for(path).value_or(io::Format::csv) != io::Format::csv ||
        io::normalised(path).ends_with(".gz"))
        throw Error(ErrorKind::bad_usage, path + ": the results are CSV; end the name in .csv");
}

} // namespace ttp::cli
