#include "widgets/routing/CallTable.h"

#include "model/network/calls/Calls.h"
#include "model/standard/Locale.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

using network::Call;
using theme::Token;

std::pair<const char*, Token> lookOfCall(network::Terminal& terminal, const Call& call)
{
    const network::Unit* unit = terminal.unit(call.destination.unit);
    if (!unit || !unit->isOnline())
        return {"states/unplugged", Token::Muted};
    if (call.hasFailed())
        return {"states/failure", Token::Failure};
    if (call.onAir)
        return {terminal.calls().isLocked(call) ? "states/locked" : "states/ok", Token::Good};
    if (call.isConnecting() || call.isScheduled())
        return {"states/pending", Token::Accent};
    return {"states/info", Token::Muted};
}

} // namespace

CallTable::CallTable(network::Terminal& terminal, QObject* parent) : KeyedModel(parent), m_terminal(terminal)
{
}

void CallTable::list(const QString& filter)
{
    const QStringList words = filter.split(' ', Qt::SkipEmptyParts);
    std::map<network::UnitId, std::vector<CallKey>> byUnit;
    for (const Call& call : m_terminal.calls().list())
        if (words.isEmpty() || matchesWords(QStringList{callInWords(m_terminal, call), textOf(call, Service),
                                                        textOf(call, Route), textOf(call, State)}
                                                .join(' '),
                                            words))
            byUnit[call.destination.unit].emplace_back(call.destination, call.id);
    std::vector<CallKey> listed;
    for (const NamedUnit& named : unitsByName(m_terminal))
        std::ranges::move(byUnit[named.unit->id()], std::back_inserter(listed));
    setKeys(std::move(listed));
}

std::optional<Call> CallTable::callAt(int row) const
{
    for (const Call& call : m_terminal.calls().at(keyAt(row).first))
        if (call.id == keyAt(row).second)
            return call;
    return std::nullopt;
}

QString CallTable::detailsOf(const Call& call) const
{
    const network::CallOptions& options = call.options;
    const auto timeInWords = [](const QDateTime& time) {
        return standard::localDateTime(time, standard::TimeDetail::Seconds);
    };
    QStringList details;
    if (options.start && options.start->isValid())
        details << tr("from %1").arg(timeInWords(*options.start));
    if (options.end && options.end->isValid())
        details << tr("until %1").arg(timeInWords(*options.end));
    if (options.importance > 0)
        details << (call.isImportant() ? tr("important (%1)") : tr("importance %1")).arg(*options.importance);
    if (options.remembered == true)
        details << tr("remembered");
    if (options.priority > 0)
        details << tr("priority %1").arg(*options.priority);
    if (options.privilege)
        details << standard::nameOf(*options.privilege);
    return details.join(", ");
}

QString CallTable::textOf(const Call& call, int column) const
{
    switch (column) {
    case State:
        return call.onAir && m_terminal.calls().isLocked(call)
                   ? tr("%1, locked").arg(callStateInWords(m_terminal, call))
                   : callStateInWords(m_terminal, call);
    case Source:
        return sourceInWords(m_terminal, call);
    case Destination:
        return destinationInWords(m_terminal, call.destination);
    case Service:
        return call.options.service.value_or(QString());
    case Route: {
        QStringList switches;
        for (const network::Hop& hop : call.route)
            if (const network::Unit* unit = m_terminal.unit(hop.unit); unit && hop.arrivesAt && hop.leavesBy)
                switches << unit->name();
        return switches.join(QStringLiteral(" → "));
    }
    default:
        return detailsOf(call);
    }
}

QVariant CallTable::data(const QModelIndex& index, int role) const
{
    const bool isLook = role == Qt::ForegroundRole || (role == Qt::DecorationRole && index.column() == State);
    const auto call =
        isLook || role == Qt::DisplayRole || role == Qt::ToolTipRole ? callAt(index.row()) : std::nullopt;
    if (!call)
        return {};
    if (!isLook)
        return role == Qt::ToolTipRole ? plainToolTip(textOf(*call, index.column()))
                                       : textOf(*call, index.column());
    const auto [icon, tone] = lookOfCall(m_terminal, *call);
    if (role == Qt::DecorationRole)
        return theme::icon(icon, tone);
    return theme::colour(index.column() == State   ? tone
                         : index.column() >= Route ? Token::Muted
                                                   : Token::Text);
}

QVariant CallTable::headerData(int section, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("State"),   tr("Source"),  tr("Destination"),
                       tr("Service"), tr("Through"), tr("Details")}
        .value(section);
}

} // namespace signalbox::widgets
