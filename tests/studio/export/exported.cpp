#include "tests/studio/export/exported.hpp"

#include <QBuffer>
#include <QDir>
#include <QImageReader>
#include <QXmlStreamReader>

namespace ttp::test {

QByteArray bytes_in(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList files_in(const QString& folder) {
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                  QDir::Name);
}

QStringList texts_in_svg(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"image" || xml.name() == u"script")
            return {};
        if (xml.name() == u"text" || xml.name() == u"title" || xml.name() == u"desc")
            texts << xml.readElementText().trimmed();
    }
    return xml.hasError() ? QStringList() : texts;
}

int vector_pages_in(const QByteArray& pdf) {
    const bool sound = pdf.startsWith("%PDF") && pdf.trimmed().endsWith("%%EOF") &&
                       !pdf.contains("/Subtype /Image");
    return sound ? static_cast<int>(pdf.count("/Type /Page\n")) : 0;
}

Animation animation_in(const QByteArray& gif) {
    QBuffer buffer;
    buffer.setData(gif);
    QImageReader reader(&buffer, "gif");
    Animation animation{.loops = reader.loopCount() == -1};
    for (QImage frame; reader.read(&frame);) {
        animation.frames.push_back(frame.convertToFormat(QImage::Format_RGB32));
        animation.delays.push_back(reader.nextImageDelay());
    }
    return animation;
}

} // namespace ttp::test
