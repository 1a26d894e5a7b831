#pragma once

#include "solver/io/text/numbers.hpp"

namespace ttp::io {

/// Learns from the values of a table what "1,234" and "1.234" mean in it.
class Notation {
public:
    explicit Notation(char delimiter) : delimiter_(delimiter) {}

    void look_at(std::string_view cell, Place place);
    /// Some value has a clear decimal mark, so no more need be seen.
    bool is_settled() const { return decimal_ != 0; }
    bool is_in_doubt() const { return !is_settled() && !doubtful_.empty(); }
    /// For a reader that has other evidence.
    void assume_thousands() { thousands_ = true; }

    Numbers numbers() const;
    /// Tells the user how a doubt was decided, if there was one.
    void report(Source& source) const;

private:
    bool reads_thousands() const { return thousands_ || delimiter_ == ','; }
    bool decides_doubt() const;

    char delimiter_;
    char decimal_ = 0;
    bool thousands_ = false;
    std::string doubtful_;
    std::size_t doubtful_line_ = 0;
};

} // namespace ttp::io
