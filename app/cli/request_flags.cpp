#include "app/cli/request_flags.hpp"

#include "solver/io/disk.hpp"
#include "solver/io/solutions.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/model/model.hpp"
#include "solver/solve.hpp"

namespace ttp::cli {
namespace {

/// "1,4,7-9", "all" or "none".
std::optional<std::vector<ItemId>> items_from(const Arguments& arguments, std::size_t item_count) {
    std::string_view rest = arguments.text("--items");
    if (rest == "all")
        return std::nullopt;
    if (io::count_words(rest, ",") == 0)
        arguments.refuse("--items", "a list such as 1,4,7-9, or all or none");
    std::vector<ItemId> items;
    std::vector<bool> listed(item_count);
    while (rest != "none" && io::count_words(rest.substr(0, 64), ",") > 0) {
        const std::string_view range = io::take_word(rest, ",");
        const std::size_t dash = range.find('-', 1);
        const auto number = [](std::string_view text) {
            return io::Numbers().whole(text, "an entry of --items", {});
        };
        const std::uint64_t first = number(range.substr(0, dash));
        const std::uint64_t last =
            dash == std::string_view::npos ? first : number(range.substr(dash + 1));
        if (first == 0 || last < first)
            arguments.refuse("--items", "numbers from 1 or rising ranges, such as 1,4,7-9");
        if (last > item_count)
            throw Error(ErrorKind::bad_input,
                        "item " + std::to_string(last) + " does not exist; the instance has " +
                            std::to_string(item_count) + " items",
                        Setting::items);
        for (std::uint64_t item = first; item <= last; ++item) {
            if (listed[item - 1])
                throw Error(ErrorKind::bad_usage,
                            "--items lists item " + std::to_string(item) + " twice");
            listed[item - 1] = true;
            items.push_back(static_cast<ItemId>(item - 1));
        }
    }
    return items;
}

/// A number, or a percentage of the largest reachable profit. Profits are whole, so it is rounded
/// up.
Profit profit_from(const Arguments& arguments, const std::shared_ptr<const Instance>& instance,
                   const std::optional<std::vector<LocationId>>& tour) {
    const std::string& text = arguments.text("--profit");
    if (!text.ends_with('%')) {
        const double profit = *arguments.non_negative("--profit");
        return profit == std::ceil(profit) ? *arguments.amount("--profit")
                                           : static_cast<Profit>(std::ceil(profit));
    }
    const double percent = io::Numbers().real(text.substr(0, text.size() - 1), "--profit", {});
    if (percent < 0 || percent > 100)
        arguments.refuse("--profit", "from 0% to 100%");
    const Model model(instance);
    const Profit largest = tour ? largest_profit(model, *tour) : largest_profit(model);
    return std::min(largest,
                    static_cast<Profit>(std::ceil(static_cast<double>(largest) * percent / 100)));
}

Time budget_from(const Arguments& arguments, io::Loaded& file) {
    if (const auto max_time = arguments.non_negative("--max-time"))
        return *max_time;
    if (file.document.goal.kind != ProblemKind::budget) {
        const std::string& path = arguments.text("FILE");
        throw Error(ErrorKind::bad_usage,
                    io::extension_of(path) == "thop"
                        ? path + " has no MAX TIME, which thief orienteering needs; add that line"
                        : "budget needs a time, such as --max-time 500");
    }
    if (file.format != io::Format::thop)
        file.notes.emplace_back("The time budget is the one saved in the document.");
    return file.document.goal.max_time;
}

std::optional<std::vector<LocationId>> tour_from(const Arguments& arguments,
                                                 const std::shared_ptr<const Instance>& instance,
                                                 io::Loaded& file) {
    if (!arguments.has("--tour") && keeps_tour(file.document.goal)) {
        file.notes.emplace_back(
            "The tour is the one given in the document; --tour none lets the solver choose.");
        return file.document.goal.tour;
    }
    if (!arguments.has("--tour") || arguments.text("--tour") == "none")
        return std::nullopt;
    const Model model(instance);
    try {
        io::GivenTour given = io::read_given_tour(arguments.text("--tour"), model);
        for (const std::string& note : given.notes)
            file.notes.push_back("--tour: " + note);
        return std::move(given.tour);
    } catch (const Error& error) {
        throw Error(error.kind(), error.what(), Setting::tour);
    }
}

void note_what_is_ignored(const Arguments& arguments, ProblemKind asked, io::Loaded& file) {
    for (const auto& [flag, kind] : {std::pair{"--profit", ProblemKind::cttp},
                                     {"--items", ProblemKind::wtsp},
                                     {"--max-points", ProblemKind::pareto},
                                     {"--max-time", ProblemKind::budget}})
        if (arguments.has(flag) && asked != kind)
            file.notes.push_back(std::string(flag) + " was ignored; it is for " + name_of(kind) +
                                 ".");
    if (arguments.has("--tour") && asked == ProblemKind::wtsp)
        file.notes.emplace_back("--tour was ignored; wtsp keeps the items and chooses the tour.");
    if (file.format == io::Format::thop && asked != ProblemKind::budget)
        file.notes.emplace_back("The file's MAX TIME was ignored; it is for budget.");
}

} // namespace

Options options_from(const Arguments& arguments) {
    Options options;
    options.method = arguments.choice<Method>("--method").value_or(options.method);
    options.epsilon = arguments.positive("--epsilon").value_or(options.epsilon);
    options.base = arguments.choice<DoublingBase>("--base").value_or(options.base);
    options.max_points = arguments.whole("--max-points", 1);
    options.time_limit = arguments.non_negative("--time-limit");
    options.iterations = arguments.whole("--iterations");
    options.seed = arguments.whole("--seed").value_or(options.seed);
    options.threads = arguments.count("--threads").value_or(options.threads);
    return options;
}

Goal goal_from(const Arguments& arguments, const std::shared_ptr<const Instance>& instance,
               io::Loaded& file) {
    const Goal& saved = file.document.goal;
    std::vector<std::string>& notes = file.notes;
    Goal goal{.kind = *arguments.choice<ProblemKind>("PROBLEM")};
    note_what_is_ignored(arguments, goal.kind, file);
    if (goal.kind != ProblemKind::wtsp)
        goal.tour = tour_from(arguments, instance, file);

    if (goal.kind == ProblemKind::budget) {
        goal.max_time = budget_from(arguments, file);
    } else if (goal.kind == ProblemKind::cttp && arguments.has("--profit")) {
        goal.target_profit = profit_from(arguments, instance, goal.tour);
    } else if (goal.kind == ProblemKind::cttp) {
        if (saved.kind != ProblemKind::cttp)
            throw Error(ErrorKind::bad_usage,
                        "cttp needs a target, such as --profit 400 or --profit 50%");
        goal.target_profit = saved.target_profit;
        notes.emplace_back("The target profit is the one saved in the document.");
    } else if (goal.kind == ProblemKind::wtsp && arguments.has("--items")) {
        goal.items = items_from(arguments, instance->items.size());
    } else if (goal.kind == ProblemKind::wtsp && saved.kind == ProblemKind::wtsp && saved.items) {
        goal.items = saved.items;
        notes.emplace_back(
            "The items are those chosen in the document; --items all takes every one.");
    }
    return goal;
}

} // namespace ttp::cli
