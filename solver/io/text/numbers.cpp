#include "solver/io/text/numbers.hpp"

#include "solver/io/text/lines.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace ttp::io {
namespace {

template <class Number>
std::errc parse_all(std::string_view text, Number& value) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return end == text.data() + text.size() ? error : std::errc::invalid_argument;
}

[[noreturn]] void refuse_number(std::string_view text, std::string_view what, Place place,
                                const std::string& cause, ErrorKind kind = ErrorKind::bad_input) {
    if (text.empty())
        place.refuse(std::string(what) + " is missing");
    place.refuse(std::string(what) + " is " + excerpt(text) + ", which " + cause, kind);
}

/// With an ASCII sign or none, and a plain space for each blank or apostrophe among the digits.
std::string with_plain_signs(std::string_view text) {
    std::string result;
    if (text.starts_with("−") || text.starts_with("–")) {
        result = "-";
        text.remove_prefix(3);
    } else if (text.starts_with('(') && text.ends_with(')')) { // as accountants write it
        result = "-";
        text = text.substr(1, text.size() - 2);
    } else if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    for (auto word = take_word(text, "'"); !word.empty(); word = take_word(text, "'"))
        result.append(word).append(text.empty() ? "" : " ");
    return result;
}

/// Whether the text is digits in groups of three, such as "-12,345,678".
bool is_grouped(std::string_view text, char mark) {
    if (text.starts_with('-'))
        text.remove_prefix(1);
    const std::size_t first = text.find(mark);
    if (first == 0 || first > 3 || text[0] == '0' || (text.size() - first) % 4 != 0)
        return false;
    for (std::size_t index = 0; index < text.size(); ++index)
        if (index % 4 == first % 4 ? text[index] != mark : !is_digit(text[index]))
            return false;
    return true;
}

char other_mark(char mark) {
    return mark == ',' ? '.' : ',';
}

MarkClue clue_in_plain(std::string_view text) {
    const std::size_t last = text.find_last_of(".,");
    if (last == std::string_view::npos)
        return {};
    if (!is_grouped(text, text[last]))
        return {text[last], true};
    if (text.find(text[last]) != last)
        return {other_mark(text[last]), true};
    return {text[last], false};
}

/// Moves the exponent of a valid, positive number into its digits. Unset for a fraction.
std::optional<std::string> whole_digits(std::string text) {
    std::int64_t shift = 0;
    if (const std::size_t exponent = text.find_first_of("eE"); exponent != std::string::npos) {
        parse_all(text.substr(exponent + (text[exponent + 1] == '+' ? 2 : 1)), shift);
        text.erase(exponent);
    }
    if (const std::size_t point = text.find('.'); point != std::string::npos) {
        shift -= static_cast<std::int64_t>(text.size() - point - 1);
        text.erase(point, 1);
    }
    for (; shift < 0 && text.ends_with('0'); ++shift)
        text.pop_back();
    if (shift < 0)
        return std::nullopt;
    return text.append(shift, '0');
}

} // namespace

std::string Numbers::plain(std::string_view text, std::string_view what, Place place) {
    std::string result = with_plain_signs(text);
    const auto [mark, certain] = clue_in_plain(result);
    const Mark meaning = certain || mark == 0 ? Mark::decimal : mark == ',' ? comma_ : point_;
    if (meaning == Mark::unclear)
        refuse_number(text, what, place,
                      "could be a fraction or a number of thousands; write it without a thousands "
                      "separator, and with a point before any decimals");
    if (certain && mark == ',' && comma_ == Mark::unclear)
        comma_ = Mark::decimal;

    const char decimal = meaning == Mark::decimal ? mark : other_mark(mark);
    const std::string whole_part = result.substr(0, result.find(decimal));
    for (const char separator : {' ', other_mark(decimal)})
        if (is_grouped(whole_part, separator))
            std::erase(result, separator);
    if (decimal == ',')
        std::ranges::replace(result, ',', '.');
    return result;
}

double Numbers::real(std::string_view text, std::string_view what, Place place) {
    double value = 0;
    std::errc error =
        point_ == Mark::decimal ? parse_all(text, value) : std::errc::invalid_argument;
    if (error == std::errc::invalid_argument)
        error = parse_all(plain(text, what, place), value);
    if (error == std::errc::result_out_of_range)
        refuse_number(text, what, place, "is too large or too small to compute with");
    if (error != std::errc() || !std::isfinite(value))
        refuse_number(text, what, place, std::isinf(value) ? "is not finite" : "is not a number");
    return value;
}

std::uint64_t Numbers::whole(std::string_view text, std::string_view what, Place place) {
    std::uint64_t value = 0;
    if (parse_all(text, value) == std::errc())
        return value;
    const double rough = real(text, what, place);
    if (rough < 0)
        refuse_number(text, what, place, "is negative");
    if (rough == 0)
        return 0;
    const auto digits = whole_digits(plain(text, what, place));
    if (!digits)
        refuse_number(
            text, what, place,
            decimal_mark_in(text).certain || decimal_mark_in(text).mark == 0
                ? "is not a whole number"
                : "is not a whole number; if it means thousands, leave out the separator");
    if (parse_all(*digits, value) != std::errc())
        refuse_number(text, what, place, "is too large: it overflows 64 bits");
    return value;
}

MarkClue decimal_mark_in(std::string_view text) {
    if (std::ranges::none_of(text, [](char letter) { return letter == '.' || letter == ','; }))
        return {};
    const std::string number = with_plain_signs(text);
    const bool numeric = number.find_first_not_of("0123456789.,eE+- ") == std::string::npos;
    return numeric ? clue_in_plain(number) : MarkClue{};
}

bool looks_numeric(std::string_view word) {
    if (word.empty() || word[0] == '(')
        return false;
    if (is_digit(word[0]))
        return true;
    const std::string text = with_plain_signs(word.substr(0, 16));
    const std::size_t first = text.find_first_not_of("-.,");
    if (first <= 2 && is_digit(text[first]))
        return true;
    const std::string name = normalised(text);
    return name == "nan" || name == "inf" || name == "infinity";
}

bool is_number(std::string_view text) {
    if (std::ranges::none_of(text, is_digit))
        return false;
    if (double value = 0; parse_all(text, value) != std::errc::invalid_argument)
        return true;
    const std::string plain = Numbers(Numbers::Mark::decimal).plain(text, "", {});
    double value = 0;
    return parse_all(plain, value) != std::errc::invalid_argument;
}

void append_number(std::string& text, double value) {
    std::array<char, 48> digits{};
    const bool ordinary = value == 0 || (std::abs(value) >= 1e-5 && std::abs(value) < 1e16);
    const auto format = ordinary ? std::chars_format::fixed : std::chars_format::scientific;
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), value, format).ptr);
}

void append_number(std::string& text, std::int64_t value) {
    std::array<char, 24> digits{};
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
}

std::string id_list(const std::vector<std::int32_t>& ids, std::string_view separator) {
    constexpr std::size_t longest_id = 11;
    std::string text(ids.size() * (longest_id + separator.size()), '\0');
    char* end = text.data();
    for (const std::int32_t id : ids) {
        if (end != text.data())
            for (const char letter : separator)
                *end++ = letter;
        end = std::to_chars(end, end + longest_id, std::int64_t{id} + 1).ptr;
    }
    text.resize(end - text.data());
    return text;
}

} // namespace ttp::io
