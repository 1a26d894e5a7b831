#include "solver/exercise/hand_in.hpp"
#include "solver/exercise/marking.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/solutions.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/support/suite.hpp"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

namespace ttp::test {

class MarkingTest : public QObject {
    Q_OBJECT

    std::string file(const char* name, const std::string& text) const {
        std::string path = folder_.filePath(name).toStdString();
        io::write_file(path, text);
        return path;
    }

    static std::string text_of(const io::Document& document) {
        return io::format_document(document, io::Format::json).text;
    }

    exercise::Mark mark_of(const std::string& text, const io::Document& set = homework()) const {
        return exercise::mark(set, {file("hand-in", text)}).marks.at(0);
    }

    io::Document done() const {
        io::Document document = homework();
        document.attempt = best_;
        return document;
    }

    QTemporaryDir folder_;
    const Solution best_{{0, 2, 1, 0}, {0, 1}};
    const Solution backwards_{{0, 1, 2, 0}, {0, 1}};

private slots:
    void only_the_attempt_is_marked() {
        io::Document document = homework();
        document.runs = {{.goal = document.goal, .solutions = {best_}, .is_answer = true}};
        TTP_SAYS(mark_of(text_of(document)).grade.fault, "no attempt, only saved runs");
        document.attempt = backwards_;
        document.exercise->tolerance = 9;
        const exercise::Grade grade = mark_of(text_of(document)).grade;
        QVERIFY(grade.valid && grade.meets_goal && grade.ratio == 2 && !grade.solved);
    }

    void the_lecturers_instance_and_goal_count() {
        io::Document document = done();
        document.instance.locations[1].name = "Renamed";
        document.notes = "My notes";
        QVERIFY(mark_of(text_of(document)).grade.solved);
        document.goal.target_profit = 5;
        document.attempt = {{0, 1, 0}, {0}};
        TTP_SAYS(mark_of(text_of(document)).grade.fault, "short of 10");
        document.exercise->kind = exercise::Kind::packing;
        TTP_SAYS(mark_of(text_of(document)).grade.fault, "answers a packing exercise");
        document = done();
        document.instance.capacity = 6;
        TTP_SAYS(mark_of(text_of(document)).grade.fault, "edited: the capacity");
        document.instance.locations[2].position.x = 2;
        TTP_SAYS(mark_of(text_of(document)).grade.fault, "edited: location 3 was moved");
        document.instance.items[1].weight = 0;
        TTP_SAYS(mark_of(text_of(document)).grade.fault, "edited: item 2");
    }

    void a_bad_file_is_a_row() {
        const std::string whole = text_of(done());
        io::Document beyond = done();
        beyond.attempt = {{0, 2, 1, 8, 0}, {0, 1}};
        const auto marking = exercise::mark(
            homework(),
            {file("cut", whole.substr(0, whole.size() / 2)), file("empty", ""),
             file("essay", "%PDF-1.4\n"), "no such file", file("beyond", text_of(beyond)),
             file("twice", "[1, 3, 2, 3]\n[1, 2]\n"), file("whole", whole)});
        for (const exercise::Mark& mark : std::span(marking.marks).first(6))
            QVERIFY2(!mark.grade.valid && !mark.grade.ratio && !mark.grade.fault.empty(),
                     mark.file.c_str());
        TTP_SAYS(marking.marks[0].grade.fault, "cannot be read: line ");
        QVERIFY(marking.marks.at(6).grade.solved);
    }

    void every_solution_format_is_judged_afresh() {
        using enum io::SolutionFormat;
        const Model model(std::make_shared<const Instance>(homework().instance));
        Solution boast = evaluate(model, backwards_.tour, backwards_.items);
        boast.time = 1;
        for (const auto format : {json, plans, lists, tour_csv, front_csv})
            QVERIFY(mark_of(io::format_solutions({&boast, 1}, model, format).text).grade.ratio ==
                    2);

        io::Document fixed_items = homework();
        fixed_items.goal = {ProblemKind::wtsp, 0, best_.items};
        QVERIFY(
            mark_of(io::format_solutions({&boast, 1}, model, tour).text, fixed_items).grade.ratio ==
            2);
        const std::string claims_wtsp =
            R"({"problem": "wtsp", "solutions": [{"tour": [1, 4, 3, 2, 1], "items": [1, 2, 3]}]})";
        TTP_SAYS(mark_of(claims_wtsp).grade.fault, "capacity of 5");
    }

    void of_several_the_best_counts_but_of_a_front_the_worst() {
        const std::string both = "[1, 2, 3]\n[1, 2]\n[1, 3, 2]\n[1, 2]\n";
        QVERIFY(mark_of(both).grade.ratio == 1);
        io::Document front = homework();
        front.goal = {};
        QVERIFY(mark_of(both, front).grade.ratio == 2);
    }

    void a_student_can_beat_the_search() {
        auto key = key_of(homework());
        key.proven = false;
        key.best = {grade_attempt(key, backwards_).solution};
        QVERIFY(grade_attempt(key, best_).ratio == 1);
        key.learn(grade_attempt(key, best_).solution);
        QVERIFY(grade_attempt(key, backwards_).ratio == 2);
    }

    void giving_up_is_not_solving() {
        io::Document document = done();
        document.exercise->work.gave_up = true;
        QVERIFY(!mark_of(text_of(document)).grade.solved);
    }

    void predictions_answer_the_lecturers_questions() {
        io::Document set = homework({.kind = exercise::Kind::prediction});
        set.goal = {ProblemKind::wtsp};
        TTP_SAYS(mark_of(text_of(set), set).grade.fault, "no question is answered");
        io::Document document = set;
        for (const exercise::Question& question : key_of(set).questions)
            document.exercise->work.predictions.push_back(question.answer);
        QVERIFY(mark_of(text_of(document), set).grade.solved);
        document.options.base = DoublingBase::two;
        TTP_SAYS(mark_of(text_of(document), set).grade.fault, "other questions");
    }

    void names_stay_text() {
        io::Document document = done();
        document.exercise->work.name = "=SUM(1,\"2\")";
        auto marking = exercise::mark(homework(), {file("a", text_of(document))});
        marking.marks[0].file = "@a";
        TTP_SAYS(marks_csv(marking),
                 "\n'@a,true,true,1,,true,\"'=SUM(1,\"\"2\"\")\",0,false,12,10\n");
    }

    void a_folder_is_searched() {
        QVERIFY(QDir(folder_.path()).mkpath("class/b") &&
                QDir(folder_.path()).mkpath("class/.git"));
        const std::vector expected{file("class/a", ""), file("class/b/c", "")};
        file("class/.git/d", "");
        QVERIFY(exercise::hand_ins_in(folder_.filePath("class").toStdString(),
                                      file("class/set", "")) == expected);
    }
};

TTP_TEST(MarkingTest)

} // namespace ttp::test

#include "marking_test.moc"
