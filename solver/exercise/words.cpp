#include "solver/exercise/words.hpp"

#include "solver/io/wording.hpp"
#include "solver/model/number_text.hpp"

namespace ttp::exercise {
namespace {

template <class Name>
std::string name_list(std::span<const std::int32_t> ids, const Name& name) {
    constexpr std::size_t most_named = 8;
    if (ids.empty())
        return "nothing";
    const std::size_t named = ids.size() > most_named ? most_named - 1 : ids.size();
    std::string text;
    for (std::size_t index = 0; index < named; ++index) {
        if (index > 0)
            text += index + 1 == ids.size() ? " and " : ", ";
        text += name(ids[index]);
    }
    return named == ids.size() ? text
                               : text + " and " + std::to_string(ids.size() - named) + " more";
}

} // namespace

std::string place_name(const Model& model, LocationId location) {
    const std::string& name = model.instance().locations[location].name;
    return name.empty() ? "location " + std::to_string(location + 1) : name;
}

std::string item_name(const Model& model, ItemId item) {
    const LocationId location = model.item(item).location;
    return (model.items_at(location).size() == 1 ? "the item"
                                                 : "item " + std::to_string(item + 1)) +
           " at " + place_name(model, location);
}

std::string place_names(const Model& model, std::span<const LocationId> locations) {
    return name_list(locations, [&model](LocationId id) { return place_name(model, id); });
}

std::string item_names(const Model& model, std::span<const ItemId> items) {
    const auto lies_alone = [&model](ItemId id) {
        return model.items_at(model.item(id).location).size() == 1;
    };
    if (items.size() > 1 && std::ranges::all_of(items, lies_alone))
        return "the items at " + name_list(items, [&model](ItemId id) {
                   return place_name(model, model.item(id).location);
               });
    return name_list(items, [&model](ItemId id) { return item_name(model, id); });
}

std::string count_of(std::size_t count, const std::string& noun) {
    return io::count_text(static_cast<std::int64_t>(count)) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string percent_text(double share) {
    const double percent = 100 * share;
    if (percent > 0 && percent < 0.1)
        return "under 0.1%";
    return number_text(percent < 100 ? std::round(10 * percent) / 10 : std::round(percent)) + '%';
}

std::string as_sentence(std::string clause) {
    if (!clause.empty() && clause[0] >= 'a' && clause[0] <= 'z')
        clause[0] = static_cast<char>(clause[0] - 'a' + 'A');
    return clause + '.';
}

} // namespace ttp::exercise
