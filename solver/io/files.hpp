#pragma once

#include "solver/io/document.hpp"
#include "solver/model/error.hpp"

#include <string_view>

/// Reading and writing documents. Text is UTF-8, and a path is the bytes that name the file. A
/// refusal is an Error whose message reads "file:line: cause".
namespace ttp::io {

enum class Format {
    json,    ///< our own *.ttp.json, the only format that holds everything
    classic, ///< .ttp
    tsplib,  ///< .tsp
    csv,
    tsv,
    foreign, ///< XML or another program's JSON, which is read but never written
    thop ///< thief orienteering: a .ttp with a time budget, whose tours end at the last location
};

struct Loaded {
    Document document;
    Format format = Format::json;
    std::vector<std::string> notes; ///< what was assumed or skipped, as sentences for the user
};

/// Tells the format by content. Every location, item and number in the result is in range, and
/// locations without coordinates are laid out. The settings may still be invalid, and the figures
/// of saved runs are not checked: Model and evaluate do that. A run that was solved for another
/// instance comes without its bounds and guarantees.
Loaded read_document(const std::string& path);

/// The same for bytes in any supported encoding, gzipped or not. `source` names them in messages.
Loaded parse_document(std::string bytes, const std::string& source);

/// The format that a file name asks for.
std::optional<Format> format_for(std::string_view path);

struct Formatted {
    std::string text;
    std::vector<std::string> losses; ///< a sentence for each thing that the format cannot hold
};

/// Throws Error for Format::thop if the goal is no time budget.
Formatted format_document(const Document& document, Format format);

/// Replaces the file in one step, or throws and leaves it whole. Returns the losses.
std::vector<std::string> write_document(const std::string& path, const Document& document,
                                        Format format);

} // namespace ttp::io
