#include "solver/bounds/explanation.hpp"

#include "solver/bounds/stages.hpp"
#include "solver/solve.hpp"
#include "tests/solver/bounds/cases.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <set>

namespace ttp::test {

class ExplanationTest : public QObject {
    Q_OBJECT

    struct BoundWatcher : Observer {
        bool wants_bounds() const override { return true; }
        void on_bound(const BoundSoFar& so_far) override { bounds.push_back(so_far); }
        std::vector<BoundSoFar> bounds;
    };

    static Distance length_of(const Model& model, const std::vector<Edge>& edges) {
        Distance length = 0;
        for (const Edge& edge : edges)
            length += model.distance(edge.from, edge.to);
        return length;
    }

    /// Whether the length follows from the parts of the picture, by the formula that is shown.
    static bool adds_up(const Model& model, const bounds::Evidence& evidence, bool is_tail) {
        const auto gives_length = [&](double sum, double scale) {
            return std::abs(sum - evidence.saving - evidence.length) <= 1e-6 * scale;
        };
        if (const auto* disc = std::get_if<bounds::RadiusEvidence>(&evidence.reason))
            return gives_length((is_tail || evidence.is_one_way ? 1 : 2) * disc->radius,
                                disc->radius) &&
                   (!evidence.demand || disc->within < evidence.demand->amount * (1 + 1e-9));
        if (const auto* near = std::get_if<bounds::NeighbourEvidence>(&evidence.reason))
            return gives_length(length_of(model, near->legs) / 2, length_of(model, near->legs));
        if (const auto* tree = std::get_if<bounds::TreeEvidence>(&evidence.reason))
            return gives_length(length_of(model, tree->penalised) + tree->adjustment,
                                length_of(model, tree->penalised) + evidence.length) &&
                   at_most(length_of(model, tree->plain), evidence.length + evidence.saving);
        const auto& [layout, skipped, free_ends] = std::get<bounds::MoatEvidence>(evidence.reason);
        return gives_length(2 * (layout.total_width - layout.penalties) - skipped - free_ends,
                            layout.total_width + evidence.demand->slope * evidence.demand->total);
    }

private slots:
    void the_evidence_adds_up_to_the_bound() {
        std::set<std::size_t> reasons;
        std::set<bounds::Source> sources;
        for (int seed = 0; seed < 600; ++seed) {
            Random random(seed);
            const Case some(sometimes_with_end(awkward_instance(random, 9, 9), random),
                            {seed % 2 == 0 ? ProblemKind::wtsp : ProblemKind::pareto});
            const bounds::Stages stages{
                .levels = 16,
                .neighbours = 4,
                .tree_steps = seed % 3 == 0 ? 0 : 20,
                .moat_growths = 150,
                .load_splits = seed % 7 == 0 ? 100 : 0,
                .walks = seed % 5 == 0 ? bounds::WalkLimits{30, 3e5, seed % 15 == 0 ? 1e5 : 0}
                                       : bounds::WalkLimits{}};
            const auto certificate =
                bounds::certify(some.request, bounds::SiteData(some.request, {}), stages, {});
            const Profit profit = random.between(0, largest_profit(some.model));
            const auto explanation = bounds::explain(some.request, certificate, profit, {}).value();

            QCOMPARE(explanation.bound, certificate.time_for(profit));
            QVERIFY(explanation.sum <= explanation.bound && explanation.profit <= profit);
            sources.insert(explanation.source);
            for (const auto* evidence : {&explanation.tour, &explanation.tail})
                if (*evidence) {
                    reasons.insert((*evidence)->reason.index());
                    QVERIFY2(adds_up(some.model, **evidence, evidence == &explanation.tail),
                             qPrintable(QString::number(seed)));
                }
            const auto term = std::ranges::find(explanation.remaining, explanation.tail_load,
                                                &RemainingBound::load);
            QVERIFY(!explanation.tail ||
                    std::abs(term->distance / explanation.tail->length - 1) < 1e-6);
        }
        QCOMPARE(reasons.size(), 4);
        QCOMPARE(sources.size(), 4);
    }

    void the_bound_is_reported_as_it_rises() {
        Random random(1);
        const auto instance = share(plain_instance(random, 26));
        for (const Goal& goal : {Goal{ProblemKind::wtsp}, Goal{ProblemKind::cttp, 300},
                                 Goal{ProblemKind::pareto}, Goal{ProblemKind::classic}}) {
            BoundWatcher watcher;
            const Options options{.iterations = 5, .threads = 2};
            const Result result = solve({instance, goal}, options, &watcher);
            QCOMPARE(result.solutions, solve({instance, goal}, options).solutions);
            QVERIFY(watcher.bounds.size() >= 3);
            QVERIFY(std::ranges::is_sorted(watcher.bounds, {}, &BoundSoFar::seconds));
            QVERIFY(std::ranges::is_sorted(watcher.bounds, {}, &BoundSoFar::time_bound));

            const BoundSoFar& last = watcher.bounds.back();
            QCOMPARE(last.objective_bound, result.objective_bound);
            if (goal.kind == ProblemKind::pareto)
                QCOMPARE(last.front_bound, result.front_bound);
            else if (goal.kind != ProblemKind::classic)
                QCOMPARE(last.time_bound, result.solutions.front().lower_bound);
        }
    }
};

TTP_TEST(ExplanationTest)

} // namespace ttp::test

#include "explanation_test.moc"
