#pragma once

#include "solver/exercise/grade.hpp"

namespace ttp::test {

/// Home and three places on a line, with f = 1 + W. The fastest way to a profit of 10 fetches Far
/// and then Near, in 3 + 2·2 + 1·5 = 12.
inline io::Document homework(io::Exercise terms = {}) {
    return {.instance = {.locations = {{{0, 0}, "Home"},
                                       {{1, 0}, "Near"},
                                       {{3, 0}, "Far"},
                                       {{-9, 0}, "Away"}},
                         .items = {{1, 5, 3}, {2, 5, 1}, {3, 10, 2}},
                         .slowdown = {.kind = SlowdownKind::affine},
                         .capacity = 5},
            .goal = {ProblemKind::cttp, 10},
            .exercise = std::move(terms)};
}

inline exercise::AnswerKey key_of(const io::Document& document) {
    return exercise::answer_key(exercise::Task(document));
}

/// The members of a list that the bits of `subset` pick.
inline std::vector<std::int32_t> picked(const std::vector<std::int32_t>& ids, unsigned subset) {
    std::vector<std::int32_t> some;
    for (std::size_t index = 0; index < ids.size(); ++index)
        if (((subset >> index) & 1U) != 0)
            some.push_back(ids[index]);
    return some;
}

template <class Action>
std::string refusal_of(const Action& action) {
    try {
        action();
    } catch (const std::exception& error) {
        return error.what();
    }
    return "no refusal";
}

} // namespace ttp::test

#define TTP_SAYS(text, part)                                                                       \
    if (const std::string said_text = text;                                                        \
        !QTest::qVerify(said_text.find(part) != std::string::npos, part, said_text.c_str(),        \
                        __FILE__, __LINE__))                                                       \
    return
