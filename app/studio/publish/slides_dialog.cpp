#include "app/studio/publish/slides_dialog.hpp"

#include "app/studio/panels/form.hpp"
#include "app/studio/publish/sequence_source.hpp"
#include "app/studio/publish/size_field.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/tour_topics.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

#include <algorithm>

namespace ttp::studio {
namespace {

/// The one that is open, or else the steps if there are any, or else the playback.
int likeliest_topic(const SlideShow& slides) {
    const auto rank = [&slides](const Topic& topic) {
        return std::tuple(slides.applies(topic), topic.name == slides.topic(),
                          topic.name == u"steps", topic.name == playback_topic().name);
    };
    return static_cast<int>(std::ranges::max_element(slides.topics(), {}, rank) -
                            slides.topics().begin());
}

/// Two titles say too little away from their buttons.
QString topic_label(const Topic& topic) {
    return topic.name == playback_topic().name     ? "Playback of the tour"
           : topic.name == front_walk_topic().name ? "Walk along the front"
                                                   : topic.title;
}

} // namespace

SlidesDialog::SlidesDialog(Session& session, QWidget* parent)
    : ExportDialog("slides",
                   {{PictureFormat::pdf, "PDF, a page for each"},
                    {PictureFormat::png, "Numbered PNG images"},
                    {PictureFormat::svg, "Numbered SVG drawings"},
                    {PictureFormat::gif, "GIF animation"}},
                   parent),
      topics_(session.slides().topics()), source_(new SequenceSource(session, this)),
      seconds_(described(new QDoubleSpinBox, "Pace", "How long the animation stays on a slide")) {
    setWindowTitle("Export Slides");
    QStringList titles;
    for (const Topic& topic : topics_)
        titles << topic_label(topic);
    QComboBox* topic = make_choice("Topic", "What the slides explain about the tour on show",
                                   titles, [this](int index) { choose_topic(index); });
    topic->setCurrentIndex(likeliest_topic(session.slides()));
    seconds_->setRange(shortest_slide_seconds, longest_slide_seconds);
    seconds_->setSingleStep(0.5);
    seconds_->setSuffix(" s a slide");
    form().insertRow(0, "Topic", topic);
    form().insertRow(1, "Slides", make_range());
    form().addRow("Pace", seconds_);

    setTabOrder(findChild<SizeField*>(), seconds_);
    topic->setFocus();

    if (topics_.at(topic->currentIndex()).name == session.slides().topic())
        position_ = session.slides().position();
    connect(source_, &SequenceSource::changed, this, &SlidesDialog::follow_source);
    choose_topic(topic->currentIndex());
    SlidesDialog::follow_format();
}

ExportOrder SlidesDialog::order() const {
    return {.name = source_->topic().name, .deck = [slides = choice()](PictureFormat format) {
                return slide_deck(slides, format);
            }};
}

void SlidesDialog::follow_format() {
    form().setRowVisible(seconds_, format() == PictureFormat::gif);
}

QLayout* SlidesDialog::make_range() {
    first_ = described(new QSpinBox, "First slide", "The first slide to export");
    last_ = described(new QSpinBox, "Last slide", "The last slide to export");
    count_ = make_label({}, Tone::muted);
    for (QSpinBox* end : {first_, last_})
        connect(end, &QSpinBox::valueChanged, this, &SlidesDialog::preview_slide);
    auto* row = new QHBoxLayout;
    row->addWidget(first_, 1);
    row->addWidget(make_label("to"));
    row->addWidget(last_, 1);
    row->addWidget(count_);
    return row;
}

void SlidesDialog::choose_topic(int index) {
    if (topics_.at(index).name == source_->topic().name)
        return;
    seconds_->setValue(usual_slide_seconds(topics_.at(index).name));
    source_->request(topics_.at(index));
}

void SlidesDialog::follow_source() {
    const std::shared_ptr<const Sequence>& sequence = source_->sequence();
    const int size = sequence ? static_cast<int>(sequence->size()) : 1;
    for (QSpinBox* end : {first_, last_}) {
        const QSignalBlocker quiet(end);
        end->setEnabled(sequence != nullptr);
        end->setRange(1, size);
        end->setValue(end == first_ ? 1 : size);
    }
    count_->setText(sequence ? "of " + format_count(size) : QString());
    if (sequence)
        preview_slide(
            std::min(static_cast<int>(std::exchange(position_, {}).value_or(0)) + 1, size));
    else
        preview_nothing(source_->failure().isEmpty() ? "Working it out…" : source_->failure());
}

void SlidesDialog::preview_slide(int number) {
    SlideChoice one = choice();
    one.first = one.last = number - 1;
    preview(slide_deck(one, PictureFormat::png).picture(0));
}

SlideChoice SlidesDialog::choice() const {
    return {.topic = source_->topic(),
            .sequence = source_->sequence(),
            .first = static_cast<std::size_t>(std::min(first_->value(), last_->value()) - 1),
            .last = static_cast<std::size_t>(std::max(first_->value(), last_->value()) - 1),
            .seconds = seconds_->value()};
}

} // namespace ttp::studio
