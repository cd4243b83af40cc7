#include "model/flexilink/wire/CallSetup.h"
#include "model/flexilink/wire/ReportCycle.h"
#include "model/network/check/ObjectChecks.h"
#include "model/network/unit/PageValues.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/Aes3.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/SignallingText.h"
#include "model/standard/codec/StatusBinding.h"
#include "model/standard/explain/Explanation.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "snmp/Ber.h"
#include "snmp/Socket.h"
#include "snmp/Walk.h"
#include "snmp/usm/Usm.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/TestNetwork.h"

namespace signalbox::fuzz {
namespace {

using namespace standard;

QByteArrayList fromHex(QByteArrayList seeds)
{
    for (QByteArray& seed : seeds)
        seed = QByteArray::fromHex(seed);
    return seeds;
}

bool fuzzPage(const QByteArray& input)
{
    bool accepted = false;
    for (const PageGroup group : allPageGroups) {
        const auto page = decodePage(group, input);
        promise(explainPage(group, input).has_value() == page.has_value());
        promise(!page || decodePage(group, encodePage(*page)) == *page);
        if (page)
            network::valuesIn(*page, {});
        accepted = accepted || page;
    }
    return accepted;
}

bool fuzzAddress(const QByteArray& input)
{
    for (const snmp::Oid& domain :
         {addressDomain(), snmp::Oid{1, 3, 6, 1, 6, 1, 1}, snmp::Oid{1, 3, 6, 1, 2, 1, 100, 1, 2}})
        resolvePartner(domain, input).map(&UnitLocator::toString);
    SourceAddress::decode(input).map(&SourceAddress::encode);
    explainAddress(input);
    explainFlow(input);
    const auto address = Address::decode(input);
    promise(!address || address->encode().isEmpty() || Address::decode(address->encode()) == *address);
    return address.has_value();
}

bool fuzzFormat(const QByteArray& input)
{
    const snmp::Oid oid = snmp::ber::decodeOidContent(input).value_or(snmp::Oid());
    promise(!formatName(oid).isEmpty() || oid.empty());
    shortFormatName(oid);
    explainFormat(oid);
    causeName(oid);
    const auto format = AudioFormat::fromOid(oid);
    promise(!format || AudioFormat::fromOid(format->toOid()) == *format);
    return format.has_value();
}

bool fuzzSignalling(const QByteArray& input)
{
    explainMessage(input);
    const auto message = signalling::Message::decode(input);
    if (!message)
        return false;
    promise(signalling::Message::decode(message->encode()) == *message);
    signalling::describe(*message);
    flexilink::CallRequest::from(*message);
    flexilink::CallResponse::from(*message);
    return true;
}

/// Three octets choose the format, and the rest are a cell, or a block of channel status.
bool fuzzCell(const QByteArray& input)
{
    if (input.size() < 3)
        return false;
    const auto octet = [&input](int place) { return int{static_cast<std::uint8_t>(input[place])}; };
    const CellFormat format{octet(0), (octet(1) & 1) != 0, (octet(1) & 2) != 0,
                            static_cast<Packing>(octet(1) / 4 % 3), octet(2)};
    aes3::blockFrom(input.sliced(3)).map(aes3::describe);
    return format.isValid() && explainCell(format, input.sliced(3));
}

/// A reply, all the way into a picture, its diagram and a conformance report.
bool fuzzReply(const QByteArray& input)
{
    if (const auto header = snmp::SecureHeader::of(input))
        snmp::Usm().decode(
            input, *header,
            {header->userName, snmp::User::Authentication::None, {}, snmp::User::Privacy::None});
    auto message = snmp::decode(input);
    if (!message)
        return false;
    std::ranges::sort(message->bindings, {}, &snmp::Binding::oid);
    snmp::Walk walk(standardRoot());
    for (int step = 0; walk.take(step == 0 ? message->bindings : snmp::Bindings()); ++step)
        promise(step < 100);
    const test::ManualClock clock;
    network::Picture picture(clock);
    picture.takeWalk(standardRoot(), walk.reply, picture.stamp());
    picture.problems();
    network::Structure::of(picture.objects());
    for (const auto& [key, value] : picture.objects())
        displayValue(key.def, value);
    network::Findings findings;
    network::checkObjects(walk.reply, network::objectsAsServed(walk.reply, picture.layout()),
                          picture.layout(), findings);
    return true;
}

/// A request to a reference unit of its own on loopback, which must go on answering.
bool fuzzRequest(const QByteArray& input)
{
    static const NetworkFile file = [] {
        NetworkFile whole = test::networkFile("tests/data/annex-e.json");
        whole.units.resize(1);
        whole.links.clear();
        return whole;
    }();
    test::ManualClock clock;
    const auto plant = reference::Plant::create(file, clock, {.audio = reference::AudioMode::None}).value();
    int replies = 0;
    const auto socket =
        snmp::Socket::open({QHostAddress::LocalHost, 0}, [&](const QByteArray& reply, const auto&) {
            promise(snmp::decode(reply).has_value());
            ++replies;
        }).value();
    // The clock stands still, so a subscription sends no page to whatever port the input names.
    const auto isAnswered = [&](const QByteArray& request) {
        socket->send(request, plant->units().front().endpoint);
        test::settle();
        return std::exchange(replies, 0) == 1;
    };
    const bool answered = isAnswered(input);
    promise(
        isAnswered(snmp::encode({.community = "public", .bindings = {{snmp::sysUpTimeOid(), {}}}}).value()));
    return answered;
}

bool fuzzFlexilinkDatagram(const QByteArray& input)
{
    using namespace flexilink;
    bool accepted = false;
    for (const LengthCoding coding : {LengthCoding::Standard, LengthCoding::Legacy}) {
        const auto datagram = decodeDatagram(input, coding);
        const QByteArray again = datagram ? encodeDatagram(*datagram, coding) : QByteArray();
        promise(again.isEmpty() || decodeDatagram(again, coding).has_value());
        accepted = accepted || datagram;
    }
    return accepted;
}

bool fuzzFlexilinkManagement(const QByteArray& input)
{
    const auto message = flexilink::ManagementMessage::decode(input);
    if (!message)
        return false;
    message->encode();
    flexilink::ReportCycle().take(*message);
    if (message->authenticator)
        promise(!flexilink::CallSecret{"secret", QByteArray(16, 'u'), QByteArray(12, 'c')}.verify(input));
    return true;
}

snmp::Bindings bindingsOf(const Assignments& objects)
{
    snmp::Bindings bindings;
    for (const auto& [key, value] : objects)
        bindings.push_back({oidOf(key, Layout::Published).value(), value});
    return bindings;
}

QByteArrayList replySeeds()
{
    QByteArrayList seeds;
    Assignments some;
    const NetworkFile file = test::networkFile("tests/data/annex-e.json");
    for (const auto& [key, value] : file.units.front().objects) {
        some.push_back({key, value});
        if (some.size() == 16)
            seeds << snmp::encode(
                         {.type = snmp::PduType::Response, .bindings = bindingsOf(std::exchange(some, {}))})
                         .value();
    }
    return seeds;
}

QByteArrayList requestSeeds()
{
    using enum snmp::PduType;
    const snmp::Bindings writes =
        bindingsOf({obj::aMixerInputLevel({3}, 1).to({-600}), obj::aPortName({1}).to("Guest"),
                    obj::connTxBlockId({5}, 1).to({2}), obj::nPortBarred({9}).to(true)});
    const snmp::Bindings nextCall{{oidOf(obj::unitNextCallId(), Layout::Published).value(), {}}};
    QByteArrayList seeds;
    for (const snmp::Message& request : std::vector<snmp::Message>{
             {.version = snmp::Version::V1, .community = "public", .type = GetNext, .bindings = writes},
             {.community = "public",
              .type = GetBulk,
              .nonRepeaters = 1,
              .maxRepetitions = 5,
              .bindings = writes},
             {.community = "operator", .type = Get, .bindings = nextCall},
             {.community = "supervisor", .type = Set, .bindings = writes}})
        seeds << snmp::encode(request).value();
    return seeds;
}

} // namespace

std::vector<Target> wireTargets()
{
    using flexilink::encodeDatagram;
    const RouteId route{{0x0090A89900000019}, 7};
    const snmp::Bindings pairs =
        bindingsOf({obj::unitName().to("Desk"), obj::aMixerInputLevel({3}, 1).to({-600})});
    return {
        {"page", fuzzPage,
         fromHex({"0001 0002 00000007 F8F8 B1E0", "0002 02BC" + QByteArray(96, '0') + "01",
                  "0001 0003 00000001 000003E8 FDA8", "0002 0004 0001 00F0 B9B0 FED4",
                  "0003 0005 03 00000002 00000009 FF9C 00C8", "0004 0006 FC7C 00000005 012C 000001F4 02",
                  "0005 0007 05 00000102", "0001 FFFF 01 02 0000000E EC78 0000000A 0000001E"})},
        {"address", fuzzAddress,
         fromHex({"00 05 04 7F000001 08 11 3EE4", "01 08 2883E72B01010101 04 03 4D4352",
                  "03 06 2B0601060101 0A00000100A1", "06 20010DB8000000000000000000000001",
                  "07 736E6D703A2F2F61", "00 09 05 0090A89900000019 09 0000000E"})},
        {"format",
         fuzzFormat,
         {snmp::ber::encodeOidContent(AudioFormat::pcm(2, 24, 48000).toOid()),
          snmp::ber::encodeOidContent(AudioFormat{Codec::Aac, CodecVariant::AacLowDelay}.toOid())}},
        {"signalling",
         fuzzSignalling,
         {signalling::Message::clearDown(3, route, Cause::UserBusy).encode(),
          flexilink::CallRequest{route, {26}, Privilege::Operator, 5, QByteArray(12, 'n')}
              .toMessage()
              .encode(),
          flexilink::CallResponse{route, 6, QByteArray(16, 'n')}.toMessage().encode()}},
        {"cell", fuzzCell, fromHex({"20 03 02" + QByteArray(96, '5'), "20 07 3C" + QByteArray(106, 'A')})},
        {"reply", fuzzReply, replySeeds()},
        {"request", fuzzRequest, requestSeeds()},
        {"flexilink-datagram",
         fuzzFlexilinkDatagram,
         {encodeDatagram(flexilink::LinkRequest{}),
          encodeDatagram(flexilink::LinkAccept{Eui64{25}, 1, Eui64{26}}),
          encodeDatagram(flexilink::Packet{5, "payload"})}},
        {"flexilink-management",
         fuzzFlexilinkManagement,
         {flexilink::ManagementMessage{true, flexilink::Operation::Status, 0, 1, pairs}.encode(),
          flexilink::ManagementMessage{
              false, flexilink::Operation::Set, 0, 2, {pairs.back()}, {{1, QByteArray(64, 'd')}}}
              .encode()}},
    };
}

} // namespace signalbox::fuzz
