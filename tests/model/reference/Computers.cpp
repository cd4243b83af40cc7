#include "tests/model/reference/Computers.h"

#include <cmath>
#include <filesystem>
#include <numbers>

namespace signalbox::test {

using namespace standard;

PlantFixture& Computers::start(const QString& name, const QByteArray& keys, bool keepsState)
{
    NetworkFile file = networkOf('{' + keys + '}');
    file.units[0].objects.set(obj::unitName().to(name));
    const reference::PlantOptions options{.outside = &outside,
                                          .jackClient = name,
                                          .stateFolder = keepsState ? folder.filePath(name) : QString(),
                                          .log = [this](const QString& line) { log << line; }};
    return *(m_plants[name] = std::make_unique<PlantFixture>(file, clock, options));
}

void Computers::kill(const QString& name)
{
    // A plant that ends in good order writes its state once more, so that is undone.
    const std::filesystem::path state = folder.filePath(name + "/state.json").toStdString();
    const std::filesystem::path aside = folder.filePath("aside").toStdString();
    const bool hasState = exists(state);
    if (hasState)
        copy_file(state, aside);
    for (auto& [port, path] : outside.paths)
        path.hearsNoHangUp = true;
    m_plants.erase(name);
    for (auto& [port, path] : outside.paths)
        path.hearsNoHangUp = false;
    if (hasState)
        rename(aside, state);
}

QString Computers::take(const QString& destination, int block, const QString& source, int sourceBlock,
                        const QString& more)
{
    PlantFixture& taker = (*this)[destination];
    const QByteArray id =
        QByteArray::fromHex(taker.get(0, "unitNextCallId.0", Privilege::Operator).toString().toLatin1());
    const QString row = obj::udState(id).index.toString();
    QString columns =
        QString("udDestBlockId=%1 udSourceAddrType=1.0.62379.5.2.2 udSourceAddress=000905%2%3 %4")
            .arg(block)
            .arg((*this)[source].get(0, "unitIdentifier.0").toString() + "09")
            .arg(sourceBlock, 8, 16, QChar('0'))
            .arg(more)
            .trimmed();
    if (taker.set(0, columns.replace('=', '.' + row + '='), Privilege::Operator) !=
            snmp::ErrorStatus::NoError ||
        taker.set(0, "udState." + row + "=readyToConnect", Privilege::Operator) != snmp::ErrorStatus::NoError)
        qFatal("Refused: %s", qPrintable(columns));
    return row;
}

bool Computers::awaitActive(const QString& destination, const QString& row, Duration limit)
{
    return clock.advanceUntil(
        [&] { return (*this)[destination].get(0, "udState." + row) == static_cast<int>(CallState::Active); },
        limit);
}

std::function<float(std::size_t, std::int64_t)> sineOf(double hertz, int rate)
{
    return [=](std::size_t /*channel*/, std::int64_t frame) {
        return static_cast<float>(0.5 *
                                  std::sin(2 * std::numbers::pi * hertz * static_cast<double>(frame) / rate));
    };
}

std::span<const float> lastSecond(const std::vector<float>& samples, int rate)
{
    return std::span(samples).last(std::min(samples.size(), static_cast<std::size_t>(rate)));
}

} // namespace signalbox::test
