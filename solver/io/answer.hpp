#pragma once

#include "solver/io/document.hpp"

/// Saving an answer as a document, which the window opens as solved.
namespace ttp::io {

/// Whether solutions saved under this name go into a document, with their instance.
bool names_document(const std::string& path);

/// Makes the solutions the answer to the document's goal and options, and puts them on show.
/// Returns a sentence for each thing that had to give way.
std::vector<std::string> add_answer(Document& document, std::vector<Solution> solutions,
                                    double seconds);

} // namespace ttp::io
