#include "app/studio/panels/method_section.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

#include <QLabel>

namespace ttp::studio {
namespace {

/// In the order of Method.
constexpr std::array method_meanings{"The paper's algorithm, with its subtours and steps.",
                                     "The best tour that a search finds in the time allowed.",
                                     "The proven best tour. Only for small instances."};

QString meaning_of(Method method, const Document& document) {
    if (method == Method::paper && separate_end(document.instance()))
        return "The paper's round trip, led to the end. No theorem covers that.";
    if (method == Method::refined && document.lock())
        return "The best packing that is found in the time allowed.";
    if (method == Method::exact && document.lock())
        return "The proven best packing along the locked tour.";
    return method_meanings.at(static_cast<std::size_t>(method));
}

} // namespace

MethodSection::MethodSection(Session& session) : Section(session) {
    add(make_label("Method", Tone::heading));
    std::vector<Segments::Choice> choices;
    choices.reserve(method_meanings.size());
    for (const char* meaning : method_meanings)
        choices.push_back({method_label(static_cast<Method>(choices.size())), meaning});
    methods_ = add(new Segments(
        choices, [this](int method) { set(&Options::method, static_cast<Method>(method)); }));
    meaning_ = add(new Remark);
    epsilon_ =
        add_field("Precision ε",
                  "A smaller value makes the paper's algorithm try more guesses: it takes "
                  "longer and promises more",
                  Field::Shape::number,
                  number_commit(limits::smallest_epsilon, limits::magnitude,
                                [this](double epsilon) { set(&Options::epsilon, epsilon); }));
    time_limit_ = add_field(
        "Time limit (s)",
        "Stop after this many seconds. Left empty, the search stops when it no longer improves.",
        Field::Shape::number,
        number_commit(
            0.01, 1e7, [this](double seconds) { set(&Options::time_limit, seconds); },
            [this] { set(&Options::time_limit, std::nullopt); }));
}

void MethodSection::refresh(const Fault& fault) {
    const Options& options = document_.options();
    methods_->show_choice(static_cast<int>(options.method));
    meaning_->set_note(meaning_of(options.method, document_));
    meaning_->set_error(
        options.method == Method::paper && document_.lock()
            ? "The paper’s method builds tours of its own. Choose another, or unlock the tour."
            : text_if(fault, Setting::method));
    epsilon_->show_value(entry_text(options.epsilon));
    epsilon_->show_fault(text_if(fault, Setting::epsilon));
    time_limit_->show_value(options.time_limit ? entry_text(*options.time_limit) : QString(),
                            "none");
}

} // namespace ttp::studio
