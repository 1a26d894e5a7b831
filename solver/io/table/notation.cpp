#include "solver/io/table/notation.hpp"

namespace ttp::io {

void Notation::look_at(std::string_view cell, Place place) {
    if (is_settled())
        return;
    const MarkClue clue = decimal_mark_in(cell);
    if (clue.certain) {
        decimal_ = clue.mark;
    } else if (clue.mark != 0 && doubtful_.empty()) {
        doubtful_ = cell;
        doubtful_line_ = place.line;
    }
}

/// Where no value settles it, the delimiter may: a spreadsheet writes semicolons when the comma is
/// its decimal mark, and commas when it is not.
bool Notation::decides_doubt() const {
    if (!is_in_doubt())
        return false;
    return decimal_mark_in(doubtful_).mark == ',' ? delimiter_ == ';' || reads_thousands()
                                                  : delimiter_ != ',';
}

Numbers Notation::numbers() const {
    char decimal = decimal_;
    if (decides_doubt()) {
        const char mark = decimal_mark_in(doubtful_).mark;
        if (reads_thousands())
            decimal = mark == ',' ? '.' : ',';
        else if (delimiter_ == ';')
            decimal = mark;
    }
    if (decimal == 0)
        return Numbers();
    return decimal == ',' ? Numbers(Numbers::Mark::decimal, Numbers::Mark::thousands)
                          : Numbers(Numbers::Mark::thousands);
}

void Notation::report(Source& source) const {
    if (decides_doubt())
        source.note(excerpt(doubtful_) + " on line " + std::to_string(doubtful_line_) +
                    " and values like it were read " +
                    (reads_thousands() ? "as thousands." : "as fractions, not as thousands."));
}

} // namespace ttp::io
