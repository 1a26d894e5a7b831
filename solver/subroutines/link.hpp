#pragma once

namespace ttp::subroutines {

/// An undirected edge between two sites. This header is also read as C++17.
struct Link {
    int a = 0;
    int b = 0;
    double length = 0;
};

} // namespace ttp::subroutines
