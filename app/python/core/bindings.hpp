#pragma once

#include "app/python/core/gil.hpp"

/// The parts of the module _core. ttp_studio/_core.pyi describes what they add.
namespace ttp::python {

void bind_model(py::module_& module);
void bind_evaluation(py::module_& module);
void bind_job(py::module_& module);
void bind_files(py::module_& module);

} // namespace ttp::python
