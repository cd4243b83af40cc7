#pragma once

#include "model/network/Rig.h"

#include <QAbstractTableModel>
#include <QWidget>

#include <deque>

namespace signalbox::widgets {

class Context;

/// The latest messages on the cables between reference units, decoded.
class SignallingModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Time, From, To, Message, Content, ColumnCount };
    static constexpr int capacity = 2000;

    SignallingModel(const Context& context, QObject* parent);

    void append(const std::vector<network::SignallingRecord>& records);
    void clear();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const network::SignallingRecord& record, int column) const;

    const Context& m_context;
    std::deque<network::SignallingRecord> m_records;
};

/// The log under the map. It follows new messages only while it is scrolled to the end.
class SignallingLog final : public QWidget {
    Q_OBJECT

public:
    /// The context must have a rig.
    explicit SignallingLog(const Context& context, QWidget* parent = nullptr);
};

} // namespace signalbox::widgets
