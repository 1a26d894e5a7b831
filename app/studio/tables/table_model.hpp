#pragma once

#include "app/studio/session/session.hpp"

#include <QAbstractTableModel>

namespace ttp::studio {

/// A flat, virtual table over the session: cells are made only when a view asks for them.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Heading {
        QString title;
        QString tooltip;
        Qt::AlignmentFlag alignment = Qt::AlignRight;
    };

    TableModel(Session& session, std::vector<Heading> headings, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// The link between rows and the shared selection.
    virtual bool is_selected(int row) const = 0;
    virtual Selection selection_of(const std::vector<int>& rows) const = 0;

protected:
    /// `exact` asks for every digit and no grouping, as an editor needs.
    virtual QString text(int row, int column, bool exact) const = 0;
    virtual bool is_editable(int /*row*/, int /*column*/) const { return false; }
    /// Takes an entry into the document, or returns the reason why not.
    virtual QString enter(int /*row*/, int /*column*/, const QString& /*text*/) { return {}; }

    void reset_rows(int count);
    void announce_cells();
    static QString number_cell(double value, bool exact);
    static QString count_cell(std::int64_t value, bool exact);

    Session& session_;
    const Document& document_;
    std::vector<Heading> headings_;
    int row_count_ = 0;
};

} // namespace ttp::studio
