// Prints the processor time that the evaluator takes for each solution of a file, in seconds, with
// no Python involved. benchmark.py runs it.

#include "solver/io/solutions.hpp"
#include "solver/model/evaluate.hpp"

#include <ctime>
#include <iostream>

int main(int argc, char** argv) try {
    if (argc != 4) {
        std::cerr << "usage: bench_evaluate INSTANCE SOLUTIONS REPEATS\n";
        return 2;
    }
    const auto model = std::make_shared<const ttp::Model>(
        std::make_shared<const ttp::Instance>(ttp::io::read_document(argv[1]).document.instance));
    const std::vector<ttp::io::Judged> members = ttp::io::read_solutions(argv[2], model).solutions;
    double least = HUGE_VAL;
    for (int left = std::stoi(argv[3]); left > 0; --left) {
        const std::clock_t started = std::clock();
        for (const ttp::io::Judged& member : members)
            ttp::evaluate(*model, member.solution.tour, member.solution.items);
        least = std::min(least, static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC);
    }
    std::cout << least / static_cast<double>(members.size()) << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
