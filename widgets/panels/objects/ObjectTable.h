#pragma once

#include "model/network/Terminal.h"
#include "widgets/controls/KeyedModel.h"

#include <QPointer>

namespace signalbox::widgets {

/// A unit's objects by name, with their values.
class ObjectTable final : public KeyedModel<standard::ObjectKey> {
    Q_OBJECT

public:
    enum Column { Name, Value, ColumnCount };

    ObjectTable(network::Terminal& terminal, QObject* parent);

    /// Lists the objects of one block, or with a null block all, whose name, label or OID contains the text.
    void list(network::Unit* unit, standard::BlockId block, const QString& filter);
    /// The label, OID, clause and who may write it.
    QString describe(int row) const;

    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    bool matches(const standard::ObjectKey& key) const;
    void relist();
    void follow(const std::vector<standard::ObjectKey>& changed);
    QVariant valueData(int row, int role) const;

    network::Terminal& m_terminal;
    QPointer<network::Unit> m_unit;
    standard::BlockId m_block;
    QString m_filter;
};

} // namespace signalbox::widgets
