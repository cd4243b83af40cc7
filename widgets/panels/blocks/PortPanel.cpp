#include "widgets/panels/blocks/PortPanel.h"

#include "model/network/alarms/Alarm.h"
#include "model/network/alarms/SilenceWatch.h"
#include "model/standard/codec/Aes3.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Label.h"

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;
namespace aes3 = standard::aes3;

/// A channel's status block, a line for each of its fields.
class ChannelStatusLines final : public QWidget {
public:
    ChannelStatusLines(const Subject& subject, int channel)
        : m_status(subject.bind(obj::aes3ChannelData(subject.block, channel), this)),
          m_layout(new QVBoxLayout(this))
    {
        m_layout->setContentsMargins({});
        m_layout->setSpacing(0);
        connect(&m_status, &Binding::changed, this, [this] { decode(); });
        decode();
    }

private:
    void decode()
    {
        std::vector<aes3::Field> fields;
        if (const auto octets = m_status.shownAs<QByteArray>()) {
            const auto block = aes3::blockFrom(*octets);
            fields = block ? aes3::describe(*block)
                           : std::vector{aes3::Field{labelOf(m_status.def()), block.error(), true}};
        }
        while (m_lines.size() < fields.size()) {
            Label* value = makeValueLabel();
            m_lines.emplace_back(new FormRow({}, value), value);
            m_layout->addWidget(m_lines.back().first);
        }
        for (std::size_t line = 0; line < m_lines.size(); ++line) {
            const auto [row, value] = m_lines[line];
            row->setVisible(line < fields.size());
            if (line >= fields.size())
                continue;
            row->caption().setText(fields[line].name);
            value->setText(fields[line].value);
            value->setTone(fields[line].warning ? theme::Token::Warning : theme::Token::Text);
        }
    }

    Binding& m_status;
    QVBoxLayout* m_layout;
    std::vector<std::pair<FormRow*, Label*>> m_lines;
};

QString userDataInWords(const snmp::Value& value)
{
    const QByteArray octets = value.octets().value_or(QByteArray());
    return octets.count('\0') == octets.size() ? PortPanel::tr("None") : standard::spacedHex(octets);
}

/// A reading with a button that writes it back to its resting value.
Field* resettableField(Field* field, const snmp::Value& resting)
{
    QPushButton* reset = makeActionButton(field->binding(), resting, PortPanel::tr("Reset"));
    reset->setAccessibleName(PortPanel::tr("Reset: %1").arg(field->caption().text()));
    field->addControl(reset);
    return field;
}

/// These tables are optional as a whole, and their columns mandatory only in a port that has a row.
void showIfAnyHeld(const std::vector<Field*>& fields)
{
    const bool any =
        std::ranges::any_of(fields, [](const Field* field) { return field->binding().shown().has_value(); });
    for (Field* field : fields)
        field->setApplicable(any);
}

} // namespace

PortPanel::PortPanel(const Subject& subject)
    : Panel(subject),
      m_meter(addSection().add(new MeterRow(subject))),
      m_source(makeValueLabel()),
      m_channelChoice(new QComboBox),
      m_channelLayout(new QVBoxLayout)
{
    Section& general = addSection();
    general.add(subject.field(obj::aPortName(block())));
    general.add(subject.field(obj::aPortDirection(block())));
    general.add(subject.field(obj::aPortFormat(block())));
    general.add(subject.field(obj::aPortTransport(block())));
    general.add(subject.field(obj::deviceName(block())));
    m_deviceProblem = general.add(new Note);
    m_deviceProblem->setObjectName("deviceProblem");
    m_sourceRow = general.add(new FormRow(tr("Fed by"), m_source));
    addPhantomPower();
    addSilenceWatch();
    addLockStatistics();

    m_aes3Section = &addSection(tr("AES3"));
    m_channelChoice->setAccessibleName(tr("AES3 channel"));
    m_channelRow = m_aes3Section->add(new FormRow(tr("Channel"), m_channelChoice));
    m_channelLayout->setContentsMargins({});
    m_channelRow->layout()->setSpacing(theme::grid - 2);
    static_cast<QBoxLayout*>(m_channelRow->layout())->addLayout(m_channelLayout);
    connect(m_channelChoice, &QComboBox::currentIndexChanged, this, &PortPanel::reconcileSoon);
    m_modes.emplace(subject, addSection(tr("Formats allowed")));
}

void PortPanel::addSilenceWatch()
{
    Section& section = addSection(tr("Silence alarm"));
    m_watched = section.add(new QCheckBox(tr("Watch from this terminal")));
    m_watchRule = section.add(new Note);
    connect(m_watched, &QCheckBox::clicked, this, [this](bool on) {
        network::SilenceWatch::set(subject().terminal.annotations(), subject().unit, block(),
                                   on ? std::optional(network::SilenceWatch()) : std::nullopt);
    });
}

void PortPanel::showSilenceWatch()
{
    using network::SilenceWatch;
    const auto watch = SilenceWatch::of(subject().terminal.annotations(), subject().unit, block());
    const auto alarm = SilenceWatch::alarmBlockAt(subject().unit, block());
    const bool metered = subject().unit.metering() != network::Metering::None;
    m_watched->setChecked(watch.has_value());
    m_watched->setVisible(watch || (metered && !alarm));
    if (watch && metered)
        m_watchRule->say(Note::Kind::Info,
                         tr("An alarm is raised after %1 below %2, while this terminal is open. Change that "
                            "under Alarms, Silence watch.")
                             .arg(network::AlarmWords::spanOf(watch->raiseAfter),
                                  standard::displayLevel(watch->threshold)));
    else if (alarm)
        m_watchRule->say(Note::Kind::Info,
                         tr("The unit has an alarm block for this port: %1.").arg(subject().nameOf(*alarm)));
    else
        m_watchRule->say(Note::Kind::Warning, watch ? tr("No metering, so it cannot be watched") : QString());
}

void PortPanel::addPhantomPower()
{
    Section& section = addSection(tr("Microphone"));
    m_phantomFields = {section.add(subject().field(obj::aPhantomEnabled(block()))),
                       section.add(subject().field(obj::aPhantomLevel(block())))};
}

void PortPanel::addLockStatistics()
{
    Section& section = addSection(tr("Lock to reference"));
    const auto count = [](const snmp::Value& value) {
        return QLocale().toString(qint64{value.number().value_or(0)});
    };
    m_lockFields = {section.add(subject().field(obj::aLockedTime(block()), spanInWords))};
    for (const auto& key : {obj::aLockedSamplesInserted(block()), obj::aLockedSamplesDropped(block())}) {
        m_lockFields.push_back(section.add(resettableField(subject().field(key, count), snmp::Value(0))));
        m_lockFields.back()->caption().setToolTip(
            plainToolTip(tr("Recent slips: the count halves every 10 seconds.")));
    }
}

QWidget* PortPanel::makeAes3Channel(int channel)
{
    auto* page = new Section({});
    const auto validity = [](const snmp::Value& value) {
        return value == standard::toValue(true) ? tr("Invalid samples seen") : tr("None seen");
    };
    page->add(resettableField(subject().field(obj::aes3ValidityError(block(), channel), validity),
                              standard::toValue(false)));
    page->add(new ChannelStatusLines(subject(), channel));
    page->add(subject().field(obj::aes3UserData(block(), channel), userDataInWords));
    return page;
}

void PortPanel::refresh()
{
    m_meter->setPort(subject().ref());
    const std::vector<int> inputs = subject().inputs();
    m_sourceRow->setVisible(!inputs.empty());
    if (!inputs.empty()) {
        const QString source =
            sourceNameOf(subject().terminal, subject().unit, {block(), inputs.front()}).whole();
        m_source->setText(source.isEmpty() ? tr("Nothing") : source);
    }
    m_deviceProblem->say(Note::Kind::Failure, objects().get(obj::deviceProblem(block())).value_or(QString()));
    showSilenceWatch();
    showIfAnyHeld(m_phantomFields);
    showIfAnyHeld(m_lockFields);
    m_modes->refresh();

    const std::vector<int> channels =
        subject().rowsIn({&obj::aes3ChannelData, &obj::aes3UserData, &obj::aes3ValidityError});
    int row = 0;
    for (const int channel : channels) {
        if (row == m_channelChoice->count())
            m_channelChoice->addItem({});
        const bool invalid = objects().get(obj::aes3ValidityError(block(), channel)) == true;
        m_channelChoice->setItemText(row++, invalid ? tr("%1 (validity error)").arg(channel)
                                                    : QString::number(channel));
    }
    while (m_channelChoice->count() > row)
        m_channelChoice->removeItem(row);
    m_channelRow->setVisible(!channels.empty());
    const auto chosen = static_cast<std::size_t>(m_channelChoice->currentIndex());
    m_shownChannel.reconcile(*m_channelLayout,
                             chosen < channels.size() ? std::vector{channels[chosen]} : std::vector<int>(),
                             [this](int channel) { return makeAes3Channel(channel); });
}

} // namespace signalbox::widgets
