#include "app/studio/proof/proof_sequence.hpp"

#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

QString lacking_premise_text(argument::Premise premise) {
    switch (premise) {
    case argument::known_optimum: return "the bound L(W) may lie far below the optimum’s D*(W)";
    case argument::exact_subroutines:
        return "at this size, heuristics stand in for the subroutines";
    case argument::triangle_inequality: return "these distances may break the triangle inequality";
    case argument::full_sweep: break;
    }
    return "the run left out some of the paper’s guesses or tours";
}

QString caveat_on(const std::vector<argument::Chain>& chains, argument::Premises met) {
    argument::Premises lacking = 0;
    for (const argument::Chain& chain : chains) {
        if (const auto cause = chain.missing_premise(met))
            return "\nThe argument fails here, at the > sign: " + lacking_premise_text(*cause) +
                   ".";
        for (const argument::Link& link : chain.links())
            lacking |= link.needs & ~met;
    }
    if (const auto premise = argument::first_premise(lacking))
        return "\nTrue here, but not promised: " + lacking_premise_text(*premise) + ".";
    return {};
}

} // namespace

ProofFigure without_axis(Figure figure) {
    return [figure = std::move(figure)](QPainter& painter, const QRectF& place) {
        figure(painter, place);
        return std::optional<QLineF>();
    };
}

Slide ProofSequence::slide(std::size_t index) const {
    ProofStep made = step(index);
    made.map.title = made.title;
    Slide slide{.title = made.title,
                .caption = made.caption + caveat_on(made.chains, met_),
                .values = std::move(made.values),
                .illustration = std::make_shared<const Illustration>(std::move(made.map)),
                .figure = std::move(made.figure),
                .figure_leads = made.figure_leads};
    for (const argument::Chain& chain : made.chains)
        for (const argument::Link& link : chain.links())
            slide.values.push_back(
                {QString("%1 %2 =").arg(link.sign(), link.term.c_str()).trimmed(),
                 format_number(link.value), link.reason.c_str()});
    return slide;
}

} // namespace ttp::studio
