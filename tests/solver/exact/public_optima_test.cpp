#include "solver/io/files.hpp"
#include "solver/subroutines/knapsack.hpp"
#include "tests/solver/exact/cases.hpp"
#include "tests/support/suite.hpp"

#include <QFile>
#include <QTest>

namespace ttp::test {

class PublicOptimaTest : public QObject {
    Q_OBJECT

    /// The cells of a table's rows, without its header.
    static QList<QStringList> rows_of(const QString& table) {
        QFile file(public_data(table));
        QList<QStringList> rows;
        if (file.open(QIODevice::ReadOnly | QIODevice::Text))
            for (file.readLine(); !file.atEnd();)
                rows.append(QString(file.readLine()).trimmed().split(','));
        return rows;
    }

    static Instance instance_in(const QString& file) {
        return io::read_document(public_data(file).toStdString()).document.instance;
    }

private slots:
    void proves_the_published_classic_optima() {
        TTP_NEEDS_PUBLIC_DATA();
        const auto rows = rows_of("exact/optima.csv");
        QVERIFY(!rows.empty());
        for (const QStringList& row : rows) {
            const Instance instance = instance_in("exact/" + row[0]);
            const auto answer = ExactCase(instance, {ProblemKind::classic}).solve();
            const double found = objective(answer.solutions.at(0), instance.rent);
            QVERIFY2(answer.proven && about_equal(found, row[1].toDouble()), qPrintable(row[0]));
            QCOMPARE(answer.objective_bound.value(), found);
        }
    }

    void proves_the_ideal_profits_of_the_competition() {
        TTP_NEEDS_PUBLIC_DATA();
        const auto rows = rows_of("gecco19/hypervolume.csv");
        QVERIFY(!rows.empty());
        for (const QStringList& row : rows) {
            const Instance instance = instance_in("gecco19/" + row[0] + ".txt");
            const auto packing =
                subroutines::best_packing(instance.items, *instance.capacity, Run());
            QCOMPARE(packing.profit, row[4].toLongLong());
            QCOMPARE(packing.upper_bound, packing.profit);
        }
    }
};

TTP_TEST(PublicOptimaTest)

} // namespace ttp::test

#include "public_optima_test.moc"
