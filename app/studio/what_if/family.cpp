#include "app/studio/what_if/family.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "solver/solve.hpp"

#include <QScopedValueRollback>

#include <algorithm>

namespace ttp::studio {
namespace {

/// A search begins from the fronts before it, so that chance does not pass for a difference.
Result solve_variant(Instance instance, const Rules& rules, Job& job,
                     const std::vector<std::shared_ptr<const Result>>& earlier) {
    instance.capacity = rules.capacity;
    instance.slowdown = rules.slowdown;
    Options options = job.options;
    // A run with a set number of rounds must be repeatable.
    if (options.method == Method::refined && !options.iterations)
        for (const std::shared_ptr<const Result>& result : earlier)
            options.warm_start.insert(options.warm_start.end(), result->solutions.begin(),
                                      result->solutions.end());
    return solve({std::make_shared<const Instance>(std::move(instance)), job.question.goal},
                 options, &job);
}

} // namespace

std::optional<std::size_t> Member::best_within(Time time) const {
    if (!result)
        return std::nullopt;
    // One tour has the same time under two settings, but for rounding.
    const auto later =
        std::ranges::upper_bound(result->solutions, time * (1 + 1e-12), {}, &Solution::time);
    if (later == result->solutions.begin())
        return std::nullopt;
    return static_cast<std::size_t>(later - result->solutions.begin() - 1);
}

bool Member::is_proven() const {
    // The solver calls a point of a front optimal only if it has proven the whole front.
    return result && result->solutions.front().guarantee == Guarantee::optimal;
}

Family::Family(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session.document(), &Document::replaced, this, &Family::clear);
    connect(&session.document(), &Document::changed, this, &Family::follow_document);
    connect(&session.answers(), &Answers::changed, this, [this] {
        if (!session_.answers().withheld_because().isEmpty())
            clear();
    });
}

Family::~Family() {
    abandon_job();
}

void Family::solve(const Variation& variation) {
    clear();
    if (!session_.answers().withheld_because().isEmpty())
        return;
    const Document& document = session_.document();
    variation_ = variation;
    instance_ = document.snapshot().instance;
    lock_ = document.lock();
    options_ = document.options();
    options_.max_points.reset(); // a thinned front would understate the profit within a time
    revisions_ = {document.revision()};
    for (Variant& variant : variants_of(variation, *instance_, document.rules()))
        members_.push_back({.variant = std::move(variant)});
    solve_from(0);
}

void Family::stop() {
    if (job_)
        job_->stop();
}

bool Family::stretches_f() const {
    return instance_ && variation_.variable.is_capacity() && !variation_.holds_f &&
           stretches_with_capacity(instance_->slowdown);
}

bool Family::is_stale() const {
    return !members_.empty() && (!revisions_.contains(session_.document().revision()) ||
                                 lock_ != session_.document().lock());
}

std::optional<std::size_t> Family::present() const {
    const Rules rules = session_.document().rules();
    for (std::size_t index = 0; index < members_.size() && !is_stale(); ++index)
        if (members_[index].variant.rules == rules)
            return index;
    return std::nullopt;
}

QString Family::label(std::size_t member) const {
    const auto& [variant, result] = members_[member];
    QStringList remarks;
    if (member == present())
        remarks << "now";
    if (result && result->stopped)
        remarks << "cut short";
    return variant.name + (remarks.isEmpty() ? QString() : " (" + remarks.join(", ") + ')');
}

double Family::progress() const {
    if (!at_work_)
        return 1;
    return (static_cast<double>(*at_work_) + std::clamp(job_->progress().fraction, 0.0, 1.0)) /
           static_cast<double>(members_.size());
}

std::optional<FamilyPick> Family::pick() const {
    if (is_stale())
        return std::nullopt;
    if (pick_)
        return pick_;
    std::optional<std::size_t> from = present();
    if (!from || !members_[*from].result)
        from = solved_beside(members_.size());
    if (!from)
        return std::nullopt;
    const Goal& goal = session_.document().goal();
    return FamilyPick{solved_beside(*from).value_or(*from),
                      goal.kind == ProblemKind::budget
                          ? goal.max_time
                          : members_[*from].result->solutions.back().time};
}

void Family::set_pick(FamilyPick pick) {
    if (is_stale() || pick.member >= members_.size() || !members_[pick.member].result)
        return;
    pick_ = pick;
    emit changed();
}

std::optional<std::size_t> Family::rival() const {
    const std::optional<FamilyPick> picked = pick();
    if (!picked)
        return std::nullopt;
    const std::optional<std::size_t> now = present();
    return now && *now != picked->member && members_[*now].result ? now
                                                                  : solved_beside(picked->member);
}

void Family::adopt() {
    pick_ = pick();
    if (!pick_)
        return;
    const Variant& variant = members_[pick_->member].variant;
    const QScopedValueRollback guard(adopting_, true);
    if (variant.rules)
        session_.document().set_rules(*variant.rules, "Use " + variant.name);
}

void Family::clear() {
    abandon_job();
    members_.clear();
    pick_.reset();
    emit changed();
}

void Family::abandon_job() {
    stop();
    job_.reset();
    at_work_.reset();
}

void Family::solve_from(std::size_t first) {
    abandon_job();
    for (std::size_t index = first; index < members_.size(); ++index) {
        const std::optional<Rules>& rules = members_[index].variant.rules;
        if (!rules)
            continue;
        std::vector<std::shared_ptr<const Result>> earlier;
        if (const auto before = solved_beside(index))
            earlier.push_back(members_[*before].result);
        if (const std::shared_ptr<const Answer> front = session_.answers().front())
            earlier.emplace_back(front, &front->result);
        at_work_ = index;
        job_ = std::make_shared<Job>(Question{.goal = {.tour = lock_}}, options_);
        const auto settle = [this, index, job = job_](Result result, const QString& fault) {
            if (job != job_)
                return;
            if (!result.solutions.empty())
                members_[index].result = std::make_shared<const Result>(std::move(result));
            else if (!job->stop_requested())
                members_[index].variant.fault = fault;
            solve_from(job->stop_requested() ? members_.size() : index + 1);
        };
        compute_in_background(
            this,
            [instance = instance_, own = *rules, job = job_, earlier] {
                return solve_variant(*instance, own, *job, earlier);
            },
            [settle](Result result) { settle(std::move(result), "No tour was found."); },
            [settle](const QString& fault) { settle({}, fault); });
        break;
    }
    emit changed();
}

void Family::follow_document() {
    if (adopting_)
        revisions_.insert(session_.document().revision());
    if (is_stale())
        abandon_job();
    emit changed();
}

/// The next solved member, or else the nearest before it.
std::optional<std::size_t> Family::solved_beside(std::size_t member) const {
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < members_.size() && !(found && *found > member); ++index)
        if (index != member && members_[index].result)
            found = index;
    return found;
}

} // namespace ttp::studio
