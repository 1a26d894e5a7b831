#pragma once

#include <QObject>
#include <QString>

#include <exception>
#include <functional>
#include <memory>
#include <optional>

namespace ttp::studio {

/// A sentence for the user about any exception, lack of memory included.
QString explain(const std::exception_ptr& failure);

/// Runs `work` on another thread, then `done` on this one unless `context` is gone by then.
/// `done` gets what `work` threw, or null.
void run_in_background(QObject* context, std::function<void()> work,
                       std::function<void(const std::exception_ptr&)> done);

/// The same for work with a value: calls `done(value)`, or `failed(sentence)` if it threw.
template <class Work, class Done, class Failed>
void compute_in_background(QObject* context, Work work, Done done, Failed failed) {
    const auto value = std::make_shared<std::optional<decltype(work())>>();
    run_in_background(
        context, [value, work = std::move(work)] { value->emplace(work()); },
        [value, done = std::move(done), failed = std::move(failed)](const auto& failure) {
            if (failure)
                failed(explain(failure));
            else
                done(std::move(**value));
        });
}

/// Whether work that was started for `owner`, or for an object below it, has yet to report.
bool has_background_work(const QObject& owner);

} // namespace ttp::studio
