#include "solver/io/json/value.hpp"

#include "solver/io/plan.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

namespace ttp::io {
namespace {

std::string described(const Json& value) {
    switch (value.kind) {
    case Json::Kind::null: return "null";
    case Json::Kind::boolean: return value.number != 0 ? "true" : "false";
    case Json::Kind::number: return exact_text(value.number);
    case Json::Kind::text: return excerpt(value.string);
    case Json::Kind::list: return "a list";
    default: return "an object";
    }
}

} // namespace

void Json::refuse(const std::string& expected) const {
    place.refuse("expected " + expected + (key.empty() ? "" : " for " + excerpt(key)) +
                 ", but found " + described(*this));
}

const Json* Json::find(std::string_view name) const {
    if (kind != Kind::object)
        refuse("an object in { }");
    for (const Json& member : children)
        if (member.key == name)
            return member.kind == Kind::null ? nullptr : &member;
    return nullptr;
}

const Json& Json::at(std::string_view name) const {
    const Json* member = find(name);
    if (!member)
        place.refuse(excerpt(name) + " is missing" + (key.empty() ? "" : " in " + excerpt(key)));
    return *member;
}

void Json::note_unknown(std::initializer_list<std::string_view> names, Source& source) const {
    for (const Json& member : children)
        if (std::ranges::find(names, member.key) == names.end())
            source.note("The unknown key " + excerpt(member.key) + " was skipped.");
}

double Json::real() const {
    if (kind == Kind::text)
        return Numbers().real(trimmed(string), excerpt(key), place);
    if (kind != Kind::number)
        refuse("a number");
    return number;
}

std::uint64_t Json::whole() const {
    if (exact)
        return *exact;
    if (kind == Kind::text)
        return Numbers().whole(trimmed(string), excerpt(key), place);
    return Numbers().whole(exact_text(real()), excerpt(key), place);
}

std::int64_t Json::amount() const {
    return checked_amount(whole(), key, place);
}

bool Json::flag() const {
    if (kind != Kind::boolean)
        refuse("true or false");
    return number != 0;
}

const std::string& Json::text() const {
    if (kind != Kind::text)
        refuse("text in quotes");
    return string;
}

const std::vector<Json>& Json::elements() const {
    if (kind != Kind::list)
        refuse("a list in [ ]");
    if (!numbers.empty())
        place.refuse("the list " + excerpt(key) + " cannot hold a bare number, such as " +
                     exact_text(numbers.front()));
    return children;
}

const std::vector<double>& Json::reals() const {
    if (kind != Kind::list)
        refuse("a list of numbers in [ ]");
    if (!children.empty())
        children.front().refuse("a number");
    return numbers;
}

std::vector<std::int32_t> Json::ids() const {
    const std::string what = "an entry of " + excerpt(key);
    std::vector<std::int32_t> result;
    result.reserve(numbers.size());
    for (const double id : reals()) {
        const bool plain = id >= 0 && id < 1e15 && id == std::trunc(id);
        result.push_back(checked_id(plain ? static_cast<std::uint64_t>(id)
                                          : Numbers().whole(exact_text(id), what, place),
                                    what, place));
    }
    return result;
}

std::size_t Json::index_among(const char* const* names, std::size_t count) const {
    const std::string given = normalised(kind == Kind::number ? exact_text(number) : text());
    std::string choices;
    for (std::size_t index = 0; index < count; ++index) {
        if (given == normalised(names[index]))
            return index;
        choices += (index == 0 ? "" : index + 1 < count ? ", " : " or ") + excerpt(names[index]);
    }
    refuse(choices);
}

} // namespace ttp::io
