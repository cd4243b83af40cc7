#pragma once

#include "snmp/Clock.h"
#include "snmp/usm/Usm.h"

#include <QCoreApplication>

namespace signalbox::snmp {

/// What one session knows of its unit's SNMPv3 engine, and what each message from it means (RFC 3414, 4).
/// Nothing is shared between units, so it does not matter if two of them have one engine id.
class Peer {
    Q_DECLARE_TR_FUNCTIONS(Peer)

public:
    struct Verdict {
        enum class Kind {
            Ignore, ///< Forged, damaged or not meant for this request.
            Answer,
            SendAgain, ///< The unit did not act, and has said what its engine is.
            Denied,
        };

        Kind kind = Kind::Ignore;
        Message answer;
        QString denial;
    };

    Peer(Usm& usm, const Clock& clock) : m_usm(usm), m_clock(clock) {}

    bool isDiscovered() const { return !m_engine.id.isEmpty(); }
    /// Rises each time that the engine is seen to have restarted, or to be another one.
    int restarts() const { return m_restarts; }

    std::optional<QByteArray> encodeDiscovery(std::int32_t id);
    std::optional<QByteArray> encode(const Message& request, const User& user);
    Verdict judge(const QByteArray& datagram, const SecureHeader& header, const User& user);

    /// Nothing unless it is a recent trap from this engine, under that user's own security.
    std::optional<Message> trapIn(const QByteArray& datagram, const SecureHeader& header, const User& user);

    static QString ignoresEncryption(const User& user);
    static QString neverSettles();

private:
    Verdict judgeReport(const Message& report, const SecureHeader& header, const User& user);
    void learn(const SecureHeader& header);

    Usm& m_usm;
    const Clock& m_clock;
    Engine m_engine;
    Instant m_learntAt;
    bool m_authentic = false;
    int m_restarts = 0;
};

} // namespace signalbox::snmp
