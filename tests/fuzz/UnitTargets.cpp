#include "model/reference/Plant.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/objects/Catalogue.h"
#include "snmp/usm/Authority.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/ManualClock.h"
#include "tests/support/SimulatedOutside.h"
#include "tests/support/TableAgent.h"

namespace signalbox::fuzz {
namespace {

/// A unit whose trunk has just come up, with a call waiting for it and a second unit behind it.
standard::NetworkFile listeningPlant()
{
    return standard::NetworkFile::parse(R"({"format": "signalbox-network", "version": 1, "units": [
        {"address": "a", "trunks": {"9": {"listen": "127.0.0.1:1"}},
         "objects": {"unitIdentifier.0": "0200000000000001", "aPortDirection.1": 1, "aPortDirection.2": 2,
                     "udSourceAddress.1.1": "00090502000000000000090900000001", "udDestBlockId.1.1": 2, "udRemembered.1.1": 1}},
        {"address": "b", "objects": {"unitIdentifier.0": "0200000000000002", "aPortDirection.1": 1}}],
        "links": [{"from": "a", "fromPort": 8, "to": "b"}]})")
        .value();
}

/// It connects, and then says nothing of its own.
struct MutePartner final : io::Connection::Events {
    void connected(io::Connection::Session /*session*/, const QHostAddress& /*partner*/) override {}
    void disconnected() override {}
    void failed(const QString& /*reason*/) override {}
    void received(io::Octets /*datagram*/, audio::Time /*arrived*/) override {}
};

/// The input is a run of datagrams, each after an octet for its length. A length of 0 lets 100 ms pass.
bool fuzzTrunk(const QByteArray& input)
{
    constexpr int mostPauses = 8;
    static const standard::NetworkFile file = listeningPlant();
    test::ManualClock clock;
    test::SimulatedOutside outside(clock);
    const auto plant = reference::Plant::create(file, clock, {.outside = &outside}).value();
    MutePartner partner;
    const auto connection = outside.openConnection({.port = 1}, partner).value();
    connection->setOpen(true);
    clock.advance(Duration(50));
    int pauses = 0;
    for (standard::OctetReader reader(input); !reader.atEnd() && !reader.overran();) {
        if (const QByteArrayView datagram = reader.take(reader.u8()); !datagram.empty())
            outside.forge(1, datagram.toByteArray());
        else if (++pauses <= mostPauses)
            clock.advance(Duration(100));
    }
    clock.advance(Duration(30));
    // Whatever a partner says, the plant can still be saved and read again.
    const standard::NetworkFile now = plant->toFile();
    promise(standard::NetworkFile::parse(now.toJson()).has_value());
    const auto& objects = now.units[0].objects;
    return !objects.column(standard::obj::usState).empty() ||
           objects.get(standard::obj::connTxBlockId({2}, 1)) == standard::BlockId{9};
}

/// Worked out by hand from docs/trunk-protocol.md.
QByteArrayList trunkSeeds()
{
    const auto run = [](const QByteArrayList& datagrams) {
        QByteArray input;
        for (const QByteArray& hex : datagrams) {
            const QByteArray octets = QByteArray::fromHex(hex);
            input += static_cast<char>(octets.size()) + octets;
        }
        return input;
    };
    const QByteArray greeting =
        "01 00000001 01 11 0200000000000009 0000000000000007 03 0F 000B 00 05 04 7F000001 08 11 3EE4";
    const QByteArray theirRoute = "0200000000000009 00000001 02";
    const QByteArray ourRoute = "0200000000000001 00000001 04";
    const QByteArray called = "03 0010 00 09 05 0200000000000002 09 00000001";
    const QByteArray cells = "03 00000005 000000000100" + QByteArray(192, '4');
    return {
        run({greeting, "01 00000002 02 0D" + theirRoute + "18 000D" + theirRoute + called + "10 0002 0001",
             "01 00000003 08 0D" + theirRoute + called, "02 00000001 81 00", ""}),
        run({greeting, "", "", "", "01 00000002 28 0D" + ourRoute + "11 000C 00000005 0000BB80 02 20 0B 00",
             cells, "", "", "", cells})};
}

struct SecureAgent final : test::TableAgent {
    std::optional<snmp::Engine> engine() const override { return snmp::Engine{"engine", 1, 1}; }
};

const snmp::User fuzzedUser{"user", snmp::User::Authentication::Sha256, "auth-password",
                            snmp::User::Privacy::Aes128, "priv-password"};

bool fuzzSecureRequest(const QByteArray& input)
{
    static snmp::Authority authority({fuzzedUser});
    SecureAgent agent;
    return authority.answer(agent, input, {}).has_value();
}

} // namespace

std::vector<Target> unitTargets()
{
    snmp::Usm usm;
    const snmp::Message request{.type = snmp::PduType::GetNext, .requestId = 7, .bindings = {{{1, 0}, {}}}};
    const snmp::User nobody{{}, snmp::User::Authentication::None, {}, snmp::User::Privacy::None, {}};
    return {{"trunk", fuzzTrunk, trunkSeeds()},
            {"secure-request",
             fuzzSecureRequest,
             {usm.encode(request, nobody, {}).value(),
              usm.encode(request, fuzzedUser, {"engine", 1, 1}).value()}}};
}

} // namespace signalbox::fuzz
