#include "tests/solver/io/samples.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class DocumentsTest : public QObject {
    Q_OBJECT

    static constexpr std::array awkward_names{"",           "=1+1",
                                              "+x",         "-x",
                                              "@x",         "'=x",
                                              "''",         "'s-Hertogenbosch",
                                              " padded ",   "a,b;c\td",
                                              "\"q\"",      "two\nlines",
                                              "# 5",        "DIMENSION: 3",
                                              "<b>é東</b>", "\\",
                                              "x",          "12"};

    static io::Document version_one() {
        const Subtour loop{SubtourSource::intervals, {2}, {0}, 4, 8, 4, 1, 5, 7, 14, 0.25, false};
        const Solution tour{{1, 0, 2, 1}, {0}, 7, 4, 14, 20, 18, Guarantee::certified, {loop}};
        return {
            .instance = {"Every key of version 1",
                         {{{0, -1.5}, "Zürich"}, {{3, 0}, ""}, {{3, 4}, "c"}},
                         {{2, 7, 4}, {0, 9007199254740993, 0}},
                         {MetricKind::graph, {0, 3, 5, 3, 0, 4, 5, 4, 0}, {{0, 1, 3}, {1, 2, 4}}},
                         {SlowdownKind::steps, 2, 0.5, 3, 4, 5, 6, {{0, 1}, {3, 2.5}}, "W + 1"},
                         6,
                         Visit::all,
                         1,
                         StartItems::first,
                         0.25},
            .goal = {ProblemKind::cttp, 7, {{1}}},
            .options = {.method = Method::paper,
                        .epsilon = 0.5,
                        .base = DoublingBase::two,
                        .max_points = 9,
                        .time_limit = 1.5,
                        .iterations = 40,
                        .seed = ~0ULL,
                        .threads = 2},
            .notes =
                "# Notes\n\nDocuments that people have saved must open in every later release. "
                "Never edit this one.",
            .runs = {{"First try",
                      {ProblemKind::wtsp, 0, std::vector{0}},
                      Method::exact,
                      0.125,
                      {tour}}}};
    }

    static io::Document version_two() {
        io::Document document = version_one();
        document.instance.name = "Every key of version 2";
        document.runs.push_back(document.runs[0]);
        document.runs[0].is_answer = true;
        const std::vector<LocationId> tour{1, 0, 2, 1};
        document.instance.end = 1;
        document.goal.max_time = 30.5;
        document.goal.tour = tour;
        Solution packed{tour, {0}, 7, 4, 14, 20};
        packed.profit_bound = 9007199254741001;
        document.runs.push_back(
            {.name = "Within a time",
             .goal = {.kind = ProblemKind::budget, .max_time = 30.5, .tour = tour},
             .solutions = {packed}});
        document.attempt = Solution{.tour = {1, 2, 2}, .items = {0, 1}};
        document.exercise = io::Exercise{
            .kind = io::ExerciseKind::packing,
            .tolerance = 0.05,
            .tour = {1, 0, 2, 1},
            .questions = 3,
            .shows_verdict = false,
            .shows_gap = false,
            .offers_hints = false,
            .shows_best = false,
            .practice = io::Practice{io::PracticeLevel::hard, ~0ULL},
            .work = {.name = "=Zoë",
                     .predictions = {{.stops = {0, 2}}, {.items = {1}}, {.kept = false}},
                     .hints = 2,
                     .gave_up = true}};
        return document;
    }

    /// Which runs are the answer, as "-a", once a document is saved as version 1 and opened again.
    static QString answers_after_migration(const io::Document& document) {
        const std::string text = edited(io::format_document(document, io::Format::json).text,
                                        R"("version": 2)", R"("version": 1)");
        QString answers;
        for (const io::SavedRun& run : io::parse_document(text, "file").document.runs)
            answers += run.is_answer ? 'a' : '-';
        return answers;
    }

    /// Whether two instances pose the same problems.
    static bool equivalent(const Instance& a, const Instance& b) {
        if (a.locations != b.locations || a.items != b.items || a.visit != b.visit ||
            a.start != b.start || a.rent != b.rent)
            return false;
        const Model first(share(a));
        const Model second(share(b));
        for (LocationId from = 0; from < first.location_count(); ++from)
            for (LocationId to = 0; to < from; ++to)
                if (first.distance(from, to) != second.distance(from, to))
                    return false;
        return first.capacity() == second.capacity() &&
               first.f(first.capacity() / 2) == second.f(first.capacity() / 2) &&
               (a.start_items == b.start_items || first.items_at(0).empty());
    }

    /// Drops, half of the time, most of what simple formats cannot hold.
    static Instance often_plain(Random& random, io::Format format) {
        Instance instance = awkward_instance(random, 6, 7);
        if (random.chance(0.5))
            return instance;
        instance.slowdown = {};
        instance.start = 0;
        const bool table = format == io::Format::csv || format == io::Format::tsv;
        instance.visit = table ? Visit::collected : Visit::all;
        instance.start_items = table ? StartItems::last : StartItems::first;
        if (format == io::Format::classic) {
            instance.metric = {MetricKind::ceil_2d};
            return instance;
        }
        instance.capacity.reset();
        instance.rent = 1;
        std::ranges::sort(instance.items, {}, &Item::location);
        if (!table) {
            instance.items.clear();
            return instance;
        }
        instance.metric = {};
        for (Location& location : instance.locations)
            location.name = awkward_names[random.below(awkward_names.size())];
        return instance;
    }

private slots:
    void version_one_opens_whole() {
        const io::Loaded loaded = io::parse_document(sample("version-1.ttp.json"), "file");
        QVERIFY(loaded.document == version_one());
        QCOMPARE(joined(loaded.notes), "");
    }

    void version_two_opens_whole() {
        const io::Loaded loaded = io::parse_document(sample("version-2.ttp.json"), "file");
        QVERIFY(loaded.document == version_two());
        QCOMPARE(joined(loaded.notes), "");
        const io::Formatted again = io::format_document(loaded.document, io::Format::json);
        QVERIFY(io::parse_document(again.text, "file").document == version_two());
    }

    void the_answer_of_version_one_is_found() {
        const auto with_runs = [](std::initializer_list<const char*> names) {
            io::Document document = version_one();
            const std::vector<Solution> solutions = document.runs[0].solutions;
            document.runs.clear();
            for (const char* name : names)
                document.runs.push_back({name, document.goal, Method::paper, 1, solutions});
            return document;
        };
        QCOMPARE(answers_after_migration(with_runs({"Paper tour", "Current answer"})), "-a");
        QCOMPARE(answers_after_migration(with_runs({"cttp, paper"})), "a");
        QCOMPARE(answers_after_migration(with_runs({"Current answer", "cttp, paper"})), "-a");
        QCOMPARE(answers_after_migration(with_runs({"Paper tour"})), "-");
        QCOMPARE(answers_after_migration(with_runs({"cttp, paper", "My tour"})), "--");

        // The window kept the command line's run, and the user went on to something else.
        io::Document document = with_runs({"cttp, paper"});
        document.goal.target_profit = 5;
        QCOMPARE(answers_after_migration(document), "-");
        document = with_runs({"cttp, paper"});
        document.options.method = Method::exact;
        QCOMPARE(answers_after_migration(document), "-");
        document = with_runs({"cttp, paper"});
        document.runs[0].solutions[0].lower_bound.reset(); // as an edit does
        QCOMPARE(answers_after_migration(document), "-");

        const std::string named_so =
            io::format_document(with_runs({"Current answer"}), io::Format::json).text;
        QVERIFY(!io::parse_document(named_so, "file").document.runs[0].is_answer);
    }

    void only_one_run_is_the_answer() {
        io::Document document = version_two();
        document.runs[1].is_answer = true;
        const std::string text = io::format_document(document, io::Format::json).text;
        document.runs[0].is_answer = false;
        QVERIFY(io::parse_document(text, "file").document == document);
    }

    void work_that_does_not_fit_is_named() {
        const std::string text = sample("version-2.ttp.json");
        const io::Loaded loaded = io::parse_document(edited(text, "[2, 3, 3]", "[2, 9, 3]"), "f");
        QVERIFY((loaded.document.attempt->tour == std::vector{1, 2}));
        TTP_COMPARE_PART(joined(loaded.notes), "attempt names locations or items");
        for (const auto& [from, to, cause] :
             {std::tuple{R"("tolerance": 0.05)", R"("tolerance": -1)", "tolerance"},
              {R"("given_tour": [2, 1)", R"("given_tour": [2, 7)", "location 7"},
              {R"("kind": "packing")", R"("kind": "essay")", "prediction"}}) {
            QString refusal;
            try {
                io::parse_document(edited(text, from, to), "f");
            } catch (const Error& error) {
                refusal = error.what();
            }
            TTP_COMPARE_PART(refusal, cause);
        }
    }

    void an_edit_by_hand_voids_only_the_proofs_that_it_touches() {
        const auto guarantee_after = [](const char* from, const char* to) {
            const std::string text = edited(sample("version-1.ttp.json"), from, to);
            return io::parse_document(text, "file").document.runs[0].solutions[0].guarantee;
        };
        for (const auto& [from, to] : {std::pair{"9007199254740993", "5"},
                                       {R"("length": 3})", R"("length": 2})"},
                                       {R"("value": 2.5)", R"("value": 2)"},
                                       {R"("capacity": 6)", R"("capacity": 7)"},
                                       {R"("visit": "all")", R"("visit": "collected")"},
                                       {R"("wtsp", "items": [1])", R"("wtsp", "items": [2])"},
                                       {"fingerprint", "remark"}})
            QVERIFY2(guarantee_after(from, to) == Guarantee::none, to);
        for (const auto& [from, to] :
             {std::pair{"Zürich", "Bern"}, {"-1.5", "8"}, {R"("rent": 0.25)", R"("rent": 2)"}})
            QVERIFY2(guarantee_after(from, to) == Guarantee::certified, to);
    }

    void a_document_needs_few_keys() {
        const Instance instance = instance_in(sample("by-hand.ttp.json"));
        QVERIFY(instance.metric.kind == MetricKind::graph);
        QVERIFY((instance.items == std::vector<Item>{{2, 2, 1}}));
        const Point b = instance.locations[2].position;
        QVERIFY(std::abs(std::hypot(b.x, b.y) - 5) < 0.01);
        const io::Loaded typo =
            io::parse_document(R"({"locations": [[1, 2]], "capcity": 3})", "file");
        TTP_COMPARE_PART(joined(typo.notes), "unknown key \"capcity\"");
    }

    void classic_files_bring_their_rules() {
        const io::Loaded loaded = io::parse_document(sample("harbour.ttp"), "file");
        const Instance expected{"Harbour",
                                {{{0, 0}}, {{6.5, 0}}, {{6.5, -8}}, {{0, 12}}},
                                {{1, 1200, 700}, {2, 90, 1100}, {3, 45, 12}},
                                {MetricKind::ceil_2d},
                                {.min_speed = 0.25},
                                1500,
                                Visit::all,
                                0,
                                StartItems::first,
                                1.5};
        QVERIFY(loaded.document.instance == expected);
        QVERIFY(loaded.format == io::Format::classic);
    }

    void every_matrix_layout() {
        const std::vector<Distance> expected{0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0};
        for (const auto& [layout, entries] :
             {std::pair{"FULL_MATRIX", "9 1 2 3 1 9 4 5 2 4 9 6 3 5 6 9"},
              {"UPPER_ROW", "1 2 3 4 5 6"},
              {"LOWER_COL", "1 2 3 4 5 6"},
              {"LOWER_ROW", "1 2 4 3 5 6"},
              {"UPPER_COL", "1 2 4 3 5 6"},
              {"UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"},
              {"LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"},
              {"LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"},
              {"UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"}}) {
            const std::string text = edited(sample("ferries.tsp"), "UPPER_ROW", layout);
            QVERIFY2(instance_in(edited(text, "3 5 4\n4 5\n3", entries)).metric.matrix == expected,
                     layout);
        }
    }

    void json_keeps_everything() {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            io::Document document{awkward_instance(random, 6, 7)};
            document.notes = awkward_names[random.below(awkward_names.size())];
            for (Location& location : document.instance.locations)
                location.name = awkward_names[random.below(awkward_names.size())];
            document.runs = {{.goal = {static_cast<ProblemKind>(round % 4)},
                              .solutions = {{.tour = {0, 0}, .lower_bound = 0}}}};
            const io::Formatted file = io::format_document(document, io::Format::json);
            QVERIFY2(io::parse_document(file.text, "file").document == document, file.text.c_str());
            QVERIFY(file.losses.empty());
        }
    }

    void unfinished_work_reopens() {
        io::Document document;
        document.instance.slowdown = {.kind = SlowdownKind::formula, .formula = "W +"};
        QVERIFY(io::parse_document(io::format_document(document, io::Format::json).text, "file")
                    .document == document);
    }

    void other_formats_lose_nothing_silently() {
        Random random(2);
        for (const auto format :
             {io::Format::classic, io::Format::tsplib, io::Format::csv, io::Format::tsv}) {
            int lossless = 0;
            for (int round = 0; round < 300; ++round) {
                const Instance instance = often_plain(random, format);
                const io::Formatted file = io::format_document({instance}, format);
                const io::Loaded back = io::parse_document(file.text, "file");
                QVERIFY(back.format == format);
                QCOMPARE(io::format_document(back.document, format).text, file.text);
                lossless += file.losses.empty() ? 1 : 0;
                QVERIFY2(!file.losses.empty() || equivalent(instance, back.document.instance),
                         file.text.c_str());
            }
            QVERIFY(lossless > 30);
        }
    }

    void says_what_a_classic_file_cannot_hold() {
        const io::Formatted file = io::format_document(version_two(), io::Format::classic);
        for (const char* loss : {"notes", "saved solutions", "slowdown f", "names", "swap",
                                 "edge list", "own tour", "exercise"})
            TTP_COMPARE_PART(joined(file.losses), loss);
        const Instance back = instance_in(file.text);
        QCOMPARE(back.items[1].location, 1);
        QCOMPARE(back.metric.matrix[2], 4.0);
    }

    void names_cannot_become_formulas() {
        for (const char* name : {"=SUM(A1)", "+1", "-1", "@x", "\t=x", " =x"}) {
            const io::Document document{{.locations = {{{}, name}}}};
            const QString text =
                QString::fromStdString(io::format_document(document, io::Format::csv).text);
            TTP_COMPARE_PART(QString(text).remove('"'), ",'" + QString(name));
            QCOMPARE(instance_in(text.toStdString()).locations[0].name, name);
        }
    }
};

TTP_TEST(DocumentsTest)

} // namespace ttp::test

#include "documents_test.moc"
