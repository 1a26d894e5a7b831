#pragma once

#include <QStringList>

/// The name that a save dialog's answer stands for. Dialogs differ in whether, and when, they add
/// an ending, so none is trusted with it.
namespace ttp::studio {

/// The endings in filters such as "Table (*.csv *.tsv)", in order and without the dot.
QStringList endings_in(const QStringList& filters);

/// The path without the longest of the endings that it has, in either case and before any ".gz".
QString without_ending(const QString& path, const QStringList& endings);

/// The path itself if it has one of the endings, and otherwise with the filter's first ending.
/// What follows a dot is no ending unless it is listed: "town v1.2" gives "town v1.2.csv".
QString with_ending(const QString& path, const QString& filter, const QStringList& endings);

/// A title as a name that every file system takes, and that is neither hidden nor empty.
QString safe_stem(const QString& title);

} // namespace ttp::studio
