#include "solver/model/random.hpp"
#include "tests/solver/io/samples.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Distance matrices outside TSPLIB's own text format.
class MatricesTest : public QObject {
    Q_OBJECT

    enum Part { full, lower, upper, part_count };

    /// One way of writing a matrix.
    struct Style {
        explicit Style(Random& random)
            : part(random.below(part_count)), gap(1, ",;\t "[random.below(4)]),
              diagonal(std::array{"0", "0.0", "-", "9999",
                                  ""}[random.below(part == full && gap == " " ? 4 : 5)]),
              padded(gap != " " && random.chance(0.5)), titles(random.chance(0.5)),
              labels(random.chance(0.5)), counted(!titles && random.chance(0.3)) {}

        int part;
        std::string gap;
        std::string diagonal;
        bool padded; ///< the other half has empty cells
        bool titles;
        bool labels;
        bool counted;
    };

    static std::string name_of_place(int place) {
        return {static_cast<char>('U' + place % 6), 'a'};
    }

    static std::string written(const std::vector<Distance>& matrix, int size, const Style& style) {
        std::string text = style.counted ? std::to_string(size) + '\n' : "";
        for (int to = 0; style.titles && to < size; ++to)
            text.append(to > 0 || style.labels ? style.gap : "")
                .append(name_of_place(to))
                .append(to + 1 < size ? "" : "\n");
        for (int from = 0; from < size; ++from) {
            QStringList cells;
            if (style.labels)
                cells += name_of_place(from).c_str();
            for (int to = 0; to < size; ++to) {
                const bool shown = from == to
                                       ? !style.diagonal.empty()
                                       : style.part == full || (style.part == lower) == (to < from);
                if (shown)
                    cells += from == to ? style.diagonal.c_str()
                                        : QString::number(matrix[from * size + to]);
                else if (style.padded || style.part == full)
                    cells += "";
            }
            text += cells.join(style.gap.c_str()).toStdString() + '\n';
        }
        return text;
    }

    static QString distances_in(const std::string& text) {
        QString result;
        const QString refusal = refusal_of([&] {
            for (const Distance distance : instance_in(text).metric.matrix)
                result += QString::number(distance) + ' ';
        });
        return result + refusal + '\n' + text.c_str();
    }

private slots:
    void every_style_gives_the_same_distances_and_names() {
        Random random(1);
        for (int round = 0; round < 1500; ++round) {
            const int size = 4 + random.below(3);
            std::vector<Distance> matrix(size * size);
            for (int from = 0; from < size; ++from)
                for (int to = 0; to < from; ++to)
                    matrix[from * size + to] = matrix[to * size + from] =
                        10 + random.below(400) / 2.0;
            const Style style(random);
            const std::string text = written(matrix, size, style);
            Instance instance;
            QCOMPARE(refusal_of([&] { instance = instance_in(text); }) + text.c_str(),
                     text.c_str());
            QVERIFY2(instance.metric.matrix == matrix, text.c_str());
            for (int place = 0; place < size; ++place)
                QVERIFY2(instance.locations[place].name ==
                             (style.titles || style.labels ? name_of_place(place) : ""),
                         text.c_str());
        }
    }

    void other_ways_to_write_one() {
        for (
            const char* text :
            {"0 3 5 4\n0 0 6 7\n0 0 0 8\n0 0 0 0\n",
             "0,0,0,0\n3,0,0,0\n5,6,0,0\n4,7,8,0\n",
             "-,3,5,4\n-,-,6,7\n-,-,-,8\n-,-,-,-\n",
             "inf 3 5 4\n3 inf 6 7\n5 6 inf 8\n4 7 8 inf\n",
             "-1 3 5 4\n3 -1 6 7\n5 6 -1 8\n4 7 8 -1\n",
             "4 4\n0 3 5 4\n3 0 6 7\n5 6 0 8\n4 7 8 0\n",
             ",0,1,2,3\n0,0,3,5,4\n1,3,0,6,7\n2,5,6,0,8\n3,4,7,8,0\n",
             "0,1,2,3\n0,3,5,4\n3,0,6,7\n5,6,0,8\n4,7,8,0\n",
             "city,1,2,3,4\n1,0,3,5,4\n2,3,0,6,7\n3,5,6,0,8\n4,4,7,8,0\n",
             "1 2 3 4\n1 0 3 5 4\n2 3 0 6 7\n3 5 6 0 8\n4 4 7 8 0\n",
             ",W,X,Y,Z\nW,0,3,5,4\nX,3,0,6,7\nY,5,6,0,8\nZ,4,7,8,0\n",
             ",B,C,D\nA,3,5,4\nB,,6,7\nC,,,8\n",
             ",A,B,C\nB,3\nC,5,6\nD,4,7,8\n",
             "4\n0 3 5 4 3 0\n6 7 5 6 0 8\n4 7 8 0\n",
             "0 3 0 5 6 0\n4 7 8 0\nEOF\n",
             "4\n0 3 5 4 0\n6 7 0 8 0\n",
             "0;3,0;5;4\n3;0;6;7\n5;6;0;8\n4;7;8,0000000000001;0\n",
             "[0, 3, 5, 4],\n[3, 0, 6, 7],\n[5, 6, 0, 8],\n[4, 7, 8, 0]\n",
             R"({"A": {"D": 4, "B": 3, "C": 5}, "B": {"A": 3, "C": 6, "D": 7},
                  "C": {"A": 5, "B": 6, "D": 8}, "D": {"A": 4, "B": 7, "C": 8}})",
             "[[null, 3, 5, 4], [3, null, 6, 7], [5, 6, null, 8], [4, 7, 8, null]]",
             R"({"locations": ["A", "B", "C", "D"], "depot": 0, "distance_matrix": [[0], [3, 0], [5, 6, 0], [4, 7, 8, 0]]})"})
            QCOMPARE(distances_in(text), QString("0 3 5 4 3 0 6 7 5 6 0 8 4 7 8 0 \n") + text);
        for (const char* text :
             {",B,C,D\nA,3,5,4\nB,,6,7\nC,,,8\n", ",A,B,C\nB,3\nC,5,6\nD,4,7,8\n"}) {
            QCOMPARE(instance_in(text).locations.front().name, "A");
            QCOMPARE(instance_in(text).locations.back().name, "D");
        }
        QCOMPARE(instance_in(",A,B\nA,0,5\nB,5,0\n").metric.matrix.at(1), 5.0);
        TTP_COMPARE_PART(joined(io::parse_document("0 3 0\n3 0 4\n0 4 0\n", "file").notes),
                         "not as a missing road");
    }

    void a_faulty_matrix_is_not_read_as_points() {
        const std::string clean = sample("matrix.csv");
        for (const auto& [text, message] :
             {std::pair{
                  edited(clean, "D,40", "D,41"),
                  "file:5: the distance from location 4 to 1 is 41, but back it is 40; asymmetric"},
              {edited(clean, "B,30,0,40", "B,30,0,4O"), "file:3: the distance is \"4O\""},
              {edited(clean, "50", "-50"), "negative"},
              {edited(clean, "50", "-"), "between locations 1 and 3 is missing"},
              {edited(clean, "D,40,50,30,0\n", ""), "cut short"},
              {edited(clean, ",A,B,", ",B,A,"), "both need the same order"},
              {",A,B,C,D\nA,0\nB,3,0\nC,5,6,0\n", "cut short"},
              {"5\n0\n3 0\n5 6 0\n", "found 3 locations, but line 1 says 5"},
              {"0 1 2\n3 0 4\n5 6 0\n", "asymmetric"}})
            TTP_COMPARE_PART(distances_in(text), message);
    }

    void tsplib_xml() {
        const std::string clean = sample("tsplib.xml");
        for (const std::string& text :
             {clean, edited(clean, "\"3\"", "\"3.000000000000000e+00\""),
              edited(clean, ">1<", "> 1 <"),
              edited(clean, "<graph>", "<name>a &amp; b</name><!-- x,y --><graph>"),
              edited(clean, R"(<edge cost="3">0</edge>)", R"(<edge cost="9999">1</edge>)")}) {
            const Instance instance = instance_in(text);
            QVERIFY((instance.metric.matrix == std::vector<Distance>{0, 3, 4, 3, 0, 5, 4, 5, 0}));
            QCOMPARE(instance.visit, Visit::all);
        }
        for (const auto& [text, message] :
             {std::pair{edited(clean, "\"5\">1", "\"6\">1"),
                        "1 file:5: the distance from location 3 to 2 is 6"},
              {edited(clean, "\"4\">2", "\"4\">3"), "file:3: the edge leads to vertex 3"},
              {edited(clean, " cost=\"4\"", ""), "file:3: the cost is missing"},
              {edited(edited(clean, "\"5\">2", "\"3\">0"), "\"5\">1", "\"4\">0"),
               "no edge joins the vertices 1 and 2"},
              {clean.substr(0, clean.find("</graph>")), "cut short"},
              {edited(clean, "</graph>", "</grape>"), "file:6: this is not valid XML"},
              {edited(clean, "<graph>",
                      "<graph>" + QString("<vertex/>").repeated(5000).toStdString()),
               "4 file:2: 5003 locations"},
              {edited(clean, "<graph>",
                      "<graph>" + QString("<vertex/>").repeated(4000).toStdString()),
               "has 6 edges"},
              {"<?xml version=\"1.0\"?>\n<gpx></gpx>", "export its points"},
              {"<project><x/></project>", "root \"project\""}})
            TTP_COMPARE_PART(refusal_of_file(text), message);
    }

    void tsplib_says_what_it_changes_or_skips() {
        const auto losses = [](Distance distance) {
            const Instance pair{.locations = {{}, {}},
                                .metric = {MetricKind::matrix, {0, distance, distance, 0}},
                                .visit = Visit::all};
            return joined(io::format_document({pair}, io::Format::tsplib).losses);
        };
        QCOMPARE(losses(3), "");
        TTP_COMPARE_PART(losses(2.5), "only whole numbers");
        TTP_COMPARE_PART(losses(3e9), "32-bit");
        for (const auto& [metric, note] :
             {std::pair{"EUC_2D", "display coordinates"},
              {"EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0",
               "NODE_COORD_SECTION was skipped"}})
            TTP_COMPARE_PART(
                joined(io::parse_document(
                           std::string("DIMENSION: 1\nEDGE_WEIGHT_TYPE: ") + metric +
                               "\nNODE_COORD_SECTION\n1 0 0\nDISPLAY_DATA_SECTION\n1 5 5\n",
                           "file")
                           .notes),
                note);
    }
};

TTP_TEST(MatricesTest)

} // namespace ttp::test

#include "matrices_test.moc"
