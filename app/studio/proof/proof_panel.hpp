#pragma once

#include "app/studio/proof/proof_sequence.hpp"

#include <QWidget>

class QLabel;
class QSlider;
class QStackedLayout;

namespace ttp::studio {

class Session;

/// Goes through the topic "proof": the words, the chain of inequalities and a figure, for a load
/// that the user drags.
class ProofPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProofPanel(Session& session, QWidget* parent = nullptr);

    QSize sizeHint() const override;

private:
    /// Where the reader was, so that an edit or another point of a front does not lose the place.
    struct Bookmark {
        ProblemKind problem = ProblemKind::wtsp;
        std::size_t position = 0;
        bool is_last = false; ///< the number of slides before the last may change
    };

    QWidget* make_body();
    QWidget* make_load_control();
    /// Null unless there is a proof to show.
    std::shared_ptr<const ProofSequence> proof() const;
    void show_step();
    void choose_load(int position);
    void return_to_bookmark();

    Session& session_;
    QStackedLayout* pages_;
    QLabel* waiting_;
    QWidget* load_control_ = nullptr;
    QSlider* load_slider_;
    QLabel* load_label_;
    QWidget* numbers_ = nullptr;

    ProofStep step_; ///< of the present slide
    std::optional<Bookmark> bookmark_;
};

} // namespace ttp::studio
