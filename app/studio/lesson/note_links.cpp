#include "app/studio/lesson/note_links.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/names.hpp"

#include <QMap>

namespace ttp::studio {
namespace {

const QMap<QString, QString>& link_commands() {
    static const QMap<QString, QString> commands{
        {"solve", "Solve"},
        {"play", "Play the tour"},
        {"thief", "Click out a tour of your own"},
        {"select", "Go back to selecting and dragging"},
        {"reverse", "Travel the tour the other way round"},
        {"keep", "Keep the tour on show"},
        {"compare", "Put two tours side by side"},
        {"problem", "Show the Problem panel"},
        {"items", "Show the table of items"},
        {"tour", "Show the table of the tour’s stops"},
        {"subtours", "Show the Subtours panel"},
        {"steps", "Show the Steps panel"},
        {"runs", "Show the Runs panel"},
        {"guide-target", "Pick a point of the front by the profit you need"},
        {"guide-budget", "Pick a point of the front by the time you have"},
        {"guide-rent", "Pick a point of the front by the price of time"},
        {"plot-speed", "Plot the thief’s speed"},
        {"plot-load", "Plot the thief’s load"},
        {"plot-f", "Plot the time per unit of distance"},
        {"plot-remaining", "Plot the distance left under each load"}};
    return commands;
}

struct LinkSettings {
    std::optional<ProblemKind> problem;
    std::optional<Method> method;
    std::optional<Profit> profit;
    std::optional<double> rent;
};

bool read_setting(const QString& key, const QString& value, LinkSettings& settings) {
    if (key == "problem")
        return (settings.problem = from_name<ProblemKind>(value.toStdString())).has_value();
    if (key == "method")
        return (settings.method = from_name<Method>(value.toStdString())).has_value();
    if (key == "profit")
        return (settings.profit = parse_count(value)).value_or(-1) >= 0;
    if (key == "rent")
        return (settings.rent = parse_number(value)).value_or(-1) >= 0;
    return false;
}

std::optional<LinkSettings> settings_of_link(const QString& link) {
    if (!link.startsWith("set:"))
        return {};
    LinkSettings settings;
    for (const QString& pair : link.mid(4).split(';'))
        if (!read_setting(pair.section('=', 0, 0), pair.section('=', 1), settings))
            return {};
    return settings;
}

QString command_of_link(const QString& link) {
    return link.startsWith("do:") && link_commands().contains(link.mid(3)) ? link.mid(3)
                                                                           : QString();
}

} // namespace

QString describe_link(const QString& link) {
    const std::optional<LinkSettings> settings = settings_of_link(link);
    if (!settings)
        return link_commands().value(command_of_link(link));
    QStringList parts;
    if (settings->problem)
        parts << "the problem to " + problem_label(*settings->problem);
    if (settings->method)
        parts << "the method to " + method_label(*settings->method);
    if (settings->profit)
        parts << "the target profit to " + format_count(*settings->profit);
    if (settings->rent)
        parts << "the rent to " + format_number(*settings->rent);
    return "Set " + parts.join(" and ") + ", then solve";
}

void follow_link(Session& session, const QString& link) {
    if (const QString command = command_of_link(link); !command.isEmpty())
        emit session.command_requested(command);
    const std::optional<LinkSettings> settings = settings_of_link(link);
    if (!settings)
        return;
    Document& document = session.document();
    Goal goal = document.goal();
    goal.kind = settings->problem.value_or(goal.kind);
    goal.target_profit = settings->profit.value_or(goal.target_profit);
    Options options = document.options();
    options.method = settings->method.value_or(options.method);
    document.begin_gesture();
    document.set_goal(std::move(goal));
    document.set_options(std::move(options));
    document.set_rent(settings->rent.value_or(document.instance().rent));
    document.end_gesture();
    emit session.command_requested("select"); // Be the thief would hide the answer
    emit session.solve_requested();
}

} // namespace ttp::studio
