#pragma once

#include "app/studio/theme/controls.hpp"

#include <functional>

class QComboBox;
class QPushButton;

/// The controls that the exercise's panel and dialogs share.
namespace ttp::studio {

/// A plain label that wraps, and never widens its owner.
QLabel* make_paragraph(Tone tone = Tone::normal);
/// Named after its text, without any "…".
QPushButton* make_push_button(const QString& text, const QString& tooltip,
                              std::function<void()> press);
/// In the order of io::ExerciseKind.
QComboBox* make_kind_choice(std::function<void()> choose);

} // namespace ttp::studio
