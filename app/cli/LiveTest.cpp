#include "app/cli/LiveTest.h"

#include "app/common/Demo.h"
#include "app/common/Interrupts.h"
#include "app/common/PlantRig.h"
#include "model/io/sound/Cards.h"
#include "model/loopback/PortLoop.h"
#include "model/loopback/adapters/SoundCard.h"

#include <QJsonArray>

#include <algorithm>
#include <iterator>

namespace signalbox::app {

void LiveTest::declare(Arguments& arguments)
{
    arguments.option("--network", "FILE", m_networkPath,
                     tr("Run this network file in-process, and measure it"));
    arguments.flag("--demo", m_demo, tr("The same, for the demo"));
    arguments.option("--in", "UNIT:BLOCK", m_in,
                     tr("The input port, by the unit's name and the port's id or name"));
    arguments.option("--out", "UNIT:BLOCK", m_out, tr("The output port"));
    arguments.option("--via", "UNIT:BLOCK[.INPUT]", m_via,
                     tr("A block to pass through, here or across the network"));
    arguments.flag("--force", m_force,
                   tr("Interrupt a destination that is in use, and put it back afterwards"));
    arguments.flag("--dry-run", m_dryRun, tr("Only show the connections that the test would make"));
    arguments.option("--play", "DEVICE", m_playback, tr("Play through this sound output, or \"default\""));
    arguments.option("--record", "DEVICE", m_capture, tr("Record from this sound input, or \"default\""));
    arguments.option("--unit", "UNIT", m_addresses,
                     tr("With a sound card: crawl from this address, and connect --in to --out there"));
    m_connection.declareScope(arguments);
    m_connection.declare(arguments);
}

bool LiveTest::isWanted() const
{
    return m_networkPath || m_demo || !m_addresses.isEmpty() || m_in || m_out || m_via || usesCard();
}

Result<void> LiveTest::checkOptions() const
{
    const bool inProcess = m_networkPath || m_demo;
    const bool hasNetwork = inProcess || !m_addresses.isEmpty();
    if ((m_networkPath && m_demo) || (inProcess && (usesCard() || !m_addresses.isEmpty())))
        return failure(tr("Give only one of --network, --demo and a sound card."));
    if (usesCard() && !(m_playback && m_capture))
        return failure(tr("A sound card needs both --play and --record; either may be \"default\"."));
    if (!m_addresses.isEmpty() && !usesCard())
        return failure(tr("Audio reaches real units through a sound card: give --play and --record too."));
    if (hasNetwork && !(m_in && m_out))
        return failure(tr("Name the path's two ports with --in UNIT:BLOCK and --out UNIT:BLOCK."));
    if (!hasNetwork && (m_in || m_out || m_via))
        return failure(tr("Say where those ports are, with --network, --demo or --unit."));
    return {};
}

Ending LiveTest::openNetwork()
{
    if (!m_addresses.isEmpty()) {
        return m_connection.open(m_addresses, Connection::wholeNetwork()).map([this] {
            m_terminal = &m_connection.terminal();
        });
    }
    if (m_networkPath && m_networkPath->isEmpty())
        return stop(ExitStatus::BadInput, tr("--network needs the name of a file."));
    const auto file = m_networkPath ? standard::NetworkFile::load(*m_networkPath) : demoNetwork();
    if (!file)
        return stop(ExitStatus::BadInput, file.error());
    auto rig = PlantRig::start(*file, m_connection.clock());
    if (!rig)
        return stop(ExitStatus::BadInput, m_networkPath ? *m_networkPath + ": " + rig.error() : rig.error());
    m_rig = std::move(*rig);
    m_rigTerminal = std::make_unique<network::Terminal>(m_connection.clock(), Connection::wholeNetwork());
    m_terminal = m_rigTerminal.get();
    m_rig->attach(*m_terminal);
    Console::waitUntil([this] { return !m_terminal->progress().isBusy(); });
    return {};
}

Result<std::pair<const network::Unit*, QString>> LiveTest::findUnit(const QString& text) const
{
    if (!text.contains(u':'))
        return failure(tr("\"%1\" is not of the form UNIT:BLOCK.").arg(text));
    for (qsizetype colon = text.lastIndexOf(u':'); colon > 0; colon = text.lastIndexOf(u':', colon - 1)) {
        const QString name = text.first(colon).trimmed();
        std::vector<const network::Unit*> called;
        std::ranges::copy_if(m_terminal->units(), std::back_inserter(called), [&](const network::Unit* unit) {
            return unit->name().compare(name, Qt::CaseInsensitive) == 0;
        });
        if (called.size() > 1)
            return failure(tr("Several units are called \"%1\".").arg(name));
        if (const network::Unit* unit = called.empty() ? m_terminal->unitAt(name) : called.front())
            return std::pair(unit, text.sliced(colon + 1));
    }
    QStringList names;
    for (const network::Unit* unit : m_terminal->units())
        names << unit->name();
    constexpr qsizetype mostNames = 20;
    return failure(tr("No unit is called \"%1\". The units include: %2.")
                       .arg(text.section(u':', 0, -2), names.mid(0, mostNames).join(u", ")));
}

Result<loopback::Route> LiveTest::findRoute() const
{
    const auto findPort = [this](const QString& text) {
        return findUnit(text).and_then([](const auto& found) {
            return Connection::findBlock(*found.first, found.second).map([&](standard::BlockId block) {
                return network::BlockRef{found.first->id(), block};
            });
        });
    };
    const auto in = findPort(*m_in);
    const auto out = findPort(*m_out);
    if (!in || !out)
        return failure(in ? out.error() : in.error());
    if (!m_via)
        return loopback::Route{*in, *out};
    return findUnit(*m_via)
        .and_then([](const auto& found) { return Connection::findInput(*found.first, found.second); })
        .map([&](network::InputRef via) { return loopback::Route{*in, *out, via}; });
}

Ending LiveTest::prepare(loopback::Test& test)
{
    if (usesCard()) {
        auto loop =
            loopback::soundCardLoop(*m_playback, *m_capture, {test.stimulus.channels, test.stimulus.rate});
        if (!loop) {
            const bool hasCard =
                !io::soundCards(io::Side::Playback).empty() && !io::soundCards(io::Side::Capture).empty();
            return stop(hasCard ? ExitStatus::BadInput : ExitStatus::Failed, loop.error());
        }
        test.loop = std::move(*loop);
    }
    if (!m_in)
        return {};
    if (Ending opened = openNetwork(); !opened)
        return opened;
    const auto route = findRoute();
    const auto sound =
        route.and_then([this](const loopback::Route& found) { return checkRoute(*m_terminal, found); });
    if (!sound)
        return stop(ExitStatus::BadInput, sound.error());
    const auto plan = planRoute(*m_terminal, *route);
    if (!plan)
        return stop(ExitStatus::Failed, plan.error());
    test.plan = *plan;
    if (m_rig)
        test.loop = std::make_unique<loopback::PortLoop>(*m_rig->audio(), *m_terminal->unit(route->in.unit),
                                                         route->in.block, *m_terminal->unit(route->out.unit),
                                                         route->out.block);
    return {};
}

tl::expected<std::optional<loopback::TestOutcome>, Stop>
LiveTest::run(const Console& console, const audio::analysis::StimulusSpec& stimulus)
{
    if (const auto sound = checkOptions(); !sound)
        return stop(ExitStatus::BadInput, sound.error());
    loopback::Test test{.stimulus = stimulus, .mayDisturb = m_force};
    if (const Ending prepared = prepare(test); !prepared)
        return tl::unexpected(prepared.error());
    const QStringList disturbances = test.plan.disturbances();
    if (!disturbances.isEmpty() && !m_force && !m_dryRun)
        return stop(ExitStatus::Failed,
                    tr("%1 Give --force to interrupt it for the test.").arg(disturbances.join(u' ')));

    QStringList lines;
    for (const loopback::Step& step : test.plan.steps) {
        m_steps << step.words;
        lines << tr("%1, and undo that afterwards. %2").arg(step.words, step.displaces).trimmed();
    }
    lines << test.plan.blockages;
    if (!test.plan.bystanders.isEmpty())
        lines << tr("The test signal can also reach %1.").arg(test.plan.bystanders.join(u", "));
    if (m_dryRun && m_steps.isEmpty())
        lines.prepend(tr("No route needs to be changed."));
    catchInterrupts();
    if (!console.json && !lines.isEmpty())
        Console::print(lines.join(u'\n'));
    if (m_dryRun && console.json)
        Console::printJson({{"steps", QJsonArray::fromStringList(m_steps)},
                            {"disturbs", QJsonArray::fromStringList(disturbances)},
                            {"alsoReaches", QJsonArray::fromStringList(test.plan.bystanders)}});
    if (m_dryRun)
        return std::nullopt;

    loopback::Bench bench(m_connection.clock(), m_terminal);
    std::optional<loopback::TestOutcome> outcome;
    QObject::connect(&bench, &loopback::Bench::finished,
                     [&](const loopback::TestOutcome& given) { outcome = given; });
    QObject::connect(&bench, &loopback::Bench::progressed, [&] { Console::progress(bench.activity()); });
    if (const auto started = bench.start(std::move(test)); !started)
        return stop(ExitStatus::Failed, started.error());
    Console::waitUntil([&] { return outcome || isInterrupted(); });
    bench.cancel();
    Console::waitUntil([&] { return outcome.has_value(); });
    return outcome;
}

} // namespace signalbox::app
