#include "app/studio/panels/rules_section.hpp"

#include "app/studio/document/metric_edits.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QComboBox>
#include <QPushButton>

namespace ttp::studio {
namespace {

template <class Count>
QString text_if_set(const std::optional<Count>& count) {
    return count ? QString::number(*count) : QString();
}

} // namespace

RulesSection::RulesSection(Session& session) : Section(session) {
    add_instance_rules();
    add_solver_options();
}

QComboBox* RulesSection::add_choice(const QString& name, const QString& tooltip,
                                    const QStringList& choices, std::function<void(int)> choose) {
    QComboBox* choice = make_choice(name, tooltip, choices, std::move(choose));
    add(captioned(choice));
    return choice;
}

void RulesSection::add_instance_rules() {
    visit_ = add_choice("Visit", "Whether the thief may skip locations where nothing is taken",
                        {"Only to collect", "Every location"}, [this](int visit) {
                            set(&Rules::visit, static_cast<Visit>(visit), "Change where to go");
                        });
    start_ = add_field(
        "Start",
        "The number or name of the location where the tour begins. Left empty, the thief chooses.",
        Field::Shape::number, location_commit("any", &Document::set_start));
    end_ = add_field("End",
                     "The number or name of the location where the tour ends. Left empty, it ends "
                     "where it began.",
                     Field::Shape::number, location_commit("start", &Document::set_end));
    start_items_ = add_choice("Start items", "When items that lie on the start are picked up",
                              {"Taken first", "Taken last"}, [this](int when) {
                                  set(&Rules::start_items, static_cast<StartItems>(when),
                                      "Change when start items are taken");
                              });
    metric_ = add_choice("Distances", "How the distance between two locations is measured",
                         {"Straight line", "Rounded (EUC_2D)", "Rounded up (CEIL_2D)", "ATT",
                          "On the globe (GEO)", "City blocks (MAN_2D)", "Longer side (MAX_2D)",
                          "From a table", "Along roads", "Latitude, longitude (km)"},
                         [this](int kind) { choose_metric(static_cast<MetricKind>(kind)); });
    metric_fault_ = add(new Remark);
    edit_distances_ = add(described(new QPushButton("Edit the distances"), "Edit the distances",
                                    "Show the table of distances or roads"));
    connect(edit_distances_, &QPushButton::clicked, this,
            [this] { emit session_.command_requested("distances"); });
}

void RulesSection::add_solver_options() {
    constexpr std::int64_t any_count = std::numeric_limits<std::int64_t>::max();
    base_ = add_choice("Doubling", "How fast the length budget grows in the paper's WTSP algorithm",
                       {"By 2", "By e (stronger)"},
                       [this](int base) { set(&Options::base, static_cast<DoublingBase>(base)); });
    max_points_ =
        add_field("Front points", "The most points to keep in a front", Field::Shape::number,
                  count_commit(
                      1, any_count, [this](std::size_t most) { set(&Options::max_points, most); },
                      [this] { set(&Options::max_points, std::nullopt); }));
    seed_ = add_field(
        "Seed", "Another number makes the search take other random turns", Field::Shape::number,
        count_commit(0, any_count, [this](std::uint64_t seed) { set(&Options::seed, seed); }));
    iterations_ = add_field(
        "Search rounds", "With a set number of rounds, one seed always gives the same answer",
        Field::Shape::number,
        count_commit(
            1, any_count, [this](std::uint64_t rounds) { set(&Options::iterations, rounds); },
            [this] { set(&Options::iterations, std::nullopt); }));
}

Field::Commit RulesSection::location_commit(const char* none,
                                            void (Document::*take)(std::optional<LocationId>)) {
    return [this, none, take](const QString& text) -> QString {
        const std::vector<Location>& locations = document_.instance().locations;
        const std::string name = text.trimmed().toStdString();
        const auto named = std::ranges::find(locations, name, &Location::name);
        const std::int64_t number = parse_count(text).value_or(0);
        if (number >= 1 && number <= locations.size())
            (document_.*take)(static_cast<LocationId>(number - 1));
        else if (!name.empty() && named != locations.end())
            (document_.*take)(static_cast<LocationId>(named - locations.begin()));
        else if (name.empty() || name == none)
            (document_.*take)({});
        else
            return QString("Give a location's name, or a number from 1 to %1.")
                .arg(locations.size());
        return {};
    };
}

void RulesSection::choose_metric(MetricKind kind) {
    if (kind == document_.instance().metric.kind)
        return;
    compute_in_background(
        this,
        [kind, instance = document_.snapshot().instance] {
            return converted_metric(*instance, kind);
        },
        [this, kind, revision = document_.revision()](MetricSpec metric) {
            if (revision != document_.revision())
                return choose_metric(kind);
            document_.set_metric(std::move(metric));
            if (is_tabled(kind))
                emit session_.command_requested("distances");
        },
        [this](const QString& cause) {
            refresh({cause, Setting::metric});
        });
}

void RulesSection::refresh(const Fault& fault) {
    const Instance& instance = document_.instance();
    visit_->setCurrentIndex(static_cast<int>(instance.visit));
    start_->show_value(instance.start ? QString::number(*instance.start + 1) : QString(), "any");
    start_->show_fault(text_if(fault, Setting::start));
    end_->show_value(instance.end ? QString::number(*instance.end + 1) : QString(), "start");
    end_->show_fault(text_if(fault, Setting::end));
    // A thief who does not come back can only take them first.
    const bool comes_back = !separate_end(instance);
    start_items_->setEnabled(comes_back);
    start_items_->setCurrentIndex(
        static_cast<int>(comes_back ? instance.start_items : StartItems::first));
    metric_->setCurrentIndex(static_cast<int>(instance.metric.kind));
    metric_fault_->set_error(text_if(fault, Setting::metric));
    edit_distances_->setVisible(is_tabled(instance.metric.kind));

    const Options& options = document_.options();
    base_->setCurrentIndex(static_cast<int>(options.base));
    max_points_->show_value(text_if_set(options.max_points), "auto");
    seed_->show_value(QString::number(options.seed));
    iterations_->show_value(text_if_set(options.iterations), "auto");
}

} // namespace ttp::studio
