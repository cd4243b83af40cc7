#pragma once

#include "snmp/Endpoint.h"
#include "snmp/Message.h"
#include "snmp/usm/Engine.h"

#include <functional>

namespace signalbox::snmp {

/// Who sent a request.
struct Requester {
    Endpoint from;
    QByteArray community;
    /// In version 3, in place of the community: the user, who has been authenticated.
    QByteArray user;
};

struct SetRefusal {
    ErrorStatus status;      ///< As in version 2c; version 1 requests get its translation.
    std::size_t binding = 0; ///< The one at fault, counted from 0.
};

/// The objects behind one SNMP address. It knows nothing of versions, sizes or sockets.
class Agent {
public:
    Agent() = default;
    virtual ~Agent() = default;
    Q_DISABLE_COPY_MOVE(Agent)

    /// A request with any other community gets no reply.
    virtual bool accepts(const QByteArray& community) const = 0;
    /// Unless it has one, requests in version 3 get no reply.
    virtual std::optional<Engine> engine() const { return std::nullopt; }
    /// The value, or NoSuchObject or NoSuchInstance. Called for Get requests only, never for a walk.
    virtual Value get(const Oid& name, const Requester& requester) = 0;
    /// The first readable object after `name`.
    virtual std::optional<Binding> next(const Oid& name, const Requester& requester) = 0;
    /// As next() would give them one by one; fewer than `count` only where the objects end.
    virtual Bindings following(const Oid& name, std::size_t count, const Requester& requester);

    /// Judges a whole Set without changing anything.
    /// Only a Set that passes is applied, so it is all or nothing.
    virtual std::optional<SetRefusal> check(const Bindings& bindings, const Requester& requester) = 0;
    virtual void apply(const Bindings& bindings, const Requester& requester) = 0;
};

using Encoder = std::function<std::optional<QByteArray>(const Message&)>;

/// The reply to a request whose sender is accepted, within `largest` octets; or nothing where none is due.
std::optional<QByteArray> answer(Agent& agent, const Message& request, const Requester& requester,
                                 const Encoder& encode, qsizetype largest);
/// The reply to one datagram by the rules of RFC 1157, 3416 and 3584, or nothing where none is due.
std::optional<QByteArray> answer(Agent& agent, const QByteArray& datagram, const Endpoint& from);

} // namespace signalbox::snmp
