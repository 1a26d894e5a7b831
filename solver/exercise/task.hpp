#pragma once

#include "solver/io/document.hpp"
#include "solver/model/model.hpp"

/// Exercises: setting them, helping with them and marking them.
namespace ttp::exercise {

using Kind = io::ExerciseKind;

/// What a student is asked, checked and without anybody's work.
struct Task {
    /// A document without an exercise asks for the best answer to its goal. Throws Error for an
    /// invalid instance, and for an exercise that does not suit it.
    explicit Task(const io::Document& document);

    std::shared_ptr<const Model> model;
    Goal goal;       ///< has a tour exactly if the task is to pack
    Options options; ///< only ε and the base, which decide the steps of the paper's algorithms
    io::Exercise terms;
    std::vector<ItemId> required; ///< for wtsp
};

/// A document's exercise, or the plain one. A tour that its goal gives leaves only the packing.
io::Exercise terms_of(const io::Document& document);

/// What to do, in a few sentences.
std::string task_text(const Task& task);

/// The document as an exercise to hand out: without its runs, its attempt and any student's work.
io::Document students_copy(io::Document document, io::Exercise terms);

} // namespace ttp::exercise
