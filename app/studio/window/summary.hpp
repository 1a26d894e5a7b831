#pragma once

#include <QString>

namespace ttp::studio {

class Session;
struct Fault;

/// The state of the session in one line of plain text.
struct Summary {
    enum class Mood { plain, proven, weakly_proven, short_of_target, invalid };

    QString figures; ///< "Profit 412 of 400 · time 1,284 · load 71%"
    QString verdict; ///< "at most 1.18× the best possible time"
    Mood mood = Mood::plain;
    QString advice; ///< why the answer may not be what was expected, or empty
};

/// `failure` is why the last run gave no answer, or null.
Summary summarise(const Session& session, const Fault* failure = nullptr);

} // namespace ttp::studio
