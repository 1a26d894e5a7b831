#include "app/studio/stage/stage_bar.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QToolButton>

namespace ttp::studio {

StageBar::StageBar(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), row_(new QHBoxLayout(this)),
      pictures_(new QButtonGroup(this)), counter_(make_label({}, Tone::muted)) {
    setObjectName("stage_bar");
    row_->setContentsMargins(8, 0, 4, 2);
    row_->setSpacing(2);
    add_topics();
    row_->addStretch();
    add_pictures();
    row_->addSpacing(16);
    counter_->setAlignment(Qt::AlignCenter);
    const auto add_button = [this](QAction* action, auto deed) {
        connect(action, &QAction::triggered, this, deed);
        row_->addWidget(make_button(action));
    };
    add_button(make_action(this, "Back on the Stage", "Go back (Left, Page Up)", "lesson-previous"),
               [this] { emit turned(-1); });
    row_->addWidget(counter_);
    add_button(
        make_action(this, "Onward on the Stage", "Go on (Space, Right, Page Down)", "lesson-next"),
        [this] { emit turned(1); });
    add_button(make_action(this, "Leave the Stage", "Go back to the panels (Esc)", "dismiss"),
               [this] { emit left(); });
}

QToolButton* StageBar::add_choice(const QString& text, const QString& name,
                                  const QString& tooltip) {
    auto* button = described(new QToolButton, name, tooltip);
    button->setText(text);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    row_->addWidget(button);
    return button;
}

void StageBar::add_topics() {
    topics_.emplace_back(QString(),
                         add_choice("Notes", "Notes on the stage", "Page through the notes"));
    for (const Topic& topic : session_.slides().topics())
        topics_.emplace_back(topic.name, add_choice(topic.title, topic.title + " on the stage",
                                                    "Go through this, slide by slide"));
    for (const auto& [name, button] : topics_)
        connect(button, &QToolButton::clicked, this, [this, topic = name, pressed = button] {
            pressed->setChecked(true);
            session_.slides().open(topic);
        });
}

void StageBar::add_pictures() {
    const std::initializer_list<std::pair<const char*, const char*>> choices{
        {"Map", "the map"},
        {"Figure", "the slide’s figure"},
        {"Speed", "the plot along the tour"},
        {"Profit", "the chart of profit against time"}};
    for (const auto& [text, picture] : choices)
        pictures_->addButton(add_choice(text, QString("Enlarge ") + picture,
                                        QString("Give the large place to %1 (V)").arg(picture)),
                             static_cast<int>(pictures_->buttons().size()));
    connect(pictures_, &QButtonGroup::idClicked, this, &StageBar::picture_chosen);
}

void StageBar::show_state(int picture, bool has_figure, int place, int count) {
    const SlideShow& slides = session_.slides();
    for (const auto& [name, button] : topics_) {
        button->setChecked(name == slides.topic());
        button->setVisible(name.isEmpty()
                               ? !session_.document().notes().empty()
                               : name == slides.topic() || slides.applies(*slides.find(name)));
    }
    pictures_->button(1)->setVisible(has_figure);
    pictures_->button(picture)->setChecked(true);
    counter_->setText(count > 0 ? format_count(place) + " of " + format_count(count) : QString());
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance("88 of 88"));
}

void StageBar::choose_next_picture() {
    const auto count = static_cast<int>(pictures_->buttons().size());
    int next = (pictures_->checkedId() + 1) % count;
    if (pictures_->button(next)->isHidden())
        ++next;
    emit picture_chosen(next);
}

void StageBar::open_first_topic() {
    SlideShow& slides = session_.slides();
    for (const char* name : {"steps", "walk", "playback"})
        if (slides.applies(*slides.find(name)))
            return slides.open(name, 0);
}

} // namespace ttp::studio
