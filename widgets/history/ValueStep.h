#pragma once

#include "model/network/Changes.h"
#include "widgets/history/Step.h"

#include <QCoreApplication>

#include <map>

namespace signalbox::widgets {

/// The objects that one gesture wrote: values, names or wires.
class ValueStep final : public Step {
    Q_DECLARE_TR_FUNCTIONS(ValueStep)

public:
    /// Null where there is nothing to take back: an action, or a value that was already so or was not known.
    static std::unique_ptr<ValueStep> of(network::Terminal& terminal, const network::Outcome& outcome);

    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* next) override;

    void refresh(const std::function<void()>& done) const override;
    QString warning(Way way) const override;
    void replay(Way way, const Done& done) const override;

private:
    struct Values {
        snmp::Value before;
        snmp::Value after;
    };

    ValueStep(network::Terminal& terminal, std::uint64_t gesture) : m_terminal(terminal), m_gesture(gesture)
    {
    }
    bool changesNothing() const;
    QString subject(network::UnitId unit, const standard::ObjectKey& key) const;

    network::Terminal& m_terminal;
    std::uint64_t m_gesture;
    std::map<network::UnitId, std::map<standard::ObjectKey, Values>> m_units;
};

} // namespace signalbox::widgets
