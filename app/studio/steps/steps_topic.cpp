#include "app/studio/steps/steps_topic.hpp"

#include "app/studio/steps/narration.hpp"
#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/steps/step_picture.hpp"
#include "app/studio/steps/step_values.hpp"

namespace ttp::studio {
namespace {

class StepSequence : public Sequence {
public:
    using Sequence::Sequence;

    std::size_t size() const override { return subject.shown->trace->steps.size(); }

    Slide slide(std::size_t index) const override {
        const paper::Trace& trace = *subject.shown->trace;
        return {.title = algorithm_title(paper::algorithm_of(trace.steps[index].line)),
                .caption = narrate(*subject.instance, trace, index),
                .values = step_values(*subject.instance, trace, index),
                .illustration = std::make_shared<const Illustration>(step_picture(trace, index))};
    }
};

} // namespace

Topic steps_topic() {
    return {.name = "steps",
            .title = "Steps",
            .applies =
                [](const Shown& shown) {
                    return shown.answer && shown.answer->options.method == Method::paper &&
                           !shown.model->end() && (!shown.trace || !shown.trace->steps.empty());
                },
            .make = [](const Subject& subject,
                       Observer*) { return std::make_shared<const StepSequence>(subject); },
            .needs_trace = true};
}

} // namespace ttp::studio
