#include "app/studio/session/answers.hpp"

#include "solver/model/model.hpp"

#include <algorithm>
#include <utility>

namespace ttp::studio {
namespace {

constexpr std::size_t most_found = 2'000;
constexpr std::size_t most_found_ids = 20'000'000;
constexpr std::size_t most_shelves = 8;

} // namespace

std::shared_ptr<const Answer> Answers::front() const {
    return question_.goal.kind == ProblemKind::pareto ? current() : nullptr;
}

void Answers::set_latest(std::shared_ptr<const Answer> answer) {
    if (!withheld_because_.isEmpty())
        return;
    latest_ = std::move(answer);
    if (latest_->finished && !is_stale())
        remember(latest_);
    emit answered();
    emit changed();
}

void Answers::set_activity(bool solving, bool searching) {
    if (solving == solving_ && searching == searching_)
        return;
    solving_ = solving;
    searching_ = searching;
    emit activity_changed();
}

void Answers::add_overlay(Overlay overlay) {
    if (!withheld_because_.isEmpty())
        return;
    std::erase_if(overlays_, [&](const Overlay& other) { return other.name == overlay.name; });
    overlays_.push_back(std::move(overlay));
    emit changed();
}

void Answers::remove_overlay(const QString& name) {
    if (std::erase_if(overlays_, [name](const Overlay& other) { return other.name == name; }) > 0)
        emit changed();
}

void Answers::forget(bool for_good) {
    latest_.reset();
    found_.clear();
    shelve_overlays();
    if (for_good)
        shelved_overlays_.clear();
}

void Answers::follow(const Question& question) {
    // Tours under a lock do not compare with free ones, nor with those under another.
    const bool revised =
        question.revision != question_.revision || question.goal.tour != question_.goal.tour;
    if (revised)
        shelve_overlays();
    question_ = question;
    if (!revised)
        return;
    found_.clear();
    if (auto shelf = shelved_overlays_.extract({question.revision, question.goal.tour}))
        overlays_ = std::move(shelf.mapped());
    if (current() && latest_->finished)
        remember(latest_);
}

void Answers::shelve_overlays() {
    if (overlays_.empty())
        return;
    if (shelved_overlays_.size() == most_shelves)
        shelved_overlays_.erase(shelved_overlays_.begin());
    shelved_overlays_[{question_.revision, question_.goal.tour}] = std::exchange(overlays_, {});
}

void Answers::remember(const std::shared_ptr<const Answer>& answer) {
    const std::vector<Solution>& solutions = answer->result.solutions;
    for (std::size_t index = 0; index < solutions.size(); ++index) {
        std::erase_if(found_, [&](const Found& earlier) {
            return earlier.solution().time == solutions[index].time &&
                   earlier.solution().profit == solutions[index].profit &&
                   earlier.answer->options.method == answer->options.method &&
                   earlier.answer->result.model->capacity() == answer->result.model->capacity();
        });
        found_.push_back({answer, index});
        if (found_.size() > most_found)
            found_.erase(found_.begin());
    }
    std::size_t ids = 0;
    const auto too_old = std::find_if(found_.rbegin(), found_.rend(), [&ids](const Found& found) {
        ids += found.solution().tour.size() + found.solution().items.size();
        return ids > most_found_ids;
    });
    found_.erase(found_.begin(), too_old.base());
}

} // namespace ttp::studio
