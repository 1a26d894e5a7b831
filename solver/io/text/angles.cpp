#include "solver/io/text/angles.hpp"

#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/model/globe.hpp"

#include <cmath>

namespace ttp::io {
namespace {

std::string without_angle_marks(std::string_view text) {
    std::string plain(text);
    for (const std::string_view mark : {"°", "º", "˚", "′", "″", "’", "”", "'", "\"", ":"})
        for (auto at = plain.find(mark); at != std::string::npos; at = plain.find(mark, at))
            plain.replace(at, mark.size(), mark.size(), ' ');
    return plain;
}

} // namespace

double read_angle(std::string_view text, Axis axis, Place place) {
    const std::string what = axis == Axis::latitude ? "the latitude" : "the longitude";
    const std::string_view hemispheres = axis == Axis::latitude ? "NSns" : "EWew";
    const auto require = [&](bool holds) {
        if (!holds)
            place.refuse(what + " is " + excerpt(text) + ", which is not an angle");
    };
    const std::string plain = without_angle_marks(text);
    std::string_view rest = trimmed(plain);
    if (rest.empty())
        place.refuse(what + " is missing");
    const bool letter_first = hemispheres.find(rest.front()) != std::string_view::npos;
    const std::size_t hemisphere = hemispheres.find(letter_first ? rest.front() : rest.back());
    const bool has_letter = hemisphere != std::string_view::npos;
    if (has_letter)
        rest = rest.substr(letter_first ? 1 : 0, rest.size() - 1);

    constexpr int most_parts = 3; // degrees, minutes and seconds
    const std::size_t parts = count_words(rest, "");
    require(parts >= 1 && parts <= most_parts);
    bool negative = has_letter && hemisphere % 2 == 1;
    double degrees = 0;
    for (std::size_t part = 0; part < parts; ++part) {
        const std::string_view word = take_word(rest, "");
        require(is_number(word));
        const double value = Numbers(Numbers::Mark::decimal).real(word, what, place);
        require(part == 0 ? !(has_letter && value < 0) : value >= 0 && value <= 60);
        require(part + 1 == parts || value == std::trunc(value));
        negative = negative || std::signbit(value);
        degrees += std::abs(value) / std::pow(60, part);
    }
    return negative ? -degrees : degrees;
}

Point checked_on_globe(Point position, Place place) {
    if (is_latitude(position.x) && is_longitude(position.y))
        return position;
    const bool swapped = is_latitude(position.y) && is_longitude(position.x);
    place.refuse((is_latitude(position.x) ? exact_text(position.y) + " is no longitude"
                                          : exact_text(position.x) + " is no latitude") +
                 (swapped ? "; latitude and longitude may be swapped"
                          : "; if these are not degrees, call the columns x and y"));
}

} // namespace ttp::io
