#include "tests/studio/inside/slide_checks.hpp"

#include "app/studio/slides/slide_text.hpp"
#include "solver/solve.hpp"
#include "tests/support/instances.hpp"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ttp::test {
namespace {

bool is_drawable(const studio::Illustration& picture, const Instance& instance) {
    const auto is_location = [&](LocationId id) {
        return id >= 0 && id < instance.locations.size();
    };
    const auto is_item = [&](ItemId id) { return id >= 0 && id < instance.items.size(); };
    return std::ranges::all_of(
               picture.paths,
               [&](const auto& path) { return std::ranges::all_of(path.stops, is_location); }) &&
           std::ranges::all_of(picture.discs,
                               [&](const auto& disc) {
                                   return is_location(disc.centre) && std::isfinite(disc.radius);
                               }) &&
           std::ranges::all_of(picture.tags, is_location, &studio::Illustration::Tag::location) &&
           std::ranges::all_of(picture.taken, is_item) &&
           std::ranges::all_of(picture.candidate, is_item) &&
           std::ranges::all_of(picture.remaining, is_item);
}

} // namespace

studio::Subject solved_subject(const Instance& instance, const Goal& goal, const Options& options) {
    const auto shared = share(instance);
    const auto answer = std::make_shared<const studio::Answer>(studio::Answer{
        solve({shared, goal}, options), {.goal = goal, .rent = instance.rent}, options, true});
    return {std::make_shared<const studio::Shown>(
                studio::shown_point(answer, answer->result.solutions.size() - 1)),
            shared};
}

QStringList titles_of(const studio::Sequence& sequence) {
    QStringList titles;
    for (std::size_t index = 0; index < sequence.size(); ++index)
        titles << sequence.slide(index).title;
    return titles;
}

studio::Slide slide_titled(const studio::Sequence& sequence, const QString& title) {
    const qsizetype index = titles_of(sequence).indexOf(title);
    if (index < 0)
        throw std::runtime_error("no slide is titled " + title.toStdString());
    return sequence.slide(index);
}

QString value_named(const studio::Slide& slide, const QString& name) {
    const auto found = std::ranges::find(slide.values, name, &studio::SlideValue::name);
    if (found == slide.values.end())
        throw std::runtime_error("no value is named " + name.toStdString());
    return found->value;
}

QString flaw_in(const studio::Sequence& sequence) {
    static const QRegularExpression unfinished(R"(\b(nan|inf)\b|∞|%\d)",
                                               QRegularExpression::CaseInsensitiveOption);
    for (std::size_t index = 0; index < sequence.size(); ++index) {
        const studio::Slide slide = sequence.slide(index);
        if (slide.title.isEmpty() || !slide.caption.endsWith('.') ||
            studio::slide_text(slide).contains(unfinished) ||
            (slide.illustration && !is_drawable(*slide.illustration, *sequence.subject.instance)))
            return "flawed: " + studio::slide_text(slide);
    }
    return {};
}

} // namespace ttp::test
