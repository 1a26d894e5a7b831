#pragma once

#include <array>
#include <charconv>
#include <string>

namespace ttp {

/// A number for a message, to six digits and whatever the locale.
inline std::string number_text(double value) {
    std::array<char, 32> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 6);
    return {text.data(), written.ptr};
}

} // namespace ttp
