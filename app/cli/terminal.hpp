#pragma once

#include "solver/model/observer.hpp"

#include <chrono>

/// Results go to standard output, and everything else to standard error.
namespace ttp::cli {

/// Throws Error if the output cannot be written.
void print(std::string_view text);
void print_notes(const std::vector<std::string>& notes);
void print_progress(const std::string& line);
void print_error(const char* message);

/// Turns Ctrl-C into a request to stop and, on a terminal, keeps a line of progress.
class TerminalObserver : public Observer {
public:
    /// `lead` begins the line of progress.
    explicit TerminalObserver(bool show_progress, std::string lead = {});
    ~TerminalObserver() override { clear(); }

    void on_progress(std::string_view phase, double fraction) override;
    void on_improvement(const Result& so_far) override;
    bool stop_requested() const override;

    /// Since construction.
    double seconds() const;
    /// Removes the line of progress.
    void clear();

private:
    void redraw();

    std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
    bool shows_progress_;
    std::string lead_;
    double drawn_at_ = 0;
    std::size_t drawn_length_ = 0;
    std::string phase_;
    std::string best_;
};

} // namespace ttp::cli
