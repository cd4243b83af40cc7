#include "widgets/alarms/AlarmBlocksPage.h"

#include "model/network/Terminal.h"
#include "model/standard/objects/AudioObjects.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/shell/Context.h"

#include <QComboBox>
#include <QLineEdit>

#include <array>

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;
using theme::Token;

constexpr std::array<const standard::ObjectDef*, 5> alarmBlockSettings{
    &obj::alaType, &obj::alaThreshold, &obj::alaWarningTime, &obj::alaFailureTime, &obj::alaEnabled};

std::vector<CellColumn> alarmBlockColumns()
{
    std::vector<CellColumn> columns;
    columns.reserve(alarmBlockSettings.size() + 2);
    for (const standard::ObjectDef* def : alarmBlockSettings)
        columns.push_back({standard::labelOf(*def), 12});
    columns.push_back({standard::labelOf(obj::alaStatus), 12});
    columns.push_back({AlarmBlocksPage::tr("Result"), 16, 2});
    return columns;
}

} // namespace

AlarmBlocksPage::AlarmBlocksPage(Context& context)
    : SetupPage(context, tr("Alarm blocks"),
                tr("Units time these alarms themselves, whether or not a terminal is open."),
                alarmBlockColumns())
{
    table().setEmptyText(tr("No alarm blocks to show. For a port without one, choose Silence watch above."));
    for (const standard::ObjectDef* def : alarmBlockSettings) {
        if (def->syntax->form != standard::Form::Enumeration) {
            m_typed.emplace_back(
                [field = addTextField(standard::labelOf(*def))] { return field->text().trimmed(); });
            continue;
        }
        auto* choice = new QComboBox;
        choice->addItem(tr("As it is"));
        for (const standard::Enumerator& each : def->syntax->enumerators)
            choice->addItem(standard::labelOf(each), QString(each.name));
        addField(standard::labelOf(*def), choice);
        m_typed.emplace_back([choice] { return choice->currentData().toString(); });
    }
    addButton(tr("Apply to selected"), std::bind_front(&AlarmBlocksPage::apply, this));
}

bool AlarmBlocksPage::lists(const network::Unit&, const network::Block& block) const
{
    return block.kind == standard::BlockKind::LevelAlarm;
}

Cell AlarmBlocksPage::cellOf(const network::Unit& unit, standard::BlockId block, int column) const
{
    const auto held = [&](const standard::ObjectDef* def) {
        const snmp::Value* value = unit.objects().find({def, {block.value}});
        return value ? standard::displayValue(def, *value) : QString();
    };
    if (column < std::ssize(alarmBlockSettings))
        return {held(alarmBlockSettings.at(static_cast<std::size_t>(column)))};
    if (column > std::ssize(alarmBlockSettings)) {
        const auto result = m_results.find({unit.id(), block});
        return result == m_results.end() ? Cell() : result->second;
    }
    if (!unit.isOnline())
        return {tr("Not known")};
    const auto status = unit.objects().get(obj::alaStatus(block));
    if (status > standard::AlarmStatus::Ok)
        return status == standard::AlarmStatus::Failure
                   ? Cell{held(&obj::alaStatus), Token::Failure, "states/failure"}
                   : Cell{held(&obj::alaStatus), Token::Warning, "states/warning"};
    return {held(&obj::alaStatus)};
}

Result<void> AlarmBlocksPage::checkAllowed() const
{
    return context().terminal().changes().checkRole(obj::alaThreshold);
}

Result<AlarmBlocksPage::Settings> AlarmBlocksPage::typedSettings() const
{
    Settings settings;
    for (std::size_t place = 0; place < alarmBlockSettings.size(); ++place) {
        const QString text = m_typed[place]();
        if (text.isEmpty())
            continue;
        const auto value = standard::parseValue(*alarmBlockSettings.at(place), text);
        if (!value)
            return failure(value.error());
        settings.emplace_back(alarmBlockSettings.at(place), *value);
    }
    if (settings.empty())
        return failure(tr("Fill in at least one field. Those left as they are change nothing."));
    return settings;
}

Result<void> AlarmBlocksPage::apply(const std::vector<network::BlockRef>& blocks)
{
    const auto settings = typedSettings();
    if (!settings)
        return failure(settings.error());
    network::Terminal& terminal = context().terminal();
    const std::uint64_t gesture = terminal.changes().newGesture();
    m_results.clear();
    for (const network::BlockRef block : blocks) {
        network::Change change{block.unit, {}, gesture};
        QString lacking;
        for (const auto& [def, value] : *settings) {
            // One optional object that a block lacks would fail the whole request.
            const standard::ObjectKey key{def, {block.block.value}};
            if (terminal.unit(block.unit)->objects().contains(key))
                change.values.push_back({key, value});
            else
                lacking = tr("This block has no \"%1\".").arg(standard::labelOf(*def));
        }
        m_results[block] = change.values.empty() ? Cell{lacking, Token::Warning, "states/warning"}
                                                 : Cell{tr("Sending"), Token::Muted, "states/pending"};
        if (change.values.empty())
            continue;
        terminal.changes().submit(
            std::move(change), this, [this, block, lacking](const network::Outcome& outcome) {
                const QString caveat = (outcome.reason + ' ' + lacking).trimmed();
                if (outcome.kind == network::Outcome::Kind::Superseded)
                    return;
                m_results[block] = !outcome.isConfirmed()
                                       ? Cell{outcome.reason, Token::Failure, "states/failure"}
                                   : caveat.isEmpty() ? Cell{tr("Confirmed"), Token::Good, "states/ok"}
                                                      : Cell{caveat, Token::Warning, "states/warning"};
                refreshSoon();
            });
    }
    return {};
}

} // namespace signalbox::widgets
