#include "app/studio/handout/exhibits_json.hpp"
#include "app/studio/handout/handout.hpp"
#include "app/studio/handout/notes_html.hpp"
#include "app/studio/handout/recorder.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/model/error.hpp"
#include "tests/studio/support/studio.hpp"
#include "tests/support/suite.hpp"

#include <QJsonDocument>
#include <QPainter>
#include <QSignalSpy>
#include <QTest>

#include <algorithm>
#include <numeric>

namespace ttp::test {

/// What is in the file. tests/handout/ tries it in a browser.
class HandoutTest : public QObject {
    Q_OBJECT

    /// Items worth 1, 2, 4 and so on, which weigh as much, make a front of every packing.
    static Instance street(int locations, int items) {
        Instance instance;
        for (int id = 0; id < locations; ++id)
            instance.locations.push_back({.position = {10.0 * id, 7.0 * (id % 3)}});
        for (int id = 0; id < items; ++id)
            instance.items.push_back({.location = 1, .profit = 1 << id, .weight = 1 << id});
        return instance;
    }

    static QJsonObject data_of(const QByteArray& html) {
        const qsizetype begin = html.indexOf('{', html.indexOf("application/json"));
        return QJsonDocument::fromJson(html.mid(begin, html.indexOf("</script>") - begin)).object();
    }

private slots:
    void the_recorder_follows_transform_clip_and_pen() {
        const auto shapes = studio::handout::record({100, 100}, [](QPainter& painter) {
            painter.translate(10, 0);
            painter.scale(2, 2);
            painter.setPen(QPen(Qt::red, 1.5));
            painter.drawLine(QLineF(0, 0, 5, 5));
            painter.setClipRect(0, 0, 10, 20);
            painter.setPen(Qt::NoPen);
            painter.setBrush(Qt::blue);
            painter.drawEllipse(QPointF(5, 5), 3, 3);
        });
        QCOMPARE(shapes.size(), 2);
        QCOMPARE(shapes[0].geometry, QJsonArray{"M100 0L200 100"});
        QCOMPARE(shapes[0].style["width"], 30);
        QVERIFY(shapes[0].stroke == Qt::red && !shapes[0].fill.isValid());
        QCOMPARE(shapes[1].geometry, QJsonArray({200, 100, 60}));
        QCOMPARE(shapes[1].style["clip"], QJsonArray({100, 0, 200, 400}));
        QVERIFY(shapes[1].fill == Qt::blue && !shapes[1].stroke.isValid());
    }

    void notes_keep_their_structure() {
        const studio::handout::Notes notes(
            "# Title\n\n## Part\n\n1. T_{i} <b>\n   - [*go* on](do:play)\n2. [stay](do:thief)\n\n"
            "| a |\n|---|\n| b |\n\n```\nx\ny\n```");
        QCOMPARE(notes.heading(), "Title");
        QCOMPARE(notes.links(), QStringList({"do:play", "do:thief"}));
        QCOMPARE(notes.html([](qsizetype link) { return link == 0; }),
                 R"(<h2>Part</h2><ol><li value="1">T<sub>i</sub> &lt;b&gt;<ul><li>)"
                 R"(<a href="#viewer" data-link="0"><em>go</em> on</a></ul><li value="2">stay</ol>)"
                 "<table><tr><th><strong>a</strong></th></tr><tr><td>b</td></tr></"
                 "table><pre>x\ny\n</pre>");
    }

    void thinning_takes_each_once_and_leaves_no_wide_gap() {
        for (std::size_t count = 0; count < 70; ++count) {
            std::vector<std::size_t> order = studio::handout::spreading_order(count);
            for (std::size_t taken = 2; taken <= count; ++taken) {
                std::ranges::sort(std::span(order).first(taken));
                QVERIFY(order[0] == 0 && order[taken - 1] == count - 1);
                for (std::size_t index = 1; index < taken; ++index)
                    QVERIFY(order[index] - order[index - 1] <= 2 * count / (taken - 1) + 1);
            }
            std::vector<std::size_t> all(count);
            std::iota(all.begin(), all.end(), 0);
            QCOMPARE(order, all);
        }
    }

    void a_long_front_is_thinned_around_what_matters() {
        const Studio app(street(2, 8), {.kind = ProblemKind::pareto}, Method::exact);
        app.document().set_notes("[Here](do:front;point=101)");
        QVERIFY(app.solve());
        app.session().showcase().show_point(201);
        const auto shown = app.session().shown();
        const QSignalSpy restyled(&studio::theme(), &studio::Theme::changed);
        const QJsonObject data = data_of(studio::handout_html(app.session(), "Street"));
        QVERIFY(restyled.isEmpty() && !studio::theme().is_dark());
        QCOMPARE(app.session().shown(), shown);

        const QJsonValue front = data["exhibits"][0];
        QList<int> numbers;
        for (const auto& entry : front["tours"].toArray())
            numbers << data["entries"][entry.toInt()]["number"].toInt();
        QCOMPARE(front["points"], 256);
        QVERIFY(numbers.size() > 20 && numbers.size() < 256 && std::ranges::is_sorted(numbers));
        for (const int number : {0, 100, 201, 255})
            QVERIFY(numbers.contains(number));
    }

    void an_outdated_tour_is_not_handed_out() {
        const Studio app(street(3, 2), {.kind = ProblemKind::wtsp}, Method::exact);
        QVERIFY(app.solve());
        QVERIFY(studio::handout_html(app.session(), {}).contains(R"("arrival")"));
        app.document().move_locations({1}, {{50, 50}});
        QVERIFY(!studio::handout_html(app.session(), {}).contains(R"("arrival")"));
    }

    void cancelling_gives_nothing() {
        const Studio app(street(3, 2), {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(app.solve());
        int calls = 0;
        QVERIFY(studio::handout_html(app.session(), {}, [&](int, int) {
                    return ++calls < 4;
                }).isEmpty());
        QCOMPARE(calls, 4);
    }

    void too_large_a_map_is_refused_with_the_limit() {
        studio::Session session;
        QVERIFY(!studio::has_handout(session));
        session.document().replace({.instance = street(10'001, 1)});
        try {
            studio::handout_html(session, {});
            QFAIL("It was not refused");
        } catch (const Error& error) {
            QCOMPARE(error.kind(), ErrorKind::past_limit);
            QVERIFY(QString(error.what()).contains("at most 10,000 locations"));
        }
    }
};

TTP_TEST(HandoutTest)

} // namespace ttp::test

#include "handout_test.moc"
