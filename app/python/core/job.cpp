#include "app/python/core/bindings.hpp"
#include "app/python/core/values.hpp"
#include "solver/solve.hpp"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <utility>

namespace ttp::python {
namespace {

/// One call of solve on a thread of its own, which never needs the GIL. The thread that started it
/// stays in Python, where it hears Ctrl-C and runs the user's callback.
class Job : public Observer {
public:
    void run(const Problem& problem, const Options& options) {
        try {
            result_ = solve(problem, options, this);
        } catch (...) {
            failure_ = std::current_exception();
        }
        const std::scoped_lock lock(mutex_);
        done_ = true;
        ended_.notify_all();
    }

    /// Whether it has ended.
    bool wait(double seconds) {
        bool done = false;
        without_gil([&] {
            std::unique_lock lock(mutex_);
            done = ended_.wait_for(lock, std::chrono::duration<double>(seconds),
                                   [this] { return done_; });
        });
        return done;
    }

    void stop() { stopping_ = true; }

    /// The phase, its fraction, and the best solutions if they are new since the last call.
    py::tuple news() {
        std::unique_lock lock(mutex_);
        const std::string phase = phase_;
        const double fraction = fraction_;
        const Result best = std::exchange(best_, {});
        lock.unlock();
        return py::make_tuple(phase, fraction,
                              best.model ? fields_of(best.solutions, *best.model) : py::list());
    }

    py::dict result() {
        if (!wait(0))
            throw std::logic_error("the job has not ended");
        if (failure_)
            std::rethrow_exception(failure_);
        return fields_of(result_);
    }

    void on_progress(std::string_view phase, double fraction) override {
        const std::scoped_lock lock(mutex_);
        phase_ = phase;
        fraction_ = fraction;
    }

    void on_improvement(const Result& so_far) override {
        const std::scoped_lock lock(mutex_);
        best_ = so_far;
    }

    bool stop_requested() const override { return stopping_; }

private:
    std::atomic<bool> stopping_ = false;
    Result result_; ///< the solver's thread owns this and failure_ until it is done
    std::exception_ptr failure_;

    std::mutex mutex_; ///< guards the rest
    std::condition_variable ended_;
    bool done_ = false;
    std::string phase_;
    double fraction_ = -1;
    Result best_;
};

void start_job(const std::shared_ptr<Job>& job, const SharedModel& shared, const py::dict& goal,
               const py::dict& settings, const py::list& warm_start) {
    const Problem problem{shared.model->shared_instance(), goal_from(goal)};
    Options options = options_from(settings);
    options.warm_start = solutions_from(warm_start);
    std::thread(&Job::run, job, problem, std::move(options)).detach();
}

} // namespace

void bind_job(py::module_& module) {
    py::class_<Job, std::shared_ptr<Job>>(module, "Job", py::module_local())
        .def(py::init())
        .def("start", start_job)
        .def("wait", &Job::wait)
        .def("stop", &Job::stop)
        .def("news", &Job::news)
        .def("result", &Job::result);
}

} // namespace ttp::python
