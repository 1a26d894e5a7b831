#include "app/studio/command/export_command.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/command/unattended.hpp"
#include "app/studio/export/export_job.hpp"
#include "app/studio/files/file_controller.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/handout/handout.hpp"
#include "app/studio/publish/sequence_source.hpp"
#include "app/studio/publish/slide_deck.hpp"
#include "app/studio/publish/view_pictures.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/io/disk.hpp"

#include <csignal>
#include <tuple>

namespace ttp::studio {
namespace {

volatile std::sig_atomic_t interrupting_signal = 0;

void note_interruption(int signal) {
    interrupting_signal = signal;
}

/// Null for a picture of a view.
const Topic* topic_asked_for(const ExportRequest& request, const SlideShow& slides) {
    QStringList names{"map", "speed", "front"};
    if (names.contains(request.what))
        return nullptr;
    if (const Topic* topic = slides.find(request.what))
        return topic;
    for (const Topic& topic : slides.topics())
        names << topic.name;
    names << "handout";
    refuse("--export must be one of " + names.join(", "));
}

ExportTarget target_asked_for(const ExportRequest& request, const Topic* topic) {
    const std::optional<PictureFormat> format = picture_format_of(request.output);
    if (!format)
        refuse(path_label(request.output) + ": the name must end in .pdf, .png, .svg or .gif");
    if (!topic && request.range)
        refuse("--range is for slides, and " + request.what + " is one picture");
    if (request.seconds && (!topic || format != PictureFormat::gif))
        refuse("--seconds is for slides in a GIF");
    io::check_writable(path_bytes(request.output)); // before a long solve
    return {request.output, *format, request.size.value_or(usual_picture_size(*format))};
}

/// Takes the file's own tour or answer if it serves, and otherwise asks what the export needs.
void solve_for(const ExportRequest& request, const Topic* topic, Unattended& studio) {
    Session& session = studio.window().session();
    Document& document = session.document();
    if (const QString& reason = session.answers().withheld_because(); !reason.isEmpty()) {
        if (request.what != u"map" && request.what != u"handout" && !session.shown())
            refuse(reason, ErrorKind::no_solution);
        return;
    }
    const bool needs_answer = request.point || request.what == u"front" ||
                              request.what == u"handout" || !studio.shows_attempt();
    // A saved answer lacks what only a run has, such as the course of its search.
    bool must_solve = (needs_answer && !session.answers().current()) ||
                      (topic && !session.slides().applies(*topic));
    if (document.goal().kind != ProblemKind::pareto &&
        (request.point || request.what == u"front" || (topic && explains_a_front(*topic)))) {
        document.set_goal(document.front_question().goal);
        must_solve = true;
    }
    if (const auto method = topic ? method_explained_by(*topic) : std::nullopt;
        method && method != document.options().method) {
        Options options = document.options();
        options.method = *method;
        document.set_options(std::move(options));
        must_solve = true;
    }
    if (const auto fault = must_solve ? studio.solve() : std::nullopt)
        refuse(fault->text, fault->kind);
}

void pick_point(std::size_t point, Session& session) {
    const std::shared_ptr<const Answer> front = session.answers().front();
    const std::size_t points = front ? front->result.solutions.size() : 0;
    if (point > points)
        refuse(QString("--point is %1, but the front has %2")
                   .arg(point)
                   .arg(counted(static_cast<std::int64_t>(points), "point")));
    session.showcase().show_point(point - 1);
}

Picture view_asked_for(const ExportRequest& request, const MainWindow& window) {
    if (request.what == u"map")
        return map_picture(*window.findChild<Canvas*>(), window.session().marks().cursor());
    return chart_picture(request.what == u"speed" ? window.findChild<SpeedChart*>()->plot()
                                                  : window.findChild<ParetoChart*>()->plot());
}

SlideChoice slides_asked_for(const ExportRequest& request, const Topic& topic, Session& session) {
    SequenceSource source(session);
    source.request(topic);
    Unattended::wait_until([&] { return source.sequence() || !source.failure().isEmpty(); });
    if (!source.sequence())
        refuse(topic.name + ": " + source.failure(), ErrorKind::no_solution);
    const std::size_t size = source.sequence()->size();
    const SlideRange range = request.range.value_or(SlideRange());
    if (range.last.value_or(range.first) > size)
        refuse(QString("--range goes past the end: the last slide is number %1").arg(size));
    return {topic, source.sequence(), range.first - 1, range.last.value_or(size) - 1,
            request.seconds.value_or(usual_slide_seconds(topic.name))};
}

/// An interruption ends the program as usual, but only once the job has cleared up.
QString write_deck(const Deck& deck, const ExportTarget& target) {
    QString news;
    std::optional<Fault> fault;
    ExportJob job(deck, target);
    QObject::connect(&job, &ExportJob::finished, &job, [&](const QString& text) { news = text; });
    QObject::connect(&job, &ExportJob::failed, &job, [&](const Fault& cause) { fault = cause; });
    const auto on_interrupt = std::signal(SIGINT, note_interruption);
    const auto on_terminate = std::signal(SIGTERM, note_interruption);
    Unattended::wait_until([&] { return !news.isEmpty() || fault || interrupting_signal != 0; });
    job.cancel();
    std::ignore = std::signal(SIGINT, on_interrupt);
    std::ignore = std::signal(SIGTERM, on_terminate);
    if (interrupting_signal != 0) {
        std::ignore = std::raise(interrupting_signal);
        refuse("the export was interrupted", ErrorKind::bad_input);
    }
    if (fault)
        refuse(fault->text, fault->kind);
    return news;
}

void prepare(const ExportRequest& request, const Topic* topic, Unattended& studio) {
    const bool opened_on_attempt = studio.shows_attempt();
    solve_for(request, topic, studio);
    if (request.point)
        pick_point(*request.point, studio.window().session());
    else if (opened_on_attempt && !topic)
        studio.window().session().showcase().show_own();
    studio.run_commands();
}

QString export_handout(const ExportRequest& request, Unattended& studio) {
    const std::string path = path_bytes(request.output);
    if (io::extension_of(path) != "html" && io::extension_of(path) != "htm")
        refuse(path_label(request.output) + ": the name of a handout must end in .html");
    if (request.range || request.seconds)
        refuse("--range and --seconds are for slides, and not for a handout");
    io::check_writable(path);
    studio.open(request.document);
    const Session& session = studio.window().session();
    // What is too large is refused below, without a long solve first.
    if (session.document().instance().locations.size() <= most_handout_locations)
        prepare(request, nullptr, studio);
    io::write_file(path,
                   handout_html(session, stem_of(studio.window().files().title())).toStdString());
    return "Exported " + file_label(request.output) + '.';
}

} // namespace

QString run_export(const ExportRequest& request) {
    Unattended studio(request.commands);
    studio.window().solver().set_live(false);
    if (request.what == u"handout")
        return export_handout(request, studio);
    Session& session = studio.window().session();
    const Topic* topic = topic_asked_for(request, session.slides());
    const ExportTarget target = target_asked_for(request, topic);
    studio.open(request.document);
    prepare(request, topic, studio);
    return write_deck(topic ? slide_deck(slides_asked_for(request, *topic, session), target.format)
                            : Deck::of(view_asked_for(request, studio.window())),
                      target);
}

} // namespace ttp::studio
