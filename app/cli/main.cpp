#include "app/cli/command.hpp"
#include "app/cli/flag_values.hpp"
#include "app/cli/terminal.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/model/error.hpp"

#include <CLI/CLI.hpp>

#include <csignal>

namespace ttp::cli {
namespace {

/// CLI11 adds the dots itself, in the help.
std::string name_for_parser(const std::string& name) {
    return name.substr(0, name.find("..."));
}

void declare(CLI::App& program, const Command& command) {
    CLI::App* parser = program.add_subcommand(command.name, command.summary);
    parser->footer("Example:\n  " + command.example);
    for (const auto& [name, value, help] : command.flags) {
        if (name.ends_with("..."))
            parser->add_option(name_for_parser(name), help)
                ->required()
                ->expected(1, -1)
                ->allow_extra_args();
        else if (!name.starts_with('-'))
            parser->add_option(name, help)->required();
        else if (value.empty())
            parser->add_flag(name)->description(help)->disable_flag_override();
        else
            parser->add_option(name, help)->type_name(value);
    }
}

Arguments given_to(const CLI::App& parser, const Command& command) {
    Arguments::Values values;
    for (const Flag& flag : command.flags)
        if (const auto& results = parser.get_option(name_for_parser(flag.name))->results();
            !results.empty())
            values[flag.name] = results;
    return Arguments(std::move(values));
}

int run_program(int argc, char** argv) {
    const std::array commands{solve_command(),    eval_command(), convert_command(),
                              generate_command(), mark_command(), batch_command(),
                              summary_command()};
    CLI::App program("Solves the Traveling Thief Problem, and says how good each answer is.",
                     "ttp");
    program.set_version_flag("--version", "ttp " TTP_VERSION);
    program.require_subcommand(0, 1);
    program.footer("Exit codes: 0 done; 1 bad file or model; 2 bad usage; 3 no solution exists; "
                   "4 past a limit.");
    for (const Command& command : commands)
        declare(program, command);
    for (const Command& command : commands)
        if (argc > 1 && argv[1] == command.name)
            check_flag_values(std::span(argv, argc).subspan(2), command);
    program.failure_message([](const CLI::App* parser, const CLI::Error& error) {
        return CLI::FailureMessage::simple(parser, {error.get_name(), io::printable(error.what())});
    });
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? 0 : static_cast<int>(ErrorKind::bad_usage);
    }
    for (const Command& command : commands)
        if (const CLI::App* parser = program.get_subcommand(command.name); parser->parsed())
            return command.run(given_to(*parser, command));
    std::cerr << program.help();
    return static_cast<int>(ErrorKind::bad_usage);
}

int fail(ErrorKind kind, const char* message) {
    print_error(message);
    return static_cast<int>(kind);
}

} // namespace
} // namespace ttp::cli

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // a quota on file size is then an ordinary write error
#endif
    try {
        return ttp::cli::run_program(argc, argv);
    } catch (const ttp::Error& error) {
        return ttp::cli::fail(error.kind(), error.what());
    } catch (const std::bad_alloc&) {
        return ttp::cli::fail(ttp::ErrorKind::past_limit, "there is not enough memory");
    } catch (const std::exception& error) {
        return ttp::cli::fail(ttp::ErrorKind::bad_input, error.what());
    }
}
