#include "widgets/controls/bound/Binding.h"

#include "widgets/access/Naming.h"
#include "widgets/theme/Label.h"

#include <algorithm>

namespace signalbox::widgets {

using network::Outcome;

Binding::Binding(network::Terminal& terminal, network::Unit& unit, standard::ObjectKey key, QObject* parent)
    : QObject(parent),
      m_terminal(terminal),
      m_unit(unit),
      m_key(std::move(key)),
      m_forget(terminal.clock(), [this] { settle(State::Steady, {}); })
{
    connect(&unit, &network::Unit::objectsChanged, this,
            [this](const std::vector<standard::ObjectKey>& keys) {
                if (std::ranges::find(keys, m_key) != keys.end())
                    emit changed();
            });
    connect(&unit, &network::Unit::statusChanged, this, &Binding::changed);
    connect(&terminal.access(), &network::Access::changed, this, &Binding::changed);
    connect(&terminal.changes(), &network::Changes::started, this, [this](const network::Change& change) {
        if (concerns(change))
            settle(State::Steady, {});
    });
    connect(&terminal.changes(), &network::Changes::ended, this, [this](const Outcome& outcome) {
        if (!concerns(outcome.change))
            return;
        if (outcome.kind == Outcome::Kind::Superseded)
            emit changed();
        else
            settle(outcome.isConfirmed() && outcome.reason.isEmpty() ? State::Confirmed : State::Refused,
                   outcome.reason);
    });
}

bool Binding::concerns(const network::Change& change) const
{
    return change.unit == m_unit.id() &&
           std::ranges::find(change.values, m_key, &standard::Assignment::key) != change.values.end();
}

void Binding::settle(State state, const QString& reason)
{
    m_settled = state;
    m_reason = reason;
    if (state == State::Steady)
        m_forget.stop();
    else
        m_forget.start(state == State::Confirmed ? confirmedFor : reasonFor);
    emit changed();
}

std::optional<snmp::Value> Binding::shown() const
{
    if (auto pending = m_terminal.changes().pending(m_unit.id(), m_key))
        return pending;
    const snmp::Value* held = m_unit.objects().find(m_key);
    return held ? std::optional(*held) : std::nullopt;
}

bool Binding::isLacking() const
{
    // No read can show whether a unit has a write-only object.
    return def().is(standard::Optional) && !def().is(standard::WriteOnly) &&
           !m_unit.objects().contains(m_key);
}

std::optional<standard::Privilege> Binding::roleNeeded() const
{
    return def().write && !m_terminal.access().allows(*def().write) ? def().write : std::nullopt;
}

QString Binding::obstacle() const
{
    if (const auto allowed = m_terminal.changes().checkRole(def()); !allowed)
        return allowed.error();
    return m_unit.isOnline() ? QString() : tr("The unit is not answering.");
}

Binding::State Binding::state() const
{
    return m_terminal.changes().pending(m_unit.id(), m_key) ? State::Pending : m_settled;
}

void Binding::write(const snmp::Value& value, std::uint64_t gesture)
{
    m_terminal.changes().submit({m_unit.id(), {{m_key, value}}, gesture});
}

void Binding::reject(const QString& reason)
{
    settle(State::Refused, reason);
}

void Binding::attach(QWidget& control, const std::function<void()>& refresh)
{
    control.setObjectName(m_key.toString());
    if (control.accessibleName().isEmpty())
        control.setAccessibleName(standard::labelOf(def()));
    const auto follow = [this, &control, refresh] {
        const QString why = obstacle();
        control.setEnabled(why.isEmpty());
        updateAccessibleDescription(control, !m_unit.isOnline() ? tr("The unit is not answering.")
                                             : why.isEmpty()    ? m_reason
                                                                : why);
        control.setToolTip(
            plainToolTip(why.isEmpty() ? control.accessibleName() + '\n' + m_key.toString() : why));
        refresh();
    };
    connect(this, &Binding::changed, &control, follow);
    follow();
}

} // namespace signalbox::widgets
