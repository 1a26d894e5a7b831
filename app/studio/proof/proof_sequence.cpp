#include "app/studio/proof/proof_sequence.hpp"

#include "app/studio/theme/text.hpp"

#include <QStringList>

#include <algorithm>
#include <array>
#include <cmath>

namespace ttp::studio {
namespace {

/// The two that explain the most.
QString lacking_premises_text(argument::Premises lacking) {
    constexpr std::array<std::pair<argument::Premise, const char*>, 6> causes{
        {{argument::exact_subroutines, "at this size the subroutines are heuristics"},
         {argument::known_optimum, "L(W) may lie far below the best tail"},
         {argument::triangle_inequality, "these distances may break the triangle inequality"},
         {argument::fine_grids, "at this size the guesses grow by more than 1 + δ"},
         {argument::short_round, "the round τ is over 1.5 times as long as π*"},
         {argument::full_sweep, "the run may have left out guesses or tours"}}};
    QStringList texts;
    for (const auto& [premise, text] : causes)
        if ((lacking & premise) != 0)
            texts << text;
    return texts.mid(0, 2).join(", and ") + '.';
}

QString caveat_on(const ProofStep& step, argument::Premises met) {
    argument::Premises lacking = step.assumes & ~met;
    if (lacking != 0)
        return "\nThat is not promised here: " + lacking_premises_text(lacking);
    for (const argument::Chain& chain : step.chains) {
        if (!chain.holds())
            return "\nThe argument fails here, at the > sign: " +
                   lacking_premises_text(chain.needs() & ~met);
        lacking |= chain.needs() & ~met;
    }
    return lacking == 0 ? QString()
                        : "\nTrue here, but not promised: " + lacking_premises_text(lacking);
}

} // namespace

Weight ProofSequence::load_at(double share) const {
    return std::llround(std::clamp(share, 0.0, 1.0) * static_cast<double>(heaviest_load()));
}

Slide ProofSequence::slide(std::size_t index) const {
    ProofStep made = step(index);
    made.map.title = made.title;
    Slide slide{.title = made.title,
                .caption = made.caption + caveat_on(made, met_),
                .values = std::move(made.values),
                .illustration = std::make_shared<const Illustration>(std::move(made.map)),
                .figure = std::move(made.figure),
                .figure_leads = made.figure_leads,
                .values_argue = true};
    if (made.load_axis)
        slide.slide_at = [self = shared_from_this(), index, load_axis = std::move(made.load_axis)](
                             QPainter& painter, const QRectF& place, QPointF click) {
            if (const QLineF axis = load_axis(painter, place); axis.dx() > 0)
                self->choose_load(index, self->load_at((click.x() - axis.x1()) / axis.dx()));
            return std::optional(index);
        };
    for (const argument::Chain& chain : made.chains)
        for (const argument::Link& link : chain.links())
            slide.values.push_back(
                {QString("%1 %2 =").arg(link.sign(), link.term.c_str()).trimmed(),
                 format_number(link.value), link.reason.c_str()});
    return slide;
}

} // namespace ttp::studio
