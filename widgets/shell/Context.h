#pragma once

#include "model/network/UnitId.h"
#include "snmp/Clock.h"

#include <QByteArray>
#include <QObject>

#include <memory>
#include <optional>

namespace signalbox::network {
class Rig;
class Terminal;
class Unit;
struct Call;
} // namespace signalbox::network

namespace signalbox::widgets {

class History;
class MeterBank;
class Supervision;

/// What every view of one network shares: the terminal, the meters, the undo history and the selection.
/// Views write through the terminal's Changes and Calls, and the history records what is confirmed by itself.
class Context final : public QObject {
    Q_OBJECT

public:
    /// The terminal and the rig outlive the context, and the context outlives its views.
    explicit Context(network::Terminal& terminal, network::Rig* rig = nullptr);
    ~Context() override;

    network::Terminal& terminal() const { return m_terminal; }
    Clock& clock() const;
    /// Null for a real network.
    network::Rig* rig() const { return m_rig; }
    /// Null unless that is one of the rig's units.
    network::Rig* rigFor(const network::Unit* unit) const;
    MeterBank& meters() const { return *m_meters; }
    History& history() const { return *m_history; }
    Supervision& supervision() const { return *m_supervision; }

    /// Either part may be null.
    network::BlockRef selection() const { return m_selection; }
    network::Unit* selectedUnit() const;
    void select(network::UnitId unit, standard::BlockId block = {});

    /// The call whose route is lit, as it is now. It is followed through rerouting.
    std::optional<network::Call> selectedCall() const;
    /// With no id, whichever call is current at that destination.
    void selectCall(std::optional<network::InputRef> destination, const QByteArray& id = {});

signals:
    void selectionChanged();
    void selectedCallChanged();
    /// For any view to emit: bring up the tab of that name ("map", "unit", "routing", "meters").
    void viewRequested(const QString& name);
    /// For any view to emit: a sentence for the status bar, where there is no control to put it beside.
    void noticed(const QString& text, bool isTrouble);
    /// The network is about to be closed: the last chance for a view to undo what it has under way.
    void closing();

private:
    network::Terminal& m_terminal;
    network::Rig* m_rig;
    std::unique_ptr<MeterBank> m_meters;
    std::unique_ptr<History> m_history;
    std::unique_ptr<Supervision> m_supervision;
    network::BlockRef m_selection;
    std::optional<network::InputRef> m_callDestination;
    QByteArray m_callId;
};

} // namespace signalbox::widgets
