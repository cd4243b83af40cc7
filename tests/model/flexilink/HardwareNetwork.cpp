#include "tests/model/flexilink/HardwareNetwork.h"

#include "model/flexilink/wire/CallSetup.h"
#include "model/standard/codec/Address.h"
#include "model/standard/objects/Catalogue.h"

namespace signalbox::test {

using namespace standard;

HardwareNetwork::HardwareNetwork(const NetworkFile& file)
    : m_socket(
          snmp::Socket::open({QHostAddress::LocalHost, 0}, std::bind_front(&HardwareNetwork::relay, this))
              .value())
{
    plant = reference::Plant::create(file, clock, {.audio = reference::AudioMode::None, .flexilinkPort = 0})
                .value();
}

bool HardwareNetwork::crawl(const network::TerminalOptions& options)
{
    terminal.reset();
    settle();
    terminal = std::make_unique<network::Terminal>(clock, options);
    terminal->access().useReferenceCredentials();
    terminal->access().setRole(Privilege::Supervisor);
    terminal->addSeed(address());
    return clock.advanceUntil(
        [this] {
            return terminal->units().size() == plant->units().size() && !terminal->progress().isBusy();
        },
        std::chrono::seconds(60));
}

network::BlockRef HardwareNetwork::port(const QString& unitName, std::uint32_t block) const
{
    return {unit(unitName).id(), {block}};
}

network::InputRef HardwareNetwork::output(const QString& unitName, std::uint32_t block) const
{
    return {unit(unitName).id(), {{block}, 1}};
}

QString HardwareNetwork::onAirAt(const QString& unitName, std::uint32_t block) const
{
    const NetworkFile file = plant->toFile();
    const ObjectStore& objects = file.units.at(static_cast<std::size_t>(plantUnit(unitName))).objects;
    QStringList sources;
    for (const auto& [key, state] : objects.column(obj::udState)) {
        if (state == toValue(CallState::Active) &&
            objects.get(obj::udDestBlockId.inRow(key.index)) == BlockId{block})
            sources << *objects.get(obj::udSource.inRow(key.index));
    }
    return sources.join(" and ");
}

void HardwareNetwork::relay(const QByteArray& octets, const snmp::Endpoint& from)
{
    using namespace flexilink;
    const snmp::Endpoint gateway = *plant->flexilinkGateway();
    if (from != gateway) {
        m_client = from;
        const Datagram datagram = decodeDatagram(octets).value_or(KeepAlive());
        linkRequests += std::holds_alternative<LinkRequest>(datagram) ? 1 : 0;
        if (const auto* packet = std::get_if<Packet>(&datagram)) {
            const auto setUp = signalling::Message::decode(packet->payload);
            callRequests += setUp && CallRequest::from(*setUp) ? 1 : 0;
            const auto request = ManagementMessage::decode(packet->payload);
            if (request && (request->authenticator || request->operation > Operation::Status))
                writes.push_back(*request);
        }
    }
    const int copies = m_random() % 100 < loss ? 0 : m_random() % 100 < doubling ? 2 : 1;
    for (int copy = 0; copy < copies; ++copy)
        m_socket->send(octets, from == gateway ? m_client : gateway);
}

} // namespace signalbox::test
