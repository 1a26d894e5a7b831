#pragma once

#include "solver/io/document.hpp"
#include "solver/model/names.hpp"

namespace ttp {

template <>
struct Names<io::ExerciseKind> {
    static constexpr std::array all{"tour", "packing", "prediction"};
};
template <>
struct Names<io::PracticeLevel> {
    static constexpr std::array all{"easy", "medium", "hard"};
};

} // namespace ttp
