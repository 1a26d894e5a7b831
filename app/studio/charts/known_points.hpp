#pragma once

#include "app/studio/session/session.hpp"

#include <QList>
#include <QPointF>

namespace ttp::studio {

/// A time and a profit that some tour is known to reach.
struct KnownPoint {
    enum class Source { answer, found, overlay };

    Source source = Source::answer;
    std::size_t overlay = 0; ///< which one, for that source
    std::size_t index = 0;   ///< within its source
    Time time = 0;
    Profit profit = 0;
    bool has_tour = true;

    QPointF place() const { return {time, static_cast<double>(profit)}; }
};

/// Every point on the Pareto chart, as of one moment: the answer's, those found earlier, and the
/// overlays'. It must be built anew when any of those changes.
class KnownPoints {
public:
    KnownPoints() = default;
    explicit KnownPoints(const Session& session);

    /// Ascending in time.
    const std::vector<KnownPoint>& all() const { return all_; }
    QList<QPointF> places(KnownPoint::Source source, std::size_t overlay = 0) const;

    // These choose within the answer if that is a front, and else among all current tours.

    std::optional<KnownPoint> fastest_with(Profit profit) const;
    std::optional<KnownPoint> richest_within(Time time) const;
    /// The largest profit − rent · time.
    std::optional<KnownPoint> best_at_rent(double rent) const;

    /// The least time in which any current point, with a tour or not, reaches the profit.
    std::optional<Time> best_time_for(Profit profit) const;
    /// Whether a method has searched for the whole front, and not for single tours only.
    bool has_front() const { return has_front_; }

private:
    bool has_front_ = false;
    std::vector<KnownPoint> all_;
    std::vector<KnownPoint> front_;      ///< the current points that no other beats
    std::vector<KnownPoint> tour_front_; ///< the same among those to choose from
};

/// False for a WTSP tour that raised the capacity, while the chart is about another problem.
bool lies_on_chart(const Session& session, const Model& rules, const Goal& goal);

/// Makes the point's tour the one on show.
void show_known_point(Session& session, const KnownPoint& point);

/// Where a point comes from, in a word or two of plain text.
QString origin_of(const Session& session, const KnownPoint& point);

/// How a tour compares with the best known, as in "12% slower than the front".
QString gap_text(const KnownPoints& points, const Solution& solution);

} // namespace ttp::studio
