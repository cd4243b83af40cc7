#include "model/io/sound/DeviceKeeper.h"

#include "model/io/sound/Jack.h"

#include <algorithm>

namespace signalbox::io {

DeviceKeeper::DeviceKeeper(DeviceSettings settings, Process process)
    : m_settings(std::move(settings)), m_process(std::move(process)), m_status{.problem = lossInWords()}
{
    m_thread = std::thread([this] { keep(); });
    m_tried.tryAcquire(1, 3000);
}

DeviceKeeper::~DeviceKeeper()
{
    m_stopping.release();
    m_thread.join();
}

DeviceStatus DeviceKeeper::status() const
{
    const std::lock_guard lock(m_mutex);
    return m_status;
}

void DeviceKeeper::report(int rate, const QString& problem)
{
    const std::lock_guard lock(m_mutex);
    m_status.rate = rate;
    m_status.problem = problem;
    if (m_tried.available() == 0)
        m_tried.release();
}

bool DeviceKeeper::rest(int milliseconds)
{
    if (!m_stopping.tryAcquire(1, milliseconds))
        return true;
    m_stopping.release();
    return false;
}

QString DeviceKeeper::lossInWords() const
{
    if (m_settings.kind == DeviceSettings::Kind::Jack)
        return tr("The JACK server \"%1\" has stopped answering.")
            .arg(qEnvironmentVariable("JACK_DEFAULT_SERVER", "default"));
    return tr("The sound card \"%1\" is unplugged, or does not answer.")
        .arg(m_hasOpened ? m_cards.either().name : m_settings.name);
}

void DeviceKeeper::keep()
{
    do {
        if (const auto stream = open()) {
            m_hasOpened = true;
            watch(**stream);
        } else {
            report(0, stream.error());
        }
    } while (rest(500));
}

void DeviceKeeper::watch(SoundStream& stream)
{
    constexpr int lookMilliseconds = 100;
    // PulseAudio can take two seconds to wake a card.
    constexpr int mostLooksWithoutPeriod = 30;
    report(stream.rate(), {});
    std::uint64_t periods = m_periods;
    for (int idle = 0; !stream.hasFailed() && idle < mostLooksWithoutPeriod;) {
        if (!rest(lookMilliseconds))
            return;
        stream.maintain();
        const std::uint64_t before = std::exchange(periods, m_periods.load());
        idle = periods == before ? idle + 1 : 0;
        const std::lock_guard lock(m_mutex);
        m_status.lostFrames += stream.takeLostFrames();
        m_status.remarks = stream.remarks();
    }
    report(0, lossInWords());
}

Result<void> DeviceKeeper::find(Side side, int channels, std::optional<Card>& card)
{
    if (channels == 0)
        return {};
    if (m_hasOpened) {
        const std::vector<Card> cards = soundCards(side);
        const auto same = std::ranges::find(cards, card->id, &Card::id);
        if (same == cards.end())
            return failure(lossInWords());
        card = *same;
    } else if (const auto found = findCard(side, m_settings.name)) {
        card = *found;
    } else {
        return failure(tr("The sound card \"%1\" is absent. %2").arg(m_settings.name, found.error()));
    }
    if (card->channels < channels)
        return failure((side == Side::Capture ? tr("The sound card \"%1\" has no input channel %2.")
                                              : tr("The sound card \"%1\" has no output channel %2."))
                           .arg(card->name, QString::number(channels)));
    return {};
}

Result<std::unique_ptr<SoundStream>> DeviceKeeper::open()
{
    const Process process = [this](const audio::Period& period) {
        ++m_periods;
        m_process(period);
    };
    if (m_settings.kind == DeviceSettings::Kind::Jack)
        return openJack(m_settings, process);
    return find(Side::Capture, m_settings.cardInputs, m_cards.capture)
        .and_then([&] { return find(Side::Playback, m_settings.cardOutputs, m_cards.playback); })
        .and_then([&] {
            m_cards.rate = m_cards.either().rate;
            return openCard(m_cards, process);
        });
}

} // namespace signalbox::io
