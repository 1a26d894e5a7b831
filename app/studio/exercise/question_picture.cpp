#include "app/studio/exercise/question_picture.hpp"

#include "app/studio/theme/text.hpp"
#include "solver/exercise/prediction.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

using exercise::Ask;

constexpr int student_colour = 0;
constexpr int deadline_colour = 1;
constexpr int algorithm_colour = 2;

std::vector<ItemId> items_chosen(const Model& model, const exercise::Question& question,
                                 const io::Prediction& choice) {
    if (question.ask != Ask::loop)
        return choice.items;
    std::vector<ItemId> items = question.free_items;
    std::erase_if(items, [&](ItemId id) {
        return std::ranges::count(choice.stops, model.item(id).location) == 0;
    });
    return items;
}

QString choice_text(const exercise::Question& question, const exercise::Choice& choice) {
    const QString length =
        "length " + format_number(choice.length) + " of " + format_number(question.budget);
    const QString weight = "weight " + format_count(choice.weight);
    const QString profit = "profit " + format_count(choice.profit);
    if (question.ask == Ask::loop)
        return "Your loop: " + length + " · " + weight;
    if (question.ask == Ask::path)
        return "Your path: " + length + " · " + weight + " of " + format_count(question.room) +
               " · " + profit;
    return "Your items: " + weight + " · " + profit;
}

void add_walk(Illustration& picture, std::vector<LocationId> stops, Illustration::Role role,
              int colour, const QString& meaning) {
    if (!stops.empty())
        picture.paths.push_back({std::move(stops), role, colour, false});
    picture.keys.push_back({meaning, role, colour});
}

void add_candidate(Illustration& picture, const exercise::Question& question, bool revealed) {
    using enum Illustration::Role;
    std::vector<LocationId> loop = question.candidate.stops;
    loop.insert(loop.begin(), question.start);
    loop.push_back(question.start);
    const bool is_kept = question.answer.kept == true;
    add_walk(picture, std::move(loop),
             !revealed ? candidate
             : is_kept ? kept
                       : dropped,
             algorithm_colour,
             !revealed ? "candidate"
             : is_kept ? "kept"
                       : "dropped");
    picture.paths.back().directed = true;
    picture.candidate = question.candidate.items;
    picture.halo_key = "its items";
}

} // namespace

Illustration question_picture(const Model& model, const exercise::Question& question,
                              const io::Prediction& choice, bool revealed) {
    Illustration picture{.remaining = question.free_items,
                         .title = QString::fromStdString(question.title)};
    if (!model.start())
        picture.tags.push_back({question.start, "start"});
    if (question.ask == Ask::fate) {
        add_candidate(picture, question, revealed);
        return picture;
    }
    for (std::size_t index = 0; index < question.deadlines.size(); ++index)
        picture.tags.push_back({model.item(question.free_items[index]).location,
                                "deadline " + format_count(question.deadlines[index]),
                                deadline_colour});

    const exercise::Choice chosen = choice_of(model, question, choice);
    picture.taken = items_chosen(model, question, choice);
    if (!choice.stops.empty() || !choice.items.empty())
        picture.title = choice_text(question, chosen);
    else if (!revealed)
        picture.title = question.ask == Ask::loop ? "Click the stops of the loop."
                                                  : "Click the items it takes.";
    if (revealed)
        picture.candidate = question.candidate.items;
    if (!picture.candidate.empty())
        picture.halo_key = "the algorithm’s items";
    if (question.ask == Ask::packing) {
        picture.keys.push_back({"deadline", Illustration::Role::kept, deadline_colour, true});
        return picture;
    }
    add_walk(picture, chosen.walk, Illustration::Role::candidate, student_colour, "yours");
    if (revealed)
        add_walk(picture, choice_of(model, question, question.answer).walk,
                 Illustration::Role::kept, algorithm_colour, "the algorithm’s");
    return picture;
}

} // namespace ttp::studio
