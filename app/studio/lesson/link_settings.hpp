#pragma once

#include "app/studio/document/document.hpp"

/// The settings that a link in the notes can change.
namespace ttp::studio {

/// A document's settings while a link changes them.
struct LinkSettings {
    Goal goal;
    Options options;
    Rules rules;
    double rent = 1;
    MetricKind metric = MetricKind::euclidean;
    std::size_t item_count = 0;

    static LinkSettings of(const Document& document);
    /// As one step of undo.
    void apply_to(Document& document) const;
};

/// Changes one setting, and words the change, as in "the rent to 3". Empty text if there is no such
/// key, or the value does not suit it.
QString change_setting(LinkSettings& settings, const QString& key, const QString& value);

} // namespace ttp::studio
