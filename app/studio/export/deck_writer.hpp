#pragma once

#include "app/studio/export/picture_file.hpp"

#include <QStringList>

#include <memory>

namespace ttp::studio {

constexpr std::size_t most_exported_pictures = 2'000;

struct ExportTarget {
    QString path;
    PictureFormat format = PictureFormat::png;
    QSize size;
};

/// The files that a deck becomes. Several pictures as PNG or SVG are numbered: "steps.png" stands
/// for "steps-01.png" and so on.
QStringList files_for(const Deck& deck, const ExportTarget& target);
/// A file that continues those numbers, and so is from an earlier export; or empty.
QString file_left_over(const Deck& deck, const ExportTarget& target);

/// Takes a deck's pictures in order. Nothing reaches its place before `commit`, so a writer that
/// is dropped leaves no trace. A failure is an Error.
class DeckWriter {
public:
    virtual ~DeckWriter() = default;

    /// Refuses at once a deck that is too long, and a place that cannot be written.
    static std::unique_ptr<DeckWriter> open(const Deck& deck, const ExportTarget& target);

    virtual void add(const Picture& picture) = 0;
    virtual void commit() = 0;
};

} // namespace ttp::studio
