#pragma once

#include "model/site/Site.h"
#include "widgets/site/Banner.h"

#include <QPointer>

class QDialog;

namespace signalbox::widgets {

class Context;

/// What a person does with a real site in a window: saves it, gives it credentials,
/// and is told how it stands.
class SiteControl final : public QObject {
    Q_OBJECT

public:
    /// All of them outlive it. Dialogs belong to `window`.
    SiteControl(site::Site& site, Context& context, Banner& banner, QWidget& window);
    ~SiteControl() override;

    site::Site& site() const { return m_site; }
    /// Stays in the banner until it is dismissed.
    void tell(Banner::Kind kind, const QString& text);

    /// With a role, insists on its credential and then takes it.
    void editCredentials(std::optional<standard::Privilege> role = {});
    /// Asks for a path where there is none yet.
    void save();
    void saveAs();
    void saveTo(const QString& path, bool mayReplace);
    /// Asks about unsaved edits. False where the person cancels, or saving fails.
    bool mayClose();

signals:
    void saveEnded();

private:
    void askForMissingSecrets();
    void askForCredentials(std::optional<standard::Privilege> needed, bool takesRole);
    void showState();
    QString offlineText() const;

    site::Site& m_site;
    Context& m_context;
    Banner& m_banner;
    QWidget& m_window;
    QPointer<QDialog> m_dialog;
    std::optional<std::pair<Banner::Kind, QString>> m_told;
    bool m_secretsSettled = false;
    int m_savesUnderWay = 0;
    Timer m_refresh;
};

} // namespace signalbox::widgets
