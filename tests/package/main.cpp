#include <solver/io/files.hpp>
#include <solver/solve.hpp>

#include <iostream>

int main(int argc, char** argv) {
    if (argc != 2)
        return 2;
    try {
        const ttp::Instance instance = ttp::io::read_document(argv[1]).document.instance;
        const ttp::Problem problem{.instance = std::make_shared<ttp::Instance>(instance),
                                   .goal = {.kind = ttp::ProblemKind::pareto}};
        const ttp::Result result = ttp::solve(problem, {.time_limit = 5});
        for (const ttp::Solution& solution : result.solutions)
            std::cout << "profit " << solution.profit << " in time " << solution.time << '\n';
    } catch (const ttp::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
