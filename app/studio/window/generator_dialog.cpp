#include "app/studio/window/generator_dialog.hpp"

#include "app/studio/panels/form.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/dialog_buttons.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/model/globe.hpp"
#include "solver/model/limits.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QSpinBox>

#include <numeric>

namespace ttp::studio {
namespace {

constexpr int preview_side = 220;
constexpr int most_previewed = 1'500;

void paint_locations(QPainter& painter, const Instance& instance) {
    QPolygonF points;
    const Projection projection(instance);
    for (const Location& location : instance.locations) {
        const Point drawn = projection.drawn(location.position);
        points << QPointF(drawn.x, -drawn.y);
    }
    const QRectF bounds = points.boundingRect();
    const double scale = (preview_side - 30) / std::max({bounds.width(), bounds.height(), 1e-9});
    const double radius = std::clamp(30 / std::sqrt(points.size()), 1.0, 4.5);
    painter.setPen(Qt::NoPen);
    painter.translate(preview_side / 2.0, preview_side / 2.0);
    for (qsizetype index = points.size() - 1; index >= 0; --index) {
        painter.setBrush(index == 0 ? theme().colours().highlight : theme().colours().accent);
        const double size = index == 0 ? 5.5 : radius;
        painter.drawEllipse((points[index] - bounds.center()) * scale, size, size);
    }
}

} // namespace

GeneratorDialog::GeneratorDialog(Scope scope, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), preview_(make_label()) {
    setWindowTitle(scope == Scope::instance ? "Generate an Instance" : "Generate Items");
    setAttribute(Qt::WA_DeleteOnClose);
    const Recipe usual;
    layout_ = add_choice("Layout", "How the locations are spread",
                         {"Uniform", "Clustered", "Ring", "Grid", "Line"});
    locations_ = add_number("Locations", "How many locations, the start included", 2,
                            limits::locations, usual.locations);
    per_location_ = add_number("Items at each", "How many items lie at each location but the start",
                               1, 100, usual.items.per_location);
    kind_ = add_choice("Kind of items", "How an item's profit relates to its weight",
                       {"Uncorrelated", "Similar weights", "Strongly correlated"});
    capacity_ = add_number("Capacity", "The share of the total weight that the bag holds", 1, 100,
                           qRound(100 * usual.items.capacity_share));
    capacity_->setSuffix("% of all weight");
    seed_ = add_number("Seed", "The same number always gives the same instance", 0,
                       std::numeric_limits<int>::max(), 1);
    form_->setRowVisible(layout_, scope == Scope::instance);
    form_->setRowVisible(locations_, scope == Scope::instance);
    form_->setVerticalSpacing(10);

    QDialogButtonBox* buttons = make_dialog_buttons(this, "Generate", "Make it");

    set_description(preview_, "Preview", "Where the locations will lie");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 16, 16, 12);
    grid->setSpacing(16);
    grid->addLayout(form_, 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    preview_->setVisible(scope == Scope::instance);
    draw_preview();
}

QSpinBox* GeneratorDialog::add_number(const QString& name, const QString& tooltip, int low,
                                      int high, int value) {
    QSpinBox* number = described(new QSpinBox, name, tooltip);
    number->setRange(low, high);
    number->setValue(value);
    form_->addRow(name, number);
    connect(number, &QSpinBox::valueChanged, this, &GeneratorDialog::draw_preview);
    return number;
}

QComboBox* GeneratorDialog::add_choice(const QString& name, const QString& tooltip,
                                       const QStringList& choices) {
    QComboBox* choice = make_choice(name, tooltip, choices, [this](int) { draw_preview(); });
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    form_->addRow(name, choice);
    return choice;
}

Recipe GeneratorDialog::recipe() const {
    return {.layout = static_cast<Layout>(layout_->currentIndex()),
            .locations = locations_->value(),
            .items = {.kind = static_cast<ItemKind>(kind_->currentIndex()),
                      .per_location = per_location_->value(),
                      .capacity_share = capacity_->value() / 100.0,
                      .seed = static_cast<std::uint64_t>(seed_->value())}};
}

void GeneratorDialog::draw_preview() {
    Recipe sample = recipe();
    sample.locations = std::min(sample.locations, most_previewed);
    sample.items.per_location = 1;
    QPixmap picture(QSize(preview_side, preview_side) * devicePixelRatioF());
    picture.setDevicePixelRatio(devicePixelRatioF());
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().colours().border);
    painter.setBrush(theme().colours().surface);
    painter.drawRoundedRect(QRectF(0.5, 0.5, preview_side - 1, preview_side - 1), 6, 6);
    paint_locations(painter, generate(sample));
    painter.end();
    preview_->setPixmap(picture);
}

void generate_items(Session& session, const ItemRecipe& recipe) {
    Document& document = session.document();
    compute_in_background(
        &session,
        [recipe, instance = document.snapshot().instance] {
            return with_generated_items(*instance, recipe);
        },
        [&session, &document, recipe, revision = document.revision()](Instance generated) {
            if (revision != document.revision())
                return generate_items(session, recipe);
            std::vector<ItemId> old_items(document.instance().items.size());
            std::iota(old_items.begin(), old_items.end(), 0);
            Rules rules = document.rules();
            rules.capacity = generated.capacity;
            document.begin_gesture();
            document.set_rules(std::move(rules), "Generate items");
            document.set_rent(generated.rent);
            document.remove({}, std::move(old_items));
            document.add({}, std::move(generated.items));
            document.end_gesture();
        },
        [&session](const QString& cause) {
            emit session.message_posted(cause, Severity::problem);
        });
}

} // namespace ttp::studio
