#include "solver/io/xml/xml.hpp"

#include "solver/generate/positions.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/model/limits.hpp"

#include <pugixml.hpp>

#include <algorithm>
#include <cmath>

namespace ttp::io {
namespace {

/// Each costs pugixml some 50 bytes. Three make an edge, so this allows about 3,000 locations.
constexpr std::size_t most_tags_and_attributes = 30'000'000;

/// Finds the lines of offsets, quickly if they ascend.
class LineCounter {
public:
    explicit LineCounter(const Source& source) : source_(source) {}

    Place at(std::ptrdiff_t offset) {
        const std::size_t end =
            std::min<std::size_t>(std::max<std::ptrdiff_t>(offset, 0), source_.text().size());
        if (end < counted_) {
            counted_ = 0;
            line_ = 1;
        }
        line_ += std::ranges::count(source_.text().substr(counted_, end - counted_), '\n');
        counted_ = end;
        return source_.at(line_);
    }
    Place of(const pugi::xml_node& node) { return at(node.offset_debug()); }

private:
    const Source& source_;
    std::size_t counted_ = 0;
    std::size_t line_ = 1;
};

void refuse_web_page(const Source& source) {
    constexpr std::size_t bytes_searched = 2000;
    const std::string top = normalised(source.text().substr(0, bytes_searched));
    if (top.find("<!doctype html") != std::string::npos || top.find("<html") != std::string::npos)
        source.whole().refuse("this is a web page (HTML); if it shows the file that you meant to "
                              "download, save the raw file instead");
}

[[noreturn]] void refuse_other_xml(const std::string& root, Place place) {
    if (root == "kml" || root == "gpx" || root == "osm")
        place.refuse(
            "this is a map in " + excerpt(root) +
            " format; export its points as CSV, with latitude and longitude, or as GeoJSON");
    if (root == "svg")
        place.refuse("this is a picture (SVG), which holds no locations that can be read");
    place.refuse(
        "this is XML with the root " + excerpt(root) +
        ", but only TSPLIB's XML is read, whose root is \"travellingSalesmanProblemInstance\"");
}

/// Comes first, so that a few bytes cannot cause a large allocation.
std::size_t count_vertices(const pugi::xml_node& graph, LineCounter& lines) {
    std::size_t vertices = 0;
    std::size_t edges = 0;
    for (const pugi::xml_node vertex : graph.children("vertex")) {
        ++vertices;
        edges += std::distance(vertex.children("edge").begin(), vertex.children("edge").end());
    }
    const Place place = lines.of(graph);
    if (vertices == 0)
        place.refuse("the graph has no vertex");
    check_limit(vertices, limits::tabled_locations, "locations in a matrix", place);
    if (const std::size_t pairs = vertices * (vertices - 1) / 2; edges < pairs)
        place.refuse("the graph has " + std::to_string(edges) + " edges, but its " +
                     std::to_string(vertices) + " vertices need one for each of their " +
                     std::to_string(pairs) + " pairs");
    return vertices;
}

std::vector<Distance> read_costs(const pugi::xml_node& graph, std::size_t count,
                                 LineCounter& lines) {
    std::vector<Distance> matrix(count * count, NAN);
    Numbers numbers;
    std::size_t from = 0;
    for (const pugi::xml_node vertex : graph.children("vertex")) {
        for (const pugi::xml_node edge : vertex.children("edge")) {
            const Place place = lines.of(edge);
            const std::uint64_t to =
                numbers.whole(trimmed(edge.text().get()), "the edge's vertex", place);
            if (to >= count)
                place.refuse("the edge leads to vertex " + std::to_string(to) + ", but the " +
                             std::to_string(count) + " vertices are numbered from 0");
            if (to == from) // some files give it a huge cost
                continue;
            const Distance cost = checked_length(
                numbers.real(trimmed(edge.attribute("cost").value()), "the cost", place),
                "the cost", place);
            if (const Distance known = matrix[from * count + to]; !std::isnan(known))
                check_symmetric(cost, known, from, to, place);
            matrix[from * count + to] = matrix[to * count + from] = cost;
        }
        matrix[from * count + from] = 0;
        ++from;
    }
    const std::size_t gap =
        std::ranges::find_if(matrix, [](Distance cost) { return std::isnan(cost); }) -
        matrix.begin();
    if (gap < matrix.size())
        lines.of(graph).refuse("no edge joins the vertices " + std::to_string(gap / count) +
                               " and " + std::to_string(gap % count));
    return matrix;
}

} // namespace

bool looks_like_markup(const Source& source) {
    const std::string_view text = trimmed(source.text());
    const std::string_view line = text.substr(0, text.find('\n'));
    return text.starts_with("<?xml") || text.starts_with("<!") ||
           (text.starts_with('<') && text.ends_with('>') && line.size() > 1);
}

Instance read_xml_instance(Source& source) {
    refuse_web_page(source);
    const std::string_view text = source.text();
    check_limit(
        std::ranges::count_if(text, [](char letter) { return letter == '<' || letter == '='; }),
        most_tags_and_attributes, "XML tags and attributes", source.whole());
    // The source has decoded the text. pugixml expands no entities of a DOCTYPE and opens no files.
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text.data(), text.size(),
                             pugi::parse_default | pugi::parse_embed_pcdata, pugi::encoding_utf8);
    LineCounter lines(source);
    if (parsed.status == pugi::status_out_of_memory)
        throw std::bad_alloc();
    if (!parsed)
        lines.at(parsed.offset)
            .refuse(
                trimmed(text.substr(std::min<std::size_t>(parsed.offset, text.size()))).size() <= 1
                    ? "the XML ends too early; the file may be cut short"
                    : "this is not valid XML: " + normalised(parsed.description()));

    const pugi::xml_node root = document.document_element();
    const pugi::xml_node graph =
        std::string_view(root.name()) == "graph" ? root : root.child("graph");
    if (!graph.child("vertex") &&
        std::string_view(root.name()) != "travellingSalesmanProblemInstance")
        refuse_other_xml(root.name(), lines.of(root));
    if (!graph)
        lines.of(root).refuse("the instance has no graph");
    const std::size_t count = count_vertices(graph, lines);
    Instance instance{.name = printable(on_one_line(trimmed(root.child("name").text().get()))),
                      .locations = std::vector<Location>(count),
                      .metric = {MetricKind::matrix, read_costs(graph, count, lines)},
                      .visit = Visit::all};
    lay_out(instance);
    return instance;
}

} // namespace ttp::io
