#pragma once

#include <QString>
#include <QStringList>

#include <functional>

class QWidget;

/// Questions about files. None blocks: each calls back if, and when, the user has chosen.
/// Paths are those of file_name.hpp.
namespace ttp::studio {

using PathTaker = std::function<void(const QString&)>;

void ask_path_to_open(QWidget* window, const QString& title, const QStringList& filters,
                      PathTaker take);

/// Each filter names its endings, as in "Table (*.csv)". The path has one of those or of
/// `other_endings`, perhaps before ".gz": any other name gets the chosen filter's first ending. If
/// the file exists, the user has agreed to replace it.
void ask_path_to_save(QWidget* window, const QString& title, const QStringList& filters,
                      const QString& stem, PathTaker take, const QStringList& other_endings = {});

/// Calls back with true to replace, and false to choose another name. `finding` is a sentence.
void ask_about_replacing(QWidget* window, const QString& finding,
                         std::function<void(bool)> decided);

/// Calls back with true to save and false to discard.
/// `work` is what would be lost, such as "changes".
void ask_about_unsaved_work(QWidget* window, const QString& name, const QString& work,
                            std::function<void(bool)> decided);

/// The solver's sentences as one paragraph.
QString paragraph(const std::vector<std::string>& sentences);

} // namespace ttp::studio
