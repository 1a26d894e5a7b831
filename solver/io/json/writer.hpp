#pragma once

#include "solver/model/types.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ttp::io {

/// Writes JSON straight into a string, laid out for people. Inside a list, keys are left empty.
class JsonWriter {
public:
    enum class Layout { lines, one_line };

    void begin_object(std::string_view key = {}, Layout layout = Layout::lines);
    void begin_list(std::string_view key, Layout layout = Layout::lines);
    void end();

    void text(std::string_view key, const std::string& value);
    /// Null if the value is unset or not finite.
    void real(std::string_view key, std::optional<double> value);
    void whole(std::string_view key, std::int64_t value);
    void flag(std::string_view key, bool value);
    /// Locations or items, which get numbered from 1.
    void ids(std::string_view key, const std::vector<std::int32_t>& values);
    void texts(std::string_view key, const std::vector<std::string>& values);
    /// A value that is valid JSON as it stands.
    void literal(std::string_view key, std::string_view value);

    /// Ends all that is still open.
    std::string finish();

private:
    struct Level {
        char closer;
        Layout layout;
        bool empty = true;
    };

    void begin(std::string_view key, std::string_view brackets, Layout layout);
    void begin_value(std::string_view key);
    void break_line();

    std::string text_;
    std::vector<Level> levels_;
};

} // namespace ttp::io
