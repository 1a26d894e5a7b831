#include "app/python/core/bindings.hpp"
#include "app/python/core/rows.hpp"
#include "app/python/core/values.hpp"
#include "solver/io/solutions.hpp"
#include "solver/model/evaluate.hpp"

#include <map>

namespace ttp::python {
namespace {

/// A population is copied and evaluated in batches of about this many numbers, which stay in the
/// cache. Ctrl-C is heard between them.
constexpr std::size_t numbers_per_batch = 1 << 18;

std::vector<LocationId> read_tour(const SharedModel& shared, const py::object& tour) {
    if (PyAnySet_Check(tour.ptr()))
        throw py::type_error("tour must be a list or an array; a set has no order");
    Row row;
    read_row(tour, "tour", row);
    return tour_in(row, *shared.model);
}

std::vector<ItemId> read_items(const SharedModel& shared, const py::object& items, bool packing) {
    Row row;
    read_row(items, packing ? "packing" : "items", row);
    return (packing ? packing_in : items_in)(row, *shared.model);
}

Solution held_to(Time max_time, Solution solution) {
    if (solution.time <= longest_within(max_time))
        return solution;
    io::Imported late{{{std::move(solution)}}};
    io::hold_to_budget(late, max_time);
    throw Error(ErrorKind::bad_input, late.solutions.front().fault);
}

Solution evaluated(const SharedModel& shared, const py::object& tour, const py::object& items,
                   bool packing) {
    std::vector<LocationId> stops = read_tour(shared, tour);
    return evaluate(*shared.model, std::move(stops), read_items(shared, items, packing));
}

py::list legs_of(const SharedModel& shared, const py::object& tour, const py::object& items) {
    const Solution solution = evaluated(shared, tour, items, false);
    py::list list;
    for (const Leg& leg : legs(*shared.model, solution.tour, solution.items))
        list.append(py::make_tuple(leg.from, leg.to, leg.distance, leg.load, leg.profit,
                                   1 / leg.slowdown, leg.time()));
    return list;
}

/// The figures of a population. An invalid member keeps those that it is given here.
struct Figures {
    explicit Figures(std::size_t count)
        : time(count, HUGE_VAL), distance(count, HUGE_VAL), objective(count, -HUGE_VAL),
          profit(count), weight(count) {}

    std::vector<double> time;
    std::vector<double> distance;
    std::vector<double> objective;
    std::vector<Profit> profit;
    std::vector<Weight> weight;
    std::map<std::size_t, std::string> faults;
};

struct Member {
    std::size_t index;
    std::vector<LocationId> tour;
    std::vector<ItemId> items;
};

void evaluate_batch(const Model& model, Time max_time, std::vector<Member>& batch,
                    Figures& figures) {
    for (auto& [index, tour, items] : batch)
        try {
            const Solution solution =
                held_to(max_time, evaluate(model, std::move(tour), std::move(items)));
            figures.time[index] = solution.time;
            figures.distance[index] = solution.distance;
            figures.objective[index] = objective(solution, model.instance().rent);
            figures.profit[index] = solution.profit;
            figures.weight[index] = solution.weight;
        } catch (const Error& error) {
            figures.faults[index] = error.what();
        }
    batch.clear();
}

py::dict evaluate_population(const SharedModel& shared, const py::object& tour_rows,
                             const py::object& item_rows, bool packing, Time max_time) {
    const Model& model = *shared.model;
    const Rows tours(tour_rows, "tours");
    const Rows items(item_rows, packing ? "packings" : "items");
    if (tours.size() != items.size())
        throw Error(ErrorKind::bad_usage, "there are " + std::to_string(tours.size()) +
                                              " tours, but " + std::to_string(items.size()) +
                                              (packing ? " packings" : " lists of items"));
    Figures figures(tours.size());
    std::vector<Member> batch;
    Row stops;
    Row taken;
    for (std::size_t index = 0; index < tours.size();) {
        for (std::size_t numbers = 0; index < tours.size() && numbers < numbers_per_batch;
             ++index) {
            tours.read(index, stops);
            items.read(index, taken);
            numbers += 1 + stops.values.size() + taken.values.size();
            try {
                Member member{index, tour_in(stops, model)};
                member.items = (packing ? packing_in : items_in)(taken, model);
                batch.push_back(std::move(member));
            } catch (const Error& error) {
                figures.faults[index] = error.what();
            }
        }
        without_gil([&] { evaluate_batch(model, max_time, batch, figures); });
        if (PyErr_CheckSignals() != 0)
            throw py::error_already_set();
    }
    using namespace py::literals;
    return py::dict("time"_a = packed(figures.time), "distance"_a = packed(figures.distance),
                    "objective"_a = packed(figures.objective), "profit"_a = packed(figures.profit),
                    "weight"_a = packed(figures.weight), "faults"_a = figures.faults);
}

} // namespace

void bind_evaluation(py::module_& module) {
    module.def("tour", read_tour);
    module.def("items", read_items);
    module.def("evaluate", [](const SharedModel& shared, const py::object& tour,
                              const py::object& items, bool packing, Time max_time) {
        return fields_of(held_to(max_time, evaluated(shared, tour, items, packing)), *shared.model);
    });
    module.def("evaluate_many", evaluate_population);
    module.def("legs", legs_of);
}

} // namespace ttp::python
