#include "app/studio/session/answer.hpp"

#include "app/studio/theme/text.hpp"

namespace ttp::studio {

Overlay Overlay::of(QString name, std::vector<Solution> front, std::optional<Method> method) {
    Overlay overlay{.name = std::move(name), .method = method, .solutions = std::move(front)};
    for (const Solution& solution : overlay.solutions)
        overlay.points.push_back({solution.time, solution.profit});
    return overlay;
}

QString run_label(Method method, const Result& result) {
    if (result.stopped)
        return method_label(method) + " (stopped)";
    const bool unproven = method == Method::exact && !result.solutions.empty() &&
                          result.solutions.front().guarantee != Guarantee::optimal;
    return method_label(method) + (unproven ? " (not proven)" : "");
}

QString run_label(const Answer& answer, bool searching) {
    if (answer.finished)
        return run_label(answer.options.method, answer.result);
    return method_label(answer.options.method) + (searching ? "" : " (cut short)");
}

} // namespace ttp::studio
