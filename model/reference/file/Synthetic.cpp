#include "model/reference/file/Synthetic.h"

#include "model/standard/objects/Catalogue.h"

#include <QJsonArray>

namespace signalbox::reference {
namespace {

/// The names below are the units' own data, and are not translated.
class SyntheticHouse {
public:
    explicit SyntheticHouse(int units)
    {
        for (int position = 0; position < units; ++position) {
            const int room = position / unitsInRoom;
            if (const int place = position % unitsInRoom; place == 0)
                addSwitch(room);
            else
                addDesk(room, place);
        }
    }

    standard::NetworkFile file;

private:
    static constexpr int unitsInRoom = 12;
    static constexpr int branches = 4;
    /// Four stereo inputs and four stereo outputs make 16 channels.
    static constexpr int strips = 4;
    static constexpr int mixInputs = 10;
    static constexpr int roomsForEachOnAir = 12;

    /// A switch's ports. Those below Uplink go to the room's units.
    enum SwitchPort { Uplink = 20, RingOut, RingIn, FirstBranch };
    /// A desk's blocks: the id of each kind for strip 0.
    enum DeskBlock { Input = 10, Pan = 20, Mix = 30, Limit = 40, Alarm = 50, Output = 60, Network = 90 };

    static standard::BlockId id(int number) { return {static_cast<std::uint32_t>(number)}; }
    static QString switchName(int room) { return QString("Switch %1").arg(room + 1); }
    static QString deskName(int room, int place) { return QString("Desk %1.%2").arg(room + 1).arg(place); }

    standard::NetworkFile::Unit& addUnit(const QString& name, int room)
    {
        auto& unit = file.units.emplace_back(standard::NetworkFile::Unit{name});
        unit.objects.set(standard::obj::unitName().to(name));
        unit.objects.set(standard::obj::unitLocation().to(QString("Room %1").arg(room + 1)));
        return unit;
    }

    void addSwitch(int room)
    {
        const QString name = switchName(room);
        addUnit(name, room).objects.set(standard::obj::nPortName(id(Uplink)).to("Uplink"));
        if (room == 0)
            return;
        const int branch = (room - 1) % branches;
        file.links.push_back({name, id(Uplink), switchName((room - 1) / branches), id(FirstBranch + branch)});
        if (branch == 1)
            file.links.push_back({name, id(RingOut), switchName(room - 1), id(RingIn)});
    }

    void addDesk(int room, int place)
    {
        using namespace standard;
        NetworkFile::Unit& unit = addUnit(deskName(room, place), room);
        file.links.push_back({unit.address, id(Network), switchName(room), id(place)});
        const auto wire = [&unit](int from, int to, int input) {
            unit.objects.set(obj::connTxBlockId(id(to), input).to(id(from)));
        };
        QJsonObject sounds;
        for (int strip = 0; strip < strips; ++strip) {
            unit.objects.set(obj::aPortName(id(Input + strip)).to(QString("In %1").arg(strip + 1)));
            unit.objects.set(obj::aPortName(id(Output + strip)).to(QString("Out %1").arg(strip + 1)));
            for (const auto& [first, kind] :
                 {std::pair(Pan, BlockKind::Crosspoint), std::pair(Mix, BlockKind::Mixer),
                  std::pair(Limit, BlockKind::Limiter), std::pair(Alarm, BlockKind::LevelAlarm)})
                unit.objects.set(obj::blockType(id(first + strip)).to(blockTypeOf(kind, unit.layout)));
            wire(Input + strip, Pan + strip, 1);
            // The other inputs of each mix are left free for calls.
            for (int input = 1; input <= mixInputs; ++input) {
                if (input <= strips)
                    wire(Pan + input - 1, Mix + strip, input);
                unit.objects.set(
                    obj::aMixerInputLevel(id(Mix + strip), input).to({input == strip + 1 ? 0 : -1800}));
            }
            // Only the outputs that go to air are watched for silence.
            unit.objects.set(obj::alaEnabled(id(Alarm + strip))
                                 .to(room % roomsForEachOnAir == 0 && place == 1 && strip == 0));
            wire(Mix + strip, Limit + strip, 1);
            wire(Limit + strip, Alarm + strip, 1);
            wire(Alarm + strip, Output + strip, 1);
            sounds.insert(QString::number(Input + strip),
                          QJsonObject{{strip % 2 == 0 ? "speech" : "music", place + strip}, {"level", -12}});
        }
        unit.extras.insert("signals", sounds);
        // The first desk of each room takes a feed from the room above it.
        if (room > 0 && place == 1) {
            const QJsonObject call{{"to", Mix},
                                   {"input", strips + 1},
                                   {"from", deskName((room - 1) / branches, 2)},
                                   {"block", Limit}};
            unit.extras.insert("calls", QJsonArray{call});
        }
    }
};

} // namespace

standard::NetworkFile syntheticNetwork(int units)
{
    return SyntheticHouse(units).file;
}

} // namespace signalbox::reference
