#include "widgets/panels/unit/UnitPanel.h"

#include "model/network/unit/Hardware.h"
#include "widgets/controls/Note.h"
#include "widgets/panels/unit/ConformanceDialog.h"
#include "widgets/panels/unit/DrainBox.h"
#include "widgets/panels/unit/NetworkPortPanel.h"
#include "widgets/theme/Label.h"

#include <QPushButton>

namespace signalbox::widgets {

UnitPanel::UnitPanel(const Subject& subject) : Panel(subject), m_health(new Note), m_address(makeValueLabel())
{
    namespace obj = standard::obj;
    Section& general = addSection();
    general.add(subject.field(obj::unitName()));
    general.add(subject.field(obj::unitLocation()));
    general.add(m_health);
    m_problemSection = &addSection(tr("Problems"));

    Section& identity = addSection(tr("Identity"));
    identity.add(new FormRow(tr("Address"), m_address));
    for (const auto& key : {obj::unitManufacturerName(), obj::unitProductName(), obj::unitSerialNumber(),
                            obj::unitFirmwareVersion()})
        identity.add(subject.field(key));
    identity.add(subject.field(obj::unitIdentifier()));
    identity.add(subject.field(obj::unitUpTime(), spanInWords));
    connect(identity.add(new QPushButton(tr("Check conformance…"))), &QPushButton::clicked, this,
            [this] { (new ConformanceDialog(this->subject().unit, window()))->show(); });

    m_portSection = &addSection(tr("Network ports"));
    m_videoSection = &addSection(tr("Video ports"));
    m_drain = addSection(tr("Maintenance")).add(new DrainBox(subject));
}

void UnitPanel::refresh()
{
    const network::Unit& unit = subject().unit;
    m_address->setText(unit.address());
    m_health->say(Note::Kind::Info, unit.metering() == network::Metering::None
                                        ? tr("This unit sends no levels, so its meters read \"no metering\".")
                                        : QString());
    QStringList problems = unit.problems();
    problems.sort();
    problems.removeDuplicates();
    m_problems.reconcile(m_problemSection->rows(), {problems.begin(), problems.end()},
                         [](const QString&) { return new Note; });
    for (const auto& [problem, note] : m_problems)
        note->say(Note::Kind::Warning, problem);
    showPorts();
    showVideoPorts();
}

void UnitPanel::showPorts()
{
    std::vector<standard::BlockId> ports;
    for (const auto& [id, found] : subject().unit.structure().blocks)
        if (found.kind == standard::BlockKind::NetworkPort)
            ports.push_back(id);
    m_ports.reconcile(m_portSection->rows(), ports,
                      [](standard::BlockId) { return new FormRow({}, new Note); });
    for (const auto& [port, row] : m_ports) {
        row->caption().setText(subject().nameOf(port));
        describeLink(subject(), port, *row->findChild<Note*>());
    }
    m_drain->setVisible(!ports.empty());
}

void UnitPanel::showVideoPorts()
{
    const std::vector<network::VideoPort> ports = network::videoPortsOf(subject().unit);
    std::vector<standard::BlockId> blocks;
    std::ranges::transform(ports, std::back_inserter(blocks), &network::VideoPort::block);
    m_videoPorts.reconcile(m_videoSection->rows(), blocks, [](standard::BlockId) {
        Label* name = makeValueLabel();
        name->setObjectName("videoPort");
        return new FormRow({}, name);
    });
    for (const auto& [block, row] : m_videoPorts) {
        const network::VideoPort& port = *std::ranges::find(ports, block, &network::VideoPort::block);
        const QString caption = port.direction == standard::Direction::Input    ? tr("Input %1")
                                : port.direction == standard::Direction::Output ? tr("Output %1")
                                                                                : tr("Port %1");
        row->caption().setText(caption.arg(block.value));
        row->findChild<Label*>("videoPort")->setText(port.name);
    }
}

} // namespace signalbox::widgets
