#include "app/cli/batch/experiment.hpp"

#include "app/cli/model_flags.hpp"
#include "app/cli/request_flags.hpp"
#include "app/cli/solving.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>

namespace ttp::cli {
namespace {

constexpr double most_runs = 1e6; ///< all rows are held in memory

std::vector<Method> methods_from(const Arguments& arguments) {
    if (!arguments.has("--method"))
        return {Options().method};
    std::vector<Method> methods;
    for (const Method method : arguments.choices<Method>("--method"))
        if (std::ranges::count(methods, method) == 0)
            methods.push_back(method);
    return methods;
}

struct Shard {
    std::uint64_t number = 1;
    std::uint64_t count = 1;
};

Shard shard_from(const Arguments& arguments) {
    if (!arguments.has("--shard"))
        return {};
    const std::string& text = arguments.text("--shard");
    const std::size_t slash = text.find('/');
    Shard shard{0, 0};
    if (slash != std::string::npos)
        shard = {io::Numbers().whole(text.substr(0, slash), "K in --shard K/N", {}),
                 io::Numbers().whole(text.substr(slash + 1), "N in --shard K/N", {})};
    if (shard.number < 1 || shard.number > shard.count)
        arguments.refuse("--shard", "K/N with K from 1 to N, such as 2/8");
    return shard;
}

/// One spelling for "10", "10.0" and "1e1". Long whole numbers keep their digits.
std::string plain_value(const std::string& text) try {
    if (!io::is_number(text) || std::ranges::all_of(text, io::is_digit))
        return text;
    return io::exact_text(io::Numbers().real(text, "", {}));
} catch (const Error&) {
    return text;
}

/// The flags that bear on an answer, in an order of their own.
std::string flags_text(const Arguments& arguments) {
    std::map<std::string, std::string> given;
    for (const Flag& flag : with_solve_flags({}))
        if (arguments.has(flag.name))
            given[flag.name] = plain_value(arguments.text(flag.name));
    std::string text;
    for (const auto& [flag, value] : given)
        text.append(text.empty() ? "" : " ").append(flag.substr(2)).append("=").append(value);
    return io::printable(text);
}

} // namespace

Experiment::Experiment(const Arguments& arguments)
    : arguments_(arguments), problem_(*arguments.choice<ProblemKind>("PROBLEM")) {
    const std::vector<Method> methods = methods_from(arguments);
    if (gives_tour()) {
        if (std::ranges::count(methods, Method::paper) > 0)
            throw Error(ErrorKind::bad_usage,
                        "the paper's method chooses its own tour, so it takes no --tour");
        io::read_file(arguments.text("--tour"));
    }
    settings_[Cell::problem] = name_of(problem_);
    settings_[Cell::flags] = flags_text(arguments);
    settings_[Cell::version] = TTP_VERSION;
    list_files();
    arguments_ = arguments_.with("FILE...", ""); // each run copies the rest
    list_runs(methods);
    check_goal(methods.front());
}

bool Experiment::gives_tour() const {
    return arguments_.has("--tour") && arguments_.text("--tour") != "none" &&
           problem_ != ProblemKind::wtsp;
}

void Experiment::list_files() {
    std::set<std::string> seen;
    for (const std::string& path : arguments_.texts("FILE...")) {
        // A pattern such as *.csv finds the results of the last run too.
        if (file_key(path) == file_key(arguments_.text("--output")) ||
            io::same_file(path, arguments_.text("--output")))
            notes_.push_back(path + " is the table of results, so it is not solved.");
        else if (seen.insert(file_key(path)).second)
            files_.push_back(path);
    }
    if (files_.empty())
        throw Error(ErrorKind::bad_usage,
                    "the results would overwrite the instance; name another file");
}

/// Runs are dealt to the shards by seed, method and file name. So the order of the files plays no
/// part, and more seeds leave every run in its shard. Whenever the deal would repeat, it moves on
/// by one, or else 8 shards of 8 files would each get one file, however slow that is.
void Experiment::list_runs(const std::vector<Method>& methods) {
    const std::uint64_t seeds = arguments_.whole("--seeds", 1).value_or(1);
    const std::uint64_t first = arguments_.whole("--seed").value_or(Options().seed);
    const Shard shard = shard_from(arguments_);
    if (static_cast<double>(seeds) * static_cast<double>(files_.size() * methods.size()) >
        most_runs)
        throw Error(ErrorKind::past_limit, "a batch may have at most 1,000,000 runs");
    if (seeds - 1 > std::numeric_limits<std::uint64_t>::max() - first)
        throw Error(ErrorKind::past_limit, "the last seed would not fit 64 bits");
    std::vector<std::string> sorted = files_;
    std::ranges::sort(sorted);
    const std::uint64_t per_seed = files_.size() * methods.size();
    const std::uint64_t period = shard.count / std::gcd(per_seed, shard.count);
    for (std::size_t file = 0; file < files_.size(); ++file) {
        const std::uint64_t rank = std::ranges::lower_bound(sorted, files_[file]) - sorted.begin();
        for (const Method method : methods) {
            const std::uint64_t turn =
                std::ranges::count_if(methods, [method](Method other) { return other < method; });
            for (std::uint64_t seed = 0; seed < seeds; ++seed) {
                const std::uint64_t place =
                    (turn * files_.size() + rank + seed / period) % per_seed;
                if ((seed * per_seed + place) % shard.count == shard.number - 1)
                    runs_.push_back({file, method, first + seed});
            }
        }
    }
    if (runs_.empty())
        notes_.emplace_back("There are more shards than runs, and this one has none.");
}

/// A flag that is wrong or missing for one file is that file's row. If it is so for all, the
/// command is at fault.
void Experiment::check_goal(Method method) const {
    const Arguments any = arguments_for({.method = method});
    options_from(any);
    Instance trial;
    apply_model_flags(any, trial);
    std::optional<Error> misuse;
    for (std::size_t file = 0; file < files_.size(); ++file)
        try {
            const Arguments arguments = arguments_for({file, method});
            io::Loaded loaded = load(arguments, "FILE");
            goal_from(arguments,
                      std::make_shared<const Instance>(std::move(loaded.document.instance)),
                      loaded);
            return;
        } catch (const Error& error) {
            if (error.kind() == ErrorKind::bad_usage && !misuse)
                misuse = error;
        }
    if (misuse)
        throw Error(*misuse);
}

Arguments Experiment::arguments_for(const BatchRun& run) const {
    return arguments_.with("FILE", files_[run.file])
        .with("--method", name_of(run.method))
        .with("--seed", std::to_string(run.seed));
}

RunRow Experiment::blank_row(const BatchRun& run) const {
    RunRow row = settings_;
    row[Cell::file] = io::printable(files_[run.file]);
    row[Cell::method] = name_of(run.method);
    row[Cell::seed] = std::to_string(run.seed);
    return row;
}

std::string Experiment::checksum(std::size_t file) const try {
    std::string bytes = io::read_file(files_[file]);
    if (gives_tour())
        bytes += checksum_of(io::read_file(arguments_.text("--tour")));
    return checksum_of(bytes);
} catch (const Error&) {
    return no_checksum;
}

} // namespace ttp::cli
