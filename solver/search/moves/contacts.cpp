#include "solver/search/moves/contacts.hpp"

#include <array>
#include <numeric>

namespace ttp::search {
namespace {

constexpr struct ContactTuning {
    // The route is divided into sections, and two sections keep only their cheapest contacts.
    double fewest_sections = 12;
    double most_sections = 120;
    double shortest_section = 4;
    int long_legs = 24;         ///< these pass stops that are no neighbours of their ends
    int long_leg_samples = 500; ///< the legs that each is tried against

    double alone_chance = 0.05;
    double third_leg_chance = 0.3;  ///< else it is paired with another contact
    double long_third_chance = 0.5; ///< else the third leg is beside the contact

    double pairing_work = 14;
    double work_per_leg = 60;
    double work_per_contact = 150;
} contact_tuning;

} // namespace

/// Keeps the cheapest contact of each kind between any two sections.
class Contacts::Finder {
public:
    Finder(Contacts& all, int section)
        : all_(all), legs_(all.route_.real_legs()), section_(section),
          sections_(legs_ / section + 1), lengths_(legs_),
          kept_(std::size_t{2} * sections_ * sections_, -1) {
        for (int leg = 0; leg < legs_; ++leg)
            lengths_[leg] = all.between(leg, leg + 1);
    }

    void pair_neighbours() {
        const Route& route = all_.route_;
        for (int here = 0; here < legs_; ++here)
            for (const Neighbour& near : all_.data_.neighbourhood.of(route.order[here]))
                if (const int there = route.position[near.location];
                    there != Route::absent && std::abs(there - here) >= section_)
                    for (const int back : {0, 1}) {
                        pair(here - back, there - back, true);
                        pair(here - back, there - 1 + back, false);
                    }
    }

    std::vector<int> pair_long_legs(Random& random) {
        std::vector<int> longest(legs_);
        std::iota(longest.begin(), longest.end(), 0);
        const int count = std::min(contact_tuning.long_legs, 1 + legs_ / section_ / 2);
        std::ranges::partial_sort(longest, longest.begin() + count, std::greater(),
                                  [&](int leg) { return std::pair(lengths_[leg], leg); });
        longest.resize(count);
        const int stride = legs_ / contact_tuning.long_leg_samples + 1;
        for (const int leg : longest)
            for (const bool reverses : {true, false}) {
                for (const int other : longest)
                    pair(leg, other, reverses);
                for (int other = random.below(stride); other < legs_; other += stride)
                    pair(leg, other, reverses);
            }
        return longest;
    }

    double work() const {
        return contact_tuning.pairing_work * pairings_ + contact_tuning.work_per_leg * legs_;
    }

private:
    void pair(int one, int other, bool reverses) {
        const auto [early, late] = std::minmax(one, other);
        if (early < 0 || late >= legs_ || late - early < section_)
            return;
        ++pairings_;
        const int turn = reverses ? 1 : 0;
        const Contact contact{early, late, reverses,
                              all_.between(early, late + 1 - turn) +
                                  all_.between(early + 1, late + turn) - lengths_[early] -
                                  lengths_[late]};
        int& place = kept_[2 * (early / section_ * sections_ + late / section_) + turn];
        if (place < 0) {
            place = static_cast<int>(all_.contacts_.size());
            all_.contacts_.push_back(contact);
        } else if (contact.longer < all_.contacts_[place].longer) {
            all_.contacts_[place] = contact;
        }
    }

    Contacts& all_;
    int legs_;
    int section_; ///< in legs
    int sections_;
    std::vector<Distance> lengths_;
    std::vector<int> kept_;
    double pairings_ = 0;
};

Contacts::Contacts(const ProblemData& data, const Route& route, Effort& effort, Random& random)
    : data_(data), route_(route) {
    const double sections =
        contact_tuning.fewest_sections *
        std::pow(contact_tuning.most_sections / contact_tuning.fewest_sections, random.uniform());
    Finder finder(*this, static_cast<int>(std::max(contact_tuning.shortest_section,
                                                   route.real_legs() / sections)));
    finder.pair_neighbours();
    long_legs_ = finder.pair_long_legs(random);
    std::ranges::stable_sort(contacts_, {}, &Contact::longer);
    for (int index = 0; index < contacts_.size(); ++index)
        cuts_.insert(cuts_.end(),
                     {{contacts_[index].early, index}, {contacts_[index].late, index}});
    std::ranges::sort(cuts_);
    effort.spend(finder.work() +
                 contact_tuning.work_per_contact * static_cast<double>(contacts_.size()));
}

/// The shortest of the pure 3-opt moves on the three legs.
bool Contacts::with_third_leg(const Contact& contact, Random& random,
                              std::vector<Piece>& pieces) const {
    std::array legs{contact.early, contact.late, long_legs_[random.below(long_legs_.size())]};
    if (!random.chance(contact_tuning.long_third_chance)) {
        const auto near =
            data_.neighbourhood.of(route_.order[legs[random.below(2)] + random.below(2)]);
        if (near.empty())
            return false;
        legs[2] = route_.position[near[random.below(near.size())].location] - random.below(2);
    }
    std::ranges::sort(legs);
    const auto [a, b, c] = legs;
    if (a < 0 || a == b || b == c || c >= route_.real_legs())
        return false;
    const Piece early{a + 1, b};
    const Piece late{b + 1, c};
    const auto [one, other] =
        std::ranges::min({std::pair{late, early},
                          {late.backwards(), early},
                          {late, early.backwards()},
                          {early.backwards(), late.backwards()}},
                         {}, [&, a = a, c = c](const std::pair<Piece, Piece>& order) {
                             return between(a, order.first.first) +
                                    between(order.first.last, order.second.first) +
                                    between(order.second.last, c + 1);
                         });
    pieces = {{0, a}, one, other, {c + 1, route_.legs()}};
    return true;
}

/// The partner has a leg between the contact's two, so they cross or it lies inside.
bool Contacts::with_partner(const Contact& contact, Random& random,
                            std::vector<Piece>& pieces) const {
    const auto from = std::ranges::lower_bound(cuts_, std::pair(contact.early + 1, 0));
    const auto to = std::ranges::lower_bound(cuts_, std::pair(contact.late, 0));
    if (from >= to)
        return false;
    const Contact& partner = contacts_[std::min(from[random.below(to - from)].second,
                                                from[random.below(to - from)].second)];
    const auto& [first, second] =
        partner.early < contact.early ? std::tie(partner, contact) : std::tie(contact, partner);
    const auto [inner, outer] = std::minmax(first.late, second.late);
    if (first.early == second.early || second.early >= inner || inner == outer)
        return false;
    const Piece head{0, first.early};
    const Piece b{first.early + 1, second.early};
    const Piece c{second.early + 1, inner};
    const Piece d{inner + 1, outer};
    const Piece tail{outer + 1, route_.legs()};
    const bool both_reverse = first.reverses && second.reverses;
    if (const bool is_inside = second.late < first.late; is_inside != both_reverse)
        return false;
    if (both_reverse)
        pieces = {head, d.backwards(), c, b.backwards(), tail};
    else if (first.reverses)
        pieces = {head, c.backwards(), d.backwards(), b, tail};
    else if (second.reverses)
        pieces = {head, d, b.backwards(), c.backwards(), tail};
    else
        pieces = {head, d, c, b, tail};
    return true;
}

bool Contacts::draw(Random& random, std::vector<Piece>& pieces) const {
    if (contacts_.empty())
        return false;
    const Contact& contact =
        contacts_[std::min(random.below(contacts_.size()), random.below(contacts_.size()))];
    if (contact.reverses && random.chance(contact_tuning.alone_chance)) {
        pieces = {{0, contact.early},
                  {contact.late, contact.early + 1},
                  {contact.late + 1, route_.legs()}};
        return true;
    }
    return random.chance(contact_tuning.third_leg_chance) ? with_third_leg(contact, random, pieces)
                                                          : with_partner(contact, random, pieces);
}

} // namespace ttp::search
