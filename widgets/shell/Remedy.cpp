#include "widgets/shell/Remedy.h"

#include "model/network/Terminal.h"
#include "widgets/shell/Prompt.h"

namespace signalbox::widgets {
namespace {

bool needsAnAddress(const network::Unreached& partner)
{
    return partner.cause == network::Unreached::Cause::NoAddress ||
           partner.cause == network::Unreached::Cause::BadAddress;
}

} // namespace

QString Remedy::commandFor(const network::Unreached& partner)
{
    if (partner.cause == network::Unreached::Cause::OutOfScope)
        return tr("Widen the scope…");
    return needsAnAddress(partner) ? tr("Give its address…") : tr("Try again now");
}

QString Remedy::promptFor(const network::Unreached& partner)
{
    if (partner.cause == network::Unreached::Cause::OutOfScope)
        return tr("Double-click to allow it");
    return needsAnAddress(partner) ? tr("Double-click to locate it") : tr("Double-click to retry");
}

QString Remedy::toolTipFor(const network::Unreached& partner)
{
    return tr("%1 is unreached: %2").arg(partner.address, partner.reason) + '\n' + promptFor(partner);
}

void Remedy::apply(QWidget* parent, network::Terminal& terminal, const network::Unreached& partner)
{
    if (partner.cause == network::Unreached::Cause::OutOfScope)
        askForRange(parent, terminal, partner.suggestedRange);
    else if (needsAnAddress(partner))
        askForAddress(parent, terminal);
    else
        terminal.resumeCrawl();
}

void Remedy::askForAddress(QWidget* parent, network::Terminal& terminal)
{
    Prompt::ask(parent,
                {.title = tr("Add an address"),
                 .explanation =
                     tr("A host name or an IP address, with a port if it is not 161, or flexilink://host."),
                 .verb = tr("Add")},
                [&terminal](const QString& address) { return terminal.addSeed(address.trimmed()); });
}

void Remedy::askForRange(QWidget* parent, network::Terminal& terminal, const QString& suggestion)
{
    const QString explanation = tr("The crawl contacts only %1. Any address that it contacts is sent the "
                                   "listener's community, so add "
                                   "only a range that you trust, such as 10.20.0.0/16.")
                                    .arg(terminal.scope().ranges().join(", "));
    Prompt::ask(
        parent,
        {.title = tr("Widen the scope"), .explanation = explanation, .verb = tr("Widen"), .text = suggestion},
        [&terminal](const QString& range) { return terminal.widenScope(range.trimmed()); });
}

} // namespace signalbox::widgets
