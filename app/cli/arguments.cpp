#include "app/cli/arguments.hpp"

#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <limits>

namespace ttp::cli {

void Arguments::refuse(const std::string& flag, const std::string& expected) const {
    throw Error(ErrorKind::bad_usage,
                flag + " must be " + expected + ", not " + io::excerpt(text(flag)));
}

bool Arguments::says(const std::string& flag, std::string_view word) const {
    return has(flag) && io::normalised(text(flag)) == word;
}

Arguments Arguments::with(const std::string& flag, std::string value) const {
    Arguments changed = *this;
    changed.values_[flag] = {std::move(value)};
    return changed;
}

std::optional<std::uint64_t> Arguments::whole(const std::string& flag, std::uint64_t least) const {
    if (!has(flag))
        return std::nullopt;
    const std::uint64_t value = io::Numbers().whole(text(flag), flag, {});
    if (value < least)
        refuse(flag, "at least " + std::to_string(least));
    return value;
}

std::optional<int> Arguments::count(const std::string& flag, int least) const {
    const auto value = whole(flag, least);
    if (value > std::numeric_limits<int>::max())
        throw Error(ErrorKind::past_limit, flag + " " + text(flag) + " is past every limit");
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<std::int64_t> Arguments::amount(const std::string& flag) const {
    const auto value = whole(flag);
    return value ? std::optional(io::checked_amount(*value, flag, {})) : std::nullopt;
}

std::optional<double> Arguments::non_negative(const std::string& flag) const {
    if (!has(flag))
        return std::nullopt;
    const double value = io::Numbers().real(text(flag), flag, {});
    if (value < 0)
        refuse(flag, "a number that is not negative");
    return value;
}

std::optional<double> Arguments::positive(const std::string& flag) const {
    const auto value = non_negative(flag);
    if (value == 0.0)
        refuse(flag, "above 0");
    return value;
}

std::vector<std::string> Arguments::words(const std::string& flag) const {
    if (!has(flag))
        return {};
    std::vector<std::string> found;
    std::string_view rest = text(flag);
    for (auto word = io::take_word(rest, ","); !word.empty(); word = io::take_word(rest, ","))
        found.emplace_back(word);
    return found.empty() ? std::vector{text(flag)} : found;
}

std::size_t Arguments::index_among(const std::string& flag,
                                   std::span<const char* const> names) const {
    for (std::size_t index = 0; index < names.size(); ++index)
        if (io::normalised(names[index]) == io::normalised(text(flag)))
            return index;
    refuse(flag, "one of " + alternatives(names));
}

std::string alternatives(std::span<const char* const> names) {
    std::string text;
    for (const char* name : names)
        text.append(text.empty() ? "" : "|").append(name);
    return text;
}

} // namespace ttp::cli
