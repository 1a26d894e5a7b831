#pragma once

#include "app/studio/publish/export_dialog.hpp"
#include "app/studio/publish/slide_deck.hpp"

class QDoubleSpinBox;
class QSpinBox;

namespace ttp::studio {

class SequenceSource;
class Session;

/// Asks which slides to export, as well as in which format and size.
class SlidesDialog : public ExportDialog {
    Q_OBJECT

public:
    SlidesDialog(Session& session, QWidget* parent);

protected:
    ExportOrder order() const override;
    void follow_format() override;

private:
    QLayout* make_range();
    void choose_topic(int index);
    void follow_source();
    void preview_slide(int number);
    SlideChoice choice() const;

    std::vector<Topic> topics_;
    SequenceSource* source_;
    QSpinBox* first_ = nullptr;
    QSpinBox* last_ = nullptr;
    QLabel* count_ = nullptr;
    QDoubleSpinBox* seconds_;
    std::optional<std::size_t> position_; ///< of the slide on show, which is the first previewed
};

} // namespace ttp::studio
