#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    ttp::fuzz::TTP_CHECK({bytes, size});
    return 0;
}
