#pragma once

#include <QStringList>

#include <string_view>

namespace ttp::studio {

/// Files of one folder that arrive together. Until `commit` they wait in a hidden folder there,
/// which goes with this object. A failure is an Error.
class StagedFiles {
public:
    /// Refuses unless each of them can be written.
    explicit StagedFiles(QStringList paths);
    StagedFiles(const StagedFiles&) = delete;
    StagedFiles& operator=(const StagedFiles&) = delete;
    ~StagedFiles();

    void write_next(std::string_view bytes);
    void commit();

private:
    QString staged(const QString& path) const;

    QStringList paths_;
    QString folder_;
    qsizetype written_ = 0;
};

} // namespace ttp::studio
