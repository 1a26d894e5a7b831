#include "solver/paper/subroutine_calls.hpp"

#include "solver/solve.hpp"
#include "tests/solver/paper/ask.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class SubroutineCallsTest : public QObject {
    Q_OBJECT

    /// Mostly small and awkward, with exact subroutines; every tenth is too large for those.
    static Instance some_instance(int seed) {
        Random random(seed);
        return seed % 10 == 0 ? plain_instance(random, 24) : awkward_instance(random, 8, 8);
    }

    template <class Range>
    static std::vector<int> sorted(const Range& values) {
        std::vector<int> copy(values.begin(), values.end());
        std::ranges::sort(copy);
        return copy;
    }

    static bool moats_only_grow(const subroutines::MoatLog& log) {
        for (std::size_t frame = 1; frame < log.frames.size(); ++frame)
            if (!std::ranges::equal(log.frames[frame - 1].radius, log.frames[frame].radius,
                                    [&](Distance before, Distance after) {
                                        return before <= after + 1e-9 * log.frames[frame].time;
                                    }))
                return false;
        return log.frames.back().links == log.forest.size();
    }

    static void check_orienteering(const Model& model, const paper::Trace& trace,
                                   std::size_t step) {
        const auto call = paper::orienteering_call(model, trace, step, {});
        QCOMPARE(call.exact.has_value(), trace.exact_subroutines);
        const auto& paths = call.exact ? *call.exact : call.scalable;
        std::vector<ItemId> items;
        if (const auto answer = call.answer_in(paths))
            for (const int item : paths[*answer].items)
                items.push_back(call.items[item]);
        QCOMPARE(items, trace.steps[step].candidate.items);

        QCOMPARE(call.log.sources.size(), call.scalable.size());
        for (std::size_t path = 0; path < call.scalable.size(); ++path)
            if (const auto growth = call.log.sources[path])
                QVERIFY(std::ranges::count(call.log.growths[*growth].stages,
                                           std::ssize(call.scalable[path].items),
                                           &subroutines::OrienteeringLog::Stage::items) == 1);
    }

    static void check_knapsack(const Model& model, const paper::Trace& trace, std::size_t step) {
        const auto call = paper::knapsack_call(model, trace, {});
        const auto& [order, log] = call.exact ? *call.exact : call.scalable;
        std::vector<ItemId> items(order.size());
        std::ranges::transform(order, items.begin(), [&](int item) { return call.ids[item]; });
        QCOMPARE(items, trace.steps[step].candidate.items);
        QVERIFY(order == log.greedy || order == log.rows.back().richest);
        QVERIFY(log.turns.size() <= subroutines::most_frames + 1);
    }

private slots:
    void a_quota_tour_is_made_again_as_the_trace_has_it() {
        for (int seed = 0; seed < 150; ++seed) {
            const Instance instance = some_instance(seed);
            const Options options{.epsilon = 8, .keep_trace = true};
            const Asked asked(instance, all_items, options);
            const paper::Trace& trace = *asked.answer.trace;
            for (std::size_t step = 0; step < trace.steps.size(); ++step) {
                if (!paper::subroutine_of(*asked.model, trace.steps[step].line))
                    continue;
                const auto call = paper::quota_tour_call(
                    request_for(*asked.model, all_items, options), trace, step, {});
                std::vector<LocationId> stops;
                for (const int stop : call.exact.value_or(call.scalable).stops)
                    stops.push_back(call.stops[stop].location);
                QCOMPARE(sorted(stops), sorted(trace.steps[step].candidate.stops));
                if (call.log.attempts.empty())
                    continue;
                QVERIFY(moats_only_grow(call.log.moats));
                QCOMPARE((call.log.cut_won ? call.log.cut : call.log.grown).loop.size(),
                         call.scalable.stops.size());
            }
        }
    }

    void paths_and_packings_are_made_again_as_the_trace_has_them() {
        for (int seed = 0; seed < 120; ++seed) {
            const Instance instance = some_instance(seed);
            const Asked asked(instance, profit_of(largest_profit(Model(share(instance))) / 2),
                              {.epsilon = 8, .keep_trace = true, .traced_guess = seed % 3 * 9});
            const paper::Trace& trace = *asked.answer.trace;
            for (std::size_t step = 0; step < trace.steps.size(); ++step) {
                const paper::Step& made = trace.steps[step];
                if (made.line == paper::Line::singles_knapsack)
                    check_knapsack(*asked.model, trace, step);
                else if (made.line == paper::Line::intervals_try ||
                         (made.line == paper::Line::intervals_take &&
                          !made.candidate.items.empty()))
                    check_orienteering(*asked.model, trace, step);
            }
        }
    }

    void the_euler_walk_covers_tree_and_matching() {
        for (int seed = 0; seed < 40; ++seed) {
            const Model model(share(some_instance(seed)));
            const auto [round, log] = paper::christofides_call(model, {});
            Distance walked = 0;
            for (std::size_t leg = 1; leg < log.euler_walk.size(); ++leg)
                walked += model.distance(log.euler_walk[leg - 1], log.euler_walk[leg]);
            Distance linked = 0;
            for (const auto* links : {&log.tree, &log.matching})
                for (const subroutines::Link& link : *links)
                    linked += link.length;
            QVERIFY(about_equal(walked, linked));
            QCOMPARE(2 * log.matching.size(), log.odd.size());
            QCOMPARE(log.shortcut.size() + 1, round.order.size());
        }
    }
};

TTP_TEST(SubroutineCallsTest)

} // namespace ttp::test

#include "subroutine_calls_test.moc"
