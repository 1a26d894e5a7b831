#include "tests/solver/io/samples.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// A value is read under its own title, or the file is refused.
class ColumnsTest : public QObject {
    Q_OBJECT

    static bool reads_as_clean(const std::string& text) {
        return instance_in(text) == instance_in("x,y,profit,weight\n0,0,,\n3,4,90,11\n");
    }

    static QString notes_on(const std::string& text) {
        return joined(io::parse_document(text, "file").notes);
    }

private slots:
    void header_words_that_are_no_columns() {
        for (const char* text : {"# x y profit weight\n0 0 0 0\n3 4 90 11\n",
                                 "# x y profit weight cluster\n0 0 0 0 0\n3 4 90 11 1\n",
                                 "% x y profit weight cluster\n0 0\n3 4 90 11 1\n",
                                 "x (km) y (km) profit weight [kg]\n0 0\n3 4 90 11\n",
                                 "\"site code\" x y profit weight\nA 0 0 0 0\nB 3 4 90 11\n",
                                 "\"x\n(km)\",y,\"profit\n(EUR)\",weight\n0,0,,\n3,4,90,11\n",
                                 "#,x,y,profit,weight\n1,0,0,,\n2,3,4,90,11\n"})
            QVERIFY2(reads_as_clean(text), text);
    }

    void a_name_like_a_faulty_header_is_only_a_name() {
        const Instance named{.name = "a,x,y,y", .locations = {{}, {{3, 4}}}};
        for (const auto format : {io::Format::classic, io::Format::tsplib})
            QCOMPARE(instance_in(io::format_document({named}, format).text).name, named.name);
        const std::string commented =
            "NAME: a\nCOMMENT: id, x, y\nDIMENSION: 1\nNODE_COORD_SECTION\n1 0 0\n";
        QCOMPARE(instance_in(commented).name, "a");
        const Instance place{.locations = {{{1, 2}, "a,x,y,b\n,0,12,7\nc"}}};
        QVERIFY(instance_in(io::format_document({place}, io::Format::tsv).text) == place);
    }

    void refuses_a_short_row_between_spaces() {
        for (const char* text : {"site name x y profit weight zone\nA 0 0 0 0 1\n",
                                 "name x y profit weight zone\n3 4 90 11 2\n",
                                 "x y profit weight zone floor\n3 4 1 2\n"}) {
            TTP_COMPARE_PART(refusal_of_file(text), "1 file:2: the row has");
            TTP_COMPARE_PART(refusal_of_file(text), "unclear which is missing");
        }
    }

    void remarks_that_name_columns() {
        const std::string header = "x,y,profit,weight\n";
        const std::string rows = "0,0,,\n3,4,90,11\n";
        for (const char* title :
             {"# x, y: position in km\n", "# y, x (km)\n2024 survey\n",
              "Columns: name, x, y, profit, weight\n", "x y\n", "# y, x, weight, profit, name\n"})
            QVERIFY2(reads_as_clean((title + header).append(rows)), title);
        QVERIFY(reads_as_clean(header + "# y, x (km)\n" + rows));
        QVERIFY(reads_as_clean(header + "0,0,,\n" + header + "3,4,90,11\n"));
        QCOMPARE(notes_on("Columns: name, x, y, profit, weight\nname,x,y,profit,weight\nA,0,0,,\n"),
                 "");
    }

    void rows_that_are_no_data() {
        const std::string header = "name,x,y,profit,weight\n";
        const std::string rows = ",0,0,,\n,3,4,90,11\n";
        for (const char* units :
             {",km,km,,kg\n", ",,,EUR,kg\n", "Units,km,km,,\n", "-,km,km,-,kg\n", ",-,-,-,-\n"})
            QVERIFY2(reads_as_clean((header + units).append(rows)), units);
        QVERIFY(reads_as_clean(header + rows + ",,,90,11\n"));
        TTP_COMPARE_PART(notes_on(header + rows + ",,,90,11\n"), "Line 4 was skipped");
        TTP_COMPARE_PART(refusal_of_file(header + rows + ",,,90,12\n"), "file:4: x is missing");
        for (const char* damaged :
             {"Quay,here,there,,\n", ",NA,NA,NA,NA\n", "Depot,-,-,-,-\n", ",O,O,,\n"})
            TTP_COMPARE_PART(refusal_of_file((header + damaged).append(rows)), "file:2: x is");
    }

    void no_value_means_no_item() {
        const std::string text = "\"\",x,y,profit,weight\n1,0,0,NA,NA\n2,3,4,90,11\n";
        QVERIFY(reads_as_clean(text));
        TTP_COMPARE_PART(notes_on(text), "without an item");
        TTP_COMPARE_PART(refusal_of_file(edited(text, "11", "NA")), "file:3: the weight is \"NA\"");
    }

    void a_point_that_may_mark_thousands() {
        for (const char* delimiter : {"\t", " ", "|", ";"})
            TTP_COMPARE_PART(notes_on(edited("x,y,profit,weight\n1,2,500,2.000\n", ",", delimiter)),
                             "\"2.000\" on line 2 and values like it were read as fractions");
        QCOMPARE(notes_on("x\ty\n2.000\t0.5\n"), "");
    }

    void padded_counts_beside_bare_ones_are_thousands() {
        for (const char* delimiter : {"\t", ";"})
            for (const char* mark : {".", ","}) {
                const std::string text = edited(
                    edited("x y profit weight\n1 2 1.200 2.345\n3 4 900 5\n", " ", delimiter), ".",
                    mark);
                QVERIFY2(
                    (instance_in(text).items == std::vector<Item>{{0, 1200, 2345}, {1, 900, 5}}),
                    text.c_str());
                TTP_COMPARE_PART(notes_on(text), "as thousands");
            }
        TTP_COMPARE_PART(refusal_of_file("x;y;profit;weight\n1;2;1.234;7\n"),
                         "if it means thousands");
    }

    void sections_follow_their_titles() {
        const auto file = [](const std::string& nodes, const std::string& items) {
            return "DIMENSION: 2\nNODE_COORD_SECTION" + nodes + "\nITEMS SECTION" + items + "\n";
        };
        const std::string nodes = "\n1 0 0\n2 3 4";
        const Instance clean = instance_in(file(nodes, "\n1 90 11 2"));
        for (const char* items :
             {"\t(INDEX, WEIGHT, PROFIT, ASSIGNED NODE NUMBER):\n1 11 90 2",
              "(node index, item, profit, weight)\n2 1 90 11",
              "\nINDEX WEIGHT PROFIT ASSIGNED NODE NUMBER\n1 11 90 2",
              "\nNR PROFIT WEIGHT NODE ID\n1 90 11 2", " (NR, GEWINN, GEWICHT, ORT)\n1 90 11 2"})
            QVERIFY2(instance_in(file(nodes, items)) == clean, items);
        QVERIFY(instance_in(file(" (INDEX, Y, X):\n1 0 0\n2 4 3", "\n1 90 11 2")) == clean);
        TTP_COMPARE_PART(refusal_of_file(file(nodes, " (NR, WEIGHT, PROFIT, ORT)\n1 11 90 2")),
                         "1 file:5: the columns");
    }
};

TTP_TEST(ColumnsTest)

} // namespace ttp::test

#include "columns_test.moc"
