#include "app/studio/export/export_job.hpp"

#include "app/studio/files/file_name.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {

ExportJob::ExportJob(Deck deck, ExportTarget target, QObject* parent)
    : QObject(parent), deck_(std::move(deck)), target_(std::move(target)) {
    connect(&turns_, &QTimer::timeout, this, &ExportJob::advance);
    turns_.start(0);
}

void ExportJob::cancel() {
    turns_.stop();
    writer_.reset();
}

void ExportJob::advance() {
    const bool complete = done_ == deck_.size;
    try {
        if (!writer_)
            writer_ = DeckWriter::open(deck_, target_);
        if (complete)
            writer_->commit();
        else
            writer_->add(deck_.picture(done_++));
    } catch (const std::exception&) {
        cancel();
        emit failed(fault_of(std::current_exception()));
        return;
    }
    if (complete) {
        cancel();
        emit finished(news());
    } else {
        emit progressed(static_cast<int>(done_));
    }
}

QString ExportJob::news() const {
    const QStringList files = files_for(deck_, target_);
    QString text = "Exported " + file_label(files.front());
    if (files.size() > 1)
        text += " to " + file_label(files.back());
    else if (deck_.size > 1)
        text += ", with " + counted(static_cast<std::int64_t>(deck_.size),
                                    target_.format == PictureFormat::pdf ? "page" : "frame");
    if (const QString old = file_left_over(deck_, target_); !old.isEmpty())
        text += ". The files from " + file_label(old) + " on are older, and no part of it";
    return text + '.';
}

} // namespace ttp::studio
