#include "app/studio/lesson/note_links.hpp"

#include "app/studio/lesson/link_settings.hpp"
#include "app/studio/runs/run_commands.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/names.hpp"

#include <QLocale>
#include <QMap>
#include <QUrl>

namespace ttp::studio {
namespace {

const QMap<QString, QString>& link_commands() {
    static const QMap<QString, QString> commands{
        {"solve", "Solve"},
        {"play", "Play the tour"},
        {"thief", "Click out a tour of your own"},
        {"select", "Go back to selecting and dragging"},
        {"reverse", "Travel the tour the other way round"},
        {"keep", "Keep the tour on show"},
        {"lock-tour", "Lock the tour on show, and choose only the items"},
        {"unlock-tour", "Unlock the tour"},
        {"route-items", "Keep the items on show, and find the fastest tour for them"},
        {"compare", "Put two tours side by side"},
        {"problem", "Show the Problem panel"},
        {"items", "Show the table of items"},
        {"tour", "Show the table of the tour’s stops"},
        {"subtours", "Show the Subtours panel"},
        {"steps", "Show the Steps panel"},
        {"runs", "Show the Runs panel"},
        {"proof", "Show why the paper’s factor holds"},
        {"guarantee", "Explain the guarantee"},
        {"search", "Show how the search improved the answer"},
        {"step-into", "Open the subroutine of this step"},
        {"playback", "Go through the tour stop by stop"},
        {"walk", "Go along the front point by point"},
        {"segments", "Cut the tour at the thresholds"},
        {"richest-guess", "Show the paper’s most profitable guess"},
        {"loops", "Switch between separate loops and the shortcut tour"},
        {"zoom-subtour", "Zoom to the subtour that is lit"},
        {"fit", "Show the whole map"},
        {"labels", "Show or hide the labels"},
        {"discs", "Show or hide the item discs"},
        {"lengths", "Show or hide the lengths of the legs"},
        {"map", "Show the map"},
        {"profile", "Show the plot along the tour"},
        {"front", "Show the chart of profit against time"},
        {"distances", "Show the table of distances"},
        {"what-if", "Compare the fronts of several settings"},
        {"items-along-front", "Show which items each point of the front takes"},
        {"stage", "Go on the stage, or leave it"},
        {"guide-target", "Pick a point of the front by the profit you need"},
        {"guide-budget", "Pick a point of the front by the time you have"},
        {"guide-rent", "Pick a point of the front by the price of time"},
        {"plot-speed", "Plot the thief’s speed"},
        {"plot-load", "Plot the thief’s load"},
        {"plot-f", "Plot the time per unit of distance"},
        {"plot-remaining", "Plot the distance left under each load"}};
    return commands;
}

/// What a list of items is held against while there is no document to ask.
constexpr std::size_t most_linked_items = 100'000;

/// A key with its value, in the order of the link.
using LinkPart = std::pair<QString, QString>;

struct Link {
    bool solves = false;
    std::vector<LinkPart> settings;
    std::vector<LinkPart> views;
};

/// Empty text if the part is no view.
QString view_words(const LinkPart& view) {
    const auto& [key, value] = view;
    if (key == "show")
        return link_commands().value(value);
    if (key == "run")
        return value.isEmpty() ? QString() : "Show the run “" + value + "”";
    const bool numbered = key == "step" || key == "point" || key == "subtour" || key == "guess";
    return numbered && parse_count(value).value_or(0) >= 1 ? "Go to " + key + ' ' + value
                                                           : QString();
}

std::optional<Link> read_link(const QString& text) {
    Link link{.solves = text.startsWith("set:")};
    if (!link.solves && !text.startsWith("do:"))
        return {};
    const QString parts = link.solves ? text.mid(4) : "show=" + text.mid(3);
    for (const QString& pair : parts.split(';')) {
        const LinkPart part{pair.section('=', 0, 0),
                            QUrl::fromPercentEncoding(pair.section('=', 1).toUtf8())};
        if (!view_words(part).isEmpty())
            link.views.push_back(part);
        else if (link.solves)
            link.settings.push_back(part);
        else
            return {};
    }
    return link;
}

/// Unset if a setting is unknown, or its value does not suit it.
std::optional<QStringList> change_settings(const Link& link, LinkSettings& settings) {
    QStringList changes;
    for (const auto& [key, value] : link.settings)
        if (changes << change_setting(settings, key, value); changes.back().isEmpty())
            return {};
    return changes;
}

void show_view(Session& session, const LinkPart& view) {
    const auto& [key, value] = view;
    const auto index = static_cast<std::size_t>(parse_count(value).value_or(1) - 1);
    if (key == "show") {
        emit session.command_requested(value);
    } else if (key == "step" && session.slides().is_inside()) {
        session.slides().go_to(index);
    } else if (key == "step") {
        const QString topic = session.slides().topic();
        session.slides().open(topic.isEmpty() ? "steps" : topic, index);
    } else if (key == "point") {
        session.showcase().show_point(index);
    } else if (key == "subtour") {
        session.marks().set_parts_view(&PartsView::inspected, true);
        session.marks().light_part(index);
    } else if (key == "guess" && session.shown() && session.shown()->trace) {
        emit session.trace_requested(index);
    } else if (key == "run") {
        for (const KeptRun& kept : session.document().runs())
            if (kept.run->name == value.toStdString())
                return show_run(session, kept);
    }
}

/// Shows a link's views in order, each once the solver has finished what came before. An edit or
/// another link ends it.
class ViewQueue : public QObject {
public:
    ViewQueue(Session& session, const Link& link)
        : QObject(&session), session_(session), views_(link.views), waits_at_first_(link.solves) {
        setObjectName("link_views");
        connect(&session.answers(), &Answers::activity_changed, this, [this] { go_on(); });
        connect(
            &session.slides(), &SlideShow::changed, this, [this] { go_on(); },
            Qt::QueuedConnection);
        connect(&session.document(), &Document::about_to_change, this, [this] { end(); });
    }

    void go_on() {
        if (std::exchange(is_showing_, true))
            return;
        while (next_ < views_.size() && ((next_ == 0 && !waits_at_first_) || !is_busy()))
            show_view(session_, LinkPart(views_[next_++]));
        is_showing_ = false;
        if (next_ >= views_.size())
            end();
    }

    void end() {
        views_.clear();
        setObjectName({});
        deleteLater();
    }

private:
    bool is_busy() const {
        return session_.answers().is_solving() || session_.slides().is_preparing();
    }

    Session& session_;
    std::vector<LinkPart> views_;
    bool waits_at_first_;
    std::size_t next_ = 0;
    bool is_showing_ = false;
};

} // namespace

QString describe_link(const QString& text) {
    const std::optional<Link> link = read_link(text);
    LinkSettings settings{.item_count = most_linked_items};
    const auto changes = link ? change_settings(*link, settings) : std::nullopt;
    if (!changes)
        return {};
    QStringList sentences;
    if (link->solves)
        sentences << (changes->isEmpty() ? "Solve"
                                         : "Set " + changes->join(" and ") + ", then solve");
    for (const LinkPart& view : link->views)
        sentences << view_words(view);
    return sentences.join(". ");
}

void follow_link(Session& session, const QString& text) {
    const std::optional<Link> link = read_link(text);
    LinkSettings settings = LinkSettings::of(session.document());
    if (!link || !change_settings(*link, settings))
        return;
    if (QObject* earlier = session.findChild<QObject*>("link_views", Qt::FindDirectChildrenOnly))
        static_cast<ViewQueue*>(earlier)->end();
    if (link->solves) {
        settings.apply_to(session.document());
        emit session.command_requested("select"); // Be the thief would hide the answer
        emit session.solve_requested();
    }
    (new ViewQueue(session, *link))->go_on();
}

QString link_to_view(const Session& session) {
    const Document& document = session.document();
    QString link = QString("set:problem=%1;method=%2")
                       .arg(name_of(document.goal().kind), name_of(document.options().method));
    if (document.goal().kind == ProblemKind::cttp)
        link += ";profit=" + QString::number(document.goal().target_profit);
    if (document.goal().kind == ProblemKind::classic)
        link += ";rent=" + QString::number(document.instance().rent, 'g', 15);
    if (document.goal().kind == ProblemKind::budget)
        link += ";max-time=" +
                QString::number(document.goal().max_time, 'g', QLocale::FloatingPointShortest);
    if (const Lock& lock = document.lock()) {
        QStringList stops;
        for (const LocationId stop : *lock)
            stops << QString::number(stop + 1);
        link += ";tour=" + stops.join(',');
    }
    const auto add = [&link](const char* key, std::size_t index) {
        link += QString(";%1=%2").arg(key).arg(index + 1);
    };
    const Shown* shown = session.shown().get();
    if (shown && shown->index && session.answers().front())
        add("point", *shown->index);
    else if (shown && !shown->index && shown->guess)
        add("guess", *shown->guess);
    const SlideShow& slides = session.slides();
    if (const auto part = session.marks().lit_part()) {
        link += ";show=subtours";
        add("subtour", *part);
    } else if (slides.slide() && link_commands().contains(slides.topic())) {
        link += ";show=" + slides.topic();
        if (!slides.is_inside())
            add("step", slides.position());
    }
    return link;
}

} // namespace ttp::studio
