#pragma once

#include "solver/model/problem.hpp"

namespace ttp::io {

/// A checksum of all that a bound or a guarantee depends on, so that an edit made outside the
/// program voids them. It is part of the format: every release must compute the same.
class Fingerprint {
public:
    explicit Fingerprint(const Instance& instance);

    /// Sixteen hexadecimal digits, for the instance with this goal.
    std::string text_for(const Goal& goal) const;

    /// Whether proofs that were saved with this text hold for the instance with this goal.
    bool vouches_for(const std::string& saved, const Instance& instance, const Goal& goal) const;

private:
    Fingerprint with(const Goal& goal) const;
    std::string digits() const;
    void add(std::int64_t value);
    void add_real(double value);
    void add_distances(const Instance& instance);
    void add_slowdown(const SlowdownSpec& f);

    std::uint64_t state_ = 0;
    double rent_;
    bool has_formula_;
};

} // namespace ttp::io
