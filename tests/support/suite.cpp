#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {
namespace {

std::vector<TestFactory>& factories() {
    static std::vector<TestFactory> all;
    return all;
}

} // namespace

bool register_test(TestFactory factory) noexcept {
    factories().push_back(std::move(factory));
    return true;
}

int run_suite(int argc, char** argv) {
    QStringList arguments(argv, argv + argc);
    const QString only = argc > 1 && argv[1][0] != '-' ? arguments.takeAt(1) : QString();
    // From the second class on, Qt's handler passes a fatal signal to itself, and never ends.
    arguments << "-nocrashhandler";
    int classes = 0;
    int failures = 0;
    for (const TestFactory& make : factories()) {
        const auto test = make();
        const QString name = QString(test->metaObject()->className()).section("::", -1);
        if (only.isEmpty() || only == name) {
            ++classes;
            failures += QTest::qExec(test.get(), arguments);
        }
    }
    if (classes == 0)
        qWarning("No test class is named %s", qPrintable(only));
    return classes > 0 && failures == 0 ? 0 : 1;
}

QString public_data(const QString& relative_path) {
    const QString folder = qEnvironmentVariable("TTP_DATA");
    return folder.isEmpty() ? QString() : folder + '/' + relative_path;
}

} // namespace ttp::test
