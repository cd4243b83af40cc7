#include "widgets/site/SiteControl.h"

#include "model/network/Terminal.h"
#include "model/standard/Locale.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/FileChoice.h"
#include "widgets/site/CredentialsDialog.h"
#include "widgets/window/Recent.h"

#include <QDir>
#include <QEventLoop>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>

namespace signalbox::widgets {

using standard::Privilege;

SiteControl::SiteControl(site::Site& site, Context& context, Banner& banner, QWidget& window)
    : m_site(site),
      m_context(context),
      m_banner(banner),
      m_window(window),
      m_refresh(context.clock(), [this] { showState(); })
{
    const auto showSoon = [this] {
        if (!m_refresh.isActive())
            m_refresh.start(Duration(200));
    };
    network::Terminal& terminal = context.terminal();
    connect(&terminal, &network::Terminal::unitAdded, this, showSoon);
    connect(&terminal, &network::Terminal::unitChanged, this, showSoon);
    connect(&terminal, &network::Terminal::topologyChanged, this, showSoon);
    connect(&terminal.access(), &network::Access::credentialsChanged, this, showSoon);
    connect(&site, &site::Site::secretsSettled, this, &SiteControl::askForMissingSecrets);
    connect(&site, &site::Site::troubled, this,
            [this](const QString& text) { tell(Banner::Kind::Trouble, text); });
    // Not tied to this, since the site's last word comes after this has gone.
    connect(&site, &site::Site::unsavedCopyChanged, [](const QString& path, bool exists) {
        const Recent copy{Recent::Kind::File, path};
        exists ? copy.remember() : copy.forget();
    });
}

SiteControl::~SiteControl()
{
    if (m_dialog)
        m_dialog->reject();
}

void SiteControl::tell(Banner::Kind kind, const QString& text)
{
    m_told = text.isEmpty() ? std::nullopt : std::optional(std::pair(kind, text));
    showState();
}

void SiteControl::showState()
{
    const QString offline = offlineText();
    if (m_told) {
        m_banner.say(m_told->first, m_told->second, tr("Dismiss"), [this] { tell({}, {}); });
    } else if (m_secretsSettled && m_site.keyring().lacksSecrets(m_site.keyring().lowestRole())) {
        m_banner.say(Banner::Kind::Trouble,
                     tr("Units are not contacted until their credential has been entered. %1").arg(offline),
                     tr("Enter credentials…"), [this] { askForMissingSecrets(); });
    } else {
        m_banner.say(Banner::Kind::Trouble, offline, tr("Credentials…"), [this] { editCredentials(); });
    }
}

QString SiteControl::offlineText() const
{
    const network::Terminal& terminal = m_context.terminal();
    if (terminal.units().empty()) {
        const auto& unreached = terminal.topology().unreached;
        return unreached.empty() || m_site.path().isEmpty()
                   ? QString()
                   : tr("Could not reach %1: %2.").arg(unreached.front().address, unreached.front().reason);
    }
    if (!std::ranges::all_of(terminal.units(), &network::Unit::isOnlyRemembered))
        return {};
    const QDateTime then = m_site.rememberedAt().toLocalTime();
    const QString age =
        then.isValid() ? tr("Offline. No unit has answered yet, so this is the site as it was on %1.")
                             .arg(standard::localDateTime(then, standard::TimeDetail::Minutes))
                       : tr("Offline. No unit has answered yet, so this is the site as it was last seen.");
    const bool hasCredential = !m_site.keyring().lacksSecrets(m_site.keyring().lowestRole());
    return hasCredential ? (QStringList{age} + terminal.units().front()->problems().mid(0, 1)).join(' ')
                         : age;
}

void SiteControl::askForMissingSecrets()
{
    m_secretsSettled = true;
    showState();
    if (const Privilege lowest = m_site.keyring().lowestRole(); m_site.keyring().lacksSecrets(lowest))
        askForCredentials(lowest, false);
}

void SiteControl::editCredentials(std::optional<Privilege> role)
{
    askForCredentials(role, role.has_value());
}

void SiteControl::askForCredentials(std::optional<Privilege> needed, bool takesRole)
{
    if (m_dialog && m_dialog->isVisible())
        return;
    const QString keeping =
        !m_site.hasKeychain()
            ? tr("There is no keychain here, so secrets are asked for each time that the site is opened.")
        : m_site.path().isEmpty()
            ? tr("Secrets go into the system's keychain when the site is saved, and never into its file.")
            : tr("Secrets are kept in the system's keychain, and never in the site's file.");
    CredentialsDialog::Request request{
        .title = tr("Credentials"),
        .explanation =
            tr("Units know each role by its credential. Monitoring always uses the lowest. %1").arg(keeping),
        .verb = takesRole ? tr("Take role")
                : needed  ? tr("Connect")
                          : tr("Apply"),
        .keyring = m_site.keyring(),
        .needed = needed};
    for (const network::Unit* unit : m_context.terminal().units())
        request.units.emplace(unit->address(), unit->name());
    for (const network::Unreached& partner : m_context.terminal().topology().unreached) {
        if (partner.cause <= network::Unreached::Cause::OutOfScope)
            request.units.try_emplace(partner.address);
    }
    m_dialog = new CredentialsDialog(&m_window, request,
                                     [this, needed, takesRole](const site::Keyring& keyring, const QString&) {
                                         m_site.setKeyring(keyring);
                                         if (takesRole)
                                             m_context.terminal().access().setRole(*needed);
                                         return Result<void>();
                                     });
    m_dialog->open();
}

void SiteControl::save()
{
    if (m_site.path().isEmpty())
        saveAs();
    else
        saveTo(m_site.path(), false);
}

void SiteControl::saveAs()
{
    const QString path =
        askWhereToSave(&m_window, tr("Save the site"), m_site.path().isEmpty() ? tr("site") : m_site.path(),
                       {tr("Sites (*.signalbox)"), tr("JSON files (*.json)")});
    if (!path.isEmpty())
        saveTo(path, true);
}

void SiteControl::saveTo(const QString& path, bool mayReplace)
{
    // A second save would be judged against the file as it was before the first.
    if (m_savesUnderWay > 0) {
        connect(
            this, &SiteControl::saveEnded, this, [=, this] { saveTo(path, mayReplace); },
            Qt::SingleShotConnection);
        return;
    }
    ++m_savesUnderWay;
    m_site.save(path, mayReplace, [this](const Result<void>& result) {
        tell(Banner::Kind::Trouble,
             result ? QString() : tr("The site has not been saved. %1").arg(result.error()));
        if (result) {
            Recent{Recent::Kind::File, m_site.path()}.remember();
            emit m_context.noticed(tr("Saved %1").arg(QDir::toNativeSeparators(m_site.path())), false);
        }
        --m_savesUnderWay;
        emit saveEnded();
    });
}

bool SiteControl::mayClose()
{
    // Meters and alarms carry on while the disk works.
    const auto awaitSaves = [this] {
        QEventLoop loop;
        connect(this, &SiteControl::saveEnded, &loop, &QEventLoop::quit);
        while (m_savesUnderWay > 0)
            loop.exec(QEventLoop::ExcludeUserInputEvents);
    };
    awaitSaves();
    if (!m_site.hasEdits())
        return true;
    QMessageBox question(
        QMessageBox::NoIcon, tr("Signalbox"),
        tr("Save the changes to %1? Layouts, labels, meter walls and presets are kept in the site's file.")
            .arg(m_site.title()),
        QMessageBox::Cancel, &m_window);
    question.setTextFormat(Qt::PlainText);
    const QPushButton* discard = question.addButton(tr("Discard"), QMessageBox::DestructiveRole);
    QPushButton* keep = question.addButton(tr("Save"), QMessageBox::AcceptRole);
    question.setDefaultButton(keep);
    question.exec();
    if (question.clickedButton() == discard)
        m_site.discardEdits();
    if (question.clickedButton() == keep) {
        save();
        awaitSaves();
    }
    return !m_site.hasEdits();
}

} // namespace signalbox::widgets
