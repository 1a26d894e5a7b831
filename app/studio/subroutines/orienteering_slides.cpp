#include "app/studio/diagrams/figures.hpp"
#include "app/studio/subroutines/call_slides.hpp"
#include "app/studio/subroutines/table_slides.hpp"
#include "app/studio/theme/text.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ttp::studio {
namespace {

class OrienteeringStory {
public:
    OrienteeringStory(const Instance& instance, const paper::OrienteeringCall& call)
        : instance_(instance), call_(call), log_(call.log), blank_(instance) {
        std::vector<int> all(call.items.size());
        std::iota(all.begin(), all.end(), 0);
        free_ = free_among(all);
        blank_.in_play(free_);
    }

    std::vector<Slide> tell() {
        ask();
        if (free_.empty())
            return std::move(slides_);
        if (call_.exact) {
            add_table_slides(slides_, call_.table,
                             {"item", "path", "profit", call_.budget, answer_in(*call_.exact),
                              std::bind_front(&OrienteeringStory::with_path, this)});
            slides_.push_back(scalable_slide(table_limit_text("item"), blank_));
        }
        const std::optional<std::size_t> path = call_.answer_in(call_.scalable);
        const std::optional<std::size_t> source = path ? log_.sources[*path] : std::nullopt;
        const Log::Growth& growth =
            source ? log_.growths[*source]
                   : *std::ranges::max_element(
                         log_.growths, {}, std::bind_front(&OrienteeringStory::best_profit, this));
        set_price(growth);
        grow(growth);
        conclude(path && !source);
        return std::move(slides_);
    }

private:
    using Log = subroutines::OrienteeringLog;
    using Role = Sketch::Role;

    const Item& item(int index) const { return instance_.items[call_.items[index]]; }

    std::vector<ItemId> free_among(const std::vector<int>& indices) const {
        std::vector<ItemId> ids;
        for (const int index : indices)
            if (!call_.taken[index] && item(index).weight <= call_.capacity)
                ids.push_back(call_.items[index]);
        return ids;
    }

    subroutines::TableLog::Row answer_in(const std::vector<subroutines::HomePath>& paths) const {
        const std::optional<std::size_t> answer = call_.answer_in(paths);
        return answer ? row_of(paths[*answer]) : subroutines::TableLog::Row();
    }

    subroutines::TableLog::Row row_of(const subroutines::HomePath& path) const {
        subroutines::TableLog::Row row{path.items, path.length};
        for (const int index : path.items)
            row.value += item(index).profit;
        return row;
    }

    /// The items of a growth that were packed from one turn up to another, in travel order.
    static std::vector<int> packed_between(const Log::Growth& growth, int first, int end) {
        std::vector<int> indices;
        for (const auto& [index, rank] : growth.packed)
            if (rank >= first && rank < end)
                indices.push_back(index);
        return indices;
    }

    /// The richest stage within the budget; null if there is none.
    const Log::Stage* best_stage(const Log::Growth& growth) const {
        const Log::Stage* best = nullptr;
        for (const Log::Stage& stage : growth.stages)
            if (stage.length <= call_.budget && stage.items > 0)
                best = &stage;
        return best;
    }

    Profit best_profit(const Log::Growth& growth) const {
        const Log::Stage* stage = best_stage(growth);
        return stage ? stage->profit : 0;
    }

    Sketch with_path(const std::vector<int>& indices, Role role, const QString& key) const {
        std::vector<LocationId> stops;
        stops.reserve(indices.size() + 1);
        for (const int index : indices)
            stops.push_back(item(index).location);
        stops.push_back(call_.start);
        stops.erase(std::ranges::unique(stops).begin(), stops.end());
        return Sketch(blank_)
            .take(free_among(indices))
            .path(std::move(stops), role, ink::answer, key);
    }

    void ask() {
        slides_.push_back(sketched(
            "Orienteering",
            QString("Algorithm 2 asks for the most profitable path that ends at %1, is at most %2 "
                    "long, and picks up a weight of at most %3. ")
                    .arg(place_name(instance_, call_.start), format_number(call_.budget),
                         format_count(call_.capacity)) +
                (free_.empty() ? "No free item is that light, so the answer is empty."
                               : "The path may begin anywhere."),
            {{"budget", format_number(call_.budget), "of length"},
             {"room", format_count(call_.capacity), "the width of this interval of loads"},
             {"items", format_count(std::ssize(free_)), "free, and light enough"}},
            blank_));
    }

    void set_price(const Log::Growth& growth) {
        QList<QPointF> points;
        for (const Log::Growth& other : log_.growths)
            points << QPointF(log_.levels[other.level].penalty,
                              static_cast<double>(best_profit(other)));
        const QPointF chosen = points[&growth - log_.growths.data()];
        const Log::Level& level = log_.levels[growth.level];
        const std::vector<ItemId> kept = free_among(level.items);
        slides_.push_back(sketched(
            "A price on weight",
            "Two limits are harder than one, so weight is turned into a cost: an item is worth its "
            "profit less a price for its weight. " +
                QString(log_.levels.size() == 1 ? "Here only the price 0 is needed."
                                                : "Each higher price keeps the half of the items "
                                                  "with more profit for their weight. These slides "
                                                  "follow the try that does best for this budget."),
            {{"price", format_number(level.penalty), "profit for a unit of weight"},
             {"items kept", format_count(std::ssize(kept))},
             {"paths grown", format_count(std::ssize(log_.growths)),
              "at " + counted(std::ssize(log_.levels), "price")}},
            Sketch(blank_).in_play(kept),
            diagram_figure({"Price",
                            "Profit",
                            {{Series::Kind::circles, points, ink::answer, "a try"}},
                            chosen})));
    }

    void grow(const Log::Growth& growth) {
        QList<QPointF> points;
        for (const Log::Stage& stage : growth.stages)
            points << QPointF(stage.length, static_cast<double>(stage.profit));
        const Log::Stage* best = best_stage(growth);
        const std::size_t first = growth.stages.front().items == 0 ? 1 : 0;
        const std::size_t end = best ? best - growth.stages.data() + 1 : first;
        const std::size_t stride = subroutines::frame_stride(end - first);
        // The stage after the best shows why the path ends there.
        const std::size_t shown_end = std::min(end + 1, growth.stages.size());
        points.resize(static_cast<qsizetype>(shown_end));
        std::ranges::sort(points, {}, [](QPointF point) { return point.x(); });

        int drawn = 0;
        for (std::size_t place = first; place < shown_end; ++place) {
            if ((place - first) % stride != 0 && place + 1 < end)
                continue;
            const Log::Stage& stage = growth.stages[place];
            const std::vector<int> newest =
                packed_between(growth, place > 0 ? growth.stages[place - 1].items : 0, stage.items);
            const bool fits = place < end;
            slides_.push_back(sketched(
                fits ? "The path grows" : "Past the budget",
                growth_text(growth, place, item(newest.front()).location, fits),
                {{"length", format_number(stage.length), "budget " + format_number(call_.budget)},
                 {"weight", format_count(stage.weight), "room " + format_count(call_.capacity)},
                 {"profit", format_count(stage.profit)}},
                with_path(packed_between(growth, 0, stage.items),
                          fits ? Role::kept : Role::candidate, fits ? "path" : "too long")
                    .halo(free_among(packed_between(growth, std::exchange(drawn, stage.items),
                                                    stage.items)),
                          "added"),
                diagram_figure({"Length",
                                "Profit",
                                {{Series::Kind::line, points, ink::answer},
                                 {Series::Kind::circles, points, ink::answer}},
                                QPointF(stage.length, static_cast<double>(stage.profit)),
                                call_.budget,
                                "budget"})));
        }
    }

    QString growth_text(const Log::Growth& growth, std::size_t place, LocationId added,
                        bool fits) const {
        const QString name =
            place_name(instance_, growth.far_start && place == 0 ? *growth.far_start : added);
        if (!fits)
            return QString("With %1 the path is too long. It goes on growing all the same, since "
                           "its later forms answer larger budgets.")
                .arg(name);
        if (place > 0)
            return QString("Next comes %1: of the stops on offer, it adds the most worth for the "
                           "length that it adds. The path takes what fits there.")
                .arg(name);
        return growth.far_start
                   ? QString("This try begins at %1, amid rich surroundings that a path grown from "
                             "the start could overlook.")
                         .arg(name)
                   : QString("The path begins with what lies at %1, which costs no length.")
                         .arg(name);
    }

    void conclude(bool is_single_item) {
        QList<QPointF> points{QPointF()};
        for (const subroutines::HomePath& path : call_.scalable)
            points << QPointF(path.length, static_cast<double>(row_of(path).value));
        const auto [members, length, profit] = answer_in(call_.scalable);
        const QString result =
            members.empty()
                ? "No path with any profit fits this budget."
                : QString(
                      is_single_item
                          ? "Each item is also tried alone, and here one wins, with a profit of %1."
                          : "Of all tries, the most profitable path within the budget brings %1.")
                      .arg(format_count(profit));
        slides_.push_back(sketched(
            "The path",
            result +
                (call_.exact ? against_exact(profit, answer_in(*call_.exact).value, "profit")
                             : " This method is fast, but does not promise the best path.") +
                " The same tries answer every other budget too.",
            {{"budget", format_number(call_.budget)},
             {"length", format_number(length)},
             {"profit", format_count(profit)}},
            with_path(members, Role::lit, "the answer"),
            diagram_figure({"Length",
                            "Profit",
                            {{Series::Kind::line, staircase(points), ink::answer}},
                            QPointF(length, static_cast<double>(profit)),
                            call_.budget,
                            "budget"})));
    }

    const Instance& instance_;
    const paper::OrienteeringCall& call_;
    const Log& log_;
    std::vector<ItemId> free_;
    Sketch blank_;
    std::vector<Slide> slides_;
};

} // namespace

std::vector<Slide> orienteering_slides(const Instance& instance,
                                       const paper::OrienteeringCall& call) {
    return OrienteeringStory(instance, call).tell();
}

} // namespace ttp::studio
