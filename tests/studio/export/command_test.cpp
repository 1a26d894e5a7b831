#include "solver/io/files.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/export/exported.hpp"
#include "tests/support/suite.hpp"

#include <QProcess>
#include <QTemporaryDir>

#include <filesystem>

namespace ttp::test {

/// The program itself, on a document that asks for one tour by the exact method.
class ExportCommandTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QString complaint_;

    /// Through a shell, which can pass any bytes. Returns the exit code.
    int run_line(const QString& line) {
        QProcess shell;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("STUDIO", TTP_STUDIO_PROGRAM);
        shell.setProcessEnvironment(environment);
        shell.setWorkingDirectory(folder_->path());
        shell.start("sh", {"-c", line});
        const bool ended = shell.waitForFinished(120'000);
        complaint_ = shell.readAllStandardError();
        return ended ? shell.exitCode() : -1;
    }

    int export_with(const QString& flags) {
        return run_line("\"$STUDIO\" town.ttp.json --size 320x180 --export " + flags);
    }

    QByteArray written(const QString& name) const { return bytes_in(folder_->filePath(name)); }

private slots:
    void init() {
        folder_.emplace();
        io::write_document(folder_->filePath("town.ttp.json").toStdString(),
                           {.instance = rectangle_instance(),
                            .goal = {.kind = ProblemKind::cttp, .target_profit = 60},
                            .options = {.method = Method::exact}},
                           io::Format::json);
    }

    void slides_get_the_method_and_the_problem_that_they_need() {
        const QByteArray document = written("town.ttp.json");
        QCOMPARE(export_with("steps --range 2-4 --output steps.pdf"), 0);
        QCOMPARE(vector_pages_in(written("steps.pdf")), 3);
        QCOMPARE(export_with("proof --output proof.pdf"), 0);
        QVERIFY(vector_pages_in(written("proof.pdf")) > 3);
        QCOMPARE(export_with("walk --output walk.pdf"), 0);
        QCOMPARE(vector_pages_in(written("walk.pdf")), 5); // profits 0, 10, 30, 50 and 60
        QCOMPARE(export_with("items-along-front --output items.pdf"), 0);
        QCOMPARE(written("town.ttp.json"), document);
    }

    void the_playback_is_a_smooth_loop() {
        QCOMPARE(export_with("playback --range 2-3 --seconds 0.8 --output tour.gif"), 0);
        const Animation gif = animation_in(written("tour.gif"));
        QVERIFY(gif.loops && gif.frames.size() >= 10 && gif.frames.size() <= 12);
        QCOMPARE(gif.frames.front().size(), QSize(320, 180));
        QVERIFY(std::ranges::adjacent_find(gif.frames) == gif.frames.end());
        QCOMPARE(gif.delays.front(), 80);
    }

    void a_picture_follows_the_theme_the_point_and_the_commands() {
        QCOMPARE(export_with("map --theme dark --output map.png"), 0);
        const QImage map = QImage::fromData(written("map.png"));
        QCOMPARE(map.size(), QSize(320, 180));
        QVERIFY(map.pixelColor(1, 1).lightness() < 50);
        QCOMPARE(export_with("map --theme dark --point 1 --output home.png"), 0);
        QVERIFY(QImage::fromData(written("home.png")) != map);
        QCOMPARE(export_with("speed --show plot-load --output load.svg"), 0);
        QVERIFY(!texts_in_svg(written("load.svg")).filter("Load").isEmpty());
    }

    void a_handout_is_solved_first() {
        QCOMPARE(export_with("handout --output town.html"), 0);
        QVERIFY(written("town.html").contains("<title>town</title>"));
        QVERIFY(written("town.html").contains("the best possible"));
    }

    void the_users_own_tour_is_not_replaced_by_the_solvers() {
        const std::string path = folder_->filePath("town.ttp.json").toStdString();
        io::Document file = io::read_document(path).document;
        file.attempt = Solution{.tour = {0, 1, 2, 0}, .items = {0, 1}};
        io::write_document(path, file, io::Format::json);
        QCOMPARE(export_with("speed --show plot-f --output f.svg"), 0);
        QVERIFY(texts_in_svg(written("f.svg")).contains("area = time 300"));
        QCOMPARE(export_with("playback --range 4-4 --output home.pdf"), 0);
        QCOMPARE(export_with("handout --output town.html"), 0);
        QVERIFY(written("town.html").contains("Your tour"));
        QVERIFY(written("town.html").contains("the best possible"));
        QCOMPARE(export_with("steps --output steps.pdf"), 0);
    }

    void an_exercise_is_never_solved() {
        io::Document file =
            io::read_document(folder_->filePath("town.ttp.json").toStdString()).document;
        file.exercise.emplace();
        io::write_document(folder_->filePath("town.ttp.json").toStdString(), file,
                           io::Format::json);
        QCOMPARE(export_with("map --output map.svg"), 0);
        QVERIFY(!texts_in_svg(written("map.svg")).contains("collected"));
        QCOMPARE(export_with("steps --output steps.pdf"), 3);
        QCOMPARE(export_with("playback --output tour.gif"), 3);
    }

    void wrong_use_is_named_and_writes_nothing() {
        for (const auto& [flags, code, cause] : std::vector<std::tuple<QString, int, QString>>{
                 {"map", 2, "needs --output"},
                 {"handout --output a.pdf", 2, ".html"},
                 {"moon --output a.png", 2, "steps"},
                 {"map --output a.jpg", 2, "must end in"},
                 {"map --output a.png --range 1-2", 2, "one picture"},
                 {"map --output a.png --size 10x10", 2, "--size"},
                 {"map --output a.png --point 9", 2, "has 5 points"},
                 {"steps --output a.png --range 3-2", 2, "--range"},
                 {"steps --output a.png --range 1-999", 2, "past the end"},
                 {"steps --output a.gif --seconds nan", 2, "--seconds"},
                 {"steps --output no/a.png", 1, "cannot be saved"}}) {
            QCOMPARE(export_with(flags), code);
            QVERIFY2(complaint_.contains(cause), qPrintable(complaint_));
        }
        QCOMPARE(files_in(folder_->path()), QStringList{"town.ttp.json"});
    }

    void names_need_not_be_utf8() {
        QCOMPARE(run_line(R"(name=$(printf 'caf\351'); mkdir "$name"; cd "$name"
                             mv ../town.ttp.json "$name.ttp.json"
                             "$STUDIO" "$name.ttp.json" --export playback --range 1-2 \
                                 --output "$name.svg")"),
                 0);
        const std::string folder = folder_->path().toStdString() + "/caf\xE9";
        QVERIFY(std::filesystem::exists(folder + "/caf\xE9-02.svg"));
        std::filesystem::remove_all(folder);
    }

    void a_screenshot_is_alike_on_every_desktop() {
        // The toolbar would show the seconds of a run, so there is nothing to solve.
        io::write_document(folder_->filePath("none.json").toStdString(), {}, io::Format::json);
        QCOMPARE(run_line(R"("$STUDIO" none.json --screenshot plain.png)"), 0);
        QCOMPARE(run_line(R"(DISPLAY=none WAYLAND_DISPLAY=none QT_QPA_PLATFORM=none \
                             QT_SCALE_FACTOR=2 QT_FONT_DPI=150 QT_SCREEN_SCALE_FACTORS=3 \
                             QT_STYLE_OVERRIDE=windows QT_QPA_PLATFORMTHEME=gtk3 \
                             XDG_CURRENT_DESKTOP=KDE "$STUDIO" none.json --screenshot=other.png)"),
                 0);
        QCOMPARE(QImage::fromData(written("other.png")).size(), QSize(1'366, 768));
        QCOMPARE(written("other.png"), written("plain.png"));
    }
};

TTP_TEST(ExportCommandTest)

} // namespace ttp::test

#include "command_test.moc"
