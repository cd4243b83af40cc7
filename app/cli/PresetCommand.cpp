#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "model/site/presets/Recall.h"
#include "model/standard/objects/ValueText.h"

#include <QJsonArray>

#include <algorithm>

namespace signalbox::app {
namespace {

using site::Comparison;
using site::Difference;
using site::Preset;
using site::Recall;

class PresetCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(PresetCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("ACTION", m_action, tr("save, diff or recall"));
        arguments.positional("FILE", m_path, tr("The preset"));
        arguments.positional("UNIT", m_addresses, tr("host, host:port or [IPv6]:port"));
        arguments.flag("--all", m_all, tr("Also every unit that these lead to"));
        arguments.option("--block", "BLOCK", m_block,
                         tr("Save only this block of the one unit, by id or port name"));
        m_connection.declareScope(arguments);
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        if (m_action != "save" && m_action != "diff" && m_action != "recall")
            return stop(
                ExitStatus::BadInput,
                tr("\"%1\" is not something to do with a preset: use save, diff or recall.").arg(m_action));
        if (m_block && (m_action != "save" || m_all || m_addresses.size() != 1))
            return stop(ExitStatus::BadInput, tr("--block goes with \"save\" and one unit."));
        const auto preset = m_action == "save" ? Preset() : Preset::load(m_path);
        if (!preset)
            return stop(ExitStatus::BadInput, preset.error());
        if (Ending opened = m_connection.open(m_addresses, m_all ? Connection::wholeNetwork()
                                                                 : Connection::namedUnitsOnly());
            !opened)
            return opened;
        return m_action == "save"   ? save(console)
               : m_action == "diff" ? diff(console, *preset)
                                    : recall(console, *preset);
    }

private:
    network::Terminal& terminal() { return m_connection.terminal(); }

    Ending save(const Console& console)
    {
        std::vector<network::UnitId> units;
        for (const network::Unit* unit : terminal().units()) {
            if (!unit->isOnline())
                return stop(ExitStatus::NoAnswer,
                            tr("%1 stopped answering, so nothing has been saved.").arg(unit->name()));
            for (const QString& problem : unit->problems())
                Console::warn(unit->name() + ": " + problem);
            units.push_back(unit->id());
        }
        for (const network::Unreached& partner :
             m_all ? terminal().topology().unreached : std::vector<network::Unreached>())
            Console::warn(tr("%1 is left out: %2.").arg(partner.address, partner.reason));
        std::optional<standard::BlockId> block;
        if (m_block) {
            const auto found = Connection::findBlock(*terminal().units().front(), *m_block);
            if (!found)
                return stop(ExitStatus::BadInput, found.error());
            block = *found;
        }
        const auto preset = Preset::capture(terminal(), units, block);
        if (!preset)
            return stop(ExitStatus::Failed, preset.error());
        if (const auto saved = preset->save(m_path); !saved)
            return stop(ExitStatus::BadInput, saved.error());

        qint64 values = 0;
        qint64 inputs = 0;
        for (const Preset::Unit& unit : preset->units) {
            values += std::ssize(unit.values);
            inputs += std::ssize(unit.inputs);
        }
        if (console.json)
            Console::printJson({{"file", m_path},
                                {"units", qint64{std::ssize(preset->units)}},
                                {"values", values},
                                {"inputs", inputs}});
        else
            Console::print(tr("Saved. Units: %1. Values: %2. Inputs: %3.")
                               .arg(preset->units.size())
                               .arg(values)
                               .arg(inputs));
        return {};
    }

    Ending diff(const Console& console, const Preset& preset)
    {
        const Comparison comparison = Comparison::of(terminal(), preset);
        QJsonArray list;
        std::vector<QStringList> table{{tr("Unit"), tr("Block"), tr("Setting"), tr("Live"), tr("Preset")}};
        for (const Difference& difference : comparison.differences) {
            const QString live = difference.liveText(terminal());
            list.append(toJson(difference, live));
            table.push_back(toRow(difference, live));
        }
        report(console, comparison.flags, list, table, comparison.matches());
        return comparison.matches() ? Ending() : stop(ExitStatus::Failed);
    }

    Ending recall(const Console& console, const Preset& preset)
    {
        const Recall recall(terminal(), preset, network::Origin::Preset);
        Console::waitUntil([&] { return recall.hasEnded(); });
        // In the order of Recall::Row::State.
        constexpr std::array results{"waiting", "done", "adjusted", "failed", "unknown", "not sent"};
        QJsonArray list;
        std::vector<QStringList> table{
            {tr("Unit"), tr("Block"), tr("Setting"), tr("Was"), tr("Preset"), tr("Result")}};
        for (const Recall::Row& row : recall.rows()) {
            QJsonObject json = toJson(row.difference, row.liveBefore);
            json["result"] = results.at(static_cast<std::size_t>(row.state));
            if (!row.reason.isEmpty())
                json["reason"] = row.reason;
            list.append(json);
            table.push_back(toRow(row.difference, row.liveBefore) << row.resultText());
        }
        const Result<void> result = recall.result();
        report(console, recall.flags(), list, table, result.has_value());
        if (result)
            return {};
        const bool silent = std::ranges::any_of(
            recall.rows(), [](const Recall::Row& row) { return row.state == Recall::Row::State::Unknown; });
        return stop(silent ? ExitStatus::NoAnswer : ExitStatus::Failed,
                    tr("Not all of the preset was recalled. %1").arg(result.error()));
    }

    static void report(const Console& console, const QStringList& flags, const QJsonArray& list,
                       const std::vector<QStringList>& table, bool fine)
    {
        if (console.json)
            Console::printJson({{"differences", list}, {"flags", QJsonArray::fromStringList(flags)}});
        else if (!list.isEmpty())
            Console::printTable(table);
        else if (fine)
            Console::print(tr("The plant matches the preset."));
        for (const QString& flag : flags)
            Console::warn(flag);
    }

    QStringList toRow(const Difference& difference, const QString& live)
    {
        return {terminal().unit(difference.unit)->name(), difference.blockText(terminal()),
                difference.settingText(), live, difference.wantedText(terminal())};
    }

    QJsonObject toJson(const Difference& difference, const QString& live)
    {
        const auto entry = [&](const QString& object, const QJsonValue& now, const QJsonValue& wanted) {
            return QJsonObject{{"unit", terminal().unit(difference.unit)->address()},
                               {"object", object},
                               {"live", now},
                               {"preset", wanted}};
        };
        const standard::ObjectDef* def = difference.key.def;
        if (!difference.input)
            return entry(difference.key.toString(),
                         difference.live.exists() ? standard::toJson(def, difference.live) : QJsonValue(),
                         standard::toJson(def, difference.wanted));

        const QString index = difference.key.index.toString();
        const auto isEmpty = [](const site::Feed& feed) { return !feed.wire && !feed.call; };
        if (difference.liveFeed.call || difference.wantedFeed.call)
            return entry("call." + index, isEmpty(difference.liveFeed) ? QJsonValue() : live,
                         isEmpty(difference.wantedFeed) ? QJsonValue() : difference.wantedText(terminal()));
        const standard::Pin from = difference.liveFeed.wire.value_or(standard::Pin());
        const standard::Pin to = difference.wantedFeed.wire.value_or(standard::Pin());
        return from.block == to.block
                   ? entry("connTxBlockOutput." + index, from.number, to.number)
                   : entry("connTxBlockId." + index, qint64{from.block.value}, qint64{to.block.value});
    }

    Connection m_connection;
    QString m_action;
    QString m_path;
    QStringList m_addresses;
    bool m_all = false;
    std::optional<QString> m_block;
};

} // namespace

std::unique_ptr<Command> makePresetCommand()
{
    return std::make_unique<PresetCommand>();
}

} // namespace signalbox::app
