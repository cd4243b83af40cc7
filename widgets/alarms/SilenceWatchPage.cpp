#include "widgets/alarms/SilenceWatchPage.h"

#include "model/network/Terminal.h"
#include "model/standard/Locale.h"
#include "model/standard/objects/AudioObjects.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/history/History.h"
#include "widgets/shell/Context.h"

#include <QLineEdit>

namespace signalbox::widgets {

using network::BlockRef;
using network::SilenceWatch;
using theme::Token;

SilenceWatchPage::SilenceWatchPage(Context& context)
    : SetupPage(context, tr("Silence watch"),
                tr("This terminal times these from status pages, and only while it is open. Nothing is "
                   "written to a unit."),
                {{tr("Direction"), 12},
                 {tr("Watch"), 20, 1},
                 {tr("Threshold"), 13},
                 {tr("Raise after"), 13},
                 {tr("Release after"), 13, 1}}),
      m_threshold(addTextField(tr("Threshold"))),
      m_raise(addTextField(tr("Raise after"))),
      m_release(addTextField(tr("Release after")))
{
    const SilenceWatch usual;
    const QString hint = tr("As it is, or %1");
    m_threshold->setPlaceholderText(hint.arg(standard::localNumber(usual.threshold.decibels())));
    m_raise->setPlaceholderText(hint.arg(network::AlarmWords::spanOf(usual.raiseAfter)));
    m_release->setPlaceholderText(hint.arg(network::AlarmWords::spanOf(usual.releaseAfter)));
    table().setEmptyText(
        tr("No ports to show. One that has a silence alarm of its own is under Alarm blocks."));
    addButton(tr("Watch selected"), [this](const auto& ports) { return apply(ports, true); });
    addButton(tr("Stop watching"), [this](const auto& ports) { return apply(ports, false); });
    connect(&context.supervision().alarms(), &network::AlarmList::changed, this, [this] { refreshSoon(); });
}

std::optional<SilenceWatch> SilenceWatchPage::watchAt(BlockRef port) const
{
    return SilenceWatch::of(context().terminal().annotations(), *context().terminal().unit(port.unit),
                            port.block);
}

bool SilenceWatchPage::lists(const network::Unit& unit, const network::Block& block) const
{
    return block.kind == standard::BlockKind::Port &&
           (!SilenceWatch::alarmBlockAt(unit, block.id) || watchAt({unit.id(), block.id}));
}

Cell SilenceWatchPage::stateOf(const network::Unit& unit, standard::BlockId block, bool watched) const
{
    if (unit.metering() == network::Metering::None)
        return {tr("No metering, so it cannot be watched"), watched ? Token::Warning : Token::Muted};
    if (!watched)
        return {tr("Off"), Token::Muted};
    if (unit.metering() != network::Metering::Live)
        return {tr("On, but no levels are coming"), Token::Warning, "states/warning"};
    const network::Alarm* alarm =
        context().supervision().alarms().find({unit.id(), block, network::AlarmKind::WatchedSilence});
    if (alarm && alarm->state == network::Alarm::State::Active)
        return {tr("On, and silent"), Token::Failure, "states/failure"};
    return {tr("On"), Token::Good, "states/ok"};
}

Cell SilenceWatchPage::cellOf(const network::Unit& unit, standard::BlockId block, int column) const
{
    if (column == 0) {
        const snmp::Value* direction = unit.objects().find(standard::obj::aPortDirection(block));
        return {direction ? standard::displayValue(&standard::obj::aPortDirection, *direction) : QString(),
                Token::Muted};
    }
    const auto watch = watchAt({unit.id(), block});
    if (column == 1)
        return stateOf(unit, block, watch.has_value());
    if (!watch)
        return {};
    return {column == 2 ? standard::displayLevel(watch->threshold)
                        : tr("%1 s").arg((column == 3 ? watch->raiseAfter : watch->releaseAfter).count())};
}

Result<SilenceWatch> SilenceWatchPage::typedOver(SilenceWatch watch) const
{
    if (!m_threshold->text().trimmed().isEmpty()) {
        const auto level = standard::parseLevel(m_threshold->text());
        if (!level)
            return failure(level.error());
        if (level->isOff() || *level >= standard::Level::unity())
            return failure(tr("The threshold must be below 0 dB, and not off. -50 is usual."));
        watch.threshold = *level;
    }
    for (const auto& [field, time, least] :
         {std::tuple(m_raise, &watch.raiseAfter, 1), std::tuple(m_release, &watch.releaseAfter, 0)}) {
        if (field->text().trimmed().isEmpty())
            continue;
        const auto value = standard::parseValue(standard::obj::alaFailureTime, field->text());
        const std::int64_t seconds = value ? value->number().value_or(-1) : -1;
        if (seconds < least || seconds > SilenceWatch::longestTime.count())
            return failure(tr("%1 must be a whole number of seconds, from %2 to %L3.")
                               .arg(field->accessibleName())
                               .arg(least)
                               .arg(SilenceWatch::longestTime.count()));
        *time = std::chrono::seconds(seconds);
    }
    return watch;
}

Result<void> SilenceWatchPage::apply(const std::vector<BlockRef>& ports, bool watched)
{
    Watches before;
    Watches after;
    for (const BlockRef port : ports) {
        before[port] = watchAt(port);
        const auto watch = typedOver(before[port].value_or(SilenceWatch()));
        if (watched && !watch)
            return failure(watch.error());
        after[port] = watched ? std::optional(*watch) : std::nullopt;
    }
    const auto setting = [terminal = &context().terminal()](const Watches& watches) {
        return [terminal, watches] {
            for (const auto& [port, watch] : watches)
                SilenceWatch::set(terminal->annotations(), *terminal->unit(port.unit), port.block, watch);
        };
    };
    if (before != after)
        context().history().perform(tr("Silence watch"), setting(after), setting(before));
    return {};
}

} // namespace signalbox::widgets
