#pragma once

#include "model/standard/codec/Cause.h"
#include "tests/model/reference/PlantFixture.h"

namespace signalbox::test {

/// Three switches in a ring, on each of which port 1 leads to the next and port 2 to the one before.
///
///     Studio -3- A --- B -3- Desk          Studio: 1 white noise, 2 a tone at -18 dB, 3 mono, 4 a limiter
///                 \   / `-4- Booth         Desk (draft layout), Booth and Mast: outputs 1 and 2, and output
///                 3 fed
///                   C -3- Mast             through mixer 4 from input 5. Their network port is 9.
class RingFixture : public PlantFixture {
public:
    enum Place { Studio, Desk, Booth, Mast, A, B, C };

    static standard::NetworkFile network();
    explicit RingFixture(reference::AudioMode audio = reference::AudioMode::None,
                         const standard::NetworkFile& file = network())
        : PlantFixture(file, audio)
    {
    }

    struct Call {
        int unit;
        /// The row's index, as text.
        QString row;
    };
    /// Makes a row by 6.2, and leaves it inactive. `more` is further columns, such as "udPriority=200".
    Call prepare(int unit, std::uint32_t block, std::uint32_t source, const QString& more = {},
                 standard::Privilege privilege = standard::Privilege::Operator);
    /// The same, then readyToConnect and time enough to connect.
    Call take(int unit, std::uint32_t block, std::uint32_t source, const QString& more = {},
              standard::Privilege privilege = standard::Privilege::Operator);

    snmp::ErrorStatus write(const Call& call, const QString& columns,
                            standard::Privilege privilege = standard::Privilege::Operator);
    QJsonValue read(const Call& call, const QString& column)
    {
        return get(call.unit, column + '.' + call.row);
    }
    /// The name of its state, or "gone".
    QString state(const Call& call);
    std::optional<standard::Cause> cause(const Call& call);
    /// The ports by which a unit sends calls, in order.
    QList<int> sendingPorts(int unit);
    void setFaults(int unit, std::uint32_t port, const reference::CableFaults& faults);
};

} // namespace signalbox::test
