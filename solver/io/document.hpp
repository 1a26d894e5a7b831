#pragma once

#include "solver/model/problem.hpp"

#include <string>

namespace ttp::io {

/// A named answer: one solution, or a front.
struct SavedRun {
    std::string name;
    Goal goal;
    std::optional<Method> method; ///< unset for a tour that was imported or made by hand
    double seconds = 0;
    std::vector<Solution> solutions;
    bool is_answer = false; ///< the document's present answer, and not a kept run; at most one is

    bool operator==(const SavedRun&) const = default;
};

enum class ExerciseKind {
    tour,      ///< find the tour and the items that the goal asks for
    packing,   ///< choose the items for a given tour
    prediction ///< say what the paper's algorithm does next
};

enum class PracticeLevel { easy, medium, hard };

/// Where a generated exercise comes from.
struct Practice {
    PracticeLevel level = PracticeLevel::easy;
    std::uint64_t seed = 1;

    bool operator==(const Practice&) const = default;
};

/// What a student expects of one step of an algorithm. The question decides which field is read.
struct Prediction {
    std::vector<LocationId> stops; ///< of a loop, in any order and without the start
    std::vector<ItemId> items;
    std::optional<bool> kept;

    bool operator==(const Prediction&) const = default;
};

/// What a student has done, apart from the attempt.
struct StudentWork {
    std::string name;
    std::vector<Prediction> predictions; ///< one for each question that has been answered
    std::size_t hints = 0;               ///< how many were asked for
    bool gave_up = false;                ///< the best answer has been shown

    bool operator==(const StudentWork&) const = default;
};

/// Makes the document's goal a task for a student. It never holds the answer.
struct Exercise {
    ExerciseKind kind = ExerciseKind::tour;
    /// How much worse than the best still counts as solved, as 0.05 for 5%. For predictions, the
    /// share that may be wrong.
    double tolerance = 0;
    std::vector<LocationId> tour; ///< for packing: the given tour, from the start to the end
    std::size_t questions = 8;    ///< for prediction: the most that are asked

    bool shows_verdict = true; ///< the student learns whether it is solved, and why not
    bool shows_gap = true;     ///< and how far from the best it is
    bool offers_hints = true;
    bool shows_best = true; ///< to a student who gives up

    std::optional<Practice> practice;
    StudentWork work;

    bool operator==(const Exercise&) const = default;
};

/// All that a file can hold. Formats other than our JSON fill only the instance and the goal.
struct Document {
    Instance instance;
    Goal goal;
    Options options;   ///< without the warm start and the trace settings
    std::string notes; ///< Markdown; a document with notes is a lesson
    std::vector<SavedRun> runs;
    /// The user's own tour, which may be unfinished or invalid. Only tour and items are saved.
    std::optional<Solution> attempt;
    std::optional<Exercise> exercise;

    bool operator==(const Document&) const = default;
};

} // namespace ttp::io
