#include "solver/io/cells.hpp"
#include "solver/io/text/gzip.hpp"
#include "solver/model/formula.hpp"
#include "tests/solver/io/samples.hpp"
#include "tests/support/suite.hpp"

#include <QProcess>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <clocale>

namespace ttp::test {

/// A file as people save it must read like the clean one.
class SavedFormsTest : public QObject {
    Q_OBJECT

    static std::string encoded(const std::string& text, QStringEncoder::Encoding encoding,
                               bool mark) {
        QStringEncoder encoder(encoding, mark ? QStringEncoder::Flag::WriteBom
                                              : QStringEncoder::Flag::Default);
        return QByteArray(encoder(QString::fromStdString(text))).toStdString();
    }

private slots:
    void encodings_and_line_ends() {
        for (const char* name :
             {"harbour.ttp", "harbour.csv", "ferries.tsp", "version-1.ttp.json", "matrix.csv",
              "lat-lon.csv", "no-header-ids.txt", "points.json", "tsplib.xml"}) {
            const std::string text = sample(name);
            const std::vector<std::string> forms{"\xEF\xBB\xBF" + text,
                                                 encoded(text, QStringEncoder::Utf16LE, true),
                                                 encoded(text, QStringEncoder::Utf16BE, true),
                                                 encoded(text, QStringEncoder::Utf16LE, false),
                                                 encoded(text, QStringEncoder::Utf32LE, true),
                                                 encoded(text, QStringEncoder::Latin1, false),
                                                 edited(text, "\n", "\r\n"),
                                                 edited(text, "\n", "\r"),
                                                 edited(text, "\n", "\r\r\n"),
                                                 edited(text, "\n", " \t\n"),
                                                 edited(text, "\n", "\n\n"),
                                                 "\n\n" + text,
                                                 text.substr(0, text.size() - 1),
                                                 text + "\x1A",
                                                 io::pack_gzip(text),
                                                 io::pack_gzip(text.substr(0, 9)) +
                                                     io::pack_gzip(text.substr(9)) + '\0',
                                                 "```text\n" + text + "```\n"};
            for (std::size_t form = 0; form < forms.size(); ++form)
                QVERIFY2(instance_in(forms[form]) == instance_in(text),
                         qPrintable(QString("%1, form %2").arg(name).arg(form)));
        }
    }

    void gzip_is_limited_by_what_it_unpacks_to() {
        const std::string packed = io::pack_gzip(std::string(300'000, ' '));
        QCOMPARE(io::unpack_gzip(packed, {"file"}, 300'000).size(), 300'000);
        TTP_COMPARE_PART(refusal_of([&] { io::unpack_gzip(packed + packed, {"file"}, 599'999); }),
                         "4 file: unpacked");
        const std::string file = sample("line12.tsp.gz");
        for (std::size_t length = 2; length < file.size(); ++length)
            TTP_COMPARE_PART(refusal_of_file(file.substr(0, length)), "cut short");
        std::string damaged = file;
        ++damaged[damaged.size() - 6]; // the checksum
        TTP_COMPARE_PART(refusal_of_file(damaged), "damaged");
        TTP_COMPARE_PART(refusal_of_file(file + "more"), "other data follows");
        TTP_COMPARE_PART(refusal_of_file(io::pack_gzip(std::string(257, 'a') + "ustar" + '\0')),
                         "a tar archive");
    }

    void decodes_beyond_latin_1() {
        const auto loaded = io::parse_document("x,y,name\n0,0,\x80\x96\x9F\n", "file");
        QCOMPARE(loaded.document.instance.locations[0].name, "€–Ÿ");
        TTP_COMPARE_PART(joined(loaded.notes), "Windows-1252");
        const std::string wide = encoded("x,y,name\n0,0,東京𝄞\n", QStringEncoder::Utf16BE, true);
        QCOMPARE(instance_in(wide).locations[0].name, "東京𝄞");
    }

    void edits_that_change_nothing_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        const auto row = [](const char* name, const char* file, const char* from, const char* to) {
            QTest::newRow(name) << file << from << to;
        };
        const char* const ttp = "harbour.ttp";
        row("runs of blanks", ttp, "\t", "  \t ");
        row("no-break spaces", ttp, "\t", "\u00A0");
        row("title", ttp, "PROBLEM NAME", "2024 coursework\nMy file: second try\nPROBLEM NAME");
        row("decimal commas", ttp, ".", ",");
        row("whole number with decimals", ttp, "\t12\t4", "\t12.0\t4.00");
        row("exponent", ttp, "1200", "1.2E+03");
        row("exponent in header", ttp, "1500", "15e2");
        row("plus and minus", ttp, "6.5\t-8", "+6.5\t−8");
        row("space before colon", ttp, ": ", " : ");
        row("no colon", ttp, "DIMENSION:", "DIMENSION");
        row("lower case", ttp, "EDGE_WEIGHT_TYPE: CEIL_2D", "edge_weight_type = ceil_2d");
        row("comments", ttp, "DIMENSION", "COMMENT: one\nCOMMENT: DIMENSION: 9\n# two\nDIMENSION");
        row("unknown keys", ttp, "DIMENSION", "AUTHOR: us\nDIMENSION_UNIT: km\nDIMENSION");
        row("underscored section", ttp, "ITEMS SECTION", "ITEMS_SECTION");
        row("column titles", ttp, "\t(INDEX, X, Y):", "\nINDEX X Y");
        row("EOF", ttp, "12\t4\n", "12\t4\n EOF \n");
        row("item index disagrees", ttp, "3\t45", "17\t45");
        row("colon after section", "ferries.tsp", "SECTION", "SECTION :");
        row("no EOF", "ferries.tsp", "EOF\n", "");
        row("matrix on one row", "ferries.tsp", "4\n4 5\n", "4 4 5 ");
        row("remark after type", "ferries.tsp", "TSP", "TSP (by hand)");
        const char* const csv = "harbour.csv";
        row("titles in capitals", csv, "name,x,y,profit,weight",
            "Name, X ,\"Y\",PROFIT,Weight (kg)");
        row("title above table", csv, "name,x", "Our \"survey, of x and y\n,,,,\nname,x");
        row("Excel's hint", csv, "name,x", "sep=,\nname,x");
        row("row of units", csv, "\nQuay", "\n,km,km,€,kg\nQuay");
        row("row of totals", csv, "45,12\n", "45,12\nTotal,13,4,1335,1812\n");
        row("negative in brackets", csv, "-8", "(8)");
        row("empty rows", csv, "\nTower", "\n,,,,\nTower");
        row("trailing delimiters", csv, "\n", ",\n");
        row("zeros on the start", csv, "0,0,,", "0,0,0,0");
        row("short start row", csv, "0,0,,", "0,0");
        row("thousands", csv, "1200", "\"1,200\"");
        row("cell with decimals", csv, "700", "700.00");
        row("JSON comment", "by-hand.ttp.json", "\"f\"", "// slow\n\"f\"");
        row("JSON number in quotes", "by-hand.ttp.json", "\"profit\": 2", "\"profit\": \"2.0\"");
    }

    void edits_that_change_nothing() {
        QFETCH(QString, file);
        QFETCH(QString, from);
        QFETCH(QString, to);
        const std::string clean = sample(file.toStdString());
        QVERIFY(instance_in(edited(clean, from.toStdString(), to.toStdString())) ==
                instance_in(clean));
    }

    void other_delimiters_and_orders() {
        const Instance clean = instance_in("x,y,profit,weight\n0,0,,\n1.5,1234.5,2000,7\n");
        for (const char* text : {"x;y;profit;weight\n0;0;;\n1,5;1.234,5;2.000;7\n",
                                 "x;y;profit;weight\n0;0;;\n1,500;1 234,50;2 000;7,0\n",
                                 "weight\tprofit\ty\tx\n\t\t0\t0\n7\t2,000\t1,234.5\t1.5\n",
                                 "x\ty\tprofit\tweight\n0\t0\n1.5   1234.5\t2000 7\n",
                                 "x  y\tprofit weight\n0 0\n1.5 1234.5 2e3 7\n",
                                 "id|x|y|profit|weight\n1|0|0||\n2|1.5|1234.5|2000|7"})
            QVERIFY2(instance_in(text) == clean, text);
    }

    void says_how_a_doubtful_number_was_read() {
        const auto loaded = io::parse_document("x;y\n1,234;5\n", "file");
        QCOMPARE(loaded.document.instance.locations[0].position.x, 1.234);
        TTP_COMPARE_PART(joined(loaded.notes), "\"1,234\" on line 2");
        TTP_COMPARE_PART(refusal_of_file("x\ty\n1,234\t5\n"),
                         "file:2: x is \"1,234\", which could be");
    }

    void numbering_from_zero() {
        const auto loaded = io::parse_document("DIMENSION: 2\nNODE_COORD_SECTION\n0 0 0\n1 5 5\n"
                                               "ITEMS SECTION\n0 3 4 1\n1 5 6 0\n",
                                               "file");
        QVERIFY((loaded.document.instance.items == std::vector<Item>{{1, 3, 4}, {0, 5, 6}}));
        TTP_COMPARE_PART(joined(loaded.notes), "renumbered");
    }

    void ignores_the_system_locale() {
        const std::string text = sample("version-1.ttp.json");
        const io::Document expected = io::parse_document(text, "file").document;
        const std::string written = io::format_document(expected, io::Format::json).text;
        const Instance classic = instance_in(sample("harbour.ttp"));
        // The Arabic decimal mark takes two bytes, which is harder on a parser than a comma.
        const QTemporaryDir folder;
        io::write_file(folder.filePath("source").toStdString(),
                       "LC_NUMERIC\ndecimal_point \"<U066B>\"\nthousands_sep \".\"\ngrouping "
                       "3\nEND LC_NUMERIC\n");
        QProcess compiler;
        compiler.start("localedef", {"-c", "-f", "UTF-8", "-i", folder.filePath("source"),
                                     folder.filePath("odd")});
        compiler.waitForFinished(-1);
        const std::string before = std::setlocale(LC_NUMERIC, nullptr);
        qputenv("LOCPATH", folder.path().toLocal8Bit());
        const auto restore = qScopeGuard([&before] {
            qunsetenv("LOCPATH");
            std::setlocale(LC_NUMERIC, before.c_str());
        });
        if (!std::setlocale(LC_NUMERIC, "odd"))
            QSKIP("localedef cannot make a locale here");
        QCOMPARE(instance_in("[[1.5, 2]]").locations.at(0).position.x, 1.5);
        QCOMPARE(instance_in(edited(sample("tsplib.xml"), "\"3\"", "\"3.5\"")).metric.matrix.at(1),
                 3.5);
        QCOMPARE(Formula("1.5 + W", 1)(1), 2.5);
        QVERIFY(io::parse_document(text, "file").document == expected);
        QVERIFY(instance_in(sample("harbour.ttp")) == classic);
        QCOMPARE(io::format_document(expected, io::Format::json).text, written);
    }

    void pasted_cells() {
        for (const char* text : {"X\tY\tWeight\tProfit\r\n1,5\t2\t4\t3\r\n", "1.5\t2\t3\t4",
                                 "Mill\t1.5\t2\t3\t4\n", "1.5\t2\t3\t4\tMill"}) {
            const io::Cells cells = io::parse_cells(text);
            QCOMPARE(cells.locations.size(), 1);
            QVERIFY((cells.locations[0].position == Point{1.5, 2}));
            QCOMPARE(cells.locations[0].name, QString(text).contains("Mill") ? "Mill" : "");
            QVERIFY((cells.items == std::vector<Item>{{0, 3, 4}}));
        }
        TTP_COMPARE_PART(joined(io::parse_cells("lon\tlat\n8\t50").notes), "pasted as x");
        TTP_COMPARE_PART(refusal_of([] { io::parse_cells("1\t2\t3\t4\t5"); }), "copy the header");
        TTP_COMPARE_PART(refusal_of([] { io::parse_cells("1\t2\t3\t4\n1\t2\t3\t-4"); }),
                         "pasted cells:2: the weight is \"-4\", which is negative");
    }
};

TTP_TEST(SavedFormsTest)

} // namespace ttp::test

#include "saved_forms_test.moc"
