#pragma once

#include "app/python/core/gil.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/source.hpp"
#include "solver/model/model.hpp"
#include "solver/model/names.hpp"
#include "solver/model/result.hpp"

#include <pybind11/stl.h>

#include <cstring>

/// The solver's structs as plain Python values, and back. Arrays cross as bytes, so that the module
/// does not depend on the version of NumPy. The package has checked the types of what comes in.
namespace ttp::python {

/// What Python knows as _core.Model.
struct SharedModel {
    std::shared_ptr<const Model> model;
};

template <class Value>
Value field(const py::dict& fields, const char* key) {
    return fields[key].cast<Value>();
}

/// The enumerator for a word, which is matched as the command line matches it.
template <class Enum>
Enum choice(const std::string& word, const std::string& what) {
    std::string words;
    for (std::size_t index = 0; index < Names<Enum>::all.size(); ++index) {
        if (io::normalised(Names<Enum>::all[index]) == io::normalised(word))
            return static_cast<Enum>(index);
        words.append(index == 0 ? "" : "|").append(Names<Enum>::all[index]);
    }
    throw Error(ErrorKind::bad_usage,
                what + " must be one of " + words + ", not " + io::excerpt(word));
}

template <class Enum>
Enum chosen(const py::dict& fields, const char* key) {
    return choice<Enum>(field<std::string>(fields, key), key);
}

template <class Number>
py::bytes packed(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

/// Sentences that may quote a file name, which need not be UTF-8.
py::list sentences(const std::vector<std::string>& texts);

py::dict fields_of(const Instance& instance);
Instance instance_from(const py::dict& fields);

/// Without the figures of the other problems, which a document keeps for its user to go back to.
Goal part_in_use(const Goal& goal);
py::dict fields_of(const Goal& goal);
Goal goal_from(const py::dict& fields);
Options options_from(const py::dict& fields);

py::dict fields_of(const Solution& solution, const Model& model);
py::list fields_of(const std::vector<Solution>& solutions, const Model& model);
std::vector<Solution> solutions_from(const py::list& solutions);
py::dict fields_of(const Result& result);

} // namespace ttp::python
