#include "app/cli/destination.hpp"
#include "app/cli/model_flags.hpp"
#include "app/cli/terminal.hpp"
#include "solver/generate/generate.hpp"

namespace ttp::cli {
namespace {

Recipe recipe_from(const Arguments& arguments) {
    Recipe recipe;
    recipe.layout = arguments.choice<Layout>("--layout").value_or(recipe.layout);
    recipe.locations = arguments.count("--locations", 1).value_or(recipe.locations);
    ItemRecipe& items = recipe.items;
    items.kind = arguments.choice<ItemKind>("--item-kind").value_or(items.kind);
    items.per_location = arguments.count("--items-per-location").value_or(items.per_location);
    items.capacity_share = arguments.positive("--capacity-share").value_or(items.capacity_share);
    items.seed = arguments.whole("--seed").value_or(items.seed);
    return recipe;
}

/// With the model flags applied, since the start decides where items go and f sets the rent.
Instance ground_for_items(const Arguments& arguments, const Recipe& recipe) {
    if (!arguments.has("--from")) {
        Instance instance = generate(recipe);
        apply_model_flags(arguments, instance);
        return instance;
    }
    if (arguments.has("--layout") || arguments.has("--locations"))
        throw Error(ErrorKind::bad_usage,
                    "--from gives the locations; drop --layout and --locations");
    io::Loaded loaded = load(arguments, "--from");
    print_notes(loaded.notes);
    return std::move(loaded.document.instance);
}

int run_generate(const Arguments& arguments) {
    const Destination destination(arguments.has("--output") ? arguments.text("--output") : "-",
                                  arguments);
    const io::Format format = destination.instance_format();
    const Recipe recipe = recipe_from(arguments);
    io::Document document{ground_for_items(arguments, recipe)};
    try {
        document.instance = with_generated_items(std::move(document.instance), recipe.items);
    } catch (const Error& error) {
        throw error.setting() == Setting::none ? error : located(error, arguments, "--from");
    }
    apply_model_flags(arguments, document.instance); // a given capacity or rent wins
    apply_budget_flag(arguments, document.goal);
    check_model(document.instance, arguments, "--from");
    destination.write(io::format_document(document, format));
    return 0;
}

} // namespace

Command generate_command() {
    return {
        "generate", "Make a random instance, or random items for an instance",
        "ttp generate --layout clustered --locations 50 --seed 7 --output fifty.ttp.json",
        with_model_flags(
            {{"--layout", alternatives(Names<Layout>::all), "Default uniform"},
             {"--locations", "N", "With the start (default 20)"},
             {"--from", "FILE", "Keep this instance's locations and rules, and replace its items"},
             {"--item-kind", alternatives(Names<ItemKind>::all), "Default uncorrelated"},
             {"--items-per-location", "N", "On every location but the start (default 1)"},
             {"--capacity-share", "S",
              "The capacity, as a share of the total weight (default 0.5)"},
             {"--seed", "N", "The same seed gives the same instance (default 1)"},
             {"--output", "FILE", "Default: standard output"},
             {"--max-time", "T", "Set a time budget, which a .thop file needs"},
             {"--format", "EXTENSION",
              "json, ttp, tsp, csv or tsv, if the file name does not tell"}}),
        run_generate};
}

} // namespace ttp::cli
