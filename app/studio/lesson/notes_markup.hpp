#pragma once

#include <QString>

class QTextDocument;

namespace ttp::studio {

/// Fills an empty document, whose font is set, from Markdown that anyone may have written. HTML
/// stays text, a picture becomes its description, and only the links of note_links.hpp stay links.
/// "T_{i+1}" and "2^{k}" get a subscript and a superscript, as do lowered and raised characters.
void typeset_notes(QTextDocument& notes, const QString& markdown);

} // namespace ttp::studio
