#include "solver/io/unknown_text.hpp"

#include "solver/io/table/header.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/io/tours/lists.hpp"

#include <algorithm>
#include <array>

namespace ttp::io {
namespace {

constexpr int lines_looked_at = 30;

struct Giveaway {
    std::string_view line_start;
    const char* kind;
};

constexpr const char* source_code = "a program's source code";
constexpr const char* model_data = "data for a modelling language such as AMPL";

constexpr std::array giveaways{
    Giveaway{"#!/", "a script"},
    Giveaway{"#include ", source_code},
    Giveaway{"import ", source_code},
    Giveaway{"def ", source_code},
    Giveaway{"public class ", source_code},
    Giveaway{"param ", model_data},
    Giveaway{"p edge ", "a graph in the DIMACS format"},
    Giveaway{"p sp ", "a graph in the DIMACS format"},
    Giveaway{"%%MatrixMarket", "a sparse matrix in the Matrix Market format"},
    Giveaway{"CUST NO.", "a vehicle routing problem with time windows"},
    Giveaway{"INSERT INTO ", "a database dump"},
    Giveaway{"CREATE TABLE ", "a database dump"},
    Giveaway{"404: Not Found", "the error message of a failed download"}};

constexpr const char* what_is_read =
    "A .ttp or .tsp file has a DIMENSION line, a table has a row with coordinates for each "
    "location or is a matrix of distances, and a document begins with {";

/// Such as "Tour: 1 3 2", or a header with a column of tours above lists.
bool names_tour(std::string_view line, const Source& source) {
    if (const std::size_t colon = line.find(':'); colon != std::string_view::npos)
        return count_words(line.substr(colon + 1), ",") > 2 &&
               find_title({std::string(line.substr(0, colon))}, tour_titles) == 0;
    const std::vector<std::string> titles = cells_of_line(line, ',');
    return find_title(titles, "tour|best tour|route|path") >= 0 &&
           (find_title(titles, item_titles) >= 0 ||
            source.text().find("\"[") != std::string_view::npos);
}

} // namespace

void refuse_as(Seeming kind, Place place) {
    constexpr std::array explanations{
        "a tour or a list of solutions, not an instance; open its instance first",
        "a front of times and profits, not an instance; open its instance first",
        "a list of edges. Roads are read from a document, as \"edges\" with \"from\", \"to\" and "
        "\"length\"; a table needs a row for each location, or a full or half matrix",
        "a list of items without coordinates; add the columns x and y, or latitude and longitude"};
    place.refuse(std::string("this seems to be ") +
                 explanations.at(static_cast<std::size_t>(kind)));
}

void refuse_by_titles(const std::vector<std::string>& titles, Place place) {
    const auto has = [&titles](std::string_view names) { return find_title(titles, names) >= 0; };
    if (has("from|source|origin|start|node1|city1|u") &&
        has("to|target|destination|end|node2|city2|v"))
        refuse_as(Seeming::edge_list, place);
    if (has(tour_titles) && has("length|distance|cost|time|items|objective|fitness"))
        refuse_as(Seeming::solution, place);
    if (has("time") && has("profit"))
        refuse_as(Seeming::front, place);
    if (has("profit|profits|value") && has("weight|weights") && titles.size() < 4)
        refuse_as(Seeming::item_list, place);
}

void refuse_known_text(const Source& source) {
    std::string_view rest = source.text();
    for (std::size_t number = 1; number <= lines_looked_at && !rest.empty(); ++number) {
        const std::size_t end = std::min(rest.find('\n'), rest.size());
        const std::string_view line = trimmed(rest.substr(0, end));
        rest.remove_prefix(std::min(end + 1, rest.size()));
        for (const auto& [line_start, kind] : giveaways)
            if (line.starts_with(line_start))
                source.at(number).refuse(std::string("this seems to be ") + kind + ". " +
                                         what_is_read);
        if (names_tour(line, source))
            refuse_as(Seeming::solution, source.at(number));
    }
}

void refuse_unknown_text(const Source& source) {
    Lines lines(source);
    lines.next();
    const Place top = lines.place();
    std::size_t count = 0;
    std::size_t lone_numbers = 0;
    for (Lines scan(source); count < lines_looked_at && scan.next(); ++count)
        lone_numbers += is_number(scan.text()) ? 1 : 0;
    if (count > 2 && lone_numbers + 1 >= count)
        top.refuse("this is one column of numbers, perhaps a tour; an instance needs two "
                   "coordinates for each location");
    const std::vector<std::string> titles = cells_of_line(lines.text(), ',');
    refuse_by_titles(titles, top);
    const std::size_t columns = titles.size();
    if (columns > 1 && lines.next() && cells_of_line(lines.text(), ',').size() == columns)
        top.refuse("this seems to be a table without coordinates; it needs the columns x and y, or "
                   "latitude and longitude");
    top.refuse(std::string("this is not a known format. ") + what_is_read);
}

} // namespace ttp::io
