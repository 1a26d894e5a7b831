#include "app/studio/slides/slide_panel.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_part.hpp"
#include "app/studio/slides/slide_transport.hpp"
#include "app/studio/theme/controls.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace ttp::studio {

SlidePanel::SlidePanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session),
      leave_(make_action(this, "Leave the Explanation", "Go back to where you were", "dismiss")),
      absence_(make_label({}, Tone::muted)), caption_(SlidePart::caption(session, 1.1)),
      values_(SlidePart::values(session)), figure_(SlidePart::figure(session)) {
    absence_->setAlignment(Qt::AlignCenter);
    absence_->setWordWrap(true);
    QToolButton* leave = make_button(leave_);
    leave->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* controls = new QHBoxLayout;
    controls->addWidget(new SlideTransport(session), 1);
    controls->addWidget(leave);
    auto* words = new QHBoxLayout;
    words->setSpacing(16);
    words->addWidget(absence_, 1);
    words->addWidget(caption_, 3);
    words->addWidget(values_, 2);
    auto* left = new QVBoxLayout;
    left->addLayout(controls);
    left->addLayout(words, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 4, 6, 2);
    row->addLayout(left, 7);
    row->addWidget(figure_, 3);

    connect(leave_, &QAction::triggered, this, [&slides = session.slides()] {
        if (slides.is_inside())
            slides.step_out();
        else
            slides.close();
    });
    connect(&session.slides(), &SlideShow::moved, this, &SlidePanel::refresh);
    refresh();
}

void SlidePanel::refresh() {
    const Slide* slide = session_.slides().slide().get();
    leave_->setIconText(session_.slides().is_inside() ? "Step out" : "Close");
    absence_->setText(slide ? QString() : why_there_is_no_slide(session_));
    absence_->setVisible(!slide);
    caption_->setVisible(slide);
    values_->setVisible(slide && !slide->values.empty());
    figure_->setVisible(slide && slide->figure);
    const bool is_wide = slide && (slide->figure_leads || slide->slide_at);
    static_cast<QBoxLayout*>(layout())->setStretchFactor(figure_, is_wide ? 5 : 3);
}

QString why_there_is_no_slide(const Session& session) {
    const SlideShow& slides = session.slides();
    const auto& shown = session.shown();
    if (!slides.failure().isEmpty())
        return slides.failure();
    if (slides.is_preparing() || session.answers().is_solving())
        return "Working it out…";
    if (!session.answers().withheld_because().isEmpty())
        return session.answers().withheld_because();
    if (!shown || shown->stale)
        return "Solve first: there is no tour for the problem as it is now.";
    return "This does not apply to the tour on show.";
}

} // namespace ttp::studio
