#pragma once

#include "app/studio/session/answer.hpp"

namespace ttp::studio {

/// Where a solution comes from.
enum class Origin {
    answer,  ///< a point of the present answer
    variant, ///< made from another: reversed, another guess's, or a stage of the search
    earlier, ///< a point of an earlier answer
    overlay,
    run,
    imported,
    own ///< the user's attempt
};

/// What is on show: the one value from which every view draws. Its ids exist in the document.
struct Shown {
    Solution solution;                  ///< with what is proven about it, and nothing more
    std::shared_ptr<const Model> model; ///< the rules it was judged by
    std::vector<Leg> legs;
    Question question; ///< what it was judged for, and what its bound and guarantee refer to

    Origin origin = Origin::imported;
    QString label; ///< plain text, such as "Reversed"; empty for the present answer
    /// The run of the solver that made it, with its options and bounds. May be null.
    std::shared_ptr<const Answer> answer;
    std::optional<std::size_t> index; ///< its place in the present answer; set for that origin only

    std::optional<std::size_t> guess; ///< of the paper's sweep, if one built it
    /// The steps of that very guess. Null if they were not recorded, and while it is stale.
    std::shared_ptr<const paper::Trace> trace;

    /// Why it is invalid, or empty. An invalid one can be drawn, but has no time.
    QString fault;
    bool in_progress = false; ///< still being made by hand, so the fault says what is left to do
    bool stale = false;       ///< from before an edit: draw it faded, and claim nothing of it
    bool searching = false;   ///< the solver is still improving the answer that it belongs to

    /// Valid, and true of the document as it is.
    bool counts() const { return fault.isEmpty() && !stale; }
    /// Whether it runs along a tour that was locked, so that only its items were chosen.
    bool is_locked() const { return lock_of(question.goal) == solution.tour; }
};

/// A point of an answer.
Shown shown_point(const std::shared_ptr<const Answer>& answer, std::size_t index);

/// Judges a tour and its items, valid or not, as an answer to `asked`. `model` holds the rules of
/// the document, whose question is `present`. The subtours, bound and guarantee stay only if both
/// questions are of one revision.
Shown judged(Solution solution, const Question& asked, const std::shared_ptr<const Model>& model,
             const Question& present);

/// Judges the user's attempt, which may be unfinished, as an answer to the document's question.
Shown judged_attempt(const Solution& attempt, const std::shared_ptr<const Model>& model,
                     const Question& present);

/// Whether two solutions are one tour, built from the same subtours.
bool built_alike(const Solution& a, const Solution& b);

/// Whether the goal has a time budget, and the time is past it.
bool is_over_budget(Time time, const Goal& goal);

bool stays_home(const Solution& solution);

/// The same stops and items in the opposite order, between the same ends and without figures.
Solution reversed_walk(const Solution& solution);

/// A time, with the goal's budget if it has one: "148.2 of 150".
QString time_text(Time time, const Goal& goal);

} // namespace ttp::studio
