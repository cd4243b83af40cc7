#include "model/network/Rig.h"
#include "model/network/Terminal.h"
#include "model/network/crawl/UnitAddress.h"
#include "model/site/Rehearsal.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/shell/Context.h"
#include "widgets/site/CredentialsDialog.h"
#include "widgets/site/SiteControl.h"
#include "widgets/theme/Label.h"
#include "widgets/window/MainWindow.h"
#include "widgets/window/RoleSelector.h"
#include "widgets/window/StartScreen.h"
#include "widgets/window/Workspace.h"

namespace signalbox::widgets {

void MainWindow::newSite(const QString& addresses)
{
    const CredentialsDialog::Request request{
        .title = tr("New site"),
        .explanation =
            tr("Name any one unit, and the rest are found from it. The listener's credential is enough to "
               "begin with; the others can follow. Secrets never go into the site's file."),
        .verb = tr("Connect"),
        .keyring = {{{site::Holder(), {.user = snmp::User(), .withheld = true}}}},
        .addresses = addresses};
    const auto begin = [this](const site::Keyring& keyring, const QString& typed) -> Result<void> {
        const QStringList seeds = StartScreen::splitAddresses(typed);
        if (seeds.isEmpty())
            return failure(tr("Type the address of a unit."));
        if (keyring.lacksSecrets(keyring.lowestRole()))
            return failure(tr("Enter the community, or the passwords, of the %1 role.")
                               .arg(standard::nameOf(keyring.lowestRole())));
        return connectTo(seeds, keyring);
    };
    (new CredentialsDialog(this, request, begin))->open();
}

Result<void> MainWindow::connectTo(const QStringList& addresses, const site::Keyring& keyring)
{
    m_start->setAddresses(addresses.join(' '));
    for (const QString& address : addresses) {
        if (const auto parsed = network::UnitAddress::parse(address); !parsed)
            return report(failure(parsed.error()));
    }
    if (!mayDiscard())
        return {};
    openSite({{.seeds = addresses, .keyring = keyring}});
    return {};
}

void MainWindow::openSite(site::StoredSite stored)
{
    const QString notice = stored.notice;
    const bool isNew = stored.path.isEmpty() && !stored.saved;
    QStringList sortedSeeds = stored.site.seeds;
    sortedSeeds.sort();
    auto terminal = std::make_unique<network::Terminal>(m_clock);
    auto opened = std::make_unique<site::Site>(*terminal, m_secrets, std::move(stored));
    adopt(std::move(terminal), nullptr, opened->title());
    m_site = std::move(opened);
    m_siteControl = std::make_unique<SiteControl>(*m_site, *m_context, *m_banner, *this);
    connect(&m_workspace->roleSelector(), &RoleSelector::credentialNeeded, m_siteControl.get(),
            &SiteControl::editCredentials);
    connect(m_site.get(), &site::Site::changed, this,
            [this] { showTitle(m_site->title(), m_site->hasEdits()); });
    // A site's journal goes by its file, or until it has one, by its addresses.
    auto followJournal = [this, unsaved = sortedSeeds.join(' '), last = QString()]() mutable {
        const QString identity = m_site->path().isEmpty() ? unsaved : m_site->path();
        if (std::exchange(last, identity) != identity)
            m_context->supervision().journal().open(site::Journal::pathFor(identity));
    };
    followJournal();
    connect(m_site.get(), &site::Site::changed, this, followJournal);
    m_site->start();
    m_siteControl->tell(Banner::Kind::Notice, notice);

    if (isNew) {
        // An address that was mistyped is best put right where it was typed.
        const QStringList seeds = m_terminal->seeds();
        const auto arrived = [this, seeds] {
            Recent{Recent::Kind::Addresses, seeds.join(' ')}.remember();
            showWorkspace();
        };
        connect(m_terminal.get(), &network::Terminal::topologyChanged, this, &MainWindow::showSearchProgress);
        connect(m_terminal.get(), &network::Terminal::unitAdded, this, arrived, Qt::SingleShotConnection);
        m_start->setStatus(tr("Connecting to %1…").arg(seeds.join(", ")), false);
        emit networkChanged();
        return;
    }
    if (!m_site->path().isEmpty())
        Recent{Recent::Kind::File, m_site->path()}.remember();
    showWorkspace();
}

void MainWindow::showSearchProgress()
{
    const auto& unreached = m_terminal->topology().unreached;
    if (isShowingNetwork() || unreached.empty())
        return;
    const auto cause = unreached.front().cause;
    const QString advice =
        cause == network::Unreached::Cause::NoAnswer
            ? tr("Check the address and the community: a unit ignores a community that it does not know.")
        : cause == network::Unreached::Cause::Refused ? tr("Put it right under Network, Credentials.")
                                                      : tr("Check the address.");
    m_start->setStatus(
        tr("Could not reach %1: %2. %3").arg(unreached.front().address, unreached.front().reason, advice),
        true);
}

void MainWindow::rehearse()
{
    if (m_rehearsal && !m_rehearsal->close())
        return;
    auto copy = std::make_unique<MainWindow>(m_clock, m_startRig, m_secrets);
    const auto opened =
        copy->openRig(site::rehearsalCopy(*m_terminal), tr("REHEARSAL of %1").arg(m_site->title()));
    if (!opened) {
        m_siteControl->tell(Banner::Kind::Trouble,
                            tr("The site cannot be run as a copy. %1").arg(opened.error()));
        return;
    }
    copy->m_banner->say(
        Banner::Kind::Rehearsal,
        tr("REHEARSAL. This is a copy of %1: nothing that you do here goes to air.").arg(m_site->title()),
        tr("End rehearsal"), [window = copy.get()] { window->close(); });
    // With no parent, so that it can go behind this window and its alarms.
    copy->setAttribute(Qt::WA_DeleteOnClose);
    copy->resize(size());
    m_rehearsal = copy.release();
    m_rehearsal->show();
}

void MainWindow::forgetSilentUnits()
{
    QStringList names;
    for (const network::Unit* unit : m_terminal->units()) {
        if (!unit->isOnline())
            names << unit->name();
    }
    if (names.isEmpty()) {
        emit m_context->noticed(tr("Every unit is answering."), false);
        return;
    }
    constexpr int mostNamed = 12;
    QString list = names.mid(0, mostNamed).join(", ");
    if (names.size() > mostNamed)
        list = tr("%1 and %Ln more", nullptr, static_cast<int>(names.size() - mostNamed)).arg(list);
    if (confirm(this, tr("Forget the units that are not answering?"),
                tr("The site is opened again without %1, as listener. A unit that returns is found again, "
                   "with its layout.")
                    .arg(list),
                tr("Forget")))
        openSite(m_site->withoutSilentUnits());
}

} // namespace signalbox::widgets
