#include "solver/bounds/layers/survey.hpp"

namespace ttp::bounds::layers {
namespace {

constexpr struct SurveyTuning {
    // In about nanoseconds.
    double look_work = 24;
    double knot_work = 0.8;
    double looks_per_moat = 0.25;
} survey_tuning;
constexpr std::size_t absent_arcs_per_node = 2;

/// Searches the ball tree from each node. An arc earns the potentials of its ends, and the moat of
/// every set that holds its tail but not its head.
class Surveyor {
public:
    Surveyor(const Blend& blend, const Tariff& tariff)
        : blend_(blend), nodes_(*blend.nodes), tariff_(tariff), balls_(nodes_.balls.balls()),
          knots_(blend.knots.count()), best_arrival_(balls_.size(), knots_, -HUGE_VAL),
          around_ball_(balls_.size()), around_node_(nodes_.count()), families_of_(nodes_.count()),
          holds_(blend.families.size(), -1), reached_from_(nodes_.count(), -1),
          is_open_(nodes_.count()) {
        for (int family = 0; family < blend.families.size(); ++family)
            if (std::ranges::max(tariff.moats[family]) > 0) {
                for (const int member : *blend.families[family].members)
                    families_of_[member].push_back(family);
                file(family, *blend.families[family].members, 0);
            }
        for (const int node : nodes_.inner)
            is_open_[node] = blend.allowed[node].first_haul < blend.allowed[node].end_haul ? 1 : 0;
        for (std::size_t index = balls_.size(); index-- > 0;) {
            const auto widen = [&](std::span<const double> potentials) {
                for (int knot = 0; knot < knots_; ++knot)
                    best_arrival_[index][knot] =
                        std::max(best_arrival_[index][knot], potentials[knot]);
            };
            const BallTree::Ball& ball = balls_[index];
            for (int node = ball.begin; ball.first_half == 0 && node < ball.end; ++node)
                if (is_open_[node] != 0)
                    widen(tariff.arriving[node]);
            for (int half = 0; ball.first_half != 0 && half < 2; ++half)
                widen(best_arrival_[ball.first_half + half]);
        }
    }

    Survey finish(Meter& meter) {
        Survey found{tariff_.leaving[nodes_.origin()].front()};
        look_from(nodes_.origin(), found);
        Tariff::Offers offers;
        for (const int node : nodes_.inner) {
            tariff_.cheapest_stops(node, offers);
            const double cheapest =
                std::ranges::min(std::span(offers).first(knots_), {}, &Tariff::Offer::cost).cost;
            found.least_cost += blend_.allowed[node].may_skip ? std::min(cheapest, 0.0) : cheapest;
            if (is_open_[node] != 0)
                look_from(node, found);
            if (!meter.spend(std::exchange(looks_, 0) *
                                 (survey_tuning.look_work + survey_tuning.knot_work * knots_) +
                             Tariff::haul_work * knots_ *
                                 static_cast<double>(nodes_.hauls[node].size())))
                break;
        }
        return found;
    }

private:
    /// Lists a set at the largest balls that lie inside it.
    void file(int family, std::span<const int> members, int index) {
        const BallTree::Ball& ball = balls_[index];
        if (members.empty())
            return;
        if (members.size() == ball.end - ball.begin) {
            around_ball_[index].push_back(family);
        } else if (ball.first_half == 0) {
            for (const int member : members)
                around_node_[member].push_back(family);
        } else {
            const auto middle = std::ranges::lower_bound(members, balls_[ball.first_half].end);
            file(family, {members.begin(), middle}, ball.first_half);
            file(family, {middle, members.end()}, ball.first_half + 1);
        }
    }

    /// A path leaves each node at most once.
    void look_from(int node, Survey& found) {
        node_ = node;
        cheapest_ = 0;
        absent_.fill({0, -1});
        for (const int arc : blend_.arcs_from[node])
            reached_from_[blend_.arcs[arc].to] = node;
        for (const int family : families_of_[node])
            holds_[family] = node;
        KnotValues earned;
        std::ranges::copy(tariff_.leaving[node], earned.begin());
        add_moats(families_of_[node], 1, earned);
        try_arc(nodes_.goal(), nodes_.distance(node, nodes_.goal()), earned);
        if (node != nodes_.origin())
            search(0, earned);
        else
            for (const int other : nodes_.inner)
                if (is_open_[other] != 0)
                    try_arc(other, nodes_.distance(node, other), earned);
        found.least_cost += cheapest_;
        for (const auto& [cost, other] : absent_)
            if (other >= 0)
                found.absent.emplace_back(node, other);
    }

    void add_moats(std::span<const int> families, double sign, KnotValues& earned) {
        for (const int family : families)
            if (holds_[family] == node_)
                for (int knot = 0; knot < knots_; ++knot)
                    earned[knot] += sign * tariff_.moats[family][knot];
        looks_ += survey_tuning.looks_per_moat * static_cast<double>(families.size());
    }

    double least_cost(Distance length, const KnotValues& earned, std::span<const double> arriving) {
        looks_ += 1;
        double least = HUGE_VAL;
        for (int knot = 0; knot < knots_; ++knot)
            least =
                std::min(least, length * tariff_.slowdowns[knot] - earned[knot] - arriving[knot]);
        return least;
    }

    void try_arc(int other, Distance length, const KnotValues& earned) {
        const double cost =
            least_cost(length, earned, tariff_.arriving[other]) + tariff_.surcharge(node_, other);
        cheapest_ = std::min(cheapest_, cost);
        if (cost < absent_.back().first && reached_from_[other] != node_) {
            absent_.back() = {cost, other};
            std::ranges::sort(absent_);
        }
    }

    void search(int index, const KnotValues& outside) {
        KnotValues earned;
        std::copy_n(outside.begin(), knots_, earned.begin());
        add_moats(around_ball_[index], -1, earned);
        const Distance gap = std::max(nodes_.balls.gap(nodes_.balls.order()[node_], index), 0.0);
        if (least_cost(gap, earned, best_arrival_[index]) >= absent_.back().first)
            return;
        const BallTree::Ball& ball = balls_[index];
        if (ball.first_half != 0) {
            const int own = node_ >= balls_[ball.first_half].end ? 1 : 0;
            search(ball.first_half + own, earned);
            search(ball.first_half + 1 - own, earned);
            return;
        }
        for (int other = ball.begin; other < ball.end; ++other) {
            if (other == node_ || is_open_[other] == 0)
                continue;
            const Distance length = nodes_.distance(node_, other);
            if (least_cost(length, earned, tariff_.arriving[other]) >= absent_.back().first)
                continue;
            KnotValues own;
            std::copy_n(earned.begin(), knots_, own.begin());
            add_moats(around_node_[other], -1, own);
            try_arc(other, length, own);
        }
    }

    const Blend& blend_;
    const Nodes& nodes_;
    const Tariff& tariff_;
    const std::vector<BallTree::Ball>& balls_;
    int knots_;
    PerKnot<double> best_arrival_; ///< for each ball
    std::vector<std::vector<int>> around_ball_;
    std::vector<std::vector<int>> around_node_; ///< the sets that hold it but not all its leaf
    std::vector<std::vector<int>> families_of_;

    int node_ = 0;
    std::vector<int> holds_;        ///< for each family: node_, if that is a member
    std::vector<int> reached_from_; ///< likewise for each node, if the blend has that arc
    std::vector<char> is_open_;     ///< for each node: whether a path may stop there
    double cheapest_ = 0;
    std::array<std::pair<double, int>, absent_arcs_per_node> absent_{};
    double looks_ = 0;
};

} // namespace

Survey survey_of(const Blend& blend, const Tariff& tariff, Meter& meter) {
    return Surveyor(blend, tariff).finish(meter);
}

} // namespace ttp::bounds::layers
