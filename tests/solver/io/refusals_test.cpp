#include "tests/solver/io/samples.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class RefusalsTest : public QObject {
    Q_OBJECT

    static void add_case(const char* file, const char* from, const char* to, const char* message) {
        QTest::addRow("%s", message) << file << from << to << message;
    }

    static void add_classic_cases() {
        const auto row = [](auto... texts) { add_case("harbour.ttp", texts...); };
        row("DIMENSION: 4", "DIMENSION: 5",
            "1 file:14: found 4 locations, but DIMENSION on line 3 says 5");
        row("ITEMS: 3", "ITEMS: 2",
            "1 file:18: found 3 items, but NUMBER OF ITEMS on line 4 says 2");
        row("\t12\t4\n", "\t1", "1 file:18: expected 4 values");
        row("6.5\t0", "NaN\t0", "1 file:12: x is \"NaN\", which is not a number");
        row("6.5\t0", "1e999\t0", "1 file:12: x is \"1e999\", which is too large");
        row("6.5\t0", "1e16\t0", "1 file:12: the coordinate 1e+16 is too large");
        row("700", "-700", "1 file:16: the weight is \"-700\", which is negative");
        row("700", "700.5", "1 file:16: the weight is \"700.5\", which is not a whole number");
        row("700", "7OO", "1 file:16: the weight is \"7OO\", which is not a number");
        row("700", "99999999999999999999", "it overflows 64 bits");
        row("700", "4e18", "1 file:17: the total weight is too large");
        row("1200", "1,200", "1 file:16: the profit is \"1,200\", which could be");
        row("12\t4\n", "12\t5\n", "1 file:18: item 3 lies at location \"5\", which does not exist");
        row("12\t4\n", "12\t0\n", "1 file:18: item 3 lies at location \"0\"");
        row("0.25", "2", "1 file:6: MIN SPEED is above MAX SPEED");
        row("MIN SPEED", "DIMENSION: 3\nMIN SPEED", "1 file:6: this value, \"3\", contradicts");
        row("MIN SPEED", "MAX TIME: -4\nMIN SPEED", "1 file:6: MAX TIME");
        row("MIN SPEED", "MAX TIME: soon\nMIN SPEED", "1 file:6: MAX TIME is \"soon\"");
        row("MIN SPEED", "TYPE: THOP\nMIN SPEED", "1 file:6: a thief orienteering problem");
        row("CEIL_2D", "EUC_3D", "1 file:9: the EDGE_WEIGHT_TYPE \"EUC_3D\" is not supported");
        row("DIMENSION: 4", "DIMENSION: 1000000000", "4 file:3: 1000000000 locations are too many");
        row("ITEMS: 3", "ITEMS: 1e12", "4 file:4: 1000000000000 items are too many");
    }

    static void add_tsplib_cases() {
        const auto row = [](auto... texts) { add_case("ferries.tsp", texts...); };
        row("TYPE: TSP", "TYPE: ATSP", "1 file:2: this is an asymmetric TSP");
        row("TYPE: TSP", "TYPE: CVRP", "1 file:2: this is a vehicle routing problem");
        row("EOF", "FIXED_EDGES_SECTION\n1 2\n-1", "1 file:10: this is a TSP with fixed edges");
        row("\n3\n", "\n", "1 file:8: the matrix has 5 entries, but DIMENSION 4 needs 6");
        row("4 5\n", "-4 5\n", "1 file:8: the distance is -4, which is negative");
        row("DIMENSION: 4", "DIMENSION: 90000",
            "4 file:3: 90000 locations in a matrix are too many");
        row("UPPER_ROW\nEDGE_WEIGHT_SECTION\n",
            "FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 1 1\n2 0 1 1 1 1\n",
            "1 file:8: the distance from location 2 to 1 is 2, but back it is 1; asymmetric");
        add_case("harbour.tour", "TOUR\n", "TOUR\n", "1 file:4: this is a tour, not an instance");
    }

    static void add_table_cases() {
        const auto row = [](auto... texts) { add_case("harbour.csv", texts...); };
        row("6.5,0", "6,5,0", "1 file:3: the row has 6 cells, but the table has 5 columns");
        row(",700", ",", "1 file:3: the weight is missing");
        row("6.5,0", "#N/A,0", "1 file:3: x is \"#N/A\", which is not a number");
        row(",45,12\n", "", "1 file:5: the row has 3 cells");
        row("old\"", "old", "1 file:4: a quotation mark is never closed");
        row("weight", "mass", "1 file:1: there is a profit column, but no weight column");
        row("name", "X", "1 file:1: two columns are titled");
        row("x,y", "east,north", "1 file:1: the titles do not say which columns");
    }

    static void add_json_cases() {
        const auto row = [](auto... texts) { add_case("by-hand.ttp.json", texts...); };
        row("\"weight\": 1", "\"weight\": 1.5",
            "1 file:8: \"weight\" is \"1.5\", which is not a whole");
        row("\"weight\": 1", "\"wieght\": 1", "1 file:8: \"weight\" is missing in \"items\"");
        row("\"location\": \"b\"", "\"location\": 4", "1 file:8: location 4 does not exist");
        row("\"to\": \"b\"", "\"to\": \"z\"", "1 file:5: no location is named \"z\"");
        row("\"f\"", "\"visit\": \"some\", \"f\"", "1 file:9: expected \"collected\" or \"all\"");
        row("\"f\"", "\"items\": [], \"f\"", "1 file:9: the key \"items\" appears twice");
        row("\"length\": 5}", "\"length\": 5},", "1 file:7: this is not valid JSON: a comma");
        row("\"W + 1\"\n}\n", "", "1 file:9: the JSON ends too early");
        row("\"weight\": 1}],", "\"mass\": 1}], \"version\": 99,",
            "1 file:8: this document was saved by a newer");
    }

private slots:
    void names_line_and_cause_data() {
        for (const char* column : {"file", "from", "to", "message"})
            QTest::addColumn<QString>(column);
        add_classic_cases();
        add_tsplib_cases();
        add_table_cases();
        add_json_cases();
    }

    void names_line_and_cause() {
        QFETCH(QString, file);
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const std::string text =
            edited(sample(file.toStdString()), from.toStdString(), to.toStdString());
        TTP_COMPARE_PART(refusal_of_file(text), message);
    }

    void no_truncated_file_is_read() {
        for (const char* name : {"harbour.ttp", "version-1.ttp.json"}) {
            const std::string text = sample(name);
            for (std::size_t length = 0; length + 1 < text.size(); ++length)
                TTP_COMPARE_PART(refusal_of_file(text.substr(0, length)), "1 file");
        }
    }

    void says_what_a_binary_file_is() {
        TTP_COMPARE_PART(refusal_of_file("PK\x03\x04 sheet"), "save the sheet as CSV");
        TTP_COMPARE_PART(refusal_of_file("\x1F\x8B\x08"), "compressed");
        TTP_COMPARE_PART(refusal_of_file(sample("harbour.csv") + '\0'),
                         "file:6: this is not a text");
        TTP_COMPARE_PART(refusal_of_file(" \r\n"), "empty");
    }

    void refuses_deep_nesting() {
        TTP_COMPARE_PART(refusal_of_file("{\"a\": " + std::string(1'000'000, '[')),
                         "4 file:1: 33 levels");
        TTP_COMPARE_PART(refusal_of_file(std::string(1'000'000, '[')), "4 file:1: 33 levels");
    }
};

TTP_TEST(RefusalsTest)

} // namespace ttp::test

#include "refusals_test.moc"
