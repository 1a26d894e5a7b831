#pragma once

#include "solver/model/names.hpp"

#include <map>
#include <span>
#include <string>
#include <vector>

namespace ttp::cli {

/// The flags that were given, by name. A value of the wrong form is refused as bad usage.
class Arguments {
public:
    using Values = std::map<std::string, std::vector<std::string>>;

    explicit Arguments(Values values) : values_(std::move(values)) {}

    bool has(const std::string& flag) const { return values_.contains(flag); }
    const std::string& text(const std::string& flag) const { return values_.at(flag).back(); }
    /// Every value of an argument such as "HANDIN...", in the order given.
    const std::vector<std::string>& texts(const std::string& flag) const {
        return values_.at(flag);
    }

    /// Whether the flag was given with this word, in any letter case.
    bool says(const std::string& flag, std::string_view word) const;
    /// A copy in which the flag has this value.
    Arguments with(const std::string& flag, std::string value) const;

    std::optional<std::uint64_t> whole(const std::string& flag, std::uint64_t least = 0) const;
    /// A whole number that fits an int.
    std::optional<int> count(const std::string& flag, int least = 0) const;
    /// A weight or a profit.
    std::optional<std::int64_t> amount(const std::string& flag) const;
    std::optional<double> non_negative(const std::string& flag) const;
    std::optional<double> positive(const std::string& flag) const;

    template <class Enum>
    std::optional<Enum> choice(const std::string& flag) const {
        if (!has(flag))
            return std::nullopt;
        return static_cast<Enum>(index_among(flag, Names<Enum>::all));
    }

    /// A list of choices, with commas between them. Empty without the flag.
    template <class Enum>
    std::vector<Enum> choices(const std::string& flag) const {
        std::vector<Enum> chosen;
        for (const std::string& word : words(flag))
            chosen.push_back(*Arguments(Values{{flag, {word}}}).choice<Enum>(flag));
        return chosen;
    }

    [[noreturn]] void refuse(const std::string& flag, const std::string& expected) const;

private:
    std::vector<std::string> words(const std::string& flag) const;
    std::size_t index_among(const std::string& flag, std::span<const char* const> names) const;

    Values values_;
};

/// "a|b|c"
std::string alternatives(std::span<const char* const> names);

} // namespace ttp::cli
