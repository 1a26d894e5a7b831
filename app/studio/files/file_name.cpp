#include "app/studio/files/file_name.hpp"

#include <QDir>
#include <QFileInfo>
#include <QUrl>

#include <utility>

namespace ttp::studio {
namespace {

/// The byte b, from 0x80 on, is held as this plus b.
constexpr char16_t stray_byte_base = 0xEF00;

bool is_stray_byte(QChar character) {
    return character.unicode() >= stray_byte_base + 0x80 &&
           character.unicode() <= stray_byte_base + 0xFF;
}

/// The character that the bytes begin with, or nothing if they are not UTF-8 there.
QString leading_character(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const std::size_t length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    const std::string encoded(bytes.substr(0, length));
    const QString decoded = QString::fromStdString(encoded);
    return decoded.toStdString() == encoded && !is_stray_byte(decoded.front()) ? decoded
                                                                               : QString();
}

std::string bytes_of(const std::filesystem::path& path) {
    const std::u8string bytes = path.generic_u8string();
    return {bytes.begin(), bytes.end()};
}

QStringList names_meant_by(const QString& lossy, const QString& folder) {
    QStringList names;
    std::error_code failure;
    if (lossy.contains(QChar::ReplacementCharacter))
        for (std::filesystem::directory_iterator entry(system_path(folder), failure), end;
             !failure && entry != end; entry.increment(failure))
            if (const std::string name = bytes_of(entry->path().filename());
                QString::fromStdString(name) == lossy)
                names << path_from_bytes(name);
    names.sort();
    return names.isEmpty() ? QStringList(path_from_bytes(lossy.toStdString())) : names;
}

} // namespace

QString path_from_bytes(std::string_view bytes) {
    QString path;
    while (!bytes.empty()) {
        const QString character = leading_character(bytes);
        path += character.isEmpty()
                    ? QChar(stray_byte_base + static_cast<unsigned char>(bytes.front()))
                    : character;
        bytes.remove_prefix(character.isEmpty() ? 1 : character.toUtf8().size());
    }
    return path;
}

std::string path_bytes(const QString& path) {
    std::string bytes;
    QString text;
    for (const QChar character : path) {
        if (is_stray_byte(character)) {
            bytes += std::exchange(text, {}).toStdString();
            bytes += static_cast<char>(character.unicode() - stray_byte_base);
        } else {
            text += character;
        }
    }
    return bytes + text.toStdString();
}

std::filesystem::path system_path(const QString& path) {
    const std::string bytes = path_bytes(path);
    return {std::u8string(bytes.begin(), bytes.end())};
}

QString path_from_url(const QUrl& url) {
    const QString lossy = url.toLocalFile();
    return path_from_bytes(
        lossy.contains(QChar::ReplacementCharacter)
            ? QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString()
            : lossy.toStdString());
}

QStringList paths_meant_by(const QString& lossy) {
    const qsizetype slash = lossy.lastIndexOf('/');
    const QString name = lossy.mid(slash + 1);
    if (slash < 0)
        return names_meant_by(name, ".");
    QStringList paths;
    QStringList existing;
    for (const QString& folder : paths_meant_by(lossy.left(slash)))
        for (const QString& meant : names_meant_by(name, folder + '/')) {
            paths << folder + '/' + meant;
            if (path_exists(paths.back()))
                existing << paths.back();
        }
    return existing.isEmpty() ? paths : existing;
}

QString absolute_path(const QString& path) {
    std::error_code failure;
    const std::filesystem::path absolute = std::filesystem::absolute(system_path(path), failure);
    return failure ? path : QDir::cleanPath(path_from_bytes(bytes_of(absolute)));
}

bool path_exists(const QString& path) {
    std::error_code ignored;
    return std::filesystem::exists(system_path(path), ignored);
}

QString path_label(const QString& path) {
    QString label;
    for (const QChar character : QDir::toNativeSeparators(path))
        label += is_stray_byte(character)
                     ? "\\x" + QString::number(character.unicode() - stray_byte_base, 16).toUpper()
                     : QString(character);
    return label;
}

QString file_label(const QString& path) {
    return path_label(QFileInfo(path).fileName());
}

} // namespace ttp::studio
