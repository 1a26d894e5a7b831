#include "app/studio/handout/exhibits_json.hpp"

#include "app/studio/canvas/scene/site_text.hpp"
#include "app/studio/handout/pictures.hpp"
#include "app/studio/handout/slowdown_text.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/slides/tour_topics.hpp"
#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/subroutines/subroutine_slides.hpp"
#include "app/studio/theme/text.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <queue>

namespace ttp::studio::handout {
namespace {

/// With the viewer and the notes, this keeps a handout under 2 MB.
constexpr qsizetype album_budget = 1'750'000;
constexpr std::size_t most_points = 150;
constexpr std::size_t most_slides = 200;
constexpr std::size_t most_opened_steps = 24;
constexpr std::size_t most_locations_to_open_steps = 60;
constexpr std::size_t most_narrated_legs = 60;
constexpr LocationId most_described_sites = 300;

/// Enough digits to place a mark on any screen.
double shortened(double value) {
    return QString::number(value, 'g', 6).toDouble();
}

qint64 as_json(std::size_t number) {
    return static_cast<qint64>(number);
}

QJsonArray values_json(const std::vector<SlideValue>& values) {
    QJsonArray list;
    for (const SlideValue& value : values)
        list << QJsonArray{value.name, value.value, value.formula};
    return list;
}

/// Places count from the low corner of the map, as the axes of its pictures do.
QJsonObject sites_json(const std::shared_ptr<const Instance>& instance) {
    const Drawing bare({.instance = instance}, std::make_shared<const Sites>(instance));
    const Sites& sites = *bare.sites;
    QJsonArray places;
    QJsonArray texts;
    for (LocationId id = 0; id < sites.count(); ++id) {
        places << shortened(sites.point(id).x - sites.extent().low.x)
               << shortened(sites.point(id).y - sites.extent().low.y);
        if (sites.count() <= most_described_sites)
            texts << site_text(bare, id);
    }
    return {{"places", places}, {"texts", texts}};
}

/// A leg along roads has several stretches.
QJsonObject journey_json(const Scene& scene, const Subject& subject) {
    const Shown& shown = *scene.tour;
    QJsonArray stretches;
    for (const Stroke& stroke : strokes_of(scene))
        if (stroke.leg >= 0)
            stretches << QJsonArray{stroke.leg, stroke.from, stroke.to, shortened(stroke.leg_to)};
    QJsonArray legs;
    for (const Leg& leg : shown.legs)
        legs << QJsonArray{shortened(leg.distance), shortened(leg.slowdown),
                           static_cast<qint64>(leg.load), static_cast<qint64>(leg.profit)};
    const auto playback = playback_topic().make(subject, nullptr);
    QJsonArray captions;
    for (std::size_t leg = 0; shown.legs.size() <= most_narrated_legs && leg < shown.legs.size();
         ++leg)
        captions << playback->slide(leg).caption;
    const Slide arrival = playback->slide(playback->size() - 1);
    return {{"stretches", stretches},
            {"legs", legs},
            {"captions", captions},
            {"destination", arrival.title},
            {"arrival", arrival.caption},
            {"load", static_cast<qint64>(shown.solution.weight)},
            {"capacity", static_cast<qint64>(shown.model->capacity())}};
}

std::vector<SlideValue> figures_of(const Subject& subject) {
    const Solution& tour = subject.shown->solution;
    const Goal& goal = subject.shown->question.goal;
    const bool has_target = goal.kind == ProblemKind::cttp && goal.target_profit > 0;
    std::vector<SlideValue> figures{
        {"profit", format_count(tour.profit) +
                       (has_target ? " of " + format_count(goal.target_profit) : QString())},
        {"time", time_text(tour.time, goal)},
        {"length", format_number(tour.distance)},
        {"load",
         format_count(tour.weight) + " of " + format_count(subject.shown->model->capacity())}};
    if (goal.kind == ProblemKind::classic)
        figures.push_back({"after rent", format_number(objective(tour, subject.instance->rent))});
    return figures;
}

/// The reader may have picked another point of the front than the one that a slide is about.
QString point_text(const Slide& slide, const Shown& subject) {
    const bool is_about_it = !slide.shown || slide.shown.get() == &subject;
    return is_about_it && front_walk_topic().applies(subject)
               ? QString(" (point %1 of the front)").arg(*subject.index + 1)
               : QString();
}

/// The lines of the algorithm that a step belongs to, and which is being run.
void add_pseudocode(QJsonObject& slide, const paper::Trace& trace, std::size_t step, Album& album) {
    const paper::Line line = trace.steps[step].line;
    QJsonArray lines;
    for (const CodeLine& code : pseudocode(paper::algorithm_of(line), is_in_base_e(trace))) {
        if (code.line == line)
            slide["line"] = lines.size();
        lines << QJsonArray{code.indent, code.text, code.symbols};
    }
    slide["code"] = album.add(lines);
}

class ExhibitWriter {
public:
    ExhibitWriter(const Outline& outline, Album& album, Errands& errands)
        : album_(album), errands_(errands) {
        for (const std::optional<Destination>& destination : outline.destinations) {
            if (destination && destination->command == "plot-f")
                quantities_["f"] = Quantity::slowdown;
            if (destination && destination->command == "plot-load")
                quantities_["load"] = Quantity::load;
        }
    }

    QJsonObject exhibit_json(const Exhibit& exhibit) {
        const Shown& shown = *exhibit.subject.shown;
        QJsonObject json{{"label", exhibit.label},
                         {"slowdown", slowdown_text(exhibit.subject.instance->slowdown)},
                         {"sites", album_.add(sites_json(exhibit.subject.instance))},
                         {"opening", as_json(shown.index.value_or(0))}};
        MapSeries maps(album_);
        PlotSeries plots(album_, *exhibit.subject.instance);
        const Topic walk = front_walk_topic();
        if (!walk.applies(shown)) {
            json["tours"] = QJsonArray{album_.add(tour_json(exhibit.subject, maps, plots))};
            return json;
        }
        const std::vector<Solution>& front = shown.answer->result.solutions;
        const auto points = walk.make(exhibit.subject, nullptr);
        std::vector<std::size_t> needed = exhibit.linked;
        needed.insert(needed.begin(), *shown.index);
        json["front"] = add_front_plot(album_, front);
        json["points"] = as_json(front.size());
        json["tours"] = sample(front.size(), needed, most_points, [&](std::size_t index) {
            const Slide slide = points->slide(index);
            QJsonObject tour = tour_json({slide.shown, exhibit.subject.instance}, maps, plots);
            tour["caption"] = slide.caption;
            return tour;
        });
        return json;
    }

    QJsonObject topic_json(const Topic& topic, const Sequence& sequence,
                           const std::vector<std::size_t>& needed) {
        MapSeries maps(album_);
        const auto slide_json = [&](std::size_t index) {
            const Slide slide = sequence.slide(index);
            const bool leads = slide.figure && slide.figure_leads;
            QJsonObject json{
                {"title", slide.title + point_text(slide, *sequence.subject.shown)},
                {"caption", slide.caption},
                {"values", values_json(slide.values)},
                {"map", maps.add(scene_of(slide, sequence.subject), slide.cursor, leads)},
                {"figureLeads", leads}};
            if (slide.figure)
                json["figure"] = add_figure(album_, slide);
            if (topic.name == u"steps")
                add_pseudocode(json, *sequence.subject.shown->trace, index, album_);
            return json;
        };
        return {{"name", topic.name},
                {"title", topic.title},
                {"count", as_json(sequence.size())},
                {"opening", as_json(sequence.opening())},
                {"slides", sample(sequence.size(), needed, most_slides, slide_json)}};
    }

    /// The slides of the subroutines behind the steps, by the number of the step.
    QJsonObject subroutines_json(const Sequence& steps) {
        QJsonObject opened;
        if (steps.subject.instance->locations.size() > most_locations_to_open_steps)
            return opened;
        for (std::size_t step = 0; step < steps.size(); ++step) {
            if (opened.size() >= most_opened_steps || album_.bytes() > album_budget / 2)
                break;
            const Topic inside{.name = "subroutine",
                               .title = subroutine_at(*steps.subject.shown, step),
                               .applies = [](const Shown&) { return true; },
                               .make =
                                   [step](const Subject& subject, Observer* observer) {
                                       return subroutine_slides(subject, step, observer);
                                   },
                               .slow = true};
            if (inside.title.isEmpty())
                continue;
            if (const auto slides = errands_.explain(inside, steps.subject))
                opened[QString::number(step)] = topic_json(inside, *slides, {});
        }
        return opened;
    }

private:
    QJsonObject tour_json(const Subject& subject, MapSeries& maps, PlotSeries& plots) {
        const Shown& shown = *subject.shown;
        const Scene scene = scene_of({}, subject);
        const Claim claim = claim_of(shown);
        QJsonObject json{{"number", 0},
                         {"time", shown.solution.time},
                         {"profit", static_cast<qint64>(shown.solution.profit)},
                         {"values", values_json(figures_of(subject))},
                         {"claim", claim.text},
                         {"proven", claim.strength == Claim::Strength::strong},
                         {"map", maps.add(scene)}};
        if (playback_topic().applies(shown)) {
            QJsonObject pictures;
            for (const auto& [name, quantity] : quantities_)
                pictures[name] = plots.add(shown, quantity);
            json["plots"] = pictures;
            json["journey"] = journey_json(scene, subject);
        }
        return json;
    }

    /// Adds the needed ones of a sequence, and as many more as fit in half of the room that is
    /// left. Gives their numbers in the album, in order.
    QJsonArray sample(std::size_t count, std::vector<std::size_t> order, std::size_t most,
                      const std::function<QJsonObject(std::size_t)>& make) {
        const qsizetype limit = (album_.bytes() + album_budget) / 2;
        const std::size_t needed = order.size();
        std::ranges::copy(spreading_order(count), std::back_inserter(order));
        std::map<std::size_t, int> added;
        qsizetype dearest = 0;
        for (std::size_t turn = 0; turn < order.size() && added.size() < most; ++turn) {
            const qsizetype before = album_.bytes();
            if (!added.empty() && before + dearest > (turn < needed ? album_budget : limit))
                break;
            if (order[turn] >= count || added.contains(order[turn]))
                continue;
            errands_.breathe();
            QJsonObject json = make(order[turn]);
            json["number"] = as_json(order[turn]);
            added[order[turn]] = album_.add(json);
            dearest = std::max(dearest, album_.bytes() - before);
        }
        QJsonArray numbers;
        for (const auto& [index, number] : added)
            numbers << number;
        return numbers;
    }

    Album& album_;
    Errands& errands_;
    std::map<QString, Quantity> quantities_{{"speed", Quantity::speed}};
};

std::vector<std::size_t> linked_slides(const Outline& outline, std::size_t exhibit,
                                       const QString& topic) {
    std::vector<std::size_t> slides;
    for (const std::optional<Destination>& link : outline.destinations)
        if (link && link->exhibit == exhibit && link->topic == topic && link->slide)
            slides.push_back(*link->slide);
    return slides;
}

} // namespace

QJsonArray exhibits_json(const Outline& outline, const std::vector<Topic>& topics, Album& album,
                         Errands& errands) {
    ExhibitWriter writer(outline, album, errands);
    const int parts = static_cast<int>(outline.exhibits.size() * (topics.size() + 1));
    int done = 0;
    QJsonArray exhibits;
    std::map<qsizetype, std::shared_ptr<const Sequence>> steps;
    qsizetype first_tour_bytes = 0;
    for (std::size_t index = 0; index < outline.exhibits.size(); ++index) {
        const Exhibit& exhibit = outline.exhibits[index];
        if (index > 0 && album.bytes() + first_tour_bytes > album_budget)
            break;
        errands.set_progress(done++, parts);
        QJsonObject json = writer.exhibit_json(exhibit);
        if (index == 0)
            first_tour_bytes = album.bytes() / json["tours"].toArray().size();
        QJsonArray explained;
        QJsonArray missing;
        for (const Topic& topic : topics) {
            errands.set_progress(done++, parts);
            if (!exhibit.topics.contains(topic.name) || !topic.applies(*exhibit.subject.shown))
                continue;
            const bool fits = album.bytes() + first_tour_bytes <= album_budget;
            const auto sequence = fits ? errands.explain(topic, exhibit.subject) : nullptr;
            if (!sequence) {
                missing << topic.title;
                continue;
            }
            explained << writer.topic_json(topic, *sequence,
                                           linked_slides(outline, index, topic.name));
            if (topic.name == u"steps")
                steps[exhibits.size()] = sequence;
        }
        json["topics"] = explained;
        json["missing"] = missing;
        exhibits << json;
    }
    // Last, for they matter least.
    for (const auto& [index, sequence] : steps) {
        QJsonObject json = exhibits[index].toObject();
        json["subroutines"] = writer.subroutines_json(*sequence);
        exhibits[index] = json;
    }
    return exhibits;
}

QJsonObject unsolved_json(const std::shared_ptr<const Instance>& instance,
                          const std::vector<LocationId>& given, Album& album) {
    Scene scene{.instance = instance};
    const auto exists = [&](LocationId id) { return id >= 0 && id < instance->locations.size(); };
    if (!given.empty() && std::ranges::all_of(given, exists)) {
        Illustration tour{.paths = {{given}}, .keys = {{"the given tour"}}};
        tour.taken.resize(instance->items.size());
        std::iota(tour.taken.begin(), tour.taken.end(), 0);
        scene.illustration = std::make_shared<const Illustration>(std::move(tour));
    }
    const QJsonObject bare{
        {"number", 0},
        {"time", 0},
        {"profit", 0},
        {"values", values_json({{"locations", format_count(std::ssize(instance->locations))},
                                {"items", format_count(std::ssize(instance->items))}})},
        {"claim", ""},
        {"proven", false},
        {"map", MapSeries(album).add(scene)}};
    return {{"label", ""},
            {"slowdown", slowdown_text(instance->slowdown)},
            {"sites", album.add(sites_json(instance))},
            {"opening", 0},
            {"tours", QJsonArray{album.add(bare)}},
            {"topics", QJsonArray()},
            {"missing", QJsonArray()}};
}

std::vector<std::size_t> spreading_order(std::size_t count) {
    if (count < 2)
        return std::vector<std::size_t>(count);
    std::vector<std::size_t> order{0, count - 1};
    std::queue<std::pair<std::size_t, std::size_t>> gaps;
    for (gaps.emplace(0, count - 1); !gaps.empty(); gaps.pop()) {
        const auto [low, high] = gaps.front();
        if (high - low < 2)
            continue;
        order.push_back((low + high) / 2);
        gaps.emplace(low, order.back());
        gaps.emplace(order.back(), high);
    }
    return order;
}

} // namespace ttp::studio::handout
