#include "app/studio/session/background.hpp"

#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace ttp::studio {
namespace {

/// Qt's own pool has a thread for each core, so long runs could keep a save waiting.
QThreadPool* workers() {
    static QThreadPool* const pool = [] {
        auto* created = new QThreadPool(QCoreApplication::instance());
        created->setMaxThreadCount(32);
        return created;
    }();
    return pool;
}

} // namespace

QString explain(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        return sentence(error.what());
    } catch (const std::bad_alloc&) {
        return "There is not enough memory for this. Your work is untouched.";
    } catch (const std::exception& error) {
        return QString("Something went wrong (%1). Your work is untouched.").arg(error.what());
    } catch (...) {
        return "Something went wrong. Your work is untouched.";
    }
}

void run_in_background(QObject* context, std::function<void()> work,
                       std::function<void(const std::exception_ptr&)> done) {
    const auto failure = std::make_shared<std::exception_ptr>();
    auto* watcher = new QFutureWatcher<void>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context,
                     [watcher, failure, done = std::move(done)] {
                         watcher->setParent(nullptr);
                         watcher->deleteLater();
                         done(*failure);
                     });
    watcher->setFuture(QtConcurrent::run(workers(), [failure, work = std::move(work)] {
        try {
            work();
        } catch (...) {
            *failure = std::current_exception();
        }
    }));
}

bool has_background_work(const QObject& owner) {
    return owner.findChild<QFutureWatcherBase*>() != nullptr;
}

} // namespace ttp::studio
