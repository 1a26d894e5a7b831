#pragma once

#include <cstddef>
#include <memory>

namespace ttp::exact {

/// Uninitialised memory for a table. A large block asks for huge pages where the system has them,
/// since page faults would otherwise take as long as filling it.
std::shared_ptr<void> allocate_table(std::size_t bytes);

/// Frees tables of this many bytes. The system takes a while to reclaim a large amount, so that is
/// left to another thread and does not delay a stop.
void discard(std::shared_ptr<void> tables, std::size_t bytes) noexcept;

/// An array of numbers that is quick to make and to drop at any size.
template <class Number>
class LargeTable {
public:
    explicit LargeTable(std::size_t count)
        : bytes_(count * sizeof(Number)), memory_(allocate_table(bytes_)) {}
    LargeTable(const LargeTable&) = delete;
    LargeTable& operator=(const LargeTable&) = delete;
    ~LargeTable() { discard(std::move(memory_), bytes_); }

    Number& operator[](std::size_t index) { return static_cast<Number*>(memory_.get())[index]; }
    const Number& operator[](std::size_t index) const {
        return static_cast<const Number*>(memory_.get())[index];
    }

private:
    std::size_t bytes_;
    std::shared_ptr<void> memory_;
};

} // namespace ttp::exact
