#pragma once

#include "model/io/sound/SoundStream.h"
#include "model/network/alarms/AlarmList.h"

#include <set>

class QSystemTrayIcon;

namespace signalbox::widgets {

class Context;

/// Draws attention to new alarms, by sound and by a desktop notification. Both are off until a person asks:
/// in a studio, a chime could go to air.
class Annunciator final : public QObject {
    Q_OBJECT

public:
    enum class Way { Sound, Notification };

    Annunciator(Context& context, QWidget& window);
    ~Annunciator() override;

    /// Remembered for this user.
    static bool uses(Way way);
    static void use(Way way, bool used);

    /// False where there is nothing to play it on.
    bool sound();
    /// False where the desktop shows none.
    bool notify(const QString& headline);

signals:
    /// Once for a burst of alarms, whichever ways are in use.
    void announced(const QString& headline);

private:
    void announce();

    Context& m_context;
    QWidget& m_window;
    std::set<network::AlarmKey> m_news;
    Instant m_quietUntil;
    Timer m_gather;
    std::unique_ptr<io::SoundStream> m_chime;
    Timer m_chimeEnd;
    QSystemTrayIcon* m_tray = nullptr;
};

} // namespace signalbox::widgets
