#pragma once

#include "solver/io/document.hpp"
#include "solver/model/result.hpp"

#include <QStringList>

namespace ttp::test {

/// A built-in lesson whose statements are ticked off against the solver.
class Claims {
public:
    /// `name` is the file's, without its ending.
    explicit Claims(const QString& name);

    /// Requires the phrase, with the values for %1, %2 … as the window writes them.
    template <class... Values>
    void says(const QString& phrase, Values... values) {
        tick_off(phrase, {static_cast<double>(values)...});
    }
    /// Phrases that were not found, and words with a digit that no phrase has accounted for.
    QStringList problems() const;

    /// Edits the document as a click on the link with these words would.
    void follow(const QString& words);

    Result solved() const;
    Solution answer() const { return solved().solutions.back(); }
    /// The tour through these locations, with their items.
    Solution tour(const QStringList& names) const;
    /// The run that the lesson brings along.
    Solution kept_run() const;
    LocationId location(const QString& name) const;
    Item& item(const QString& name);

    io::Document document;

private:
    void tick_off(QString phrase, std::initializer_list<double> values);

    QString unchecked_;
    QStringList missing_;
};

} // namespace ttp::test
