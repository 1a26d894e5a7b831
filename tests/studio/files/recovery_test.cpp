#include "app/studio/files/recovery.hpp"

#include "app/studio/window/main_window.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QDir>
#include <QTest>

#include <set>

namespace ttp::test {

/// A window that is destroyed without being closed leaves what a killed one leaves.
class RecoveryTest : public QObject {
    Q_OBJECT

    static qsizetype copies() {
        return QDir(studio::Recovery::folder()).entryList({"*.json"}).size();
    }

    /// Starts the program again, and returns the rent of each document that comes up unsaved.
    static std::set<double> rents_after_restart() {
        std::set<double> rents;
        for (studio::MainWindow* window : studio::MainWindow::start({})) {
            if (QTest::qWaitFor([window] { return !window->is_busy(); }, 30'000) &&
                window->isWindowModified())
                rents.insert(window->session().document().instance().rent);
            delete window;
        }
        return rents;
    }

private slots:
    void init() { QDir(studio::Recovery::folder()).removeRecursively(); }

    void the_work_of_two_windows_comes_back_even_after_a_second_kill() {
        {
            const Studio first(figure_one());
            const Studio second(figure_one());
            first.document().set_rent(11);
            second.document().set_rent(22);
            QTRY_COMPARE(copies(), 2);
            QVERIFY(first.settle() && second.settle());
            QVERIFY(studio::Recovery::claim_abandoned().empty());
        }
        QCOMPARE(rents_after_restart(), (std::set{11.0, 22.0}));
        QCOMPARE(rents_after_restart(), (std::set{11.0, 22.0}));
    }

    void an_answer_that_took_long_comes_back() {
        std::vector<Solution> front;
        {
            const Studio studio(figure_one());
            QVERIFY(studio.solve());
            studio::Answer answer = *studio.session().answers().latest();
            answer.result.seconds = 60;
            front = answer.result.solutions;
            studio.session().answers().set_latest(std::make_shared<const studio::Answer>(answer));
            QTRY_COMPARE(copies(), 1);
        }
        const std::unique_ptr<studio::MainWindow> window(studio::MainWindow::start({}).front());
        QTRY_VERIFY_WITH_TIMEOUT(window->session().answers().latest() && !window->is_busy(),
                                 30'000);
        QVERIFY(window->session().answers().latest()->result.solutions == front);
        QVERIFY(window->isWindowModified());
    }

    void work_that_was_undone_or_given_up_leaves_no_copy() {
        const Studio studio(figure_one());
        studio.document().set_rent(11);
        QTRY_COMPARE(copies(), 1);
        press_keys(studio, "Ctrl+Z");
        QTRY_COMPARE(copies(), 0);
        press_keys(studio, "Ctrl+Y");
        QTRY_COMPARE(copies(), 1);
        press_keys(studio, "Ctrl+Q");
        answer_prompt(studio, QMessageBox::Discard);
        QTRY_COMPARE(copies(), 0);
    }

    void a_damaged_copy_is_set_aside_and_not_deleted() {
        QVERIFY(QDir().mkpath(studio::Recovery::folder()));
        const QString path = studio::Recovery::folder() + "/damaged.ttp.json";
        put_file(path, R"({"locations": [[0, )");
        QVERIFY(rents_after_restart().empty());
        QVERIFY(QFile::exists(path + ".unreadable"));
    }
};

TTP_TEST(RecoveryTest)

} // namespace ttp::test

#include "recovery_test.moc"
