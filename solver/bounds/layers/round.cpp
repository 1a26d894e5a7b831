#include "solver/bounds/layers/round.hpp"

#include "solver/bounds/layers/tariff.hpp"

#include <cmath>

namespace ttp::bounds::layers {
namespace {

/// Costs are in that of a usual stop.
constexpr struct RoundTuning {
    int sweeps = 10;
    double margin = 0.02; ///< a column that costs less takes part
    double few_hauls = 3;
    int thorough_turn = 16; ///< a node with more hauls is priced exactly in one of so many rounds

    // A row's penalty follows what a unit of violation is worth there. Some add a share of their
    // multiplier, for the few that must grow far larger than the rest.
    double least_scale = 0.5;
    double fee_scale = 1;
    double own_fee = 0.05;
    double cut_scale = 0.8;
    double own_cut = 0.5;
    double price_scale = 1;
    double reward_scale = 5;
    double own_reward = 0.5;
    double end_scale = 0.1;     ///< for each stop
    double sum_tolerance = 0.3; ///< of the rows that sum over all nodes

    // In about nanoseconds.
    double arc_work = 2.5;
    double member_work = 10;
    double exit_work = 0.5;
} round_tuning;

class Round {
public:
    Round(Blend& blend, double firmness, Programme& programme, Meter& meter)
        : blend_(blend), nodes_(*blend.nodes), knots_(blend.knots.count()), firmness_(firmness),
          programme_(programme), meter_(meter), tariff_(blend, &Multiplier::value),
          first_arc_(blend.arcs.size()), touched_(nodes_.count()), climbing_(nodes_.count()),
          first_stop_(nodes_.count() + 1) {}

    void run(int turn) {
        add_arcs();
        choose_stops(turn);
        if (meter_.is_stopped())
            return;
        add_sums();
        add_stops();
        add_endings();
        for (CutFamily& family : blend_.families)
            if (!add_cuts(family))
                return;
        programme_.run(round_tuning.sweeps, meter_);
    }

private:
    struct PlacedStop {
        Knots::Place before;
        Knots::Place after;
    };
    struct Climb {
        int member;
        int column;
        double share;
    };

    double scale(int node, int knot) const {
        return round_tuning.least_scale + nodes_.usual_leg[node] * tariff_.slowdowns[knot];
    }

    int flow_row(PerKnot<Multiplier>& potentials, int node, int knot) {
        Multiplier& potential = potentials[node][knot];
        return potential.row >= 0
                   ? potential.row
                   : programme_.add_row(potential, {firmness_ * scale(node, knot),
                                                    node == nodes_.origin() ? 1.0 : 0, true});
    }

    void take_flow(PerKnot<Multiplier>& potentials, int node, Knots::Place place, int column) {
        if (place.share < 1)
            programme_.set(flow_row(potentials, node, place.gap - 1), column, place.share - 1);
        if (place.share > 0)
            programme_.set(flow_row(potentials, node, place.gap), column, -place.share);
    }

    /// What each arc earns from the cuts.
    PerKnot<float> moats_crossed() {
        PerKnot<float> earned(blend_.arcs.size(), knots_);
        for (std::size_t family = 0; family < blend_.families.size(); ++family) {
            std::array<float, Knots::most> moat{};
            std::ranges::copy(tariff_.moats[family], moat.begin());
            for (const int arc : blend_.families[family].exits) {
                const std::span<float> sums = earned[arc];
                for (int knot = 0; knot < knots_; ++knot)
                    sums[knot] += moat[knot];
            }
            if (!meter_.spend(round_tuning.exit_work * knots_ *
                              static_cast<double>(blend_.families[family].exits.size())))
                break;
        }
        return earned;
    }

    void add_arcs() {
        const PerKnot<float> earned = moats_crossed();
        flow_row(blend_.leaving, nodes_.origin(), 0);
        for (std::size_t arc = 0;
             arc < blend_.arcs.size() && meter_.spend(round_tuning.arc_work * knots_); ++arc) {
            const auto [from, to, length] = blend_.arcs[arc];
            const std::span<float> flow = blend_.flow[arc];
            const double surcharge = tariff_.surcharge(from, to);
            KnotSet used = 0;
            for (int knot = 0; knot < knots_; ++knot) {
                const double cost = surcharge + length * tariff_.slowdowns[knot] -
                                    tariff_.leaving[from][knot] - tariff_.arriving[to][knot] -
                                    earned[arc][knot];
                used |= static_cast<KnotSet>((flow[knot] > 0) | (cost < round_tuning.margin))
                        << knot;
            }
            first_arc_[arc] = programme_.column_count();
            blend_.in_use[arc] = used;
            touched_[from] |= used;
            touched_[to] |= used;
            for_each_knot(used, [&, from = from, to = to, length = length](int knot) {
                const int column =
                    programme_.add_column(flow[knot], surcharge + length * tariff_.slowdowns[knot]);
                programme_.set(flow_row(blend_.leaving, from, knot), column, 1);
                programme_.set(flow_row(blend_.arriving, to, knot), column, 1);
            });
        }
    }

    /// A node that must be visited keeps its cheapest stop, whatever its fee.
    void keep_offers(int node, const Tariff::Offers& offers) {
        std::vector<Stop>& stops = blend_.stops[node];
        std::erase_if(stops, [](const Stop& stop) { return stop.value == 0; });
        const auto cheapest =
            std::ranges::min(std::span(offers).first(knots_), {}, &Tariff::Offer::cost);
        const double fee = blend_.allowed[node].may_skip
                               ? blend_.fees[node].value
                               : std::min<double>(blend_.fees[node].value, -cheapest.cost);
        for (int knot = 0; knot < knots_; ++knot) {
            const auto [cost, haul, arrival] = offers[knot];
            const auto is_same = [&](const Stop& stop) {
                return stop.haul == offers[knot].haul && stop.arrival == offers[knot].arrival;
            };
            if (cost + fee <= ((touched_[node] >> knot & 1) != 0 ? round_tuning.margin : 0) &&
                std::ranges::none_of(stops, is_same))
                stops.push_back({haul, 0, arrival});
        }
    }

    void choose_stops(int turn) {
        Tariff::Offers offers;
        for (const int node : nodes_.inner) {
            const auto hauls = static_cast<double>(nodes_.hauls[node].size());
            const bool is_thorough =
                hauls <= round_tuning.few_hauls || (turn + node) % round_tuning.thorough_turn == 0;
            (tariff_.*(is_thorough ? &Tariff::cheapest_stops : &Tariff::likely_stops))(node,
                                                                                       offers);
            keep_offers(node, offers);
            if (!meter_.spend(Tariff::haul_work * (is_thorough ? hauls : round_tuning.few_hauls) *
                              knots_))
                return;
        }
        LoadRange final_load = blend_.allowed[nodes_.goal()].arrival;
        if (blend_.aim.rent == 0)
            final_load.low = std::clamp(nodes_.least_final_load(blend_.aim.profit), final_load.low,
                                        final_load.high);
        tariff_.cheapest_endings(final_load, offers);
        keep_offers(nodes_.goal(), offers);
    }

    /// The rows that sum over all nodes. Their penalties fall with the number of terms.
    void add_sums() {
        const double least_square = 1 / blend_.aim.stops;
        KnotValues squares{};
        double profit_squares = 0;
        for (const int node : nodes_.inner) {
            first_stop_[node] = static_cast<int>(placed_.size());
            for (const Stop& stop : blend_.stops[node]) {
                const Haul& haul = nodes_.hauls[node][stop.haul];
                const PlacedStop& placed = placed_.emplace_back(
                    PlacedStop{blend_.knots.place(stop.arrival),
                               blend_.knots.place(stop.arrival + haul.weight)});
                for_each_gap(placed.before, placed.after, [&](int gap, double low, double high) {
                    climbing_[node] |= KnotSet{1} << gap;
                    squares[gap] += stop.value * (high - low) * (high - low);
                });
                profit_squares += stop.value * std::pow(haul.profit / blend_.aim.profit_unit(), 2);
            }
        }
        for (int gap = 1; gap < knots_; ++gap) {
            const double widths =
                blend_.knots.width(gap) / std::max(nodes_.least_final_load(blend_.aim.profit), 1.0);
            const double floor = std::min(1.0, least_square / std::min(widths, 1.0));
            for (Multiplier* price : {&blend_.prices[gap].low, &blend_.prices[gap].high})
                programme_.add_row(
                    *price, {firmness_ * round_tuning.price_scale / std::max(squares[gap], floor),
                             0, true, round_tuning.sum_tolerance});
        }
        if (blend_.aim.rent == 0 && !nodes_.sites.items_fixed)
            programme_.add_row(blend_.reward,
                               {firmness_ * round_tuning.reward_scale *
                                    std::max(1.0, round_tuning.own_reward * blend_.reward.value /
                                                      blend_.aim.stops) /
                                    std::max(profit_squares, least_square),
                                nodes_.needed(blend_.aim.profit) / blend_.aim.profit_unit(), false,
                                round_tuning.sum_tolerance});
    }

    /// Each unit of weight is shared between the two prices of its gap.
    void fill_gaps(Knots::Place from, Knots::Place to, double sign, int column) {
        for_each_gap(from, to, [&](int gap, double low, double high) {
            const double upper = (high * high - low * low) / 2;
            programme_.set(blend_.prices[gap].low.row, column, sign * (high - low - upper));
            programme_.set(blend_.prices[gap].high.row, column, sign * upper);
        });
    }

    void add_stops() {
        stop_column_ = programme_.column_count();
        const bool has_target = blend_.reward.row >= 0;
        for (const int node : nodes_.inner) {
            Multiplier& fee = blend_.fees[node];
            const int fee_row = programme_.add_row(
                fee,
                {firmness_ * (round_tuning.fee_scale + round_tuning.own_fee * std::abs(fee.value)),
                 -1, !blend_.allowed[node].may_skip});
            for (Stop& stop : blend_.stops[node]) {
                const double profit = nodes_.hauls[node][stop.haul].profit;
                const int column =
                    programme_.add_column(stop.value, has_target ? 0 : -tariff_.reward * profit);
                const auto [before, after] = placed_[column - stop_column_];
                programme_.set(fee_row, column, -1);
                take_flow(blend_.arriving, node, before, column);
                take_flow(blend_.leaving, node, after, column);
                fill_gaps(before, after, -1, column);
                if (has_target)
                    programme_.set(blend_.reward.row, column, profit / blend_.aim.profit_unit());
            }
        }
    }

    void add_endings() {
        const int row = programme_.add_row(
            blend_.fees[nodes_.goal()],
            {firmness_ * (1 + round_tuning.end_scale * blend_.aim.stops), -1, true});
        for (Stop& ending : blend_.stops[nodes_.goal()]) {
            const int column = programme_.add_column(ending.value, 0);
            const Knots::Place place = blend_.knots.place(ending.arrival);
            programme_.set(row, column, -1);
            take_flow(blend_.arriving, nodes_.goal(), place, column);
            fill_gaps({}, place, 1, column);
        }
    }

    /// The columns of a family's exits and climbs, by knot.
    void gather(const CutFamily& family) {
        KnotSet wanted = 0;
        KnotSet gaps = 0;
        for (const WindowCut& cut : family.cuts) {
            wanted |= cut.window.knots();
            gaps |= KnotSet{2} << cut.window.last;
        }
        for_each_knot(wanted, [&](int knot) { exits_[knot].clear(); });
        for_each_knot(gaps, [&](int gap) { climbs_[gap].clear(); });
        for (const int arc : family.exits) {
            int column = first_arc_[arc];
            for_each_knot(blend_.in_use[arc], [&](int knot) {
                if ((wanted >> knot & 1) != 0)
                    exits_[knot].push_back(column);
                ++column;
            });
        }
        if (gaps == KnotSet{1} << knots_)
            return;
        for (const int member : *family.members)
            for (int stop = first_stop_[member];
                 (climbing_[member] & gaps) != 0 &&
                 stop < first_stop_[member] + blend_.stops[member].size();
                 ++stop)
                for_each_gap(
                    placed_[stop].before, placed_[stop].after,
                    [&](int gap, double low, double high) {
                        if ((gaps >> gap & 1) != 0)
                            climbs_[gap].push_back({member, stop_column_ + stop, high - low});
                    });
    }

    /// False if the run has stopped.
    bool add_cuts(CutFamily& family) {
        gather(family);
        for (WindowCut& cut : family.cuts) {
            const Window window = cut.window;
            const int row = programme_.add_row(
                cut.price,
                {firmness_ * round_tuning.cut_scale *
                 (round_tuning.least_scale + cut.worth + round_tuning.own_cut * cut.price.value)});
            for (int knot = window.first; knot <= window.last; ++knot)
                for (const int column : exits_[knot])
                    programme_.set(row, column, 1);
            for (const auto& [member, column, share] : climbs_[window.last + 1])
                if (member != cut.member)
                    programme_.set(row, column, share);
            for (int stop = first_stop_[cut.member];
                 stop < first_stop_[cut.member] + blend_.stops[cut.member].size(); ++stop) {
                const auto [gap, share] = placed_[stop].after;
                programme_.set(
                    row, stop_column_ + stop,
                    -((window.has(gap - 1) ? 1 - share : 0) + (window.has(gap) ? share : 0)));
            }
        }
        return meter_.spend(round_tuning.member_work *
                            static_cast<double>(family.members->size() + family.exits.size()));
    }

    Blend& blend_;
    const Nodes& nodes_;
    int knots_;
    double firmness_;
    Programme& programme_;
    Meter& meter_;
    const Tariff tariff_;
    std::vector<int> first_arc_;    ///< for each arc: its first column
    std::vector<KnotSet> touched_;  ///< for each node: where it has arcs
    std::vector<KnotSet> climbing_; ///< for each node: the gaps that its hauls lie in
    std::vector<int> first_stop_;   ///< for each node, in placed_
    std::vector<PlacedStop> placed_;
    int stop_column_ = 0;
    std::array<std::vector<int>, Knots::most + 1> exits_;
    std::array<std::vector<Climb>, Knots::most + 1> climbs_;
};

} // namespace

void run_round(Blend& blend, int turn, double firmness, Programme& programme, Meter& meter) {
    Round(blend, firmness, programme, meter).run(turn);
}

} // namespace ttp::bounds::layers
