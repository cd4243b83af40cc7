#pragma once

#include "model/audio/Published.h"
#include "model/reference/links/CellPacket.h"
#include "model/standard/Types.h"

#include <map>
#include <set>
#include <vector>

namespace signalbox::reference {

class CellReceiver;

/// Where a unit sends the cells that reach it. It works on whichever thread brings them: the audio thread for
/// a source in this process, and a trunk's own for the rest, so a switch adds no period of its own.
class CellSwitch {
public:
    struct Exits {
        /// A set, so that cells cross a link once, however many calls there want them.
        std::set<std::pair<std::shared_ptr<Link>, Label>> links;
        std::vector<std::shared_ptr<CellReceiver>> receivers;

        friend bool operator==(const Exits&, const Exits&) = default;
    };
    /// By the port at which they arrive, or the block at which they begin, and their label there.
    using Table = std::map<std::pair<standard::BlockId, Label>, Exits>;

    void setTable(Table table);
    void take(standard::BlockId from, const CellPacket& packet, audio::Time arrived) const noexcept;

private:
    audio::Published<Table> m_table;
};

} // namespace signalbox::reference
