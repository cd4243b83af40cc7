#include "model/reference/calls/CellSwitch.h"

#include "model/reference/calls/CellStream.h"

namespace signalbox::reference {

void CellSwitch::setTable(Table table)
{
    if (table != m_table.value())
        m_table.replace(std::move(table));
}

void CellSwitch::take(standard::BlockId from, const CellPacket& packet, audio::Time arrived) const noexcept
{
    m_table.read([&](const Table& table) {
        const auto entry = table.find({from, packet.label});
        if (entry == table.end())
            return;
        CellPacket::Storage storage;
        for (const auto& [link, label] : entry->second.links)
            link->sendCells(CellPacket{label, packet.firstCell, packet.cells}.encode(storage), arrived);
        for (const auto& receiver : entry->second.receivers)
            receiver->take(packet, arrived);
    });
}

} // namespace signalbox::reference
