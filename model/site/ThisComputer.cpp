#include "model/site/ThisComputer.h"

#include "model/io/sound/Cards.h"
#include "model/standard/objects/Catalogue.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QSysInfo>

namespace signalbox::site {

namespace {

struct ComputerText {
    Q_DECLARE_TR_FUNCTIONS(ComputerText)
};

} // namespace

Result<standard::NetworkFile> thisComputerNetwork()
{
    using namespace standard;
    const auto capture = io::findCard(io::Side::Capture, "default");
    const auto playback = io::findCard(io::Side::Playback, "default");
    if (!capture && !playback)
        return failure(ComputerText::tr("This computer has no sound card. Plug one in, and try again."));

    constexpr BlockId mixer{100};
    constexpr BlockId alarm{101};
    constexpr std::uint32_t firstOutput = 201;
    constexpr int inputsForCalls = 2;
    NetworkFile::Unit unit;
    unit.objects.set(obj::unitName().to(QSysInfo::machineHostName()));
    QJsonObject devices;
    // By its name, both sides of one card share a callback. By their ids, they would be two devices.
    const bool isOneCard = capture && playback && capture->name == playback->name;
    const auto addPort = [&](BlockId id, Direction direction, const io::Card& card,
                             const QJsonArray& channels) {
        const QString first = QString::number(channels.first().toInt());
        const QString numbers = channels.first() == channels.last()
                                    ? first
                                    : first + '-' + QString::number(channels.last().toInt());
        unit.objects.set(obj::aPortDirection(id).to(direction));
        unit.objects.set(obj::aPortName(id).to(
            (direction == Direction::Input ? ComputerText::tr("In %1") : ComputerText::tr("Out %1"))
                .arg(numbers)));
        devices[QString::number(id.value)] =
            QJsonObject{{"card", isOneCard ? card.name : card.id}, {"channels", channels}};
    };

    int inputs = 0;
    // A channel without a partner, such as a laptop's microphone, is heard on both sides.
    for (int left = 1; capture && left <= capture->channels; left += 2) {
        const BlockId port{static_cast<std::uint32_t>(++inputs)};
        addPort(port, Direction::Input, *capture, {left, std::min(left + 1, capture->channels)});
        unit.objects.set(obj::connTxBlockId(mixer, inputs).to(port));
    }
    for (int left = 1; playback && left <= playback->channels; left += 2)
        addPort({firstOutput + static_cast<std::uint32_t>(left / 2)}, Direction::Output, *playback,
                left < playback->channels ? QJsonArray{left, left + 1} : QJsonArray{left});
    unit.objects.set(obj::aMixerInputLevel(mixer, inputs + inputsForCalls).to(Level::unity()));
    unit.objects.set(obj::alaType(alarm).to(AlarmType::Lower));
    unit.objects.set(obj::connTxBlockId(alarm, 1).to(mixer));
    unit.extras["devices"] = devices;
    return NetworkFile{.units = {unit}};
}

QStringList outsideUsedBy(const standard::NetworkFile& file)
{
    QStringList lines;
    for (const standard::NetworkFile::Unit& unit : file.units) {
        for (const auto& [key, kind, words] :
             {std::tuple("devices", "jack", ComputerText::tr("The JACK ports \"%1\"")),
              std::tuple("devices", "card", ComputerText::tr("The sound card \"%1\"")),
              std::tuple("trunks", "listen", ComputerText::tr("A trunk that listens on %1")),
              std::tuple("trunks", "call", ComputerText::tr("A trunk that calls %1"))}) {
            const QJsonObject byBlock = unit.extras.value(key).toObject();
            for (const auto entry : byBlock) {
                if (entry.toObject().contains(kind))
                    lines << words.arg(entry.toObject().value(kind).toString());
            }
        }
    }
    lines.removeDuplicates();
    return lines;
}

} // namespace signalbox::site
