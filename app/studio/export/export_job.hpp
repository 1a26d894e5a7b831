#pragma once

#include "app/studio/export/deck_writer.hpp"
#include "app/studio/session/checker.hpp"

#include <QObject>
#include <QTimer>

namespace ttp::studio {

/// Writes a deck, a picture to each turn of the event loop, since views paint only on the window's
/// thread. It starts by itself. Cancelling it, or deleting it, leaves every file as it was.
class ExportJob : public QObject {
    Q_OBJECT

public:
    ExportJob(Deck deck, ExportTarget target, QObject* parent = nullptr);

    /// No signal follows.
    void cancel();

signals:
    void progressed(int pictures_done);
    /// `news` says in a sentence or two what was written.
    void finished(const QString& news);
    void failed(const ttp::studio::Fault& fault);

private:
    void advance();
    QString news() const;

    Deck deck_;
    ExportTarget target_;
    std::unique_ptr<DeckWriter> writer_;
    std::size_t done_ = 0;
    QTimer turns_;
};

} // namespace ttp::studio
