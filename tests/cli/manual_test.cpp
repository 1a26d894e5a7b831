#include "tests/cli/workspace.hpp"
#include "tests/support/suite.hpp"

#include <QRegularExpression>
#include <QTest>

namespace ttp::test {

/// Runs each `ttp` line of the manual's ```sh blocks, page by page, in a scratch folder. A line
/// must exit with 0, unless it ends in "# exit N" or "# not run". "> file" works, and a line with
/// $TTP_DATA is run only when that is set. Each ```json or ```csv block that holds an instance
/// must open without a note.
class ManualTest : public QObject {
    Q_OBJECT

    static QStringList blocks(const QString& page, const QString& language) {
        const QRegularExpression fence("```" + language + "\n(.*?)```",
                                       QRegularExpression::DotMatchesEverythingOption);
        QStringList found;
        for (const QRegularExpressionMatch& match : fence.globalMatch(page))
            found += match.captured(1);
        return found;
    }

    static void run_line(Workspace& workspace, const QString& line) {
        static const QRegularExpression form(
            R"(^\s*(?:\$ )?(?:\./)?(?:build/bin/)?ttp (.*?)(?: +> *(\S+))?(?: +# *(.*))?$)");
        const QRegularExpressionMatch match = form.match(line);
        const QString remark = match.captured(3);
        if (!match.hasMatch() || remark.endsWith("not run") ||
            (line.contains("$TTP_DATA") && public_data("").isEmpty()))
            return;
        QStringList arguments = QProcess::splitCommand(match.captured(1).replace('\'', '"'));
        arguments.replaceInStrings("$TTP_DATA", public_data(""));
        const Outcome outcome = workspace.run(arguments);
        const int expected = remark.startsWith("exit ") ? remark.mid(5, 1).toInt() : 0;
        QVERIFY2(outcome.code == expected, qPrintable(line + '\n' + outcome.errors));
        if (!match.captured(2).isEmpty())
            workspace.write(match.captured(2), outcome.output);
    }

private slots:
    void examples_work_data() {
        QTest::addColumn<QString>("page");
        QFileInfoList pages = QDir(TTP_SOURCE_DIR "/docs").entryInfoList({"*.md"});
        pages += QFileInfo(TTP_SOURCE_DIR "/README.md");
        for (const QFileInfo& page : pages)
            QTest::newRow(qPrintable(page.fileName())) << text_of_file(page.filePath());
    }

    void examples_work() {
        QFETCH(QString, page);
        Workspace workspace;
        for (QString block : blocks(page, "sh"))
            for (const QString& line : block.replace("\\\n", " ").split('\n'))
                run_line(workspace, line);
        for (const QString& block : blocks(page, "(?:json|csv)")) {
            if (!block.contains("\"locations\"") && !block.contains("x,y"))
                continue;
            workspace.write("example", block);
            QCOMPARE(workspace.run("convert example -").errors, "");
        }
    }
};

TTP_TEST(ManualTest)

} // namespace ttp::test

#include "manual_test.moc"
