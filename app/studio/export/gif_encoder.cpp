#include "app/studio/export/gif_encoder.hpp"

#include "app/studio/export/palette.hpp"
#include "solver/model/error.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr int gif_colours = 256;
constexpr int gif_colour_bits = 8;
/// The last entry lets the previous frame show through.
constexpr int unchanged_index = gif_colours - 1;
/// In hundredths of a second. Browsers stretch a shorter delay to a tenth.
constexpr double shortest_gif_delay = 2;
constexpr double longest_gif_delay = 65'535;

int append_gif_bytes(GifFileType* gif, const GifByteType* bytes, int count) {
    try {
        static_cast<QByteArray*>(gif->UserData)
            ->append(reinterpret_cast<const char*>(bytes), count);
        return count;
    } catch (const std::bad_alloc&) {
        return 0; // an exception must not pass through giflib
    }
}

const QRgb* row_of(const QImage& image, int y) {
    return image.isNull() ? nullptr : reinterpret_cast<const QRgb*>(image.constScanLine(y));
}

struct FrameChange {
    QRect bounds;
    Histogram colours;
};

FrameChange change_between(const QImage& before, const QImage& after) {
    FrameChange change;
    for (int y = 0; y < after.height(); ++y) {
        const QRgb* old_row = row_of(before, y);
        const QRgb* row = row_of(after, y);
        for (int x = 0; x < after.width(); ++x)
            if (!old_row || old_row[x] != row[x]) {
                ++change.colours[row[x]];
                change.bounds |= QRect(x, y, 1, 1);
            }
    }
    if (change.bounds.isEmpty())
        change.bounds = {0, 0, 1, 1};
    return change;
}

} // namespace

void GifEncoder::Closer::operator()(GifFileType* gif) const {
    EGifCloseFile(gif, nullptr);
}

GifEncoder::GifEncoder(QSize size)
    : bytes_(std::make_unique<QByteArray>()),
      gif_(EGifOpen(bytes_.get(), append_gif_bytes, nullptr)) {
    if (!gif_)
        throw std::bad_alloc();
    EGifSetGifVersion(gif_.get(), true);
    check(EGifPutScreenDesc(gif_.get(), size.width(), size.height(), gif_colour_bits, 0, nullptr));
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> for_ever{1, 0, 0};
    check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif_.get(), looping.size(), looping.data()));
    check(EGifPutExtensionBlock(gif_.get(), for_ever.size(), for_ever.data()));
    check(EGifPutExtensionTrailer(gif_.get()));
}

void GifEncoder::add(const QImage& frame, double seconds) {
    const auto [bounds, histogram] = change_between(previous_, frame);
    const Palette palette = choose_palette(histogram, unchanged_index);
    std::array<GifColorType, gif_colours> entries{};
    std::ranges::transform(palette.colours, entries.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)),
                            static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject colour_map{gif_colours, gif_colour_bits, false, entries.data()};

    put_timing(seconds);
    check(EGifPutImageDesc(gif_.get(), bounds.x(), bounds.y(), bounds.width(), bounds.height(),
                           false, &colour_map));
    std::vector<GifPixelType> line(bounds.width());
    for (int y = bounds.top(); y <= bounds.bottom(); ++y) {
        const QRgb* old_row = row_of(previous_, y);
        const QRgb* row = row_of(frame, y);
        for (int x = bounds.left(); x <= bounds.right(); ++x)
            line[x - bounds.left()] =
                old_row && old_row[x] == row[x] ? unchanged_index : palette.index.at(row[x]);
        check(EGifPutLine(gif_.get(), line.data(), bounds.width()));
    }
    previous_ = frame;
}

QByteArray GifEncoder::finish() {
    gif_.reset();
    if (!bytes_->endsWith(';')) // giflib does not say whether it could write its trailer
        throw std::bad_alloc();
    return *bytes_;
}

void GifEncoder::check(int status) const {
    if (status == GIF_OK)
        return;
    const char* cause = GifErrorString(gif_->Error);
    throw Error(ErrorKind::past_limit,
                std::string("the GIF could not be encoded: ") + (cause ? cause : "no cause given"));
}

void GifEncoder::put_timing(double seconds) {
    const double delay =
        std::clamp(std::round(100 * seconds), shortest_gif_delay, longest_gif_delay);
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, static_cast<int>(delay),
                                       previous_.isNull() ? NO_TRANSPARENT_COLOR : unchanged_index};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&control, block.data());
    check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()));
}

} // namespace ttp::studio
