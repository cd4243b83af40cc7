#pragma once

#include "model/network/Terminal.h"

#include <QObject>

namespace signalbox::widgets {

/// One object of one unit, as a control sees it: what to show, whether it may be changed,
/// and how the latest change ended.
class Binding final : public QObject {
    Q_OBJECT

public:
    enum class State {
        Steady,
        Pending,
        Confirmed, ///< For a moment.
        Refused,   ///< Or not confirmed, or stored as another value: reason() says which.
    };

    static constexpr std::chrono::seconds confirmedFor{1};
    static constexpr std::chrono::seconds reasonFor{20};

    Binding(network::Terminal& terminal, network::Unit& unit, standard::ObjectKey key, QObject* parent);

    const standard::ObjectKey& key() const { return m_key; }
    const standard::ObjectDef& def() const { return *m_key.def; }
    network::Terminal& terminal() const { return m_terminal; }
    network::Unit& unit() const { return m_unit; }

    /// The value on its way, or else the one that the unit holds; nothing where that is unknown.
    std::optional<snmp::Value> shown() const;
    template <typename T>
    std::optional<T> shownAs() const
    {
        const auto value = shown();
        return value ? standard::fromValue<T>(*def().syntax, *value) : std::nullopt;
    }

    /// An optional object that the unit does not have. A mandatory one is only unknown.
    bool isLacking() const;
    /// The role that a person would have to take, if the present one is too low.
    std::optional<standard::Privilege> roleNeeded() const;
    /// Why it cannot be changed now; empty if it can.
    QString obstacle() const;
    State state() const;
    QString reason() const { return m_reason; }

    void write(const snmp::Value& value, std::uint64_t gesture = 0);
    /// Reports bad input in the same place as a unit's refusal.
    void reject(const QString& reason);

    /// Names a control, and keeps it disabled, with the reason, while it cannot be used. Calls `refresh` now
    /// and after every change.
    void attach(QWidget& control, const std::function<void()>& refresh);

signals:
    void changed();

private:
    bool concerns(const network::Change& change) const;
    void settle(State state, const QString& reason);

    network::Terminal& m_terminal;
    network::Unit& m_unit;
    standard::ObjectKey m_key;
    State m_settled = State::Steady;
    QString m_reason;
    Timer m_forget;
};

} // namespace signalbox::widgets
