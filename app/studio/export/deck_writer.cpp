#include "app/studio/export/deck_writer.hpp"

#include "app/studio/export/gif_encoder.hpp"
#include "app/studio/export/staged_files.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/files/save_name.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/io/disk.hpp"
#include "solver/model/error.hpp"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>

namespace ttp::studio {
namespace {

constexpr double points_an_inch = 72;
constexpr QMargins page_bleed(8, 8, 8, 8);

bool is_numbered(const Deck& deck, const ExportTarget& target) {
    return deck.size > 1 &&
           (target.format == PictureFormat::png || target.format == PictureFormat::svg);
}

QString numbered_file(const Deck& deck, const ExportTarget& target, std::size_t number) {
    const QString stem = without_ending(target.path, {ending_of(target.format)});
    const qsizetype digits = std::max<qsizetype>(QString::number(deck.highest_number).size(), 2);
    return stem + '-' + QString::number(number).rightJustified(digits, '0') +
           target.path.mid(stem.size());
}

std::string_view view_of(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

QByteArray still_bytes(const Picture& picture, const ExportTarget& target) {
    return target.format == PictureFormat::svg ? picture_svg(picture, target.size)
                                               : picture_png(picture, target.size);
}

class StillWriter : public DeckWriter {
public:
    explicit StillWriter(ExportTarget target) : target_(std::move(target)) {}

    void add(const Picture& picture) override { bytes_ = still_bytes(picture, target_); }
    void commit() override { io::write_file(path_bytes(target_.path), view_of(bytes_)); }

private:
    ExportTarget target_;
    QByteArray bytes_;
};

class NumberedWriter : public DeckWriter {
public:
    NumberedWriter(const Deck& deck, ExportTarget target)
        : target_(std::move(target)), files_(files_for(deck, target_)) {}

    void add(const Picture& picture) override {
        files_.write_next(view_of(still_bytes(picture, target_)));
    }
    void commit() override { files_.commit(); }

private:
    ExportTarget target_;
    StagedFiles files_;
};

class PdfWriter : public DeckWriter {
public:
    PdfWriter(const Deck& deck, ExportTarget target) : target_(std::move(target)), pdf_(&buffer_) {
        buffer_.open(QIODevice::WriteOnly);
        pdf_.setResolution(screen_resolution());
        // A page is a whole number of points, and the picture must reach its edges.
        const QSize points = (QSizeF(target_.size) * points_an_inch / pdf_.resolution()).toSize();
        pdf_.setPageSize(QPageSize(points, {}, QPageSize::ExactMatch));
        pdf_.setPageMargins({});
        pdf_.setTitle(deck.title);
        pdf_.setCreator(QStringLiteral("TTP Studio"));
        const QSizeF page = QSizeF(points) * pdf_.resolution() / points_an_inch;
        stretch_.scale(page.width() / target_.size.width(), page.height() / target_.size.height());
    }

    void add(const Picture& picture) override {
        if (!(painter_.isActive() ? pdf_.newPage() : painter_.begin(&pdf_)))
            throw Error(ErrorKind::past_limit, "a page could not be added to the PDF");
        painter_.setTransform(stretch_);
        // A viewer rounds the page up to whole pixels, and would edge a dark one with white.
        painter_.fillRect(QRect({}, target_.size) + page_bleed, theme().colours().window);
        paint_picture(painter_, picture, target_.size);
    }
    void commit() override {
        painter_.end();
        io::write_file(path_bytes(target_.path), view_of(buffer_.data()));
    }

private:
    ExportTarget target_;
    QBuffer buffer_;
    QPdfWriter pdf_;
    QPainter painter_;
    QTransform stretch_;
};

class GifWriter : public DeckWriter {
public:
    explicit GifWriter(ExportTarget target) : target_(std::move(target)), gif_(target_.size) {}

    void add(const Picture& picture) override {
        gif_.add(picture_image(picture, target_.size), picture.seconds);
    }
    void commit() override { io::write_file(path_bytes(target_.path), view_of(gif_.finish())); }

private:
    ExportTarget target_;
    GifEncoder gif_;
};

} // namespace

QStringList files_for(const Deck& deck, const ExportTarget& target) {
    if (!is_numbered(deck, target))
        return {target.path};
    QStringList files;
    for (std::size_t index = 0; index < deck.size; ++index)
        files << numbered_file(deck, target, deck.first_number + index);
    return files;
}

QString file_left_over(const Deck& deck, const ExportTarget& target) {
    const QString next = numbered_file(deck, target, deck.highest_number + 1);
    return is_numbered(deck, target) && path_exists(next) ? next : QString();
}

std::unique_ptr<DeckWriter> DeckWriter::open(const Deck& deck, const ExportTarget& target) {
    if (deck.size > most_exported_pictures)
        throw Error(ErrorKind::past_limit,
                    QString("there are %1, and an export takes at most %2: choose a range")
                        .arg(counted(static_cast<std::int64_t>(deck.size), "slide"),
                             format_count(most_exported_pictures))
                        .toStdString());
    if (is_numbered(deck, target))
        return std::make_unique<NumberedWriter>(deck, target);
    io::check_writable(path_bytes(target.path));
    if (target.format == PictureFormat::pdf)
        return std::make_unique<PdfWriter>(deck, target);
    if (target.format == PictureFormat::gif)
        return std::make_unique<GifWriter>(target);
    return std::make_unique<StillWriter>(target);
}

} // namespace ttp::studio
