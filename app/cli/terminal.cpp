#include "app/cli/terminal.hpp"

#include "solver/io/text/encoding.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/error.hpp"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace ttp::cli {
namespace {

std::atomic<bool> interrupted = false;

extern "C" void on_interrupt(int /*signal*/) {
    interrupted = true;
}

bool errors_go_to_terminal() {
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(fileno(stderr)) != 0;
#endif
}

} // namespace

void print(std::string_view text) {
    if (!(std::cout << text << std::flush))
        throw Error(ErrorKind::bad_input, "the output cannot be written");
}

void print_notes(const std::vector<std::string>& notes) {
    for (const std::string& note : notes)
        std::cerr << "note: " << io::printable(note) << '\n';
}

void print_progress(const std::string& line) {
    std::cerr << io::printable(line) + '\n';
}

void print_error(const char* message) {
    std::cerr << "ttp: " << io::printable(message) << '\n';
}

TerminalObserver::TerminalObserver(bool show_progress, std::string lead)
    : shows_progress_(show_progress && errors_go_to_terminal()), lead_(std::move(lead)) {
    std::signal(SIGINT, on_interrupt);
}

void TerminalObserver::on_progress(std::string_view phase, double fraction) {
    phase_ = phase;
    if (fraction >= 0)
        phase_ += " " + std::to_string(static_cast<int>(100 * fraction)) + "%";
    redraw();
}

void TerminalObserver::on_improvement(const Result& so_far) {
    if (so_far.solutions.size() == 1)
        best_ = "profit " + io::count_text(so_far.solutions[0].profit) + ", time " +
                io::figure_text(so_far.solutions[0].time);
    else
        best_ = std::to_string(so_far.solutions.size()) + " points";
    redraw();
}

bool TerminalObserver::stop_requested() const {
    return interrupted;
}

double TerminalObserver::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

void TerminalObserver::clear() {
    if (drawn_length_ > 0)
        std::cerr << '\r' + std::string(drawn_length_, ' ') + '\r';
    drawn_length_ = 0;
}

void TerminalObserver::redraw() {
    if (!shows_progress_ || seconds() < drawn_at_ + 0.1)
        return;
    drawn_at_ = seconds();
    std::string line =
        lead_ + std::to_string(static_cast<int>(drawn_at_)) + " s  " + phase_ + "  " + best_;
    constexpr std::size_t narrowest_terminal = 79;
    drawn_length_ = std::min(std::max(drawn_length_, line.size()), narrowest_terminal);
    line.resize(drawn_length_, ' ');
    std::cerr << '\r' + line;
}

} // namespace ttp::cli
