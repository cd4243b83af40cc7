#include "tests/support/TestNetwork.h"

#include "tests/support/Paths.h"

namespace signalbox::test {
namespace {

using namespace network;

template <typename Ending, typename Start>
Ending awaitEnding(ManualClock& clock, const Start& start)
{
    std::optional<Ending> ending;
    start([&ending](const Ending& given) { ending = given; });
    if (!clock.advanceUntil([&] { return ending.has_value(); }))
        qFatal("There was no outcome.");
    return *ending;
}

} // namespace

standard::NetworkFile networkFile(const QString& relativePath)
{
    const auto file = standard::NetworkFile::load(sourcePath(relativePath));
    if (!file)
        qFatal("%s", qPrintable(file.error()));
    return *file;
}

TestNetwork::TestNetwork(const standard::NetworkFile& file, const TerminalOptions& options,
                         reference::AudioMode audio)
{
    auto made = reference::Plant::create(file, clock, {.audio = audio});
    if (!made)
        qFatal("%s", qPrintable(made.error().message));
    plant = std::move(*made);
    terminal = openTerminal(options);
}

std::unique_ptr<Terminal> TestNetwork::openTerminal(const TerminalOptions& options)
{
    auto opened = std::make_unique<Terminal>(clock, options);
    opened->access().useReferenceCredentials();
    opened->access().setRole(standard::Privilege::Supervisor);
    opened->addSeed(plant->units().front().endpoint.toString());
    clock.advanceUntil([&] { return !opened->progress().isBusy(); });
    return opened;
}

Unit& TestNetwork::unit(const QString& name) const
{
    const auto found = std::ranges::find(terminal->units(), name, &Unit::name);
    if (found == terminal->units().end())
        qFatal("The terminal has no unit called %s.", qPrintable(name));
    return **found;
}

reference::UnitId TestNetwork::plantUnit(const QString& name) const
{
    const auto id = plant->unitNamed(name);
    if (!id)
        qFatal("The plant has no unit called %s.", qPrintable(name));
    return *id;
}

Outcome TestNetwork::write(const Unit& unit, standard::Assignments values)
{
    return awaitEnding<Outcome>(clock, [&](const auto& done) {
        terminal->changes().submit({unit.id(), std::move(values)}, nullptr, done);
    });
}

RouteOutcome TestNetwork::take(const Take& take)
{
    return awaitEnding<RouteOutcome>(clock,
                                     [&](const auto& done) { terminal->calls().take(take, nullptr, done); });
}

RouteOutcome TestNetwork::clear(InputRef destination)
{
    return awaitEnding<RouteOutcome>(
        clock, [&](const auto& done) { terminal->calls().clear(destination, nullptr, done); });
}

} // namespace signalbox::test
