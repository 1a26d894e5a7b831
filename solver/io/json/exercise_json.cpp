#include "solver/io/json/exercise_json.hpp"

#include "solver/io/exercise_names.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/json/read_member.hpp"

namespace ttp::io {
namespace {

std::vector<std::int32_t> ids_if_given(const Json& object, std::string_view key) {
    const Json* list = object.find(key);
    return list ? read_ids(*list) : std::vector<std::int32_t>();
}

std::vector<std::int32_t> existing_ids(const Json& object, std::string_view key, const char* noun,
                                       std::size_t count) {
    std::vector<std::int32_t> ids = ids_if_given(object, key);
    for (const std::int32_t id : ids)
        if (id >= count)
            object.at(key).place.refuse(excerpt(key) + " names " + noun + ' ' +
                                        std::to_string(id + 1) + ", which does not exist");
    return ids;
}

StudentWork read_work(const Json& exercise, const Instance& instance, Source& source) {
    StudentWork work;
    read_member(exercise, "student", work.name);
    read_member(exercise, "hints", work.hints);
    read_member(exercise, "gave_up", work.gave_up);
    if (const Json* predictions = exercise.find("predictions"))
        for (const Json& object : predictions->elements()) {
            Prediction& prediction = work.predictions.emplace_back(Prediction{
                .stops = existing_ids(object, "stops", "location", instance.locations.size()),
                .items = existing_ids(object, "items", "item", instance.items.size())});
            read_member(object, "kept", prediction.kept);
            object.note_unknown({"stops", "items", "kept"}, source);
        }
    return work;
}

void write_work(JsonWriter& json, const StudentWork& work) {
    if (!work.name.empty())
        json.text("student", work.name);
    if (!work.predictions.empty()) {
        json.begin_list("predictions");
        for (const Prediction& prediction : work.predictions) {
            json.begin_object({}, JsonWriter::Layout::one_line);
            if (!prediction.stops.empty())
                json.ids("stops", prediction.stops);
            if (!prediction.items.empty())
                json.ids("items", prediction.items);
            if (prediction.kept)
                json.flag("kept", *prediction.kept);
            json.end();
        }
        json.end();
    }
    if (work.hints > 0)
        json.literal("hints", std::to_string(work.hints));
    if (work.gave_up)
        json.flag("gave_up", true);
}

} // namespace

Solution read_attempt(const Json& object, const Instance& instance, Source& source) {
    Solution attempt{.tour = read_ids(object.at("tour")), .items = ids_if_given(object, "items")};
    const auto drop_past = [](std::vector<std::int32_t>& ids, std::size_t count) {
        return std::erase_if(ids, [count](std::int32_t id) { return id >= count; });
    };
    const std::size_t dropped = drop_past(attempt.tour, instance.locations.size()) +
                                drop_past(attempt.items, instance.items.size());
    if (dropped > 0)
        source.note("The attempt names locations or items that do not exist; they were skipped.");
    object.note_unknown({"tour", "items"}, source);
    return attempt;
}

void write_attempt(JsonWriter& json, const Solution& attempt) {
    json.begin_object("attempt", JsonWriter::Layout::one_line);
    json.ids("tour", attempt.tour);
    json.ids("items", attempt.items);
    json.end();
}

Exercise read_exercise(const Json& object, const Instance& instance, Source& source) {
    Exercise exercise{.tour =
                          existing_ids(object, "given_tour", "location", instance.locations.size()),
                      .work = read_work(object, instance, source)};
    read_member(object, "kind", exercise.kind);
    read_member(object, "tolerance", exercise.tolerance);
    if (exercise.tolerance < 0)
        object.at("tolerance").refuse("0 or more, as 0.05 for 5%");
    read_member(object, "questions", exercise.questions);
    read_member(object, "shows_verdict", exercise.shows_verdict);
    read_member(object, "shows_gap", exercise.shows_gap);
    read_member(object, "offers_hints", exercise.offers_hints);
    read_member(object, "shows_best", exercise.shows_best);
    if (const Json* practice = object.find("practice"))
        exercise.practice = {practice->at("level").choice<PracticeLevel>(),
                             practice->at("seed").whole()};
    object.note_unknown({"kind", "tolerance", "given_tour", "questions", "shows_verdict",
                         "shows_gap", "offers_hints", "shows_best", "practice", "student",
                         "predictions", "hints", "gave_up"},
                        source);
    return exercise;
}

void write_exercise(JsonWriter& json, const Exercise& exercise) {
    json.begin_object("exercise");
    json.text("kind", name_of(exercise.kind));
    json.real("tolerance", exercise.tolerance);
    if (!exercise.tour.empty())
        json.ids("given_tour", exercise.tour);
    if (exercise.kind == ExerciseKind::prediction || exercise.questions != Exercise().questions)
        json.literal("questions", std::to_string(exercise.questions));
    json.flag("shows_verdict", exercise.shows_verdict);
    json.flag("shows_gap", exercise.shows_gap);
    json.flag("offers_hints", exercise.offers_hints);
    json.flag("shows_best", exercise.shows_best);
    if (exercise.practice) {
        json.begin_object("practice", JsonWriter::Layout::one_line);
        json.text("level", name_of(exercise.practice->level));
        json.literal("seed", std::to_string(exercise.practice->seed));
        json.end();
    }
    write_work(json, exercise.work);
    json.end();
}

} // namespace ttp::io
