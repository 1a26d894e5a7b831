#include "app/studio/panels/load_section.hpp"

#include "app/studio/panels/list_text.hpp"
#include "app/studio/panels/slowdown_plot.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/controls.hpp"
#include "solver/model/limits.hpp"

#include <QComboBox>
#include <QLabel>

namespace ttp::studio {
namespace {

struct SlowdownChoice {
    const char* label;
    const char* equation;
    std::vector<double SlowdownSpec::*> parameters;
};

/// In the order of SlowdownKind.
const std::vector<SlowdownChoice>& slowdown_choices() {
    using Spec = SlowdownSpec;
    static const std::vector<SlowdownChoice> choices{
        {"Linear speed", "", {&Spec::max_speed, &Spec::min_speed}},
        {"Constant", "f = base", {&Spec::base}},
        {"Affine", "f = base + slope · W", {&Spec::base, &Spec::slope}},
        {"Power", "f = base + slope · W^exponent", {&Spec::base, &Spec::slope, &Spec::exponent}},
        {"Exponential", "f = base · growth^(W / wmax)", {&Spec::base, &Spec::growth}},
        {"Steps", "", {}},
        {"Formula", "", {}}};
    return choices;
}

struct SlowdownParameter {
    double SlowdownSpec::*member;
    const char* label;
    const char* tooltip;
    double low; ///< the slider's usual range
    double high;
};

constexpr std::array<SlowdownParameter, 6> slowdown_parameters{
    {{&SlowdownSpec::max_speed, "Speed empty", "The thief's speed with an empty bag", 0, 2},
     {&SlowdownSpec::min_speed, "Speed full", "The thief's speed with a full bag", 0, 1},
     {&SlowdownSpec::base, "Base", "The time for one unit of distance with an empty bag", 0, 5},
     {&SlowdownSpec::slope, "Slope", "How quickly weight adds to that time", 0, 1},
     {&SlowdownSpec::exponent, "Exponent", "Above 1, the last kilo hurts more than the first", 0,
      4},
     {&SlowdownSpec::growth, "Growth", "How many times slower a full bag is than an empty one", 1,
      51}}};

/// The slope at which a full bag is ten times slower than an empty one, to one digit.
double tenfold_slope(const SlowdownSpec& spec, Weight capacity) {
    const double exponent = spec.kind == SlowdownKind::power ? spec.exponent : 1;
    const double slope =
        9 * spec.base / std::pow(static_cast<double>(std::max<Weight>(capacity, 1)), exponent);
    return slope > 0 && std::isfinite(slope) ? QString::number(slope, 'g', 1).toDouble() : 1;
}

double slider_end(const SlowdownParameter& parameter, const SlowdownSpec& spec, Weight capacity) {
    if (parameter.member == &SlowdownSpec::min_speed)
        return spec.max_speed;
    const double usual = parameter.member == &SlowdownSpec::slope
                             ? 5 * tenfold_slope(spec, capacity)
                             : parameter.high;
    return spec.*parameter.member > usual ? 2 * spec.*parameter.member : usual;
}

} // namespace

LoadSection::LoadSection(Session& session) : Section(session) {
    const auto set_capacity = [this](std::optional<Weight> capacity) {
        set(&Rules::capacity, capacity, "Change the capacity");
    };
    capacity_ = add_field("Capacity wmax",
                          "The most weight that the bag holds. Left empty, everything fits.",
                          Field::Shape::long_slider,
                          count_commit(0, limits::total, set_capacity, [=] { set_capacity({}); }));

    QStringList labels;
    for (const SlowdownChoice& choice : slowdown_choices())
        labels << choice.label;
    kinds_ = make_choice("Slowdown f", "How the weight W in the bag slows the thief down", labels,
                         [this](int kind) { choose(static_cast<SlowdownKind>(kind)); });
    add(captioned(kinds_))->findChild<QLabel*>()->setProperty("tone", "heading");
    equation_ = add(new Remark);
    add_parameters();
    fault_ = add(new Remark);
    add(new SlowdownPlot(session));

    connect(&document_, &Document::changed, this, [this](Changes changes) {
        if (!(changes & (Change::item_values | Change::members)))
            return;
        total_weight_ = 0;
        for (const Item& item : document_.instance().items)
            total_weight_ = std::min(limits::total, total_weight_ + item.weight);
    });
}

void LoadSection::add_parameters() {
    for (const SlowdownParameter& parameter : slowdown_parameters)
        parameters_.push_back(add_field(
            parameter.label, parameter.tooltip, Field::Shape::short_slider,
            number_commit(0, limits::slowdown, [this, member = parameter.member](double value) {
                SlowdownSpec spec = document_.instance().slowdown;
                spec.*member = value;
                set_slowdown(std::move(spec));
            })));
    steps_ = add_field(
        "Weight: f from there on", "The steps in order, starting at weight 0, as in 0: 1; 10: 2.5",
        Field::Shape::text, [this](const QString& text) { return commit_steps(text); });
    formula_ =
        add_field("Formula in W and wmax",
                  "The time for one unit of distance, as in 1 + 9 * (W / wmax)^2. It must be "
                  "positive and must never fall as W grows.",
                  Field::Shape::text, [this](const QString& text) {
                      SlowdownSpec spec = document_.instance().slowdown;
                      spec.formula = text.trimmed().toStdString();
                      set_slowdown(std::move(spec));
                      return QString();
                  });
}

void LoadSection::choose(SlowdownKind kind) {
    SlowdownSpec spec = document_.instance().slowdown;
    if (std::exchange(spec.kind, kind) == kind)
        return;
    if (kind == SlowdownKind::affine || kind == SlowdownKind::power)
        spec.slope = tenfold_slope(spec, capacity());
    if (const Weight third = std::max<Weight>(capacity() / 3, 1);
        kind == SlowdownKind::steps && spec.steps.empty())
        spec.steps = {{0, 1}, {third, 2}, {2 * third, 5}};
    if (kind == SlowdownKind::formula && spec.formula.empty())
        spec.formula = "1 + 9 * (W / wmax)^2";
    set_slowdown(std::move(spec));
}

void LoadSection::set_slowdown(SlowdownSpec spec) {
    set(&Rules::slowdown, std::move(spec), "Change the slowdown");
}

QString LoadSection::commit_steps(const QString& text) {
    SlowdownSpec spec = document_.instance().slowdown;
    try {
        spec.steps = parse_steps(text);
    } catch (const Error&) {
        return explain(std::current_exception());
    }
    set_slowdown(std::move(spec));
    return {};
}

void LoadSection::refresh(const Fault& fault) {
    const Instance& instance = document_.instance();
    capacity_->show_value(instance.capacity ? QString::number(*instance.capacity) : QString(),
                          QString::number(total_weight_));
    capacity_->show_slider(0, static_cast<double>(std::max(total_weight_, capacity())),
                           static_cast<double>(capacity()), true);
    capacity_->show_fault(text_if(fault, Setting::capacity));
    if (const auto& model = session_.model(); model || !fault.text.isEmpty())
        capacity_->show_note(model && !model->notes().empty()
                                 ? QString::fromStdString(model->notes().back())
                                 : QString());

    const SlowdownSpec& spec = instance.slowdown;
    const SlowdownChoice& choice = slowdown_choices().at(static_cast<std::size_t>(spec.kind));
    kinds_->setCurrentIndex(static_cast<int>(spec.kind));
    equation_->set_note(choice.equation);
    for (std::size_t index = 0; index < parameters_.size(); ++index) {
        const SlowdownParameter& parameter = slowdown_parameters.at(index);
        const double value = spec.*parameter.member;
        parameters_[index]->setVisible(std::ranges::count(choice.parameters, parameter.member) > 0);
        parameters_[index]->show_value(entry_text(value));
        parameters_[index]->show_slider(parameter.low, slider_end(parameter, spec, capacity()),
                                        value, false);
    }
    const QString cause = text_if(fault, Setting::slowdown);
    steps_->setVisible(spec.kind == SlowdownKind::steps);
    steps_->show_value(steps_text(spec.steps));
    steps_->show_fault(cause);
    formula_->setVisible(spec.kind == SlowdownKind::formula);
    formula_->show_value(QString::fromStdString(spec.formula));
    formula_->show_fault(cause);
    fault_->set_error(choice.parameters.empty() ? QString() : cause);
}

} // namespace ttp::studio
