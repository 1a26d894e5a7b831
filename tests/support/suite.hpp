#pragma once

#include <QObject>
#include <QString>

#include <functional>
#include <memory>

namespace ttp::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool register_test(TestFactory factory) noexcept;

/// Runs every registered class, or the one named by the first argument. Other arguments go to
/// QtTest, as in `test_model EvaluateTest figure_one`. Returns the exit code.
int run_suite(int argc, char** argv);

/// A path inside the folder of public instances that TTP_DATA names; empty if it is unset.
QString public_data(const QString& relative_path);

} // namespace ttp::test

/// Adds a QtTest class to its folder's program. Follow it with the include of the file's .moc.
#define TTP_TEST(Class)                                                                            \
    static const bool registered_##Class =                                                         \
        ttp::test::register_test([] { return std::make_unique<Class>(); });

#define TTP_NEEDS_PUBLIC_DATA()                                                                    \
    if (ttp::test::public_data("").isEmpty())                                                      \
    QSKIP("TTP_DATA is not set")
