#pragma once

#include "app/studio/diagrams/figures.hpp"
#include "app/studio/session/answer.hpp"

namespace ttp::studio {

/// The best answer and the bound of a run, as one figure each over time.
///
/// For a front that figure is the mean, over all profits up to one that every moment reaches, of
/// the time that it takes to bring at least that profit.
class Convergence {
public:
    struct Bound {
        double seconds = 0;
        double value = 0;
        QString stage;
    };

    /// The answer must have a history.
    explicit Convergence(const Answer& answer);

    /// "time", "profit", "objective" or "mean time".
    const QString& measure() const { return measure_; }
    /// Seconds and the figure, for each moment of the history.
    const QList<QPointF>& best() const { return best_; }
    /// Each stronger than the one before.
    const std::vector<Bound>& bounds() const { return bounds_; }
    /// The strongest by the time of a moment or, for the last, by the end. May be null.
    const Bound* bound_at(std::size_t moment) const;

    /// Time runs on a logarithmic scale. Late moments get a close-up, at whose edge the early ones
    /// stay.
    struct View {
        Diagram diagram;
        QList<QPointF> dots; ///< where each moment is drawn
    };
    View view(std::size_t moment) const;

private:
    /// The figures on show for a moment.
    std::pair<double, double> window_for(std::size_t moment) const;
    double value_of(const std::vector<FrontPoint>& points) const;
    void add_bound(const BoundSoFar& bound);

    Question question_;
    QString measure_;
    Profit top_ = 0; ///< of the profits that a front's mean is taken over
    double end_ = 0;
    QList<QPointF> best_;
    std::vector<Bound> bounds_;
};

} // namespace ttp::studio
