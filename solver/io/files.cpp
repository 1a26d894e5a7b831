#include "solver/io/files.hpp"

#include "solver/io/columns.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/json/foreign.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/table/csv.hpp"
#include "solver/io/table/instance_columns.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/tsplib/keyword_file.hpp"
#include "solver/io/tsplib/tsplib.hpp"
#include "solver/io/unknown_text.hpp"
#include "solver/io/xml/xml.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

Format format_of(const Sheet& sheet) {
    return sheet.delimiter == '\t' ? Format::tsv : Format::csv;
}

Instance read_sheet(const Sheet& sheet) {
    if (auto matrix = read_matrix_sheet(sheet))
        return std::move(*matrix);
    refuse_other_sheets(sheet);
    return read_location_sheet(sheet, {});
}

/// Throws UnclearColumns if the table can be shown for the user to settle its fault.
void offer_choice_of_columns(Source& source) try {
    if (const auto sheet = find_sheet(source))
        read_location_sheet(*sheet, {});
} catch (const UnclearColumns&) {
    throw;
} catch (const Error&) {
    return; // the table's own reader words the refusal
}

/// A lone number above a header may be a year as well as a count, so it only earns a note.
void compare_with_count(std::size_t found, Place header, Source& source) {
    Lines top(source);
    if (top.next() && top.place().line + 1 == header.line &&
        std::ranges::all_of(top.text(), is_digit) && top.text() != std::to_string(found))
        source.note("Line " + std::to_string(top.place().line) + " says " + excerpt(top.text()) +
                    ", but the table has " + std::to_string(found) + " locations.");
}

Loaded read_titled_table(Table table, Source& source) {
    // Places may be called X and Y, and then the titles of their matrix look like a header.
    if (const auto sheet = table.titles_name_first_row() ? find_sheet(source) : std::nullopt)
        if (auto matrix = read_matrix_sheet(*sheet))
            return {{std::move(*matrix)}, format_of(*sheet)};
    if (table.has(profit_column) != table.has(weight_column))
        offer_choice_of_columns(source);
    const Place header = table.place();
    Loaded loaded = read_instance_table(std::move(table));
    compare_with_count(loaded.document.instance.locations.size(), header, source);
    return loaded;
}

Loaded read_any_format(Source& source) {
    if (looks_like_json(source)) {
        const auto sheet = foreign_json_sheet(source);
        return sheet ? Loaded{{read_sheet(*sheet)}, Format::foreign}
                     : Loaded{read_json_document(source), Format::json};
    }
    if (looks_like_markup(source))
        return {{read_xml_instance(source)}, Format::foreign};
    const auto keyword = first_keyword_line(source);
    // A name or a comment may look like a table's header, even a faulty one.
    auto table = keyword == 1 ? std::nullopt : find_instance_table(source);
    if (keyword && (!table || *keyword <= table->place().line))
        return read_tsplib_family(source);
    if (table)
        return read_titled_table(std::move(*table), source);
    refuse_known_text(source);
    if (const auto sheet = find_sheet(source))
        return {{read_sheet(*sheet)}, format_of(*sheet)};
    refuse_unknown_text(source);
}

} // namespace

Loaded read_document(const std::string& path) {
    return parse_document(read_file(path), path);
}

Loaded parse_document(std::string bytes, const std::string& source) {
    Source text(std::move(bytes), source);
    Loaded loaded = read_any_format(text);
    loaded.notes = text.notes();
    return loaded;
}

Loaded read_with_columns(const std::string& path, const std::vector<ColumnRole>& roles) {
    return parse_with_columns(read_file(path), path, roles);
}

Loaded parse_with_columns(std::string bytes, const std::string& source,
                          const std::vector<ColumnRole>& roles) {
    if (const std::string fault = fault_in(roles); !fault.empty())
        throw Error(ErrorKind::bad_usage, fault);
    Source text(std::move(bytes), source);
    const bool is_json = looks_like_json(text);
    const auto sheet = is_json ? foreign_json_sheet(text)
                       : looks_like_markup(text) || first_keyword_line(text) ? std::nullopt
                                                                             : find_sheet(text);
    if (!sheet)
        text.whole().refuse(
            "only the columns of a table or of a list of points can be named, and this is neither",
            ErrorKind::bad_usage);
    return {{read_location_sheet(*sheet, roles)},
            is_json ? Format::foreign : format_of(*sheet),
            text.notes()};
}

std::optional<Format> format_for(std::string_view path) {
    const std::string extension = extension_of(path);
    for (const auto& [name, format] : {std::pair{"json", Format::json},
                                       {"ttp", Format::classic},
                                       {"thop", Format::thop},
                                       {"tsp", Format::tsplib},
                                       {"csv", Format::csv},
                                       {"tsv", Format::tsv}})
        if (extension == name)
            return format;
    return std::nullopt;
}

Formatted format_document(const Document& document, Format format) {
    switch (format) {
    case Format::classic: return format_classic(document);
    case Format::thop: return format_thop(document);
    case Format::tsplib: return format_tsplib(document);
    case Format::csv: return format_instance_table(document, ',');
    case Format::tsv: return format_instance_table(document, '\t');
    case Format::json:
    case Format::foreign: break;
    }
    return {format_json_document(document)};
}

std::vector<std::string> write_document(const std::string& path, const Document& document,
                                        Format format) {
    Formatted formatted = format_document(document, format);
    write_file(path, formatted.text);
    return std::move(formatted.losses);
}

} // namespace ttp::io
