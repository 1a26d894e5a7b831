#pragma once

#include "app/python/core/gil.hpp"
#include "solver/model/model.hpp"

/// Tours and packings from whatever Python holds them in: lists, or arrays of any layout.
namespace ttp::python {

/// A copy of one list of numbers.
struct Row {
    enum class Kind { whole, truth, real };

    Kind kind = Kind::whole;
    /// Whole numbers saturate. Of reals only 0 and 1 are kept, and the others become −1.
    std::vector<std::int64_t> values;
};

/// The memory of an array of plain numbers with so many dimensions, held in place.
class ArrayView {
public:
    ArrayView(py::handle object, int dimensions);
    ArrayView(const ArrayView&) = delete;
    ArrayView& operator=(const ArrayView&) = delete;
    ~ArrayView();

    /// False for any other object.
    explicit operator bool() const { return usable_; }
    std::size_t length() const { return view_.shape[0]; }
    /// Of one dimension, there is only the row 0.
    void read(std::size_t index, Row& row) const;

private:
    Py_buffer view_{};
    bool usable_ = false;
};

/// Throws TypeError, which names `what`, for anything but a flat list of numbers.
void read_row(py::handle object, const char* what, Row& row);

/// A list of lists, or an array with a row for each.
class Rows {
public:
    Rows(py::handle object, const char* what);

    std::size_t size() const { return array_ ? array_.length() : lists_.size(); }
    void read(std::size_t index, Row& row) const;

private:
    ArrayView array_;
    py::tuple lists_;
    const char* what_;
};

// These throw TypeError for the wrong kind of number, and Error for one that does not exist.

/// Adds the return to the start if that was left out.
std::vector<LocationId> tour_in(const Row& row, const Model& model);
/// Items by number, or by a truth value for each.
std::vector<ItemId> items_in(const Row& row, const Model& model);
/// Items by a 0 or 1 for each.
std::vector<ItemId> packing_in(const Row& row, const Model& model);

} // namespace ttp::python
