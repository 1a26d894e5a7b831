#pragma once

#include <pybind11/pybind11.h>

#include <chrono>
#include <exception>
#include <thread>

namespace ttp::python {

namespace py = pybind11;

/// Python ends a daemon thread that asks for the GIL during shutdown, by unwinding its stack. That
/// would abort in a destructor or free objects without the GIL, so such a thread sleeps instead.
inline void take_gil(PyThreadState* state) {
    try {
        PyEval_RestoreThread(state);
    } catch (...) {
        for (;;)
            std::this_thread::sleep_for(std::chrono::hours(1));
    }
}

/// Lets other Python threads run during work that touches no Python object.
template <class Work>
void without_gil(const Work& work) {
    std::exception_ptr failure;
    PyThreadState* const state = PyEval_SaveThread();
    try {
        work();
    } catch (...) {
        failure = std::current_exception();
    }
    take_gil(state);
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace ttp::python
