#include "app/studio/publish/export_dialog.hpp"

#include "app/studio/panels/form.hpp"
#include "app/studio/publish/size_field.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/dialog_buttons.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QSettings>

namespace ttp::studio {
namespace {

constexpr QSize preview_room(480, 300);
/// A held arrow key changes a number faster than a large map is drawn.
constexpr int preview_delay_milliseconds = 40;

/// An animation has a size of its own, since a large one makes a huge file.
const char* size_key(PictureFormat format) {
    return format == PictureFormat::gif ? "export/animation-size" : "export/size";
}

} // namespace

QSize remembered_picture_size(PictureFormat format) {
    return QSettings()
        .value(size_key(format), usual_picture_size(format))
        .toSize()
        .expandedTo({shortest_picture_side, shortest_picture_side})
        .boundedTo({longest_picture_side, longest_picture_side});
}

ExportDialog::ExportDialog(Picture picture, QWidget* parent)
    : ExportDialog("picture",
                   {{PictureFormat::png, "PNG image"},
                    {PictureFormat::svg, "SVG drawing"},
                    {PictureFormat::pdf, "PDF page"}},
                   parent) {
    setWindowTitle("Export a Picture");
    preview(std::move(picture));
    go_on_->setFocus(); // under GNOME, Return on a list would open it
}

ExportDialog::ExportDialog(QString kind, std::vector<FormatChoice> formats, QWidget* parent)
    : QDialog(parent), kind_(std::move(kind)), formats_(std::move(formats)), form_(new QFormLayout),
      size_(new SizeField), preview_(make_label({}, Tone::muted)) {
    setAttribute(Qt::WA_DeleteOnClose);
    QStringList labels;
    QStringList endings;
    for (const FormatChoice& choice : formats_) {
        labels << choice.label;
        endings << ending_of(choice.format);
    }
    format_ = make_choice("Format", "PDF and SVG stay sharp at any size", labels,
                          [this](int) { choose_format(); });
    format_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    const qsizetype last = endings.indexOf(QSettings().value("export/" + kind_).toString());
    format_->setCurrentIndex(static_cast<int>(std::max<qsizetype>(last, 0)));
    animated_ = format() == PictureFormat::gif;
    size_->set_value(remembered_picture_size(format()));
    form_->setVerticalSpacing(10);
    form_->addRow("Format", format_);
    form_->addRow("Size", size_);

    QDialogButtonBox* buttons = make_dialog_buttons(this, "Export…", "Go on to choose the file");
    go_on_ = buttons->buttons().front();

    set_description(preview_, "Preview", "It is exported in the window's theme, light or dark");
    preview_->setFixedSize(preview_room);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setWordWrap(true);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 16, 16, 12);
    grid->setSpacing(16);
    grid->addLayout(form_, 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    grid->setSizeConstraint(QLayout::SetFixedSize);

    redraw_.setSingleShot(true);
    redraw_.setInterval(preview_delay_milliseconds);
    connect(&redraw_, &QTimer::timeout, this, &ExportDialog::draw_preview);
    connect(size_, &SizeField::changed, &redraw_, qOverload<>(&QTimer::start));
}

void ExportDialog::accept() {
    if (!go_on_->isEnabled())
        return;
    ExportOrder wanted = order();
    wanted.format = format();
    wanted.size = size_->value();
    QSettings settings;
    settings.setValue("export/" + kind_, ending_of(wanted.format));
    settings.setValue(size_key(wanted.format), wanted.size);
    QDialog::accept();
    emit ordered(wanted);
}

ExportOrder ExportDialog::order() const {
    return {.name = picture_.title.toLower().replace(' ', '-'),
            .deck = [picture = picture_](PictureFormat) { return Deck::of(picture); }};
}

PictureFormat ExportDialog::format() const {
    return formats_.at(format_->currentIndex()).format;
}

void ExportDialog::preview(Picture picture) {
    picture_ = std::move(picture);
    go_on_->setEnabled(true);
    redraw_.start();
}

void ExportDialog::preview_nothing(const QString& reason) {
    picture_ = {};
    go_on_->setEnabled(false);
    preview_->setText(reason);
}

void ExportDialog::choose_format() {
    const bool animated = format() == PictureFormat::gif;
    if (std::exchange(animated_, animated) != animated)
        size_->set_value(remembered_picture_size(format()));
    follow_format();
}

void ExportDialog::draw_preview() {
    if (!picture_.paint)
        return;
    const double sharpness = devicePixelRatioF();
    const QSize size =
        size_->value().scaled(preview_room * sharpness, Qt::KeepAspectRatio).expandedTo({2, 2});
    QPixmap pixmap = QPixmap::fromImage(picture_image(picture_, size));
    QPainter painter(&pixmap);
    painter.setPen(theme().colours().border);
    painter.drawRect(pixmap.rect().adjusted(0, 0, -1, -1));
    painter.end();
    pixmap.setDevicePixelRatio(sharpness);
    preview_->setPixmap(pixmap);
}

} // namespace ttp::studio
