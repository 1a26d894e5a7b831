#pragma once

#include "app/cli/batch/run_row.hpp"

#include <cstdio>

namespace ttp::cli {

/// A table of results that this process alone adds to. A row is on the disk once it is added, and a
/// kill at any moment leaves every earlier row whole. Failures are Errors that name the file.
class Journal {
public:
    /// Makes the file if there is none. Refuses one that another process is writing, and one that
    /// is no such table.
    explicit Journal(std::string path);

    const std::string& path() const { return path_; }
    const std::vector<RunRow>& rows() const { return rows_; }
    /// What the user should know about the file as it was found.
    const std::vector<std::string>& notes() const { return notes_; }

    /// Whether the file holds just the header and the rows, as `replace` leaves it.
    bool is_tidy() const { return ready_; }

    void add(RunRow row);
    /// Replaces all rows in one step.
    void replace(std::vector<RunRow> rows);

private:
    struct Closer {
        void operator()(std::FILE* file) const;
    };

    void open_alone();
    [[noreturn]] void refuse_writing(int code) const;

    std::string path_;
    std::unique_ptr<std::FILE, Closer> file_;
    std::vector<RunRow> rows_;
    std::vector<std::string> notes_;
    bool ready_ = false;
};

/// Throws Error for a name that cannot be a journal's.
void check_journal_name(const std::string& path);

} // namespace ttp::cli
