#pragma once

#include "model/network/Terminal.h"
#include "model/network/calls/Call.h"
#include "widgets/controls/KeyedModel.h"

namespace signalbox::widgets {

using CallKey = std::pair<network::InputRef, QByteArray>;

/// Every call of the network, in the order of their destinations' names.
class CallTable final : public KeyedModel<CallKey> {
    Q_OBJECT

public:
    enum Column { State, Source, Destination, Service, Route, Details, ColumnCount };

    CallTable(network::Terminal& terminal, QObject* parent);

    /// Lists the calls in whose ends, service or route every word of the filter is found.
    void list(const QString& filter);
    std::optional<network::Call> callAt(int row) const;

    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const network::Call& call, int column) const;
    QString detailsOf(const network::Call& call) const;

    network::Terminal& m_terminal;
};

} // namespace signalbox::widgets
