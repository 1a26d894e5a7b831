#include "app/studio/session/checker.hpp"

#include "app/studio/document/metric_edits.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/model.hpp"
#include "solver/solve.hpp"

#include <QRegularExpression>

namespace ttp::studio {
namespace {

/// Whether a model takes no more than a few milliseconds. A formula is checked at every weight.
bool is_quick_to_check(const Instance& instance) {
    if (instance.locations.size() > (is_tabled(instance.metric.kind) ? 120 : 5'000) ||
        instance.items.size() > 50'000)
        return false;
    double total = 0;
    for (const Item& item : instance.items)
        total += static_cast<double>(item.weight);
    return instance.slowdown.kind != SlowdownKind::formula ||
           std::max(total, static_cast<double>(instance.capacity.value_or(0))) <= 30'000;
}

/// The solver gives a least time with every digit, so that a script can pass it back.
QString with_short_figures(QString text) {
    static const QRegularExpression long_figure(R"(\d+\.\d{9,}(e[-+]\d+)?)");
    for (const QRegularExpressionMatch& match : long_figure.globalMatch(text))
        text.replace(match.captured(), "about " + format_number(match.captured().toDouble()));
    return text;
}

} // namespace

Fault fault_of(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        const QString text = explain(failure);
        return {error.setting() == Setting::max_time ? with_short_figures(text) : text,
                error.setting(), error.kind()};
    } catch (...) {
        return {explain(failure)};
    }
}

Checker::Checker(const Document& document, QObject* parent)
    : QObject(parent), document_(document) {}

Question Checker::subject() const {
    const Goal& goal = document_.goal();
    return {document_.revision(), goal.kind == ProblemKind::wtsp ? goal : Goal{}};
}

void Checker::follow(Changes changes) {
    if (changes == Change::everything)
        largest_profit_.reset();
    if (changes & (Change::item_values | Change::members | Change::rules))
        packing_outdated_ = true;
    if (lock_ != document_.lock()) {
        lock_ = document_.lock();
        packing_outdated_ = true;
    }
    if (subject_ == subject())
        return pack();
    subject_ = subject();
    model_.reset();
    fault_.reset();
    build();
    if (!model_ && !fault_)
        emit checked();
}

void Checker::build() {
    const auto model = std::make_shared<std::shared_ptr<const Model>>();
    const auto work = [model, instance = document_.snapshot().instance, goal = subject_->goal] {
        *model = std::make_shared<const Model>(instance, goal);
    };
    if (is_quick_to_check(document_.instance())) {
        std::exception_ptr failure;
        try {
            work();
        } catch (...) {
            failure = std::current_exception();
        }
        settle(*model, failure);
    } else if (!std::exchange(building_, true)) {
        run_in_background(this, work, [this, model, asked = subject_](const auto& failure) {
            building_ = false;
            if (asked == subject_)
                settle(*model, failure);
            else if (!model_ && !fault_)
                build();
        });
    }
}

void Checker::settle(std::shared_ptr<const Model> model, const std::exception_ptr& failure) {
    model_ = std::move(model);
    if (failure)
        fault_ = fault_of(failure);
    pack();
    emit checked();
}

void Checker::pack() {
    if (packing_ || !packing_outdated_ || !model_)
        return;
    packing_ = true;
    packing_outdated_ = false;
    const auto finish = [this](std::optional<Profit> profit) {
        packing_ = false;
        if (!packing_outdated_ || largest_profit_) {
            largest_profit_ = profit;
            emit largest_profit_changed();
        }
        pack();
    };
    compute_in_background(
        this,
        [model = model_, raised = subject_->goal.kind == ProblemKind::wtsp, lock = lock_] {
            if (lock)
                return ttp::largest_profit(*model, *lock);
            return raised ? ttp::largest_profit(Model(model->shared_instance()))
                          : ttp::largest_profit(*model);
        },
        finish, [finish](const QString&) { finish(std::nullopt); });
}

} // namespace ttp::studio
