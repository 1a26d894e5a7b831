#pragma once

#include <QStringList>

#include <filesystem>
#include <string>
#include <string_view>

class QUrl;

/// Paths as the system has them, and as the window holds them.
///
/// A name on Linux is any bytes, but Qt reads it as UTF-8 and loses the rest. So in the window's
/// paths each stray byte is a private-use character, which survives QFileInfo, QSettings and JSON.
/// Reach the file through `path_bytes` and solver/io, never through QFile.
namespace ttp::studio {

QString path_from_bytes(std::string_view bytes);
std::string path_bytes(const QString& path);
std::filesystem::path system_path(const QString& path);

/// Empty unless the URL is that of a local file.
QString path_from_url(const QUrl& url);
/// The paths that Qt may mean by one in which it has replaced stray bytes by U+FFFD: one, unless
/// several files differ only in those bytes. The last part need not exist.
QStringList paths_meant_by(const QString& lossy);

QString absolute_path(const QString& path);
bool path_exists(const QString& path);

/// For the user to read, with stray bytes as the solver's messages give them: "caf\xE9.ttp".
QString path_label(const QString& path);
/// The same without the folder.
QString file_label(const QString& path);

} // namespace ttp::studio
