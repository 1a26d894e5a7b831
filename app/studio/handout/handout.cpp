#include "app/studio/handout/handout.hpp"

#include "app/studio/handout/exhibits_json.hpp"
#include "app/studio/handout/notes_html.hpp"
#include "app/studio/handout/page.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/exercise/task.hpp"
#include "solver/model/error.hpp"

#include <algorithm>

namespace ttp::studio {
namespace handout {
namespace {

constexpr std::size_t most_listed_items = 300;

void check_size(const Instance& instance) {
    if (instance.locations.empty())
        throw Error(ErrorKind::bad_input, "there is nothing to hand out: the map has no locations");
    if (instance.locations.size() > most_handout_locations)
        throw Error(ErrorKind::past_limit,
                    QString("a handout holds at most %1 locations, and this map has %2; export the "
                            "map or the slides as pictures instead")
                        .arg(format_count(most_handout_locations),
                             format_count(std::ssize(instance.locations)))
                        .toStdString());
}

/// The viewer has a playback and a front of its own. The steps come first, to have the most room.
std::vector<Topic> topics_of(const Session& session) {
    std::vector<Topic> topics = session.slides().topics();
    std::erase_if(topics, [](const Topic& topic) {
        return topic.name == u"playback" || topic.name == u"walk";
    });
    std::ranges::stable_partition(topics, &Topic::needs_trace);
    return topics;
}

QJsonArray items_json(const Instance& instance) {
    QJsonArray rows;
    if (instance.items.size() > most_listed_items)
        return rows;
    for (const Item& item : instance.items)
        rows << QJsonArray{QString::number(rows.size() + 1),
                           location_label(instance, item.location), format_count(item.profit),
                           format_count(item.weight)};
    return rows;
}

/// Null if what the link leads to has not gone into the handout.
QJsonValue link_json(const std::optional<Destination>& link, const QJsonArray& exhibits,
                     bool lists_items) {
    if (!link || link->exhibit.value_or(0) >= exhibits.size() ||
        (link->command == u"items" && !lists_items) ||
        (link->command == u"runs" && exhibits.size() < 2))
        return QJsonValue::Null;
    const QJsonArray topics =
        exhibits[static_cast<qsizetype>(link->exhibit.value_or(0))][u"topics"].toArray();
    const auto is_linked = [&](const QJsonValue& topic) { return topic[u"name"] == link->topic; };
    if (!link->topic.isEmpty() && std::none_of(topics.begin(), topics.end(), is_linked))
        return QJsonValue::Null;
    QJsonObject json{{"topic", link->topic}, {"command", link->command}};
    for (const auto& [key, number] :
         {std::pair("exhibit", link->exhibit), {"point", link->point}, {"slide", link->slide}})
        if (number)
            json[key] = static_cast<qint64>(*number);
    return json;
}

QString task_html(const io::Document& file) {
    return R"(<section class="task"><h2>Your task</h2><p>)" +
           escaped(QString::fromStdString(exercise::task_text(exercise::Task(file)))) +
           "</p><p>To answer and be marked, open the exercise in TTP Studio.</p></section>";
}

QByteArray make_handout(const Session& session, const QString& title, Errands& errands) {
    // All is read from the session at once, for it may change while events are processed.
    const Contents contents = session.document().snapshot();
    check_size(*contents.instance);
    const io::Document file = to_file(contents);
    const std::vector<Topic> topics = topics_of(session);
    std::vector<Exhibit> solved = file.exercise ? std::vector<Exhibit>() : exhibits_of(session);

    QStringList topic_names;
    for (const Topic& topic : topics)
        topic_names << topic.name;
    const Notes notes(QString::fromStdString(file.notes));
    const Outline outline =
        outline_of(std::move(solved), file, notes.links(), topic_names, errands);

    Album album;
    QJsonArray exhibits = exhibits_json(outline, topics, album, errands);
    if (exhibits.isEmpty())
        exhibits << unsolved_json(contents.instance,
                                  file.exercise ? file.exercise->tour : std::vector<LocationId>(),
                                  album);
    const QJsonArray items = items_json(file.instance);
    QJsonArray links;
    for (const std::optional<Destination>& link : outline.destinations)
        links << link_json(link, exhibits, !items.isEmpty());

    QJsonObject data = album.json();
    data["exhibits"] = exhibits;
    data["leftOut"] = std::max<qint64>(std::ssize(outline.exhibits) - exhibits.size(), 0);
    data["links"] = links;
    data["items"] = items;
    const QString name = QString::fromStdString(file.instance.name);
    return page_html(!notes.heading().isEmpty() ? notes.heading()
                     : name.isEmpty()           ? title
                                                : name,
                     notes.html([&](qsizetype link) { return !links.at(link).isNull(); }) +
                         (file.exercise ? task_html(file) : QString()),
                     data);
}

} // namespace
} // namespace handout

bool has_handout(const Session& session) {
    return !session.document().instance().locations.empty();
}

QByteArray handout_html(const Session& session, const QString& title,
                        const std::function<bool(int done, int total)>& go_on) {
    handout::Errands errands(go_on);
    try {
        return handout::make_handout(session, title, errands);
    } catch (const handout::Cancelled&) {
        return {};
    }
}

} // namespace ttp::studio
