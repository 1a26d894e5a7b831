#pragma once

#include "app/studio/session/slide.hpp"
#include "solver/argument/chain.hpp"

#include <QLineF>

#include <memory>

namespace ttp::studio {

/// For Theme::series, on the map and in every figure.
inline constexpr int own_tour_colour = 0;
inline constexpr int best_tour_colour = 2;

/// One step of a proof, with its inequalities still in the form of chains.
struct ProofStep {
    QString title;
    QString caption;
    std::vector<argument::Chain> chains;
    std::vector<SlideValue> values; ///< for a step without chains
    argument::Premises assumes = 0; ///< by the words of such a step
    Illustration map;
    Figure figure;
    bool figure_leads = false;
    std::optional<Weight> load; ///< the W that it speaks of
    /// Paints like the figure, and tells where its loads run from 0 to the heaviest. May be empty.
    std::function<QLineF(QPainter&, const QRectF&)> load_axis;
};

/// A proof as slides. The load W is the one thing in it that can change, on the window's thread,
/// so that the stage and the exports show the load that the user chose.
class ProofSequence : public Sequence, public std::enable_shared_from_this<ProofSequence> {
public:
    ProofSequence(Subject about, argument::Premises met) : Sequence(std::move(about)), met_(met) {}

    virtual ProofStep step(std::size_t index) const = 0;
    virtual Weight heaviest_load() const { return 0; }
    /// For this step, and for all others that speak of the same W.
    virtual void choose_load(std::size_t /*index*/, Weight /*load*/) const {}

    /// The load at a share of the way from 0 to the heaviest, which may lie outside.
    Weight load_at(double share) const;

    /// The links become values, and the caption says where the paper promises less than they show.
    Slide slide(std::size_t index) const final;

private:
    argument::Premises met_;
};

} // namespace ttp::studio
