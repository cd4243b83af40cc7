#pragma once

#include "app/cli/Arguments.h"
#include "app/cli/Console.h"
#include "app/cli/CredentialArguments.h"
#include "model/network/Terminal.h"

#include <QCoreApplication>

namespace signalbox::app {

/// The SNMP options that commands share, and the Terminal made from them.
class Connection {
    Q_DECLARE_TR_FUNCTIONS(Connection)

public:
    /// Reads the named units once, and writes nothing.
    static network::TerminalOptions namedUnitsOnly();
    /// The same, and everything that they lead to.
    static network::TerminalOptions wholeNetwork();

    void declare(Arguments& arguments);
    void declareScope(Arguments& arguments);

    enum class Need { EveryUnit, AnyUnit };
    /// Returns when the crawl has ended.
    Ending open(const QStringList& addresses, network::TerminalOptions options, Need need = Need::EveryUnit);

    Clock& clock() { return m_clock; }
    network::Terminal& terminal() { return *m_terminal; }
    /// One of the addresses given to open().
    network::Unit& unit(const QString& address) { return *m_terminal->unitAt(address); }
    /// A block's id, or a port's name.
    static Result<standard::BlockId> findBlock(const network::Unit& unit, const QString& text);
    /// "BLOCK" or "BLOCK.INPUT". The input must be given where there is a choice.
    static Result<network::InputRef> findInput(const network::Unit& unit, const QString& text);

private:
    Result<void> applyTo(network::TerminalOptions& options);

    SystemClock m_clock;
    std::unique_ptr<network::Terminal> m_terminal;
    CredentialArguments m_credentials;
    std::optional<double> m_timeout;
    std::optional<int> m_retries;
    QStringList m_scope;
};

} // namespace signalbox::app
