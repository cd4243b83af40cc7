#include "widgets/alarms/Annunciator.h"

#include "model/io/sound/Playback.h"
#include "widgets/access/Announce.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"

#include <QApplication>
#include <QSettings>
#include <QSystemTrayIcon>
#include <QWidget>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace signalbox::widgets {
namespace {

using network::AlarmList;

constexpr Duration announcementGathering{500};
constexpr Duration leastBetweenAnnouncements{10000};

const char* settingFor(Annunciator::Way way)
{
    return way == Annunciator::Way::Sound ? "alarmSound" : "alarmNotification";
}

/// Two notes.
std::shared_ptr<const audio::Recording> chimeAt(int rate)
{
    const int noteFrames = rate / 4;
    std::vector<float> samples;
    for (const double hertz : {880.0, 660.0}) {
        for (int frame = 0; frame < noteFrames; ++frame) {
            const double swell = std::sin(std::numbers::pi * frame / noteFrames);
            const double wave = std::sin(2 * std::numbers::pi * hertz * frame / rate);
            samples.push_back(static_cast<float>(0.25 * swell * wave));
        }
    }
    return std::make_shared<audio::Recording>(audio::Recording{rate, {samples}});
}

} // namespace

Annunciator::Annunciator(Context& context, QWidget& window)
    : QObject(&window),
      m_context(context),
      m_window(window),
      m_gather(context.clock(), [this] { announce(); }),
      m_chimeEnd(context.clock(), [this] { m_chime.reset(); })
{
    connect(&context.supervision().alarms(), &AlarmList::happened, this,
            [this](const network::Alarm& alarm, AlarmList::Event event) {
                if (event != AlarmList::Event::Raised && event != AlarmList::Event::Worsened &&
                    event != AlarmList::Event::Unshelved)
                    return;
                m_news.insert(alarm.key);
                if (!m_gather.isActive())
                    m_gather.start(std::max(announcementGathering, m_quietUntil - m_context.clock().now()));
            });
}

Annunciator::~Annunciator() = default;

bool Annunciator::uses(Way way)
{
    return QSettings().value(settingFor(way)).toBool();
}

void Annunciator::use(Way way, bool used)
{
    QSettings().setValue(settingFor(way), used);
}

void Annunciator::announce()
{
    std::vector<const network::Alarm*> news = m_context.supervision().alarms().byUrgency();
    std::erase_if(news, [this](const network::Alarm* alarm) {
        return alarm->acknowledged || !m_news.contains(alarm->key);
    });
    m_news.clear();
    if (news.empty())
        return;
    m_quietUntil = m_context.clock().now() + leastBetweenAnnouncements;
    QString headline = network::AlarmWords::headlineOf(m_context.terminal(), news.front()->key);
    if (news.size() > 1)
        headline = tr("%1 (and %Ln more)", nullptr, static_cast<int>(news.size() - 1)).arg(headline);
    if (uses(Way::Sound))
        sound();
    if (uses(Way::Notification))
        notify(headline);
    widgets::announce(m_window, tr("Alarm: %1").arg(headline));
    emit announced(headline);
}

bool Annunciator::sound()
{
    m_chime.reset();
    auto stream = io::findCard(io::Side::Playback, "default").and_then([](const io::Card& card) {
        return io::play(card, chimeAt(card.rate));
    });
    if (!stream) {
        QApplication::beep();
        return false;
    }
    m_chime = std::move(*stream);
    m_chimeEnd.start(std::chrono::seconds(3)); // A card that was asleep starts late.
    return true;
}

bool Annunciator::notify(const QString& headline)
{
    QApplication::alert(&m_window);
    if (!QSystemTrayIcon::isSystemTrayAvailable() || !QSystemTrayIcon::supportsMessages())
        return false;
    if (!m_tray) {
        m_tray = new QSystemTrayIcon(theme::icon("views/alarms", theme::Token::Warning), this);
        m_tray->setToolTip("Signalbox");
        const auto bringUp = [this] {
            emit m_context.viewRequested("alarms");
            m_window.window()->raise();
            m_window.activateWindow();
        };
        connect(m_tray, &QSystemTrayIcon::messageClicked, this, bringUp);
        connect(m_tray, &QSystemTrayIcon::activated, this, bringUp);
        m_tray->show();
    }
    // Some desktops read markup in a notification's body, so names go only in its title.
    m_tray->showMessage(headline, tr("Click to see the alarms in Signalbox."), QSystemTrayIcon::Warning);
    return true;
}

} // namespace signalbox::widgets
