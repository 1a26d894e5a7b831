#pragma once

#include "app/studio/document/document.hpp"
#include "solver/model/error.hpp"

namespace ttp {
class Model;
}

namespace ttp::studio {

/// Why a document cannot be solved.
struct Fault {
    QString text;
    Setting setting = Setting::none;
    ErrorKind kind = ErrorKind::bad_input;
};

Fault fault_of(const std::exception_ptr& failure);

/// Keeps a Model of the document: at once for a small one, else from another thread.
class Checker : public QObject {
    Q_OBJECT

public:
    Checker(const Document& document, QObject* parent);

    /// Once a check has ended, exactly one of these two is set.
    const std::shared_ptr<const Model>& model() const { return model_; }
    const std::optional<Fault>& fault() const { return fault_; }
    /// The largest profit that fits the capacity, along the tour if that is locked. It follows an
    /// edit after a moment.
    std::optional<Profit> largest_profit() const { return largest_profit_; }

    /// Catches up with an edit.
    void follow(Changes changes);

signals:
    /// The model or the fault has changed.
    void checked();
    void largest_profit_changed();

private:
    /// The part of the document's question that a model depends on.
    Question subject() const;
    void build();
    void settle(std::shared_ptr<const Model> model, const std::exception_ptr& failure);
    void pack();

    const Document& document_;
    std::optional<Question> subject_;
    std::shared_ptr<const Model> model_;
    std::optional<Fault> fault_;
    std::optional<Profit> largest_profit_;
    Lock lock_;
    bool building_ = false;
    bool packing_ = false;
    bool packing_outdated_ = false;
};

} // namespace ttp::studio
