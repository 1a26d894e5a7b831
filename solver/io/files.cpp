#include "solver/io/files.hpp"

#include "solver/io/disk.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/table/csv.hpp"
#include "solver/io/tsplib/keyword_file.hpp"
#include "solver/io/tsplib/tsplib.hpp"

namespace ttp::io {
namespace {

Loaded read_any_format(Source& source) {
    if (looks_like_json(source))
        return {.document = read_json_document(source), .format = Format::json};
    const auto keyword = first_keyword_line(source);
    // A name or a comment may look like a table's header, even a faulty one.
    auto table = keyword == 1 ? std::nullopt : find_instance_table(source);
    if (keyword && (!table || *keyword <= table->place().line))
        return read_tsplib_family(source);
    if (table)
        return read_instance_table(std::move(*table));
    Lines lines(source);
    lines.next();
    lines.place().refuse("this is not a known format. A .ttp or .tsp file has a DIMENSION line, a "
                         "table has a header row with x, y, profit and weight, and a document "
                         "begins with {");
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

std::optional<Format> format_for(std::string_view path) {
    const std::string extension = extension_of(path);
    for (const auto& [name, format] : {std::pair{"json", Format::json},
                                       {"ttp", Format::classic},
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
    case Format::tsplib: return format_tsplib(document);
    case Format::csv: return format_instance_table(document, ',');
    case Format::tsv: return format_instance_table(document, '\t');
    case Format::json: break;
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
