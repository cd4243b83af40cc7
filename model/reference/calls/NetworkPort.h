#pragma once

#include "model/reference/Vocabulary.h"
#include "model/reference/links/Greeting.h"
#include "model/reference/links/MessageChannel.h"

#include <QCoreApplication>
#include <QSet>

#include <memory>

namespace signalbox::reference {

class Unit;

/// One network port: its link, its partner and its state (Part 5-1, 5.4.2).
class NetworkPort final : private Link::Listener {
    Q_DECLARE_TR_FUNCTIONS(NetworkPort)

public:
    /// A unit without the objects of Part 5-1 has ports too, with ids above the highest. They only greet.
    NetworkPort(Unit& unit, BlockId id);
    ~NetworkPort() override;
    Q_DISABLE_COPY_MOVE(NetworkPort)

    /// Null unplugs it.
    void plug(std::shared_ptr<Link> link);
    const std::shared_ptr<Link>& link() const { return m_link; }
    /// Null unless the link is up and each end accepts the other.
    const Greeting* partner() const { return m_isUp && m_partner ? &*m_partner : nullptr; }
    /// It is up, and neither end is barred or closing.
    bool admitsCalls() const;
    /// It has never had a link, so nothing can be hidden behind it.
    bool isSpare() const { return m_isSpare; }
    bool isClosing() const { return m_mode == Mode::Closing; }
    bool isTrunk() const { return m_link && m_link->timing() != Timing::OneEngine; }
    Timing timing() const;

    /// Does nothing while it is down.
    void send(const standard::signalling::Message& message);
    void request(standard::PortState state);
    /// Brings the link, the partner, the objects and the router into line, after any change.
    void review();
    void supervise();

private:
    enum class Mode {
        Open,
        Closing,   ///< Waiting for its calls to leave.
        Relinking, ///< Down for a moment, on the way back to Open.
        Disabled,
    };

    void linkChanged() override;
    void received(QByteArrayView frame) override;
    void linkFailed(const QString& reason) override;

    bool isListed() const { return m_id.value <= BlockId::highest; }
    bool isOpenHere() const;
    /// Why the partner that has greeted us cannot be used; empty if it can.
    QString objectionToPartner() const;
    void greet(bool refusing);
    void enter(Mode mode);
    void look();
    void show();
    void showFigures();
    void log(const QString& sentence);

    Unit& m_unit;
    BlockId m_id;
    Mode m_mode = Mode::Open;
    Mode m_afterClosing = Mode::Disabled;
    bool m_wasEmpty = false;
    Timer m_looks;

    std::shared_ptr<Link> m_link;
    bool m_isSpare = true;
    // These last as long as the link stays up.
    std::optional<MessageChannel> m_channel;
    std::optional<Greeting> m_greeted;
    std::optional<Greeting> m_partner;
    Instant m_linkCameUp;
    bool m_isUp = false;
    bool m_admittedCalls = false;

    QString m_problem;
    /// Since it last came up.
    QSet<QString> m_logged;
};

} // namespace signalbox::reference
