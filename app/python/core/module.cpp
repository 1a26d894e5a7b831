#include "app/python/core/bindings.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/model/error.hpp"

namespace ttp::python {
namespace {

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature
void raise_in_python(std::exception_ptr failure) try {
    if (failure)
        std::rethrow_exception(failure);
} catch (const Error& error) {
    const py::object raised =
        py::module_::import("ttp_studio._errors")
            .attr("from_solver")(static_cast<int>(error.kind()), io::printable(error.what()));
    PyErr_SetObject(py::type::handle_of(raised).ptr(), raised.ptr());
}

} // namespace
} // namespace ttp::python

PYBIND11_MODULE(_core, module) {
    using namespace ttp::python;
    module.doc() = "The solver behind ttp_studio. Its names may change in any release.";
    module.attr("version") = TTP_VERSION;
    py::register_local_exception_translator(raise_in_python);
    bind_model(module);
    bind_evaluation(module);
    bind_job(module);
    bind_files(module);
}
