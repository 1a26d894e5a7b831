#include "app/studio/lesson/link_settings.hpp"

#include "app/studio/panels/list_text.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"
#include "solver/model/names.hpp"

#include <QMap>

namespace ttp::studio {
namespace {

struct LinkKey {
    const char* words;
    std::function<bool(LinkSettings&, const QString&)> set;
};

template <class Enum>
bool read_name(const QString& text, Enum& value) {
    const std::optional<Enum> read = from_name<Enum>(text.toStdString());
    value = read.value_or(value);
    return read.has_value();
}

template <class Value>
bool read_amount(const QString& text, Value& value) {
    const double read = parse_number(text).value_or(-1);
    if (read >= 0)
        value = read;
    return read >= 0;
}

template <class Whole, class Value>
bool read_whole(const QString& text, Value& value, std::int64_t least = 0) {
    const std::int64_t read = parse_count(text).value_or(-1);
    if (read >= least)
        value = static_cast<Whole>(read);
    return read >= least;
}

/// Whether the text is the word for an unset value, which is then unset.
template <class Value>
bool read_unset(const QString& text, const char* word, std::optional<Value>& value) {
    if (text == word)
        value.reset();
    return text == word;
}

bool read_location(const QString& text, const char* none, std::optional<LocationId>& location) {
    const std::int64_t number = parse_count(text).value_or(0);
    if (number < 1 || number > std::numeric_limits<LocationId>::max())
        return read_unset(text, none, location);
    location = static_cast<LocationId>(number - 1);
    return true;
}

bool read_tour(LinkSettings& settings, const QString& text) {
    if (read_unset(text, "none", settings.goal.tour))
        return true;
    std::vector<LocationId> tour;
    for (const QString& word : text.split(',')) {
        std::optional<LocationId> stop;
        if (!read_location(word, "", stop) || !stop)
            return false;
        tour.push_back(*stop);
    }
    settings.goal.tour = std::move(tour);
    return settings.goal.tour->size() > 1;
}

bool read_items(LinkSettings& settings, const QString& text) {
    if (!read_unset(text, "all", settings.goal.items))
        settings.goal.items = parse_item_list(text, settings.item_count);
    return true;
}

bool read_formula(LinkSettings& settings, const QString& text) {
    settings.rules.slowdown.kind = SlowdownKind::formula;
    settings.rules.slowdown.formula = text.toStdString();
    return !text.isEmpty();
}

bool read_steps(LinkSettings& settings, QString text) {
    settings.rules.slowdown.kind = SlowdownKind::steps;
    settings.rules.slowdown.steps = parse_steps(text.replace(',', ';'));
    return true;
}

LinkKey parameter_of_f(const char* words, double SlowdownSpec::*parameter) {
    return {words, [parameter](LinkSettings& all, const QString& text) {
                return read_amount(text, all.rules.slowdown.*parameter);
            }};
}

const QMap<QString, LinkKey>& link_keys() {
    using All = LinkSettings&;
    using Text = const QString&;
    static const QMap<QString, LinkKey> keys{
        {"problem", {"the problem", [](All s, Text t) { return read_name(t, s.goal.kind); }}},
        {"profit",
         {"the target profit",
          [](All s, Text t) { return read_whole<Profit>(t, s.goal.target_profit); }}},
        {"max-time",
         {"the time budget", [](All s, Text t) { return read_amount(t, s.goal.max_time); }}},
        {"items", {"the items to collect", read_items}},
        {"tour", {"the locked tour", read_tour}},
        {"rent", {"the rent", [](All s, Text t) { return read_amount(t, s.rent); }}},
        {"method", {"the method", [](All s, Text t) { return read_name(t, s.options.method); }}},
        {"epsilon", {"ε", [](All s, Text t) { return read_amount(t, s.options.epsilon); }}},
        {"base", {"the base", [](All s, Text t) { return read_name(t, s.options.base); }}},
        {"seed",
         {"the seed", [](All s, Text t) { return read_whole<std::uint64_t>(t, s.options.seed); }}},
        {"time-limit",
         {"the time limit",
          [](All s, Text t) {
              return read_unset(t, "none", s.options.time_limit) ||
                     read_amount(t, s.options.time_limit);
          }}},
        {"iterations",
         {"the rounds of search",
          [](All s, Text t) {
              return read_unset(t, "none", s.options.iterations) ||
                     read_whole<std::uint64_t>(t, s.options.iterations);
          }}},
        {"max-points",
         {"the most points",
          [](All s, Text t) {
              return read_unset(t, "none", s.options.max_points) ||
                     read_whole<std::size_t>(t, s.options.max_points, 1);
          }}},
        {"capacity",
         {"the capacity",
          [](All s, Text t) {
              return read_unset(t, "all", s.rules.capacity) ||
                     read_whole<Weight>(t, s.rules.capacity);
          }}},
        {"visit", {"the visits", [](All s, Text t) { return read_name(t, s.rules.visit); }}},
        {"start",
         {"the start", [](All s, Text t) { return read_location(t, "any", s.rules.start); }}},
        {"end", {"the end", [](All s, Text t) { return read_location(t, "start", s.rules.end); }}},
        {"start-items",
         {"the items on the start",
          [](All s, Text t) { return read_name(t, s.rules.start_items); }}},
        {"metric",
         {"the distances",
          [](All s, Text t) { return read_name(t, s.metric) && !is_tabled(s.metric); }}},
        {"f", {"f", read_formula}},
        {"f-steps", {"the steps of f", read_steps}},
        {"f-kind",
         {"the kind of f", [](All s, Text t) { return read_name(t, s.rules.slowdown.kind); }}},
        {"f-base", parameter_of_f("the base of f", &SlowdownSpec::base)},
        {"f-slope", parameter_of_f("the slope of f", &SlowdownSpec::slope)},
        {"f-exponent", parameter_of_f("the exponent of f", &SlowdownSpec::exponent)},
        {"f-growth", parameter_of_f("the growth of f", &SlowdownSpec::growth)},
        {"max-speed", parameter_of_f("the speed when empty", &SlowdownSpec::max_speed)},
        {"min-speed", parameter_of_f("the speed when full", &SlowdownSpec::min_speed)}};
    return keys;
}

} // namespace

LinkSettings LinkSettings::of(const Document& document) {
    const Instance& instance = document.instance();
    return {document.goal(), document.options(),   document.rules(),
            instance.rent,   instance.metric.kind, instance.items.size()};
}

void LinkSettings::apply_to(Document& document) const {
    const auto exists = [&](std::optional<LocationId> location) {
        return !location || *location < document.instance().locations.size();
    };
    Goal asked = goal;
    if (asked.tour && !std::ranges::all_of(*asked.tour, exists))
        asked.tour = document.goal().tour;
    document.begin_gesture();
    document.set_goal(std::move(asked));
    document.set_options(options);
    document.set_rent(rent);
    if (exists(rules.start) && exists(rules.end))
        document.set_rules(rules, "Follow a link");
    // A table of distances is the user's work, and no link throws it away.
    if (!is_tabled(document.instance().metric.kind))
        document.set_metric({.kind = metric});
    document.end_gesture();
}

QString change_setting(LinkSettings& settings, const QString& key, const QString& value) {
    const auto known = link_keys().find(key);
    try {
        if (known == link_keys().end() || !known->set(settings, value))
            return {};
    } catch (const Error&) {
        return {};
    }
    return known->words + QString(" to ") +
           (key == "problem"  ? problem_label(settings.goal.kind)
            : key == "method" ? method_label(settings.options.method)
                              : value);
}

} // namespace ttp::studio
