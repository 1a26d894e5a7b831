// Prints the seconds from opening a file to the first solution, and from a stop to the result:
// the worst of each over the problems, and over stops at several moments and in both heuristics.

#include "solver/io/files.hpp"
#include "solver/model/model.hpp"
#include "solver/solve.hpp"

#include <chrono>
#include <cmath>
#include <iostream>

namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point moment) {
    return std::chrono::duration<double>(Clock::now() - moment).count();
}

struct Stopwatch : ttp::Observer {
    explicit Stopwatch(double seconds) : stop_after(seconds) {}

    void on_improvement(const ttp::Result& /*so_far*/) override {
        first = std::min(first, seconds_since(started));
    }
    bool stop_requested() const override { return seconds_since(started) >= stop_after; }

    Clock::time_point started = Clock::now();
    double stop_after;
    double first = HUGE_VAL;
};

void measure(const std::string& path) {
    using ttp::ProblemKind;
    const auto opened = Clock::now();
    const auto instance =
        std::make_shared<const ttp::Instance>(ttp::io::read_document(path).document.instance);
    const double reading = seconds_since(opened);
    const ttp::Profit target = ttp::largest_profit(ttp::Model(instance)) / 2;

    double first = 0;
    double stop = 0;
    for (const auto method : {ttp::Method::refined, ttp::Method::paper})
        for (const auto kind : {ProblemKind::wtsp, ProblemKind::cttp, ProblemKind::pareto})
            for (const double moment : {0.03, 0.2, 1.1}) {
                Stopwatch watch(moment);
                // The limit makes the search move on to its later phases before the last stop.
                ttp::solve({instance, {kind, target}}, {.method = method, .time_limit = 2}, &watch);
                const double late = seconds_since(watch.started) - moment;
                stop = std::max(stop, late);
                if (method == ttp::Method::refined)
                    first = std::max(first, reading + watch.first);
            }
    std::cout << "{\"first\": " << first << ", \"stop\": " << stop << "}\n";
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (argc != 2)
            throw std::invalid_argument("usage: bench_latency FILE");
        measure(argv[1]);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
