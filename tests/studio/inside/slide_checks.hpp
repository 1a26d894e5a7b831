#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::test {

/// A point of the solver's answer, as the window would show it.
studio::Subject solved_subject(const Instance& instance, const Goal& goal, const Options& options);

QStringList titles_of(const studio::Sequence& sequence);
/// The first slide with this title. Throws if there is none.
studio::Slide slide_titled(const studio::Sequence& sequence, const QString& title);
/// Throws if the slide has no such value.
QString value_named(const studio::Slide& slide, const QString& name);

/// The first slide that lacks words, has a figure that is no number, or draws what does not exist.
/// Empty text if there is none.
QString flaw_in(const studio::Sequence& sequence);

} // namespace ttp::test
