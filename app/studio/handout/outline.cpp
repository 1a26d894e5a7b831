#include "app/studio/handout/outline.hpp"

#include "app/studio/lesson/link_settings.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"

#include <QUrl>

#include <algorithm>

namespace ttp::studio::handout {
namespace {

constexpr std::size_t most_exhibits = 16;
/// On a larger map, links that change a setting are not solved ahead.
constexpr std::size_t most_locations_to_solve = 300;

/// A front opens where there is something to see.
Subject subject_of(const std::shared_ptr<const Answer>& answer,
                   const std::shared_ptr<const Instance>& instance) {
    const std::size_t point = 2 * answer->result.solutions.size() / 3;
    return {std::make_shared<const Shown>(shown_point(answer, point)), instance};
}

QString label_of(const Answer& answer) {
    return problem_label(answer.question.goal.kind) +
           (answer.question.goal.tour ? ", locked tour, " : ", ") + run_label(answer, false);
}

bool ask_alike(const LinkSettings& a, const LinkSettings& b) {
    return a.goal == b.goal && a.options == b.options && a.rules == b.rules && a.rent == b.rent &&
           a.metric == b.metric;
}

/// A reader who follows every link in turn.
class LinkReader {
public:
    LinkReader(std::vector<Exhibit> exhibits, const io::Document& file, QStringList topics,
               const Errands& errands)
        : outline{std::move(exhibits)}, topics_(std::move(topics)), errands_(errands) {
        document_.replace(file);
        for (std::size_t index = 0; index < outline.exhibits.size(); ++index)
            if (outline.exhibits[index].subject.shown->index)
                solved_.emplace_back(LinkSettings::of(document_), index);
    }

    std::optional<Destination> follow(const QString& link) {
        const bool solves = link.startsWith("set:");
        const QStringList parts = (solves ? link.mid(4) : "show=" + link.mid(3)).split(';');
        LinkSettings settings = LinkSettings::of(document_);
        QList<std::pair<QString, QString>> views;
        QStringList changes;
        for (const QString& part : parts) {
            const QString key = part.section('=', 0, 0);
            const QString value = QUrl::fromPercentEncoding(part.section('=', 1).toUtf8());
            if (const QString change = change_setting(settings, key, value); change.isEmpty())
                views.emplace_back(key, value);
            else
                changes << change;
        }
        Destination destination;
        if (solves) {
            settings.apply_to(document_);
            destination.exhibit = present_ =
                answer(changes.isEmpty() ? "Solved" : "Set " + changes.join(" and "));
            if (!present_)
                return {};
        }
        for (const auto& [key, value] : views)
            if (!show(key, value, destination))
                return {};
        return destination;
    }

    Outline outline;

private:
    std::optional<std::size_t> add(Exhibit exhibit) {
        if (outline.exhibits.size() >= most_exhibits)
            return {};
        outline.exhibits.push_back(std::move(exhibit));
        return outline.exhibits.size() - 1;
    }

    /// The exhibit that answers the document as the links have left it.
    std::optional<std::size_t> answer(const QString& label) {
        const LinkSettings settings = LinkSettings::of(document_);
        for (const auto& [earlier, exhibit] : solved_)
            if (ask_alike(earlier, settings))
                return exhibit;
        const std::shared_ptr<const Instance> instance = document_.snapshot().instance;
        if (instance->locations.size() > most_locations_to_solve ||
            outline.exhibits.size() >= most_exhibits)
            return {};
        const auto found = errands_.solve(instance, document_.question(), document_.options());
        solved_.emplace_back(settings,
                             found ? add({label, subject_of(found, instance)}) : std::nullopt);
        return solved_.back().second;
    }

    bool show(const QString& key, const QString& value, Destination& destination) {
        static const QStringList commands{"play",  "playback", "map",        "profile",   "tour",
                                          "items", "runs",     "plot-speed", "plot-load", "plot-f"};
        if (key == "show" && commands.contains(value)) {
            destination.command = value;
            return true;
        }
        if (key == "run") {
            const auto run = std::ranges::find(outline.exhibits, value, &Exhibit::label);
            if (run == outline.exhibits.end())
                return false;
            destination.exhibit = present_ = run - outline.exhibits.begin();
            return true;
        }
        if (!present_)
            return false;
        if (key == "show" && value == "reverse")
            present_ = reversed();
        else if (key == "show" ? !show_named(value, destination)
                               : !show_numbered(key, value, destination))
            return false;
        destination.exhibit = present_;
        return present_.has_value();
    }

    bool show_named(const QString& name, Destination& destination) {
        if (topics_.contains(name)) {
            // The slides are about one tour, so a link to those of another point has none.
            if (destination.point &&
                destination.point != outline.exhibits[*present_].subject.shown->index)
                return false;
            outline.exhibits[*present_].topics << name;
            destination.topic = topic_ = name;
            return true;
        }
        destination.command = "front";
        return (name == "front" || name == "walk") && points() > 1;
    }

    bool show_numbered(const QString& key, const QString& value, Destination& destination) {
        const auto index = static_cast<std::size_t>(parse_count(value).value_or(1) - 1);
        if (key == "point" || (key == "step" && destination.command == "front")) {
            destination.point = index;
            outline.exhibits[*present_].linked.push_back(index);
            return index < points();
        }
        destination.slide = index;
        if (key == "step")
            return destination.command.isEmpty() && show_named(topic_, destination);
        return key == "subtour" && show_named("subtours", destination);
    }

    std::size_t points() const {
        const Shown& shown = *outline.exhibits[*present_].subject.shown;
        return shown.index ? shown.answer->result.solutions.size() : 0;
    }

    std::optional<std::size_t> reversed() {
        const Exhibit& before = outline.exhibits[*present_];
        const Shown& shown = *before.subject.shown;
        Shown turned =
            judged(reversed_walk(shown.solution), shown.question, shown.model, shown.question);
        if (!turned.counts())
            return {};
        return add({before.label + ", reversed",
                    {std::make_shared<const Shown>(std::move(turned)), before.subject.instance}});
    }

    QStringList topics_;
    const Errands& errands_;
    Document document_;
    std::vector<std::pair<LinkSettings, std::optional<std::size_t>>> solved_;
    std::optional<std::size_t> present_ = 0; ///< unset after a link that could not be solved
    QString topic_ = "steps";
};

} // namespace

std::vector<Exhibit> exhibits_of(const Session& session) {
    if (!session.answers().withheld_because().isEmpty() || !session.model())
        return {};
    const Document& document = session.document();
    const std::shared_ptr<const Instance> instance = document.snapshot().instance;
    const std::shared_ptr<const Shown>& shown = session.shown();
    const std::shared_ptr<const Answer> answer = session.answers().current();
    const bool counts = shown && shown->counts();

    std::vector<Exhibit> exhibits;
    if (counts)
        exhibits.push_back(
            {shown->index ? label_of(*shown->answer) : shown->label, {shown, instance}});
    if (answer && !(counts && shown->index))
        exhibits.push_back({label_of(*answer), subject_of(answer, instance)});
    for (const KeptRun& kept : document.runs()) {
        const QString name = QString::fromStdString(kept.run->name);
        if (kept.run->solutions.size() != 1 || exhibits.size() >= most_exhibits ||
            (counts && shown->origin == Origin::run && shown->label == name))
            continue;
        Question asked = document.question();
        asked.goal = kept.run->goal;
        asked.revision = kept.revision;
        Shown run = judged(kept.run->solutions[0], asked, session.model(), document.question());
        run.origin = Origin::run;
        if (run.counts())
            exhibits.push_back({name, {std::make_shared<const Shown>(std::move(run)), instance}});
    }
    return exhibits;
}

Outline outline_of(std::vector<Exhibit> exhibits, const io::Document& file,
                   const QStringList& links, const QStringList& topics, const Errands& errands) {
    if (exhibits.empty())
        return {.destinations = std::vector<std::optional<Destination>>(links.size())};
    exhibits.front().topics = topics;
    LinkReader reader(std::move(exhibits), file, topics, errands);
    for (const QString& link : links)
        reader.outline.destinations.push_back(reader.follow(link));
    return std::move(reader.outline);
}

} // namespace ttp::studio::handout
