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
    QWidget* make_body();
    QWidget* make_load_control();
    /// Null unless there is a proof to show.
    std::shared_ptr<const ProofSequence> proof() const;
    void show_step();
    void choose_load(double share);

    Session& session_;
    QStackedLayout* pages_;
    QLabel* waiting_;
    QWidget* load_control_ = nullptr;
    QSlider* load_slider_;
    QLabel* load_label_;
    QWidget* numbers_ = nullptr;
    QWidget* figure_ = nullptr;
    ProofStep step_; ///< of the present slide
};

} // namespace ttp::studio
