#include "solver/io/json/writer.hpp"

#include "solver/io/json/value.hpp"
#include "solver/io/text/numbers.hpp"

#include <cmath>

namespace ttp::io {

void JsonWriter::begin_object(std::string_view key, Layout layout) {
    begin(key, "{}", layout);
}

void JsonWriter::begin_list(std::string_view key, Layout layout) {
    begin(key, "[]", layout);
}

void JsonWriter::begin(std::string_view key, std::string_view brackets, Layout layout) {
    begin_value(key);
    text_ += brackets[0];
    levels_.push_back({brackets[1], layout});
}

void JsonWriter::end() {
    const Level level = levels_.back();
    levels_.pop_back();
    if (level.layout == Layout::lines && !level.empty)
        break_line();
    text_ += level.closer;
}

void JsonWriter::text(std::string_view key, const std::string& value) {
    literal(key, json_string(value));
}

void JsonWriter::real(std::string_view key, std::optional<double> value) {
    begin_value(key);
    if (value && std::isfinite(*value))
        append_number(text_, *value);
    else
        text_ += "null";
}

void JsonWriter::whole(std::string_view key, std::int64_t value) {
    begin_value(key);
    append_number(text_, value);
}

void JsonWriter::flag(std::string_view key, bool value) {
    literal(key, value ? "true" : "false");
}

void JsonWriter::ids(std::string_view key, const std::vector<std::int32_t>& values) {
    begin_value(key);
    text_.append("[").append(id_list(values, ", ")).append("]");
}

void JsonWriter::texts(std::string_view key, const std::vector<std::string>& values) {
    begin_list(key);
    for (const std::string& value : values)
        text({}, value);
    end();
}

void JsonWriter::literal(std::string_view key, std::string_view value) {
    begin_value(key);
    text_ += value;
}

std::string JsonWriter::finish() {
    while (!levels_.empty())
        end();
    text_ += '\n';
    return std::move(text_);
}

void JsonWriter::begin_value(std::string_view key) {
    if (levels_.empty())
        return;
    Level& level = levels_.back();
    if (!level.empty)
        text_ += level.layout == Layout::lines ? "," : ", ";
    if (level.layout == Layout::lines)
        break_line();
    level.empty = false;
    if (!key.empty())
        text_.append("\"").append(key).append("\": ");
}

void JsonWriter::break_line() {
    text_.append("\n").append(2 * levels_.size(), ' ');
}

} // namespace ttp::io
