#include "app/python/core/bindings.hpp"
#include "app/python/core/values.hpp"
#include "solver/generate/generate.hpp"
#include "solver/generate/positions.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/surprises.hpp"
#include "solver/solve.hpp"

namespace ttp::python {
namespace {

SharedModel checked_model(const py::dict& fields, bool lays_out) {
    const auto instance = std::make_shared<Instance>(instance_from(fields));
    SharedModel shared;
    without_gil([&] {
        if (lays_out) {
            const Model checked(instance); // lay_out trusts the distances
            lay_out(*instance);
        }
        shared.model = std::make_shared<const Model>(instance);
    });
    return shared;
}

SharedModel model_for_goal(const SharedModel& shared, const py::dict& goal) {
    return {std::make_shared<const Model>(shared.model->shared_instance(), goal_from(goal))};
}

std::vector<std::string> metric_notes(const SharedModel& shared) {
    const auto surprise = metric_surprise(shared.model->instance());
    if (!surprise)
        return {};
    return {surprise->text + " metric=\"" + name_of(surprise->remedy) + "\" " + surprise->effect +
            "."};
}

Distance one_distance(const SharedModel& shared, std::int64_t from, std::int64_t to) {
    for (const std::int64_t id : {from, to})
        if (id < 0 || id >= shared.model->location_count())
            throw Error(ErrorKind::bad_input,
                        "location " + std::to_string(id + 1) + " does not exist");
    return shared.model->distance(static_cast<LocationId>(from), static_cast<LocationId>(to));
}

py::bytes all_distances(const SharedModel& shared) {
    const Model& model = *shared.model;
    const std::size_t count = model.location_count();
    if (count > limits::tabled_locations)
        throw Error(ErrorKind::past_limit, "a matrix may have at most " +
                                               std::to_string(limits::tabled_locations) +
                                               " locations, not " + std::to_string(count));
    std::vector<Distance> table;
    without_gil([&] {
        table.reserve(count * count);
        for (LocationId from = 0; from < count; ++from)
            for (LocationId to = 0; to < count; ++to)
                table.push_back(model.distance(from, to));
    });
    return packed(table);
}

double slowdown_under(const SharedModel& shared, Weight load) {
    if (load < 0 || load > shared.model->capacity())
        throw Error(ErrorKind::bad_input, "the load must be from 0 to the capacity of " +
                                              std::to_string(shared.model->capacity()));
    return shared.model->f(load);
}

Profit most_profit(const SharedModel& shared, const std::optional<std::vector<LocationId>>& tour) {
    Profit profit = 0;
    without_gil([&] {
        profit = tour ? largest_profit(*shared.model, *tour) : largest_profit(*shared.model);
    });
    return profit;
}

ItemRecipe item_recipe(const py::dict& fields) {
    return {chosen<ItemKind>(fields, "item_kind"), field<int>(fields, "items_per_location"),
            field<double>(fields, "capacity_share"), field<std::uint64_t>(fields, "seed")};
}

py::dict generated(const std::string& layout, int locations, const py::dict& items) {
    const Recipe recipe{choice<Layout>(layout, "layout"), locations, item_recipe(items)};
    Instance instance;
    without_gil([&] { instance = generate(recipe); });
    return fields_of(instance);
}

py::dict with_new_items(const SharedModel& shared, const py::dict& items) {
    const ItemRecipe recipe = item_recipe(items);
    Instance instance;
    without_gil([&] { instance = with_generated_items(shared.model->instance(), recipe); });
    return fields_of(instance);
}

} // namespace

void bind_model(py::module_& module) {
    using Self = const SharedModel&;
    py::class_<SharedModel>(module, "Model", py::module_local())
        .def(py::init(&checked_model))
        .def("for_goal", model_for_goal)
        .def("fields", [](Self self) { return fields_of(self.model->instance()); })
        .def("capacity", [](Self self) { return self.model->capacity(); })
        .def("notes", [](Self self) { return self.model->notes(); })
        .def("metric_notes", metric_notes)
        .def("stays_home", [](Self self) { return lacks_reason_to_travel(self.model->instance()); })
        .def("distance", one_distance)
        .def("distances", all_distances)
        .def("slowdown", slowdown_under)
        .def("largest_profit", most_profit)
        .def("with_generated_items", with_new_items);
    module.def("generate", generated);
    module.def("problem_name", [](const std::string& word) {
        return name_of(choice<ProblemKind>(word, "problem"));
    });
    module.def("method_name",
               [](const std::string& word) { return name_of(choice<Method>(word, "method")); });
    module.attr("most_tabled_locations") = limits::tabled_locations;
}

} // namespace ttp::python
