#pragma once

#include "tests/model/reference/PlantFixture.h"
#include "tests/support/SimulatedOutside.h"

#include <QTemporaryDir>

namespace signalbox::test {

/// Plants of one unit each, with simulated devices and trunks, on one manual clock.
class Computers {
public:
    /// `keys` is the unit's JSON but for its braces and its name, which is its JACK client's too.
    PlantFixture& start(const QString& name, const QByteArray& keys, bool keepsState = false);
    /// As `kill -9` would: its partners are told nothing, and nothing more is written.
    void kill(const QString& name);
    PlantFixture& operator[](const QString& name) { return *m_plants.at(name); }

    /// Takes a block of one computer to a block of another, and returns the row's index. No time passes.
    QString take(const QString& destination, int block, const QString& source, int sourceBlock,
                 const QString& more = "udRemembered=true");
    /// Runs the clock until the call in that row is active.
    bool awaitActive(const QString& destination, const QString& row,
                     Duration limit = std::chrono::seconds(5));
    /// The lines of the log that hold this text.
    QStringList logged(const QString& text) const { return log.filter(text); }

    ManualClock clock;
    SimulatedOutside outside{clock};
    QTemporaryDir folder;
    QStringList log;

private:
    std::map<QString, std::unique_ptr<PlantFixture>> m_plants;
};

/// For a simulated device's inputs: a sine at -6 dBFS on each.
std::function<float(std::size_t, std::int64_t)> sineOf(double hertz, int rate = 48000);
/// The last second of a channel.
std::span<const float> lastSecond(const std::vector<float>& samples, int rate = 48000);

} // namespace signalbox::test
