#include "solver/model/random.hpp"
#include "tests/fuzz/checks.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// The fuzzers' checks on randomly damaged samples, so that every build runs them.
class MutationsTest : public QObject {
    Q_OBJECT

    static QByteArray content_of(const QString& path) {
        QFile file(path);
        return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
    }

    static void damage(QByteArray& bytes, const QByteArrayList& words, Random& random) {
        const int at = random.below(bytes.size() + 1);
        const int length = random.below(random.chance(0.8) ? 3 : 40);
        const QByteArray signs = "\n\t ,;.:-+e0019\"'#[]{}()";
        switch (random.below(4)) {
        case 0: bytes.replace(at, length, words[random.below(words.size())]); break;
        case 1: bytes.replace(at, length, signs.mid(random.below(signs.size()), 1)); break;
        case 2: bytes.insert(at, bytes.mid(random.below(bytes.size() + 1), length)); break;
        default: bytes.remove(at, length);
        }
    }

private slots:
    void damaged_samples_are_refused_or_read_soundly() {
        QByteArrayList words =
            content_of(TTP_SOURCE_DIR "/tests/fuzz/words.dict").trimmed().split('\n');
        for (QByteArray& word : words)
            word = word.mid(1, word.size() - 2).replace("\\\"", "\"");
        const auto samples =
            QDir(TTP_SOURCE_DIR "/tests/solver/io/samples").entryInfoList(QDir::Files);
        QVERIFY(!samples.empty());
        Random random(1);
        for (const QFileInfo& sample : samples) {
            const QByteArray clean = content_of(sample.filePath());
            for (int round = 0; round < 1000; ++round) {
                QByteArray bytes = clean;
                for (int edits = 1 + random.below(3); edits > 0; --edits)
                    damage(bytes, words, random);
                try {
                    for (const auto check :
                         {fuzz::check_any_document, fuzz::check_tsplib, fuzz::check_sheet,
                          fuzz::check_cells, fuzz::check_solutions, fuzz::check_front})
                        check(bytes.toStdString());
                } catch (const std::exception& error) {
                    QFAIL((error.what() + ('\n' + bytes)).constData());
                }
            }
        }
    }
};

TTP_TEST(MutationsTest)

} // namespace ttp::test

#include "mutations_test.moc"
