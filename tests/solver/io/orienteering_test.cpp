#include "solver/io/json/fingerprint.hpp"
#include "solver/io/saved_runs.hpp"
#include "solver/io/solutions.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/solver/io/samples.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numeric>

namespace ttp::test {

/// Files with a time budget, a separate end or a given tour.
class OrienteeringFilesTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::int32_t>;

    static io::Document crossing() {
        return io::parse_document(sample("crossing.thop"), "file").document;
    }

    static io::Imported judged(const std::string& text) {
        return io::parse_solutions(text, "file",
                                   std::make_shared<const Model>(share(crossing().instance)));
    }

    static Solution any_solution(const Model& model, Random& random) {
        Ids tour(model.location_count());
        std::iota(tour.begin(), tour.end(), 0);
        random.shuffle(tour);
        const LocationId start = model.start().value_or(tour.front());
        std::erase(tour, start);
        std::erase(tour, model.end_from(start));
        tour.resize(random.below(tour.size() + 1));
        tour.insert(tour.begin(), start);
        tour.push_back(model.end_from(start));
        Ids items;
        for (ItemId id = 0; id < model.item_count(); ++id)
            if (std::ranges::count(tour, model.item(id).location) > 0 && random.chance(0.5))
                items.push_back(id);
        return evaluate(model, tour, items);
    }

private slots:
    void a_thop_file_brings_its_rules() {
        const io::Loaded loaded = io::parse_document(sample("crossing.thop"), "file");
        const Instance& instance = loaded.document.instance;
        QVERIFY(loaded.format == io::Format::thop && loaded.notes.empty());
        QVERIFY((loaded.document.goal == Goal{.kind = ProblemKind::budget, .max_time = 20.5}));
        QVERIFY(instance.start == 0 && instance.end == 4 && instance.capacity == 10);
        QVERIFY(instance.visit == Visit::collected && instance.start_items == StartItems::first);
        const io::Formatted again = io::format_document(loaded.document, io::Format::thop);
        QCOMPARE(joined(again.losses), "");
        QVERIFY(io::parse_document(again.text, "file").document == loaded.document);
        TTP_COMPARE_PART(joined(io::parse_document(sample("harbour.ttp"), "a.thop").notes),
                         "no MAX TIME");
    }

    void any_start_and_end_become_the_first_and_last() {
        Random random(1);
        for (int round = 0; round < 100; ++round) {
            io::Document document{plain_instance(random, 5), crossing().goal};
            Instance& instance = document.instance;
            const Model plane(share(instance));
            instance.metric = {MetricKind::matrix};
            for (int cell = 0; cell < 25; ++cell)
                instance.metric.matrix.push_back(plane.distance(cell / 5, cell % 5));
            instance.slowdown = {};
            instance.capacity = 1'000'000;
            instance.visit = Visit::collected;
            instance.start_items = StartItems::first;
            instance.start = random.below(5);
            instance.end = random.below(5);
            const Model before(share(instance));
            const Solution solution = any_solution(before, random);

            const Model after(
                share(instance_in(io::format_document(document, io::Format::thop).text)));
            Ids tour;
            for (const LocationId stop : solution.tour) {
                const auto& places = after.instance().locations;
                tour.push_back(std::ranges::find(places, instance.locations[stop].position,
                                                 &Location::position) -
                               places.begin());
            }
            QCOMPARE(after.location_count(), before.end() ? 5 : 6);
            if (!before.end())
                tour.back() = 5;
            QCOMPARE(evaluate(after, tour, solution.items).time, solution.time);
        }
    }

    void what_a_format_lacks_is_named() {
        io::Document document = crossing();
        document.goal.tour = {0, 4};
        for (const auto format : {io::Format::classic, io::Format::tsplib, io::Format::csv})
            for (const char* loss : {"The end at location 5", "budget of 20.5", "given tour"})
                TTP_COMPARE_PART(joined(io::format_document(document, format).losses), loss);
        document.instance.rent = 2;
        document.instance.visit = Visit::all;
        document.instance.end = 2;
        for (const char* loss : {"rent", "visit rule", "given tour", "3 and 5 swap"})
            TTP_COMPARE_PART(joined(io::format_document(document, io::Format::thop).losses), loss);
        document.goal = {};
        TTP_COMPARE_PART(refusal_of([&] { io::format_document(document, io::Format::thop); }),
                         "2 a .thop file needs a time budget");
    }

    void open_tours_come_back_from_every_format() {
        using enum io::SolutionFormat;
        Random random(2);
        for (int round = 0; round < 300; ++round) {
            Instance instance = plain_instance(random, 2 + random.below(4));
            const auto count = instance.locations.size();
            instance.items.push_back({0, 3, 1});
            instance.capacity.reset();
            instance.visit = Visit::collected;
            instance.end = random.below(count);
            instance.start = random.below(count);
            if (random.chance(0.2))
                instance.start.reset();
            const auto model = std::make_shared<const Model>(share(instance));
            const Solution solution = any_solution(*model, random);
            for (const auto format : {json, plans, lists, thop_lists, tour, tour_csv, front_csv}) {
                const std::string text = io::format_solutions({&solution, 1}, *model, format).text;
                const io::Imported read = io::parse_solutions(text, "file", model);
                QVERIFY2(read.solutions.size() == 1 && read.solutions[0].valid(), text.c_str());
                const Solution& back = read.solutions[0].solution;
                QVERIFY2(format == tour ? back.tour == solution.tour : back == solution,
                         text.c_str());
            }
        }
    }

    void published_routes_leave_out_both_ends() {
        const io::Judged full = judged("[1,2,3,5]\n[1,2]\n").solutions.at(0);
        QVERIFY(full.valid());
        QVERIFY(judged("[2,3]\n[1,2]\n").solutions.at(0).solution == full.solution);
        QCOMPARE(judged("[]\n[]\n").solutions.at(0).solution.tour, (Ids{0, 4}));
        const auto format = io::solution_format_for("a.THOP.sol", 1).value();
        QCOMPARE(io::format_solutions({&full.solution, 1}, *full.model, format).text,
                 "[2,3]\n[1,2]\n");
        for (const char* text : {"[1,2,3]\n[1]", "[1,2,5,1]\n[1]", "[1,5,2]\n[]", "[1]\n[]"})
            TTP_COMPARE_PART(judged(text).solutions.at(0).fault.c_str(), "5 is the end");
    }

    void a_slow_tour_breaks_the_budget() {
        io::Imported imported = judged("[2,3]\n[1,2]\n[3]\n[2]\n");
        io::hold_to_budget(imported, 20.5);
        QCOMPARE(imported.solutions.at(0).fault,
                 "the tour takes 23.571, more than the time budget of 20.5");
        QVERIFY(imported.solutions.at(1).valid());
        io::hold_to_budget(imported, 16.25);
        QVERIFY(imported.solutions[1].valid());
        io::hold_to_budget(imported, 16.24999);
        TTP_COMPARE_PART(imported.solutions[1].fault.c_str(),
                         "16.25, more than the time budget of 16.24999");
    }

    void a_given_tour_is_the_first_and_begins_at_the_start() {
        const Model model(share(instance_in(sample("harbour.ttp"))));
        const io::GivenTour given =
            io::parse_given_tour("[3,1,4,2]\n[1]\n[1,2,3,4]\n[]\n", "file", model);
        QCOMPARE(given.tour, (Ids{0, 3, 1, 2, 0}));
        TTP_COMPARE_PART(joined(given.notes), "first of the file's 2 tours");
        QCOMPARE(joined(io::parse_given_tour("1 2 3 4", "file", model).notes), "");
    }

    void proofs_hold_only_for_their_end_budget_and_tour() {
        io::Document document = crossing();
        Solution solution = judged("[3]\n[2]\n").solutions.at(0).solution;
        solution.profit_bound = 50;
        document.goal.tour = solution.tour;
        document.runs = {{.goal = document.goal, .solutions = {solution}}};
        QCOMPARE(io::Fingerprint(document.instance).text_for(document.goal), "fc1b699f76e5a7a2");
        const std::string text = io::format_document(document, io::Format::json).text;
        QVERIFY(io::parse_document(text, "file").document == document);
        for (const auto& [from, to] : {std::pair{R"("end": 5)", R"("end": 4)"},
                                       {R"("max_time": 20.5)", R"("max_time": 21)"},
                                       {"[1, 3, 5]}", "[1, 2, 5]}"},
                                       {"[1, 3, 5]}", "[1, 9, 5]}"}}) {
            const io::Loaded loaded = io::parse_document(edited(text, from, to), "file");
            QVERIFY2(!loaded.document.runs.at(0).solutions.at(0).profit_bound, to);
            TTP_COMPARE_PART(joined(loaded.notes), "were dropped");
        }
        document.runs[0].goal.max_time = 1;
        io::judge_runs(document, true);
        QVERIFY(!document.runs[0].solutions[0].profit_bound);
    }
};

TTP_TEST(OrienteeringFilesTest)

} // namespace ttp::test

#include "orienteering_test.moc"
