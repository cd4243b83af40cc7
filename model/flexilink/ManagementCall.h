#pragma once

#include "model/flexilink/Link.h"
#include "model/flexilink/wire/CallSetup.h"
#include "model/flexilink/wire/Management.h"

namespace signalbox::flexilink {

/// The one signalled call to a unit: opens it when asked, hashes what goes out on it, and says when it ends.
class ManagementCall final : private Link::User {
public:
    enum class Ending {
        NoAnswer,    ///< It could not be opened: the gateway or the unit is silent, or there is no route.
        LinkRefused, ///< The gateway said no.
        CallRefused, ///< The unit said no.
        Lost,        ///< It was open, and the link or the route failed.
        HungUp,      ///< It was open, and the unit cleared it without a cause, as it does for a wrong hash.
    };
    struct Events {
        std::function<void()> opened;
        std::function<void(Ending)> ended;
        std::function<void(const ManagementMessage&)> received;
    };

    /// Without a `unit` it calls the gateway itself. The link and the call each get `patience` to come up.
    ManagementCall(Clock& clock, std::shared_ptr<Link> link, std::optional<standard::Eui64> unit,
                   Duration patience, Events events);
    ~ManagementCall();
    Q_DISABLE_COPY_MOVE(ManagementCall)

    /// Unset until a gateway has said who it is.
    std::optional<standard::Eui64> unit() const { return m_unit; }
    bool isUsable() const { return m_link->isUsable(); }
    bool isClosed() const { return m_state == State::Closed; }
    bool isOpen() const { return m_state == State::Open; }
    standard::Privilege privilege() const { return m_privilege; }
    /// False where the unit has no password for the call's privilege.
    bool takesHashes() const { return isOpen() && !m_response.nonce.isEmpty(); }

    /// Hangs up first if need be.
    void open(standard::Privilege privilege);
    /// No event follows.
    void hangUp();
    /// An empty password sends it plain, which a unit takes as from a listener.
    void send(ManagementMessage message, const QByteArray& password = {});

private:
    enum class State { Closed, Linking, Calling, Proceeding, Open };

    void linkCameUp() override;
    void linkWentDown(bool refused) override;
    void takeSignalling(const standard::signalling::Message& message) override;
    void takePayload(const QByteArray& payload) override;
    void takeClearDown(const standard::signalling::Message& message);
    void repeat();
    void end(Ending ending);

    std::shared_ptr<Link> m_link;
    std::optional<standard::Eui64> m_unit;
    Duration m_patience;
    Events m_events;
    State m_state = State::Closed;
    standard::Privilege m_privilege = standard::Privilege::Listener;
    CallRequest m_request;
    CallResponse m_response;
    std::uint32_t m_hashes = 0;
    Timer m_repeat;
    Timer m_giveUp;
};

} // namespace signalbox::flexilink
