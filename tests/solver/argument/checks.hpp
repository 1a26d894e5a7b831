#pragma once

#include "solver/argument/chain.hpp"
#include "tests/support/brute_force.hpp"

#include <QString>

#include <map>

namespace ttp::test {

/// Goes through chains as a reader would, and counts what it has seen.
class ChainReader {
public:
    /// The first link whose sign is false, or that breaks although its premises are met.
    QString fault_in(const argument::Chain& chain, argument::Premises met) {
        const std::vector<argument::Link>& links = chain.links();
        for (std::size_t index = 1; index < links.size(); ++index) {
            const argument::Link& link = links[index];
            const double before = links[index - 1].value;
            const std::map<std::string, bool> truth{{"≤", at_most(before, link.value)},
                                                    {"=", about_equal(before, link.value)},
                                                    {">", before > link.value}};
            const auto sign = truth.find(link.sign());
            const bool is_promised = (link.needs & ~met) == 0;
            if (sign == truth.end() || !sign->second || (is_promised && !link.holds))
                return QString("%1 = %2 %3 %4 = %5")
                    .arg(links[index - 1].term.c_str(), QString::number(before, 'g', 15),
                         link.sign(), link.term.c_str(), QString::number(link.value, 'g', 15));
            ++(link.holds ? held : broken);
        }
        return chain.holds() || (chain.needs() & ~met) != 0 ? QString() : "a break has no cause";
    }

    int held = 0;
    int broken = 0;
};

} // namespace ttp::test
