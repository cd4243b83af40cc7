#include "app/common/Demo.h"

#include "model/network/Terminal.h"

#include <QJsonArray>

namespace signalbox::app {

using namespace standard;

Result<NetworkFile> demoNetwork()
{
    return NetworkFile::load(":/demo/station.json");
}

void connectToPlant(network::Terminal& terminal, const NetworkFile& file,
                    const std::vector<reference::UnitInfo>& units)
{
    terminal.access().useReferenceCredentials();
    terminal.access().setRole(Privilege::Supervisor);

    QHash<QString, QJsonArray> selectors;
    QStringList addresses;
    for (std::size_t position = 0; position < units.size(); ++position) {
        addresses << units[position].endpoint.toString();
        selectors.insert(addresses.last(), file.units.at(position).extras.value("selectors").toArray());
    }
    QObject::connect(
        &terminal, &network::Terminal::unitAdded, &terminal, [&terminal, selectors](network::UnitId id) {
            const network::Unit& unit = *terminal.unit(id);
            for (const auto block : selectors.value(unit.address()))
                terminal.annotations().setSelector(unit, {static_cast<std::uint32_t>(block.toInt())}, true);
        });

    // The crawl does the finding. Only when it has run dry is it given a unit that no cable led to.
    const auto seedNext = [&terminal, addresses]() mutable {
        while (!addresses.isEmpty() && !terminal.progress().isBusy() && !terminal.progress().cancelled) {
            if (const QString address = addresses.takeFirst(); !terminal.unitAt(address))
                terminal.addSeed(address);
        }
    };
    QObject::connect(&terminal, &network::Terminal::progressChanged, &terminal, seedNext);
    if (!addresses.isEmpty())
        terminal.addSeed(addresses.first());
}

} // namespace signalbox::app
