#include "app/cli/flag_values.hpp"

#include "solver/model/error.hpp"

#include <algorithm>

namespace ttp::cli {

void check_flag_values(std::span<char* const> words, const Command& command) {
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string_view word = words[index];
        if (word == "--" || word == "--help" || word == "-h")
            return;
        const std::size_t equals = word.find('=');
        const auto flag = std::ranges::find(command.flags, word.substr(0, equals), &Flag::name);
        if (flag == command.flags.end() || flag->value.empty())
            continue;
        const bool apart = equals == std::string_view::npos;
        const std::string_view value = !apart                   ? word.substr(equals + 1)
                                       : ++index < words.size() ? words[index]
                                                                : "";
        if (value.empty() || (apart && (value.starts_with("--") || value == "-h")))
            throw Error(ErrorKind::bad_usage,
                        flag->name + " needs a value, as in " + flag->name + " " + flag->value);
    }
}

} // namespace ttp::cli
