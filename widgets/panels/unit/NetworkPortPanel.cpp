#include "widgets/panels/unit/NetworkPortPanel.h"

#include "model/network/calls/Calls.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/codec/Address.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/access/Naming.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/Caution.h"
#include "widgets/panels/unit/DrainBox.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/shell/TrunkWords.h"
#include "widgets/theme/Label.h"

#include <QPointer>
#include <QPushButton>

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;
using standard::PortState;

QString partnerInWords(const Subject& subject, standard::BlockId port)
{
    if (const network::Unit* partner = subject.terminal.partnerOf({subject.unit.id(), port}))
        return partner->name();
    const auto domain = subject.objects().get(obj::nPortPAddrType(port));
    const auto octets = subject.objects().get(obj::nPortPartnerAddr(port));
    if (!domain || !octets)
        return {};
    return standard::resolvePartner(*domain, *octets)
        .map(&standard::UnitLocator::toString)
        .value_or(QString());
}

QString portStateInWords(const snmp::Value& state)
{
    return standard::displayValue(&obj::nPortState, state);
}

} // namespace

void describeLink(const Subject& subject, standard::BlockId port, Note& note)
{
    const auto state = subject.objects().get(obj::nPortState(port));
    const bool barred = subject.objects().get(obj::nPortBarred(port)) == true;
    const bool up = state >= PortState::LinkUp;
    const bool hasPartner = state == PortState::PointToPoint || state == PortState::SharedMedia;
    const QString partner = hasPartner ? partnerInWords(subject, port) : QString();
    const QString link = partner.isEmpty()
                             ? portStateInWords(state ? standard::toValue(*state) : snmp::Value())
                             : NetworkPortPanel::tr("Linked to %1").arg(partner);
    note.say(barred                          ? Note::Kind::Warning
             : up && subject.unit.isOnline() ? Note::Kind::Good
                                             : Note::Kind::Info,
             barred ? NetworkPortPanel::tr("%1, barred").arg(link) : link);
}

NetworkPortPanel::NetworkPortPanel(const Subject& subject)
    : Panel(subject),
      m_link(new Note),
      m_openOrClose(new QPushButton),
      m_trunkProblem(new Note),
      m_calls(makeValueLabel())
{
    Section& general = addSection();
    general.add(m_link)->setObjectName("state");
    general.add(subject.field(obj::nPortName(block())));
    general.add(subject.field(obj::nPortAddress(block())));
    m_state = general.add(subject.field(obj::nPortState(block()), portStateInWords));
    m_state->addControl(m_openOrClose);
    m_state->binding().attach(*m_openOrClose, [this] {
        const bool closed = m_state->binding().shownAs<PortState>() == PortState::Disabled;
        m_openOrClose->setText(closed ? tr("Open") : tr("Close"));
        updateAccessibleName(*m_openOrClose, closed ? tr("Open port") : tr("Close port"));
    });
    connect(m_openOrClose, &QPushButton::clicked, this, &NetworkPortPanel::openOrClose);
    Field* barred = general.add(subject.field(obj::nPortBarred(block())));
    barred->caption().setToolTip(
        plainToolTip(tr("A barred port takes no new calls, and keeps those that it has.")));

    addTrunk();
    addSection(tr("Calls on this port")).add(m_calls)->setObjectName("calls");
    addSection(tr("Maintenance")).add(new DrainBox(subject));
}

void NetworkPortPanel::addTrunk()
{
    Section& section = addSection(tr("Trunk"));
    section.add(subject().field(obj::trunkAddress(block())));
    section.add(m_trunkProblem)->setObjectName("trunkProblem");
    section.add(subject().field(obj::trunkRoundTrip(block()), TrunkWords::roundTrip));
    Field* loss = section.add(subject().field(obj::trunkLoss(block()), TrunkWords::loss));
    loss->setCaption(tr("Loss"));
    loss->caption().setToolTip(plainToolTip(tr("Of what was sent to this end in the last 10 seconds.")));
    section.add(subject().field(obj::trunkRepaired(block()), TrunkWords::count));
    section.add(subject().field(obj::trunkUnrepaired(block()), TrunkWords::count))
        ->caption()
        .setToolTip(
            plainToolTip(tr("Datagrams that came too late or never. A greater latency gives more time.")));
    section.add(subject().field(obj::trunkBuffer(block())));
}

void NetworkPortPanel::openOrClose()
{
    // 5.4.2.5: closing ends in disabled, and a port in linkDown looks for a link.
    const bool closed = m_state->binding().shownAs<PortState>() == PortState::Disabled;
    const auto write = obj::nPortState(block()).to(closed ? PortState::LinkDown : PortState::Closing);
    const QPointer alive(this);
    if (mayProceed(window(), subject().terminal, subject().unit, write) && alive)
        m_state->binding().write(write.value);
}

void NetworkPortPanel::refresh()
{
    describeLink(subject(), block(), *m_link);
    m_trunkProblem->say(Note::Kind::Failure, objects().get(obj::trunkProblem(block())).value_or(QString()));
    showCalls();
}

void NetworkPortPanel::showCalls()
{
    constexpr int mostListed = 24;
    QStringList lines;
    int count = 0;
    for (const network::Call& call : subject().terminal.calls().list())
        if (call.passesThrough(subject().ref()) && ++count <= mostListed)
            lines << QStringLiteral("• ") + callInWords(subject().terminal, call);
    if (count > mostListed)
        lines << tr("and %Ln more", nullptr, static_cast<int>(count - mostListed));
    const QString none = network::isHardware(subject().unit) ? tr("Not reported by this unit") : tr("None");
    m_calls->setText(lines.isEmpty() ? none : lines.join('\n'));
    m_calls->setTone(lines.isEmpty() ? theme::Token::Muted : theme::Token::Text);
}

} // namespace signalbox::widgets
