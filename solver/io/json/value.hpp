#pragma once

#include "solver/io/text/source.hpp"
#include "solver/model/names.hpp"

#include <functional>
#include <initializer_list>

namespace ttp::io {

/// A JSON value that knows its line and its key, so that it can word its own refusals.
struct Json {
    enum class Kind { null, boolean, number, text, list, object };

    Kind kind = Kind::null;
    Place place;
    std::string key; ///< in a list, the list's key
    std::string string;
    double number = 0;
    std::optional<std::uint64_t> exact; ///< the number, if it is whole and not negative
    std::vector<double> numbers;        ///< the numbers in a list, kept compactly
    std::vector<Json> children;         ///< an object's members, or the rest of a list
    std::size_t numbers_before = 0;     ///< in a list, where it stands among the numbers

    /// A member of this object. Null if it is absent or null.
    const Json* find(std::string_view name) const;
    const Json& at(std::string_view name) const;
    /// Notes each member of this object that has none of these names.
    void note_unknown(std::initializer_list<std::string_view> names, Source& source) const;

    // Each of these refuses a value of another kind. Numbers may be written in quotes.
    double real() const;
    std::uint64_t whole() const;
    /// A weight or a profit.
    std::int64_t amount() const;
    bool flag() const;
    const std::string& text() const;
    /// The elements of a list without numbers.
    const std::vector<Json>& elements() const;
    const std::vector<double>& reals() const;
    /// The numbers of locations or items, as written.
    std::vector<std::int32_t> ids() const;

    template <class Enum>
    Enum choice() const {
        return static_cast<Enum>(index_among(Names<Enum>::all.data(), Names<Enum>::all.size()));
    }

    [[noreturn]] void refuse(const std::string& expected) const;

private:
    std::size_t index_among(const char* const* names, std::size_t count) const;
};

/// Is offered each finished element, other than a number, of the root's lists, or of a root that is
/// a list. Elements that it takes are not kept, which is how a million items are read without a
/// tree of them.
using ElementTaker = std::function<bool(const Json& element)>;

bool looks_like_json(const Source& source);

/// Allows comments. Throws Error for bad syntax, a repeated key, or too deep or large a tree.
Json parse_json(const Source& source, const ElementTaker& take);

/// A string literal with its quotes.
std::string json_string(const std::string& text);

} // namespace ttp::io
