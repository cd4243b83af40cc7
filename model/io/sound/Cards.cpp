#include "model/io/sound/Cards.h"

#include "model/io/sound/PulseCards.h"
#include "model/io/sound/SystemCards.h"

#include <QCoreApplication>
#include <QStringList>

namespace signalbox::io {

namespace {

struct SoundDeviceText {
    Q_DECLARE_TR_FUNCTIONS(SoundDeviceText)
};

} // namespace

std::vector<Card> soundCards(Side side)
{
    auto served = pulseCards(side);
    return served ? std::move(*served) : systemCards(side);
}

Result<Card> findCard(Side side, const QString& wanted)
{
    const bool plays = side == Side::Playback;
    const std::vector<Card> cards = soundCards(side);
    if (cards.empty())
        return failure(plays ? SoundDeviceText::tr("This computer has no sound card to play through.")
                             : SoundDeviceText::tr("This computer has no sound card to record from."));
    if (wanted == u"default")
        return cards.front();
    std::vector<Card> partial;
    QStringList names;
    for (const Card& card : cards) {
        if (card.id == wanted || card.name == wanted)
            return card;
        if (card.name.contains(wanted, Qt::CaseInsensitive))
            partial.push_back(card);
        names << u'"' + card.name + u'"';
    }
    if (partial.size() == 1)
        return partial.front();
    return failure((plays ? SoundDeviceText::tr("\"%1\" does not name one sound output. There are: %2.")
                          : SoundDeviceText::tr("\"%1\" does not name one sound input. There are: %2."))
                       .arg(wanted, names.join(u", ")));
}

Result<std::unique_ptr<SoundStream>> openCard(const CardRequest& request, Process process)
{
    auto stream = request.either().isOnSoundServer ? openPulseCard(request, std::move(process))
                                                   : openSystemCard(request, std::move(process));
    if (!stream)
        return failure(
            SoundDeviceText::tr("Cannot open %1 at %2 Hz. Another program may be using it, or this "
                                "one may lack permission.")
                .arg(request.either().name, QString::number(request.rate)));
    return stream;
}

} // namespace signalbox::io
