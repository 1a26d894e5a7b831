#include "solver/io/columns.hpp"
#include "solver/model/metric.hpp"
#include "solver/model/random.hpp"
#include "tests/solver/io/samples.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Lists of places as they are found in the wild.
class CityTablesTest : public QObject {
    Q_OBJECT

    static QString places_in(const Instance& instance) {
        QStringList places;
        for (const auto& [position, name] : instance.locations)
            places +=
                QString("%1 %2 %3").arg(name.c_str()).arg(position.x).arg(position.y).trimmed();
        return places.join('|');
    }
    static QString read(const std::string& text) {
        QString places;
        const QString refusal = refusal_of([&] { places = places_in(instance_in(text)); });
        return places + refusal;
    }
    static QString notes_for(const std::string& text) {
        return joined(io::parse_document(text, "file").notes);
    }
    static io::TablePreview preview_of(const std::string& text) {
        try {
            instance_in(text);
        } catch (const io::UnclearColumns& unclear) {
            return unclear.preview();
        }
        return {};
    }

private slots:
    void points_without_a_header() {
        for (const char* text : {"0,0\n30.5,0\n30,-40\n",
                                 "0 0\n30.5 0\n30 -40",
                                 " 0\t0\n 30.5\t0\n 30\t-40\n",
                                 "0, 0\n30.5, 0\n30, -40\n",
                                 "0;0\n30,5;0\n30;-40\n",
                                 "0 0\n30,5 0\n30 -40\n",
                                 "0|0\n30.5|0\n30|-40\n",
                                 "0,0,\n30.5,0,\n30,-40,\n",
                                 "0 0;\n30.5 0;\n30 -40;\n",
                                 "0.000e+00 0.000e+00\n3.050e+01 0.000e+00\n3.000e+01 -4.000e+01\n",
                                 "3\n0 0\n30.5 0\n30 -40\n",
                                 "3\n0,0\n30.5,0\n30,-40\n",
                                 "3,\n0,0\n30.5,0\n30,-40\n",
                                 "1 0 0\n2 30.5 0\n3 30 -40\nEOF\n",
                                 "0 0 0\n1 30.5 0\n2 30 -40\n-1\n",
                                 "3\n1,0,0\n2,30.5,0\n3,30,-40\n",
                                 "0 0 1\n30.5 0 2\n30 -40 3\n",
                                 "1.0 0 0\n2.0 30.5 0\n3.0 30 -40\n",
                                 "3 3\n1 0 0\n2 30.5 0\n3 30 -40\n",
                                 "# made in 2024, part 2\n0 0 # home\n\n30.5 0\n% gone\n30 -40\n",
                                 "My towns\n3\n0 0\n30.5 0\n30 -40\n",
                                 "Survey of 3 towns in 2024\n0 0\n30.5 0\n30 -40\n",
                                 "(0, 0)\n(30.5, 0)\n(30, -40)\n",
                                 "[0, 0],\n[30.5, 0],\n[30, -40]\n",
                                 "towns = [(0, 0), (30.5, 0),\n(30, -40)]\n",
                                 "\"0\",\"0\"\n\"30.5\",\"0\"\n\"30\",\"-40\"\n",
                                 ",0,1\n0,0,0\n1,30.5,0\n2,30,-40\n",
                                 "V1,V2\n0,0\n30.5,0\n30,-40\n",
                                 "id,xpos,ypos\n1,0,0\n2,30.5,0\n3,30,-40\n",
                                 "3\nx y\n0 0\n30.5 0\n30 -40\nEOF\n",
                                 "[[ 0. 0.]\n [30.5 0.]\n [30. -40.]]\n",
                                 "101,0,0\n205,30.5,0\n307,30,-40\n"}) {
            QCOMPARE(read(text) + '\n' + text, QString("0 0|30.5 0|30 -40\n") + text);
        }
        TTP_COMPARE_PART(notes_for("1 0 0\n2 3 4\n"), "taken as index, x, y");
        TTP_COMPARE_PART(notes_for("0 0 0\n1 3 4\n"), "renumbered");
        TTP_COMPARE_PART(notes_for("3\nx,y\n0,0\n3,4\n"), "the table has 2 locations");
        TTP_COMPARE_PART(notes_for("My towns\n0 0\n3 4\n"), "Line 1 was skipped");
        TTP_COMPARE_PART(notes_for("A 48.9 2.4\nB 51.5 -0.1\n"), "latitude and longitude");
    }

    void names_beside_the_points() {
        for (
            const char* text :
            {"Old Mill,1.5,2\nQuay,3,4\n", "Old Mill 1.5 2\nQuay 3 4\n",
             "1.5\t2\tOld Mill\n3\t4\tQuay\n", "2\n1 1.5 2 Old Mill\n2 3 4 Quay\n",
             "1;Old Mill;North;1,5;2\n2;Quay;South;3;4\n", "Old Mill: (1.5, 2)\nQuay: (3, 4)\n",
             "name x y\nOld Mill 1.5 2\nQuay 3 4\n", R"([["Old Mill", 1.5, 2], ["Quay", 3, 4]])",
             R"([[1.5, 2, "Old Mill"], [3, 4, "Quay"]])",
             R"([{"x": 1.5, "name": "Old Mill", "y": 2}, {"name": "Quay", "y": "4", "x": 3, "id": 7}])",
             R"({"Old Mill": [1.5, 2], "Quay": [3, 4]})",
             R"({"Old Mill": {"x": 1.5, "y": 2}, "Quay": {"x": 3, "y": 4}})",
             R"({"title": "t", "cities": {"Old Mill": [1.5, 2], "Quay": [3, 4]}})",
             R"({"cities": ["Old Mill", "Quay"], "coordinates": [[1.5, 2], [3, 4]], "tour": [1, 2]})",
             R"({"name": ["Old Mill", "Quay"], "x": [1.5, 3], "y": [2, 4]})",
             R"({"nodes": [{"label": "Old Mill", "pos": [1.5, 2]}, {"label": "Quay", "pos": [3, 4]}]})",
             R"([{"city": "Old Mill", "at": {"x": 1.5, "y": 2}}, {"city": "Quay", "at": {"x": 3, "y": 4}}])"})
            QCOMPARE(read(text) + '\n' + text, QString("Old Mill 1.5 2|Quay 3 4\n") + text);
        QCOMPARE(read("A,1,2\nB,3,4\nTotal,4,6\n"), "A 1 2|B 3 4");
        QCOMPARE(read("\"Old\nMill\",1,2\nTotal,3,4\n"), "Old\nMill 1 2|Total 3 4");
        QCOMPARE(read("Area 51\t1\t2\nRoute 66\t3\t4\n"), "Area 51 1 2|Route 66 3 4");
    }

    void latitude_and_longitude_in_either_order() {
        for (
            const char* text :
            {"name,latitude,longitude\nLima,-12.05,-77.25\n",
             "Longitude;Latitude;City\n-77,25;-12,05;Lima\n",
             "city,city_ascii,lat,lng,country,population\nLima,Lima,-12.05,-77.25,Peru,\n",
             "id\tTown\tLong (deg)\tLat (deg)\n9\tLima\t-77.25\t-12.05\n",
             "name,geo_lon,geo_lat\nLima,-77.25,-12.05\n", "name,lat,lon\nLima,12.05° S,W77.25\n",
             "name,lat,lon\nLima,12°03′S,77°15'00\"W\n", "name,lat,lon\nLima,-12 03,-77:15\n",
             R"([{"name": "Lima", "lng": -77.25, "lat": -12.05}])",
             R"({"locations": [{"name": "Lima", "lon": -77.25, "lat": -12.05}], "rent": 2})",
             R"({"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Lima",
                  "x": 1, "y": 2}, "geometry": {"type": "Point", "coordinates": [-77.25, -12.05, 150]}}]})"}) {
            QCOMPARE(read(text) + '\n' + text, QString("Lima -12.05 -77.25\n") + text);
            QCOMPARE(instance_in(text).metric.kind, MetricKind::great_circle);
        }
        QCOMPARE(instance_in("lat,lon,x,y\n1,2,3,4\n").metric.kind, MetricKind::euclidean);
    }

    void a_table_on_the_globe_is_written_back() {
        const Instance instance = instance_in(sample("lat-lon.csv"));
        const io::Formatted table = io::format_document({instance}, io::Format::csv);
        QVERIFY(instance_in(table.text) == instance && table.losses.empty());
        const io::Formatted tsplib = io::format_document({instance}, io::Format::tsplib);
        TTP_COMPARE_PART(joined(tsplib.losses), "degrees and minutes");
        QCOMPARE(Metric(instance_in(tsplib.text))(0, 1), 101.0); // 100.08 km, rounded up
    }

    void items_in_a_list_of_points() {
        const io::Loaded loaded = io::parse_document(
            R"([{"x": 0, "y": 0}, {"x": 3, "y": 4, "weight": 2, "profit": 9007199254740993, "tags": [1]}])",
            "file");
        QVERIFY((loaded.document.instance.items == std::vector<Item>{{1, 9007199254740993, 2}}));
        QCOMPARE(joined(loaded.notes), "The column \"tags\" was not used.\n");
        QCOMPARE(loaded.format, io::Format::foreign); // so that Save does not replace the file
    }

    void asks_where_columns_are_unclear() {
        using enum io::ColumnRole;
        const std::string text = "4\n0 0 0 0\n30 0 20 4\n30 40 30 5\n0 40 50 5\n";
        TTP_COMPARE_PART(refusal_of_file(text),
                         "1 file:2: the 4 columns of numbers have no titles");
        TTP_COMPARE_PART(refusal_of_file(text), "add a header row such as x,y,profit,weight");
        const io::TablePreview preview = preview_of(text);
        QCOMPARE(preview.row_count, 4);
        QVERIFY((preview.rows.at(1) == std::vector<std::string>{"30", "0", "20", "4"}));
        QVERIFY((preview.likely_roles == std::vector{x, y, profit, weight}));
        QVERIFY((preview_of("1 5 6 9\n2 7 8 3\n").likely_roles == std::vector{skip, x, y, skip}));
        QVERIFY((preview_of("[[5, 6, 9], [7, 8, 3]]").likely_roles == std::vector{x, y, skip}));
        QVERIFY((preview_of("lat,lon,value\n5,6,7\n").likely_roles ==
                 std::vector{latitude, longitude, skip}));
        QCOMPARE(preview_of("Ort,Ost,Nord\nA,5,6\n").titles.at(1), "Ost");

        const Instance chosen =
            io::parse_with_columns(text, "file", {y, x, weight, profit}).document.instance;
        QCOMPARE(places_in(chosen), "0 0|0 30|40 30|40 0");
        QVERIFY((chosen.items.at(0) == Item{1, 4, 20}));
        QCOMPARE(
            places_in(io::parse_with_columns("x,y,z\n1,2,3\n", "file", {skip, longitude, latitude})
                          .document.instance),
            "3 2");
        for (const auto& [roles, cause] :
             {std::pair{std::vector{x, x}, "2 only one column can be x"},
              {{x, latitude}, "either x and y"},
              {{x, y, profit}, "both a profit and a weight"},
              {{x, y, skip, skip, name}, "the table has 4"}})
            TTP_COMPARE_PART(
                refusal_of([&, &roles = roles] { io::parse_with_columns(text, "file", roles); }),
                cause);
    }

    void random_points_are_never_taken_for_something_else() {
        Random random(1);
        for (int round = 0; round < 1500; ++round) {
            const int count = 1 + random.below(12);
            const bool indexed = random.chance(0.5);
            const std::string gap(1, ", \t;"[random.below(4)]);
            std::string text = random.chance(0.3) ? std::to_string(count) + '\n' : "";
            Instance expected;
            for (int row = 1; row <= count; ++row) {
                const int x = row == 1 ? 0 : random.below(100);
                const int y = row == 1 ? 0 : random.below(100);
                expected.locations.push_back({{1.0 * x, 1.0 * y}});
                text.append(indexed ? std::to_string(row) + gap : "")
                    .append(std::to_string(x))
                    .append(gap)
                    .append(std::to_string(y)) += '\n';
            }
            QCOMPARE(read(text) + '\n' + text.c_str(), places_in(expected) + '\n' + text.c_str());
        }
    }

    void a_refusal_names_the_line_or_what_the_file_seems_to_be() {
        for (const auto& [text, message] :
             {std::pair{"4\n0 0\n3 4\n5 6\n", "1 file:4: found 3 locations, but line 1 says 4"},
              {"0,0\n3,4x\n5,6\n", "file:2: y is \"4x\""},
              {"0,0x\n3,4\n5,6\n", "file:1: y is \"0x\""},
              {"A,0,\nB,3,4\nC,5,6\n", "file:1: y is missing"},
              {"0,0\n#N/A,4\n5,6\n", "file:2: x is \"#N/A\""},
              {"1 0 0\n2 3 4\n3 5", "file:3: the row has 2 cells"},
              {"[[0, 0],\n[3, null],\n[5, 6]]", "file:2: y is \"null\""},
              {"lat,lon\n116.4,39.9\n",
               "file:2: 116.4 is no latitude; latitude and longitude may be swapped"},
              {"lat,lon\n10,700\n", "700 is no longitude"},
              {"lat,lon\n10 E,7\n", "the latitude is \"10 E\", which is not an angle"},
              {"from,to,km\nA,B,3\nB,C,4\n", "a list of edges"},
              {"0 1 10\n0 2 15\n1 2 35\n", "a list of edges"},
              {"time,profit\n1.5,3\n", "a front"},
              {"item,weight,value\n1,5,3\n", "items without coordinates"},
              {"4 4\n0 1 30\n1 2 40\n2 3 30\n3 0 40\n", "open its instance first"},
              {"6\n0 1 2 5 4\n3\n", "open its instance first"},
              {"1 4 3 2\n1 0 1\n", "open its instance first"},
              {"[1,4,3,2]\n[1,3]\n", "open its instance first"},
              {"tour,length\n\"[1, 2, 3]\",140\n", "open its instance first"},
              {R"({"best": {"route": [1, 2, 3]}})", "holds solutions"},
              {R"({"cities": [[0, 0]], "items": [{"city": 1}]})", "not a TTP Studio document"},
              {R"({"name": "a", "dependencies": {"b": "1"}})", "A document needs \"locations\""},
              {R"({"features": [{"type": "Feature", "geometry": {"type": "Polygon"}}]})",
               "a \"Polygon\""},
              {"1\n3\n2\n4\n", "perhaps a tour"},
              {"city,country\nLima,Peru\n", "a table without coordinates"},
              {"import csv\nsize = 3, 4\n", "source code"},
              {"\n<!DOCTYPE html>\n<html lang=en><p>x,y", "a web page"},
              {"version https://git-lfs.github.com/spec/v1\nsize 12\n", "Git LFS pointer"},
              {"\x89PNG\r\n", "a picture"},
              {"Dear reader", "not a known format"}})
            TTP_COMPARE_PART(read(text) + '\n' + text, message);
    }
};

TTP_TEST(CityTablesTest)

} // namespace ttp::test

#include "city_tables_test.moc"
