#pragma once

#include "model/network/calls/Call.h"
#include "model/network/unit/Structure.h"
#include "widgets/diagram/DiagramPicture.h"

#include <QCoreApplication>

#include <map>
#include <optional>

namespace signalbox::network {
class Terminal;
class Unit;
} // namespace signalbox::network

namespace signalbox::widgets {

/// Turns what the terminal knows of a unit into the picture that the diagram draws.
class DiagramProjection {
    Q_DECLARE_TR_FUNCTIONS(DiagramProjection)

public:
    DiagramProjection(network::Terminal& terminal, const network::Unit& unit,
                      std::optional<network::Call> litCall = {});

    DiagramPicture picture() const;
    /// "Mixer 3", or "Mixer 3, input 2" where the block has several.
    QString pinName(standard::Pin pin, standard::Direction direction) const;
    /// For a network port, the key of its receiving card.
    static QString keyOf(standard::BlockId block) { return QString::number(block.value); }

private:
    void nameNamesakesByUnit();
    BlockFace faceOf(const network::Block& block) const;
    void describePort(const network::Block& block, BlockFace& face) const;
    void describeMixer(BlockFace& face) const;
    QString keyValueOf(const network::Block& block) const;
    QString crosspointValue(standard::BlockId block) const;
    void splitNetworkPort(BlockFace face, std::vector<BlockFace>& faces) const;
    void addWires(const network::Block& block, std::vector<WireFace>& wires) const;

    QString nameOf(standard::BlockId block) const;
    QString signalAt(standard::Pin output) const;
    bool isOnRoute(standard::Pin from, standard::Pin to) const;

    network::Terminal& m_terminal;
    const network::Unit& m_unit;
    std::optional<network::Call> m_call;
    std::optional<network::Hop> m_hop;
    struct Arrival {
        QString name;
        QByteArray source;
    };
    /// What each output of a network port carries.
    std::map<standard::Pin, Arrival> m_arrivals;
};

} // namespace signalbox::widgets
