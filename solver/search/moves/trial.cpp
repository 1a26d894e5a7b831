#include "solver/search/moves/trial.hpp"

namespace ttp::search {

void turn(std::span<const Piece> pieces, std::vector<Piece>& turned) {
    const auto [last_stretch, legs] = pieces.back();
    turned.assign(1, {0, 0});
    if (last_stretch < legs)
        turned.push_back({legs - 1, last_stretch});
    for (std::size_t index = pieces.size() - 2; index > 0; --index)
        turned.push_back(pieces[index].backwards());
    if (pieces.front().last > 0)
        turned.push_back({pieces.front().last, 1});
    turned.push_back({legs, legs});
}

void Trial::reset() {
    append({0, route_.legs()});
    take_appended();
}

void Trial::apply(const Move& move) {
    for_each_piece(move, [this](Piece piece) { append(piece); });
    take_appended();
}

void Trial::assign(std::span<const Piece> pieces) {
    for (const Piece piece : pieces)
        append(piece);
    take_appended();
}

void Trial::append(Piece piece) {
    // Neighbours in the route always join: a piece cannot turn back over itself.
    if (!appended_.empty() && std::abs(appended_.back().last - piece.first) == 1)
        appended_.back().last = piece.last;
    else
        appended_.push_back(piece);
}

void Trial::take_appended() {
    const auto& order = route_.order;
    parts_.resize(appended_.size());
    int rank = 0;
    LocationId before = 0;
    for (std::size_t index = 0; index < appended_.size(); ++index) {
        const Piece piece = appended_[index];
        const LocationId after =
            order[index + 1 < appended_.size() ? appended_[index + 1].first : 0];
        parts_[index] = {
            std::min(piece.first, piece.last), piece.size() - 1, rank, piece, before, after};
        rank += piece.size();
        before = order[piece.last];
    }
    parts_.front().before =
        parts_.back().span > 0 ? order[route_.legs() - 1] : parts_.back().before;
    appended_.clear();
}

Exchange Trial::exchange() const {
    Exchange exchange;
    for (std::size_t index = 0; index + 1 < parts_.size(); ++index) {
        const Part& part = parts_[index];
        const int high = part.low + part.span;
        exchange.removed.emplace_back(route_.order[high], route_.order[high + 1]);
        exchange.added.emplace_back(route_.order[part.piece.last], part.after);
    }
    return exchange;
}

bool Trial::adopt(const Exchange& exchange) {
    reset();
    const auto& order = route_.order;
    std::vector<int> cuts;
    for (const auto& [a, b] : exchange.removed) {
        if (!route_.visits(a) || !route_.visits(b))
            return false;
        const bool a_first = order[route_.position[a] + 1] == b;
        if (!a_first && order[route_.position[b] + 1] != a)
            return false;
        cuts.push_back(route_.position[a_first ? a : b]);
    }
    std::ranges::sort(cuts);
    if (cuts.empty() || std::ranges::adjacent_find(cuts) != cuts.end())
        return false;
    std::vector<Piece> loose;
    for (std::size_t index = 1; index < cuts.size(); ++index)
        loose.push_back({cuts[index - 1] + 1, cuts[index]});

    append({0, cuts.front()});
    for (auto edges = exchange.added; !loose.empty();) {
        const LocationId end = order[appended_.back().last];
        const auto edge = std::ranges::find_if(
            edges, [end](auto e) { return e.first == end || e.second == end; });
        const int next = route_.position[edge->first == end ? edge->second : edge->first];
        const auto piece = std::ranges::find_if(
            loose, [next](Piece p) { return p.first == next || p.last == next; });
        if (piece == loose.end()) { // back at the start, with pieces left over
            appended_.clear();
            return false;
        }
        append(piece->first == next ? *piece : Piece{piece->last, piece->first});
        edges.erase(edge);
        loose.erase(piece);
    }
    append({cuts.back() + 1, route_.legs()});
    take_appended();
    return true;
}

int Trial::commit() {
    auto& order = route_.order;
    const auto in_place = [](const Part& part) {
        return part.piece.first == part.rank && part.piece.step() > 0;
    };
    buffer_.clear();
    for (const Part& part : parts_) {
        const auto low = order.begin() + part.low;
        if (in_place(part))
            continue;
        buffer_.insert(buffer_.end(), low, low + part.span + 1);
        if (part.piece.step() < 0)
            std::reverse(buffer_.end() - part.span - 1, buffer_.end());
    }
    auto source = buffer_.begin();
    for (const Part& part : parts_) {
        if (in_place(part))
            continue;
        std::copy_n(source, part.span + 1, order.begin() + part.rank);
        route_.reindex(part.rank, part.rank + part.span);
        source += part.span + 1;
    }
    const int first_changed = parts_.front().span + 1;
    reset();
    return first_changed;
}

} // namespace ttp::search
