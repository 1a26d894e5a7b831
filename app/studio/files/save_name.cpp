#include "app/studio/files/save_name.hpp"

#include <QRegularExpression>

namespace ttp::studio {

QStringList endings_in(const QStringList& filters) {
    static const QRegularExpression pattern(R"(\*\.([\w.]+))");
    QStringList endings;
    for (auto matches = pattern.globalMatch(filters.join(' ')); matches.hasNext();)
        endings << matches.next().captured(1);
    return endings;
}

QString without_ending(const QString& path, const QStringList& endings) {
    qsizetype longest = 0;
    for (const QString& ending : endings)
        for (const QString& tail : {QString('.' + ending), QString('.' + ending + ".gz")})
            if (path.endsWith(tail, Qt::CaseInsensitive))
                longest = std::max(longest, tail.size());
    return path.chopped(longest);
}

QString with_ending(const QString& path, const QString& filter, const QStringList& endings) {
    const QString ending = endings_in({filter}).value(0);
    if (ending.isEmpty() || without_ending(path, endings) != path)
        return path;
    return path + (path.endsWith('.') ? "" : ".") + ending;
}

QString safe_stem(const QString& title) {
    static const QRegularExpression unsafe(R"([^\w .-]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression margins(R"(^[ .-]+|[ .-]+$)");
    constexpr qsizetype longest = 60; // characters of up to four bytes, within the limit of 255
    const QString stem = title.left(longest).replace(unsafe, "-").remove(margins);
    return stem.isEmpty() ? "Untitled" : stem;
}

} // namespace ttp::studio
