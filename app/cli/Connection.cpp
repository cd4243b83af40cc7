#include "app/cli/Connection.h"

#include "app/common/Interrupts.h"
#include "model/network/crawl/UnitAddress.h"

#include <cmath>

namespace signalbox::app {
namespace {

using network::Unreached;

Stop stopFor(const Unreached& seed)
{
    switch (seed.cause) {
    case Unreached::Cause::NoAnswer:
        if (const auto address = network::UnitAddress::parse(seed.address); address && address->isFlexilink)
            return {ExitStatus::NoAnswer,
                    Connection::tr("No answer from %1: the gateway is silent, or has no route to that unit.")
                        .arg(seed.address)};
        return {
            ExitStatus::NoAnswer,
            Connection::tr(
                "No answer from %1: check the address and the community, since a unit ignores a wrong one.")
                .arg(seed.address)};
    case Unreached::Cause::UnknownHost:
        return {ExitStatus::NoAnswer,
                Connection::tr("Cannot reach %1: no host has that name.").arg(seed.address)};
    default:
        return {seed.cause == Unreached::Cause::BadAddress ? ExitStatus::BadInput : ExitStatus::Failed,
                Connection::tr("Cannot read %1: %2.").arg(seed.address, seed.reason)};
    }
}

} // namespace

network::TerminalOptions Connection::namedUnitsOnly()
{
    return {.followPartners = false, .monitor = false, .subscribe = false};
}

network::TerminalOptions Connection::wholeNetwork()
{
    return {.monitor = false, .subscribe = false};
}

void Connection::declare(Arguments& arguments)
{
    m_credentials.declare(arguments);
    arguments.option("-t", "SECONDS", m_timeout, 0.01, 600, tr("Wait for each attempt (default: 1)"));
    arguments.option("-r", "RETRIES", m_retries, 0, 20, tr("Further attempts after the first (default: 2)"));
}

void Connection::declareScope(Arguments& arguments)
{
    arguments.option("--scope", "CIDR", m_scope,
                     tr("Follow partners only in these ranges (default: those around the units named)"));
}

Result<void> Connection::applyTo(network::TerminalOptions& options)
{
    snmp::SessionOptions& session = options.session;
    if (m_timeout)
        session.timeout = Duration(std::llround(*m_timeout * 1000));
    session.retries = m_retries.value_or(session.retries);
    for (const QString& range : m_scope) {
        if (auto added = options.scope.add(range); !added)
            return added;
    }
    return m_credentials.applyTo(options);
}

Ending Connection::open(const QStringList& addresses, network::TerminalOptions options, Need need)
{
    if (const auto applied = applyTo(options); !applied)
        return stop(ExitStatus::BadInput, applied.error());
    m_terminal = std::make_unique<network::Terminal>(m_clock, std::move(options));
    m_credentials.applyTo(*m_terminal);
    for (const QString& address : addresses) {
        if (const auto added = m_terminal->addSeed(address); !added)
            return stop(ExitStatus::BadInput, added.error());
    }
    const auto showProgress = QObject::connect(m_terminal.get(), &network::Terminal::progressChanged, [this] {
        const network::CrawlProgress progress = m_terminal->progress();
        if (progress.found > 1)
            Console::progress(tr("%1 found, %2 to try").arg(progress.found).arg(progress.waiting));
    });
    Console::waitUntil([this] { return !m_terminal->progress().isBusy() || isInterrupted(); });
    QObject::disconnect(showProgress);
    Console::progress({});
    if (isInterrupted())
        m_terminal->cancelCrawl();

    if (need == Need::AnyUnit && !m_terminal->units().empty())
        return {};
    const auto& unreached = m_terminal->topology().unreached;
    const auto seed = std::ranges::find_if(unreached, &Unreached::isSeed);
    if (seed != unreached.end())
        return tl::unexpected(stopFor(*seed));
    return {};
}

Result<standard::BlockId> Connection::findBlock(const network::Unit& unit, const QString& text)
{
    const standard::BlockId numbered{text.toUInt()};
    if (unit.structure().find(numbered))
        return numbered;
    std::vector<standard::BlockId> named;
    for (const auto& [id, block] : unit.structure().blocks) {
        if (!text.trimmed().isEmpty() && unit.portName(id).compare(text.trimmed(), Qt::CaseInsensitive) == 0)
            named.push_back(id);
    }
    if (named.size() == 1)
        return named.front();
    return failure(
        named.empty()
            ? tr("%1 has no block \"%2\".").arg(unit.name(), text)
            : tr("%1 has several ports called \"%2\": give the block's id.").arg(unit.name(), text));
}

Result<network::InputRef> Connection::findInput(const network::Unit& unit, const QString& text)
{
    auto block = findBlock(unit, text);
    std::optional<int> number;
    if (const qsizetype dot = text.lastIndexOf('.'); !block && dot > 0) {
        block = findBlock(unit, text.first(dot));
        number = text.sliced(dot + 1).toInt();
    }
    if (!block)
        return failure(block.error());
    const std::vector<int>& inputs = unit.structure().find(*block)->inputs;
    if (!number && inputs.size() > 1)
        return failure(
            tr("Block %1 has several inputs: name one, as in %1.%2.").arg(block->value).arg(inputs.front()));
    if (inputs.empty() || (number && !std::ranges::binary_search(inputs, *number)))
        return failure(tr("%1 has no input \"%2\".").arg(unit.name(), text));
    return network::InputRef{unit.id(), {*block, number.value_or(inputs.front())}};
}

} // namespace signalbox::app
