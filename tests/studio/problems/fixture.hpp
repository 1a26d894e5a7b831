#pragma once

#include "app/studio/charts/pareto_plot.hpp"
#include "app/studio/panels/problem_panel.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"

#include <QTemporaryDir>

/// Requires a text to hold a phrase, and shows the text if it does not.
#define TTP_HOLDS(text, phrase) QVERIFY2(QString(text).contains(phrase), qPrintable(text))

namespace ttp::test {

using Stops = std::vector<LocationId>;

/// A user who moves between the problems.
struct Asker : OnCanvas {
    using OnCanvas::OnCanvas;

    const Solution& solution() const { return session().shown()->solution; }
    QString panel_text() const { return visible_text(find<studio::ProblemPanel>()); }
    /// Clicks a button of the Problem panel, and waits for what it starts.
    void choose(const QString& button) const {
        click_within(find<studio::ProblemPanel>(), button);
        settle();
    }
    void press(const QString& keys) const {
        press_keys(*this, keys);
        settle();
    }
    void save_and_reopen(const QString& name) const {
        const QString path = folder.filePath(name + ".ttp.json");
        press_keys(*this, "Ctrl+Shift+S");
        answer_file_dialog(*this, path);
        press("Ctrl+N");
        open(path);
    }

    QTemporaryDir folder;
};

/// Its tours lead to the opposite corner. The front is (50, 30), (100, 40), (270, 50), (420, 60).
inline Instance crossed_rectangle() {
    Instance instance = rectangle_instance();
    instance.end = 2;
    return instance;
}

} // namespace ttp::test
