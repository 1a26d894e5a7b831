// Times the real window, with software rendering, and prints each figure beside its target.
//
//     TTP_DATA=FOLDER bench_window [start|live|pla33810|pla85900|growth]
//
// Without a name it runs them all, each in a process of its own so that memory is counted apart.
// The exit code is 1 if a target was missed.

#include "app/studio/theme/theme.hpp"
#include "solver/generate/generate.hpp"
#include "solver/io/files.hpp"
#include "tests/bench/window/rig.hpp"

#include <QAction>
#include <QApplication>
#include <QProcess>
#include <QSettings>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>
#include <map>

namespace {

using namespace ttp;
using bench::Rig;

class Report {
public:
    void at_most(const QString& what, double value, double target, const char* unit) {
        print(what, value, unit, QStringLiteral("at most %1").arg(target), value <= target);
    }
    void at_least(const QString& what, double value, double target, const char* unit) {
        print(what, value, unit, QStringLiteral("at least %1").arg(target), value >= target);
    }
    void note(const QString& what, double value, const char* unit) {
        print(what, value, unit, {}, true);
    }
    bool all_met() const { return all_met_; }

private:
    void print(const QString& what, double value, const char* unit, const QString& target,
               bool met) {
        std::printf("  %-44s %8.1f %-9s %s%s\n", qPrintable(what), value, unit, qPrintable(target),
                    met ? "" : "  MISSED");
        std::fflush(stdout);
        all_met_ = all_met_ && met;
    }

    bool all_met_ = true;
};

QString public_file(const QString& name) {
    if (qEnvironmentVariableIsEmpty("TTP_DATA"))
        throw std::runtime_error("set TTP_DATA to the folder of public instances");
    return qEnvironmentVariable("TTP_DATA") + '/' + name;
}

QString written(Instance instance, const QTemporaryDir& folder) {
    QString path = folder.filePath(QString::number(instance.locations.size()) + ".ttp.json");
    io::write_document(path.toStdString(), {std::move(instance)}, io::Format::json);
    return path;
}

void report_hold(Report& report, Rig& rig, const QString& during) {
    report.at_most("event loop held, " + during, rig.take_longest_hold(), 100, "ms");
}

void measure_frames(Report& report, Rig& rig, const QString& view) {
    const auto rate = [&](const QString& what, const std::function<void(int)>& input) {
        report.at_least(what + ", " + view, rig.frames_per_second(input), 30, "frames/s");
    };
    const QPointF centre = rig.canvas().frame().area.center();
    const auto circling = [centre](int frame) {
        return centre + 120 * QPointF(std::sin(frame / 20.0), std::cos(frame / 20.0) - 1);
    };
    std::vector<QPointF> stops;
    for (const LocationId stop : rig.canvas().frame().visible())
        stops.push_back(rig.canvas().frame().pixel(stop));
    rate("hover", [&](int frame) { rig.move_mouse(stops[frame * 7919L % stops.size()]); });

    rig.window().findChild<QAction*>("play")->trigger();
    rate("playback", {});
    rig.session().marks().clear_cursor();

    rig.press(Qt::MiddleButton, centre);
    rate("pan", [&](int frame) { rig.move_mouse(circling(frame + 1)); });
    rig.move_mouse(centre);
    rig.release(Qt::MiddleButton, centre);
    rate("zoom", [&](int frame) { rig.turn_wheel(centre, frame % 20 < 10 ? 30 : -30); });
    rig.time_to_sharp();
    rig.turn_wheel(centre, 10);
    report.note("redrawn in full, " + view, rig.time_to_sharp(), "ms");
}

void measure_interaction(Report& report, Rig& rig) {
    rig.take_longest_hold();
    measure_frames(report, rig, "whole map");
    rig.canvas().fit();
    const studio::Frame frame = rig.canvas().frame();
    const QPointF busy_spot = frame.pixel(frame.sites().count() / 2);
    rig.canvas().pan(frame.area.center() - busy_spot);
    rig.canvas().zoom(4 / frame.room(), frame.area.center());
    measure_frames(report, rig, "close up");
    report_hold(report, rig, "during all of these");
}

/// What the program does on starting, up to the first picture with a tour.
void start_once(Report& /*report*/) {
    const studio::MainWindow* window = studio::MainWindow::start({}).front();
    const auto* canvas = window->findChild<studio::Canvas*>();
    Rig::wait_for([&] { return window->session().shown() && canvas->is_sharp(); });
    std::puts("shown");
    std::fflush(stdout);
    delete window;
}

void measure_start(Report& report) {
    std::vector<double> times;
    for (int run = 0; run < 5; ++run) {
        QElapsedTimer timer;
        timer.start();
        QProcess child;
        child.start(QApplication::applicationFilePath(), {"start-once"});
        if (!child.waitForReadyRead())
            throw std::runtime_error("the example was not shown");
        times.push_back(bench::milliseconds(timer));
        child.waitForFinished();
    }
    std::sort(times.begin(), times.end());
    report.at_most("launch to solved example, median of 5", times[2], 500, "ms");
}

void measure_live(Report& report) {
    Rig rig;
    const Instance instance = generate({.locations = 50});
    for (const auto problem : {ProblemKind::wtsp, ProblemKind::cttp, ProblemKind::pareto}) {
        Goal goal{.kind = problem};
        for (const Item& item : instance.items)
            goal.target_profit += item.profit / 3;
        rig.session().document().replace({instance, goal});
        rig.settle();
        const QPointF from = rig.canvas().frame().pixel(7);
        rig.press(Qt::LeftButton, from);
        std::vector<double> times;
        for (int step = 1; step <= 30; ++step) {
            QElapsedTimer timer;
            timer.start();
            rig.move_mouse(from + QPointF(6, 3) * step);
            Rig::wait_for([&] { return !rig.session().shown()->stale && rig.canvas().is_sharp(); });
            times.push_back(bench::milliseconds(timer));
        }
        rig.release(Qt::LeftButton, from);
        std::sort(times.begin(), times.end());
        const QString what = QStringLiteral("drag to new tour, %1, ").arg(name_of(problem));
        report.note(what + "median", times[times.size() / 2], "ms");
        report.at_most(what + "worst of 30", times.back(), 100, "ms");
    }
}

void measure_pla33810(Report& report) {
    const QTemporaryDir folder;
    Rig rig;
    report.at_most("open to first picture",
                   rig.open(public_file("gecco19/pla33810-n33809.txt"), false), 1000, "ms");
    report_hold(report, rig, "loading");
    rig.solve(ProblemKind::pareto, 8);
    report_hold(report, rig, "solving the front");
    rig.save(folder.filePath("saved.ttp.json"));
    report_hold(report, rig, "saving the front");
    rig.solve(ProblemKind::classic, 5);
    report_hold(report, rig, "solving for one tour");
    rig.save(folder.filePath("saved.ttp.json"));
    report_hold(report, rig, "saving the tour");
    report.at_most("open to first picture with its tour",
                   rig.open(folder.filePath("saved.ttp.json"), true), 1000, "ms");
    report_hold(report, rig, "loading the tour");
    measure_interaction(report, rig);
    report.note("peak memory", bench::peak_megabytes(), "MB");
}

void measure_pla85900(Report& report) {
    const QTemporaryDir folder;
    const QString path = written(
        with_generated_items(
            io::read_document(public_file("tsplib/pla85900.tsp").toStdString()).document.instance,
            {.per_location = 10}),
        folder);
    Rig rig;
    report.note("open to first picture", rig.open(path, false), "ms");
    report.note("event loop held, loading", rig.take_longest_hold(), "ms");
    rig.solve(ProblemKind::classic, 15);
    report.note("event loop held, solving", rig.take_longest_hold(), "ms");
    measure_interaction(report, rig);
    report.at_most("peak memory", bench::peak_megabytes(), 1500, "MB");
}

/// The small instance goes first, since the peak of memory never comes down.
void measure_growth(Report& report) {
    const QTemporaryDir folder;
    Rig rig;
    const double empty = bench::peak_megabytes();
    std::vector<std::pair<double, double>> costs;
    for (const int locations : {10'000, 100'000}) {
        const QString path =
            written(generate({.locations = locations, .items = {.per_location = 10}}), folder);
        const double time = rig.open(path, false);
        costs.emplace_back(time, bench::peak_megabytes() - empty);
        report.note(QStringLiteral("open %1 locations, ten items each").arg(locations), time, "ms");
        report.note("memory above an empty window", costs.back().second, "MB");
    }
    report.at_most("ten times the input, time", costs[1].first / costs[0].first, 15, "times");
    report.at_most("ten times the input, memory", costs[1].second / std::max(costs[0].second, 1.0),
                   15, "times");
}

int run_all() {
    int status = 0;
    for (const char* name : {"start", "live", "pla33810", "pla85900", "growth"}) {
        std::puts(name);
        std::fflush(stdout);
        status |= QProcess::execute(QApplication::applicationFilePath(), {name}) == 0 ? 0 : 1;
    }
    return status;
}

} // namespace

int main(int argc, char** argv) try {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    if (argc < 2)
        return run_all();
    const std::map<QString, void (*)(Report&)> parts{
        {"start", measure_start},       {"start-once", start_once},     {"live", measure_live},
        {"pla33810", measure_pla33810}, {"pla85900", measure_pla85900}, {"growth", measure_growth}};
    const auto part = parts.find(argv[1]);
    if (part == parts.end())
        throw std::runtime_error("choose start, live, pla33810, pla85900 or growth");

    const QTemporaryDir settings;
    QApplication::setOrganizationName("ttp-studio");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    studio::theme().apply(false, false);
    Report report;
    part->second(report);
    return report.all_met() ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "bench_window: %s\n", failure.what());
    return 2;
}
