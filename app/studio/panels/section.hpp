#pragma once

#include "app/studio/panels/field.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/session/session.hpp"

#include <QBoxLayout>

namespace ttp::studio {

/// A group of settings in the Problem panel.
class Section : public QWidget {
public:
    explicit Section(Session& session)
        : session_(session), document_(session.document()), layout_(column(this, 5)) {}

    /// Shows the document's values, and the fault if it lies in one of them.
    virtual void refresh(const Fault& fault) = 0;

protected:
    template <class Widget>
    Widget* add(Widget* widget) {
        layout_->addWidget(widget);
        return widget;
    }
    Field* add_field(const QString& label, const QString& tooltip, Field::Shape shape,
                     Field::Commit commit) {
        return add(new Field(document_, label, tooltip, shape, std::move(commit)));
    }

    /// Each of these edits one member of the goal, the options or the rules.
    template <class Member, class Value>
    void set(Member Goal::*member, Value value) {
        document_.set_goal(with(document_.goal(), member, std::move(value)));
    }
    template <class Member, class Value>
    void set(Member Options::*member, Value value) {
        document_.set_options(with(document_.options(), member, std::move(value)));
    }
    template <class Member, class Value>
    void set(Member Rules::*member, Value value, const QString& what) {
        document_.set_rules(with(document_.rules(), member, std::move(value)), what);
    }

    static QString text_if(const Fault& fault, Setting setting) {
        return fault.setting == setting ? fault.text : QString();
    }

    Session& session_;
    Document& document_;

private:
    template <class Whole, class Member, class Value>
    static Whole with(Whole whole, Member Whole::*member, Value value) {
        whole.*member = std::move(value);
        return whole;
    }

    QBoxLayout* layout_;
};

} // namespace ttp::studio
