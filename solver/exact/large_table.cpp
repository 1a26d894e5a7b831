#include "solver/exact/large_table.hpp"

#include <new>
#include <thread>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace ttp::exact {

std::shared_ptr<void> allocate_table(std::size_t bytes) {
    constexpr std::size_t huge_page = std::size_t{2} << 20U;
    const bool is_large = bytes >= huge_page;
    const std::align_val_t alignment{is_large ? huge_page : 64};
    void* memory = ::operator new(bytes, alignment);
#ifdef __linux__
    if (is_large)
        madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return {memory, [alignment](void* block) { ::operator delete(block, alignment); }};
}

void discard(std::shared_ptr<void> tables, std::size_t bytes) noexcept {
    constexpr std::size_t slow_to_free = std::size_t{256} << 20U;
    if (bytes < slow_to_free)
        return;
    try {
        std::thread([last_owner = std::move(tables)] {}).detach();
    } catch (const std::exception&) {
        // With no thread to be had, the tables have been freed on this one.
    }
}

} // namespace ttp::exact
