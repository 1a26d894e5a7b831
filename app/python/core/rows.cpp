#include "app/python/core/rows.hpp"

#include "solver/model/error.hpp"

#include <cstring>
#include <limits>

namespace ttp::python {
namespace {

constexpr std::int64_t saturated = std::numeric_limits<std::int64_t>::max();
/// In the letters of Python's struct module. Others are read element by element.
constexpr std::string_view plain_formats = "?bBhHiIlLqQfd";

template <class Number>
std::int64_t row_value(Number number) {
    if constexpr (std::is_floating_point_v<Number>)
        return number == 0 ? 0 : number == 1 ? 1 : -1;
    else if constexpr (std::is_unsigned_v<Number>)
        return static_cast<std::int64_t>(std::min<std::uint64_t>(number, saturated));
    else
        return number;
}

template <class Number>
void copy_numbers(const char* from, Py_ssize_t stride, Row& row) {
    row.kind = std::is_floating_point_v<Number> ? Row::Kind::real : Row::Kind::whole;
    for (std::int64_t& value : row.values) {
        Number number{};
        std::memcpy(&number, from, sizeof number);
        value = row_value(number);
        from += stride;
    }
}

std::string type_name(py::handle object) {
    return Py_TYPE(object.ptr())->tp_name;
}

/// A tuple cannot change while it is read, whatever its elements do when asked for their value.
py::tuple elements_of(py::handle object, const char* what) {
    if (PyUnicode_Check(object.ptr()) || PyDict_Check(object.ptr()) ||
        !py::isinstance<py::iterable>(object))
        throw py::type_error(std::string(what) + " must be a list or an array, not " +
                             type_name(object));
    return py::reinterpret_borrow<py::object>(object);
}

std::int64_t whole_value(py::handle number) {
    int overflow = 0;
    const std::int64_t value = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
    if (value == -1 && PyErr_Occurred())
        throw py::error_already_set();
    return overflow == 0 ? value : saturated;
}

std::pair<Row::Kind, std::int64_t> read_element(py::handle element, const char* what) {
    PyObject* const object = element.ptr();
    if (PyLong_CheckExact(object))
        return {Row::Kind::whole, whole_value(element)};
    if (PyBool_Check(object))
        return {Row::Kind::truth, object == Py_True};
    const std::string_view type = Py_TYPE(object)->tp_name;
    if (type.starts_with("numpy.bool"))
        return {Row::Kind::truth, element.cast<bool>()};
    if (PyFloat_Check(object) || type.starts_with("numpy.float"))
        return {Row::Kind::real, row_value(element.cast<double>())};
    if (PyIndex_Check(object) && !PySequence_Check(object))
        return {Row::Kind::whole, whole_value(element)};
    throw py::type_error(std::string(what) + " must hold whole numbers, not " + type_name(element));
}

[[noreturn]] void refuse_id(const std::string& thing, std::int64_t id) {
    throw Error(ErrorKind::bad_input,
                id == saturated ? "the number of one " + thing + " is past every limit"
                                : thing + " " + std::to_string(id + 1) + " does not exist");
}

/// With room for one more.
std::vector<std::int32_t> ids_in(const Row& row, std::int32_t count, const char* thing) {
    if (row.kind != Row::Kind::whole && !row.values.empty())
        throw py::type_error(std::string(thing) + "s are whole numbers, not " +
                             (row.kind == Row::Kind::real ? "floats" : "truth values"));
    for (const std::int64_t id : row.values)
        if (id < 0 || id >= count)
            refuse_id(thing, id);
    std::vector<std::int32_t> ids;
    ids.reserve(row.values.size() + 1);
    ids.assign(row.values.begin(), row.values.end());
    return ids;
}

} // namespace

ArrayView::ArrayView(py::handle object, int dimensions) {
    if (!PyObject_CheckBuffer(object.ptr()))
        return;
    if (PyObject_GetBuffer(object.ptr(), &view_, PyBUF_RECORDS_RO) != 0) {
        PyErr_Clear();
        return;
    }
    const std::string_view format = view_.format ? view_.format : "";
    usable_ = view_.ndim == dimensions && view_.strides && format.size() == 1 &&
              plain_formats.find(format) != std::string_view::npos;
}

ArrayView::~ArrayView() {
    PyBuffer_Release(&view_);
}

void ArrayView::read(std::size_t index, Row& row) const {
    const char* const from =
        static_cast<const char*>(view_.buf) + static_cast<Py_ssize_t>(index) * view_.strides[0];
    const Py_ssize_t stride = view_.strides[view_.ndim - 1];
    row.values.resize(view_.shape[view_.ndim - 1]);
    switch (*view_.format) {
    case 'b': return copy_numbers<signed char>(from, stride, row);
    case 'B': return copy_numbers<unsigned char>(from, stride, row);
    case 'h': return copy_numbers<short>(from, stride, row);
    case 'H': return copy_numbers<unsigned short>(from, stride, row);
    case 'i': return copy_numbers<int>(from, stride, row);
    case 'I': return copy_numbers<unsigned>(from, stride, row);
    case 'l': return copy_numbers<long>(from, stride, row);
    case 'L': return copy_numbers<unsigned long>(from, stride, row);
    case 'q': return copy_numbers<long long>(from, stride, row);
    case 'Q': return copy_numbers<unsigned long long>(from, stride, row);
    case 'f': return copy_numbers<float>(from, stride, row);
    case 'd': return copy_numbers<double>(from, stride, row);
    default: copy_numbers<unsigned char>(from, stride, row); row.kind = Row::Kind::truth;
    }
}

void read_row(py::handle object, const char* what, Row& row) {
    if (const ArrayView array(object, 1); array)
        return array.read(0, row);
    const py::tuple elements = elements_of(object, what);
    row.values.resize(elements.size());
    row.kind = Row::Kind::whole;
    std::size_t index = 0;
    for (const py::handle element : elements) {
        const auto [kind, value] = read_element(element, what);
        // A mixture can only be a packing, as reals can.
        row.kind = index == 0 || kind == row.kind ? kind : Row::Kind::real;
        row.values[index++] = value;
    }
}

Rows::Rows(py::handle object, const char* what)
    : array_(object, 2), lists_(array_ ? py::tuple() : elements_of(object, what)), what_(what) {}

void Rows::read(std::size_t index, Row& row) const {
    if (array_)
        array_.read(index, row);
    else
        read_row(lists_[index], (std::string("each member of ") + what_).c_str(), row);
}

std::vector<LocationId> tour_in(const Row& row, const Model& model) {
    std::vector<LocationId> tour = ids_in(row, model.location_count(), "location");
    if (tour.empty())
        throw Error(ErrorKind::bad_input, "the tour is empty");
    if (tour.size() == 1 || (!model.end() && tour.front() != tour.back()))
        tour.push_back(tour.front());
    return tour;
}

std::vector<ItemId> items_in(const Row& row, const Model& model) {
    return row.kind == Row::Kind::truth ? packing_in(row, model)
                                        : ids_in(row, model.item_count(), "item");
}

std::vector<ItemId> packing_in(const Row& row, const Model& model) {
    if (row.values.size() != model.items().size())
        throw Error(ErrorKind::bad_input, "the packing has " + std::to_string(row.values.size()) +
                                              " entries, but the instance has " +
                                              std::to_string(model.item_count()) + " items");
    // Without a branch for each item, which a random packing would mislead half of the time.
    std::vector<ItemId> items(row.values.size());
    std::size_t taken = 0;
    ItemId item = 0;
    std::int64_t bits = 0;
    for (const std::int64_t mark : row.values) {
        items[taken] = item++;
        taken += mark != 0 ? 1 : 0;
        bits |= mark;
    }
    if ((bits & ~1) != 0)
        throw Error(ErrorKind::bad_input, "a packing must have 0 or 1 for each item");
    items.resize(taken);
    return items;
}

} // namespace ttp::python
