#include "solver/io/json/value.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"

#include <nlohmann/json.hpp>

#include <clocale>

namespace ttp::io {
namespace {

constexpr std::size_t deepest_nesting = 32;
constexpr std::size_t most_members = 1'000;
constexpr std::size_t most_kept_values = 3'000'000;

/// nlohmann hands numbers to strtod with the first byte of the locale's decimal point, which is
/// wrong where that takes several. This gives the thread the C locale for a while.
class PlainLocale {
#ifndef _WIN32
public:
    PlainLocale() {
        static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
        before_ = uselocale(plain);
    }
    PlainLocale(const PlainLocale&) = delete;
    PlainLocale& operator=(const PlainLocale&) = delete;
    ~PlainLocale() { uselocale(before_); }

private:
    locale_t before_;
#endif
};

/// Lets the listener see how far the parser has read, which nlohmann does not tell.
struct WatchedIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at;
    const char** last_read;

    reference operator*() const { return *at; }
    WatchedIterator& operator++() {
        *last_read = at++;
        return *this;
    }
    bool operator==(const WatchedIterator& other) const { return at == other.at; }
};

/// nlohmann's listener, which builds the tree.
class TreeBuilder {
public:
    TreeBuilder(const Source& source, const ElementTaker& take)
        : take_(take), place_(source.at(1)), counted_(source.text().data()), last_read_(counted_) {}

    Json parse(std::string_view text) {
        [[maybe_unused]] const PlainLocale locale;
        nlohmann::json::sax_parse(WatchedIterator{text.data(), &last_read_},
                                  WatchedIterator{text.data() + text.size(), &last_read_}, this,
                                  nlohmann::json::input_format_t::json, true, true);
        return std::move(root_);
    }

    bool null() { return finish(add(Json::Kind::null)); }
    bool boolean(bool value) {
        Json& node = add(Json::Kind::boolean);
        node.number = value ? 1 : 0;
        return finish(node);
    }
    bool number_integer(std::int64_t value) { return add_number(static_cast<double>(value)); }
    bool number_unsigned(std::uint64_t value) {
        return add_number(static_cast<double>(value), value);
    }
    bool number_float(double value, const std::string& /*text*/) { return add_number(value); }
    bool string(const std::string& value) {
        Json& node = add(Json::Kind::text);
        node.string = value;
        return finish(node);
    }
    static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }

    bool key(const std::string& name) {
        const std::vector<Json>& members = open_.back()->children;
        check_limit(members.size() + 1, most_members, "keys in one object", place());
        for (const Json& member : members)
            if (member.key == name)
                place().refuse("the key " + excerpt(name) + " appears twice");
        key_ = name;
        return true;
    }
    bool start_object(std::size_t /*size*/) { return open(Json::Kind::object); }
    bool start_array(std::size_t /*size*/) { return open(Json::Kind::list); }
    bool end_object() { return end_array(); }
    bool end_array() {
        const Json& node = *open_.back();
        open_.pop_back();
        return finish(node);
    }

    bool parse_error(std::size_t /*offset*/, const std::string& token,
                     const std::exception& error) {
        const std::string_view message = error.what();
        if (message.find("end of input;") != std::string_view::npos)
            place().refuse("the JSON ends too early; the file may be cut short");
        if (message.find("number overflow") != std::string_view::npos)
            place().refuse("the number " + excerpt(token) + " is too large to compute with");
        const std::size_t dash = message.find(" - ");
        std::string_view cause = message.substr(dash == std::string_view::npos ? 0 : dash + 3);
        cause = cause.substr(0, cause.find("; last read"));
        const bool after_comma = cause.starts_with("unexpected ']'; expected '['") ||
                                 cause.starts_with("unexpected '}'; expected string");
        place().refuse("this is not valid JSON: " + (after_comma
                                                         ? "a comma stands before a closing bracket"
                                                         : on_one_line(cause)));
    }

private:
    Place place() {
        for (; counted_ < last_read_; ++counted_)
            place_.line += *counted_ == '\n' ? 1 : 0;
        return place_;
    }

    bool in_list() const { return !open_.empty() && open_.back()->kind == Json::Kind::list; }
    std::size_t element_depth() const { return root_.kind == Json::Kind::list ? 1 : 2; }

    Json& add(Json::Kind kind) {
        check_limit(++kept_, most_kept_values, "JSON values", place());
        if (open_.size() == element_depth())
            kept_before_element_ = kept_ - 1;
        Json& node = open_.empty() ? root_ : open_.back()->children.emplace_back();
        node.kind = kind;
        node.place = place_;
        node.numbers_before = in_list() ? open_.back()->numbers.size() : 0;
        // A list's key only serves in messages, and must not be copied at any length.
        node.key = in_list() ? open_.back()->key.substr(0, 48) : key_;
        return node;
    }

    bool add_number(double value, std::optional<std::uint64_t> exact = {}) {
        if (in_list()) {
            open_.back()->numbers.push_back(value);
            return true;
        }
        Json& node = add(Json::Kind::number);
        node.number = value;
        node.exact = exact;
        return true;
    }

    bool open(Json::Kind kind) {
        check_limit(open_.size() + 1, deepest_nesting, "levels of nesting", place());
        open_.push_back(&add(kind));
        if (kind == Json::Kind::object)
            open_.back()->children.reserve(3);
        return true;
    }

    bool finish(const Json& node) {
        if (open_.size() == element_depth() && in_list() && take_(node)) {
            open_.back()->children.pop_back();
            kept_ = kept_before_element_;
        }
        return true;
    }

    const ElementTaker& take_;
    Place place_;
    const char* counted_;
    const char* last_read_;
    Json root_;
    std::vector<Json*> open_;
    std::string key_;
    std::size_t kept_ = 0;
    std::size_t kept_before_element_ = 0;
};

} // namespace

bool looks_like_json(const Source& source) {
    Lines lines(source);
    if (!lines.next())
        return false;
    const std::string_view line = lines.text();
    if (line.starts_with('{') || line.starts_with("/*"))
        return true;
    std::string_view after = source.text().substr(line.data() + 1 - source.text().data());
    const std::string_view inside = take_word(after, "");
    if (!line.starts_with('['))
        return false;
    const bool as_numpy_prints =
        line.find_first_of(",\"") == std::string_view::npos && count_words(line, "[]") > 1;
    return inside.starts_with('{') || (inside.starts_with('[') && !as_numpy_prints);
}

Json parse_json(const Source& source, const ElementTaker& take) {
    return TreeBuilder(source, take).parse(source.text());
}

std::string json_string(const std::string& text) {
    [[maybe_unused]] const PlainLocale locale; // localeconv shares its result between threads
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace ttp::io
