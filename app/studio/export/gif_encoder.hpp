#pragma once

#include <QByteArray>
#include <QImage>

#include <memory>

struct GifFileType;

namespace ttp::studio {

/// Makes a GIF that loops for ever. Each frame holds only what has changed, in colours of its own.
/// A failure is an Error.
class GifEncoder {
public:
    explicit GifEncoder(QSize size);

    /// The frame has the GIF's size, and the format RGB32.
    void add(const QImage& frame, double seconds);
    QByteArray finish();

private:
    struct Closer {
        void operator()(GifFileType* gif) const;
    };

    void check(int status) const;
    void put_timing(double seconds);

    std::unique_ptr<QByteArray> bytes_; ///< giflib keeps its address
    std::unique_ptr<GifFileType, Closer> gif_;
    QImage previous_;
};

} // namespace ttp::studio
