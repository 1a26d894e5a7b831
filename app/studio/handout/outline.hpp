#pragma once

#include "app/studio/handout/errands.hpp"
#include "solver/io/document.hpp"

#include <QStringList>

namespace ttp::studio {
class Session;
}

namespace ttp::studio::handout {

/// A solution that the reader can put on show, with the front that it belongs to.
struct Exhibit {
    QString label;
    Subject subject;
    QStringList topics;              ///< those whose slides are wanted
    std::vector<std::size_t> linked; ///< points of the front that thinning must keep
};

/// What a link of the notes does in the viewer.
struct Destination {
    std::optional<std::size_t> exhibit; ///< unset: whichever is on show
    std::optional<std::size_t> point;
    QString topic;
    std::optional<std::size_t> slide;
    QString command; ///< such as "play"
};

/// What goes into a handout.
struct Outline {
    std::vector<Exhibit> exhibits; ///< the first is on show when the page opens
    /// For each link, in reading order. Unset if the viewer cannot honour it.
    std::vector<std::optional<Destination>> destinations;
};

/// The solution on show, the answer and the kept tours that count. None while answers are withheld.
std::vector<Exhibit> exhibits_of(const Session& session);

/// Follows the links as a reader would, one after another, on a copy of the document, and solves
/// what they ask. `topics` names those that have slides in a handout.
Outline outline_of(std::vector<Exhibit> exhibits, const io::Document& file,
                   const QStringList& links, const QStringList& topics, const Errands& errands);

} // namespace ttp::studio::handout
