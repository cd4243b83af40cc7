#include "widgets/presets/RecallStep.h"

#include "model/network/Terminal.h"
#include "model/site/presets/Recall.h"
#include "model/site/presets/Rereading.h"

#include <set>

namespace signalbox::widgets {

using site::Comparison;
using site::Difference;
using site::Recall;

RecallStep::RecallStep(network::Terminal& terminal, site::Preset before, site::Preset after)
    : m_terminal(terminal), m_before(std::move(before)), m_after(std::move(after))
{
    setText(tr("Recall of %1").arg(m_after.name));
}

void RecallStep::refresh(const std::function<void()>& done) const
{
    site::readAgain(m_terminal, m_after, &m_terminal, [done](const QStringList&) { done(); });
}

QString RecallStep::warning(Way way) const
{
    const Comparison toSend = Comparison::of(m_terminal, way == Way::Back ? m_before : m_after);
    const Comparison moved = Comparison::of(m_terminal, way == Way::Back ? m_after : m_before);
    std::set<std::pair<network::UnitId, standard::ObjectKey>> changedSince;
    for (const Difference& difference : moved.differences)
        changedSince.emplace(difference.unit, difference.key);
    for (const Difference& difference : toSend.differences) {
        if (changedSince.contains({difference.unit, difference.key}))
            return tr("%1 / %2: %3 has been changed since, and is now %4. Going ahead makes it %5.")
                .arg(m_terminal.unit(difference.unit)->name(), difference.blockText(m_terminal),
                     difference.settingText(), difference.liveText(m_terminal),
                     difference.wantedText(m_terminal));
        if (!difference.caution.isEmpty())
            return difference.caution;
    }
    return {};
}

void RecallStep::replay(Way way, const Done& done) const
{
    auto* recall =
        new Recall(m_terminal, way == Way::Back ? m_before : m_after, network::Origin::Undo, &m_terminal);
    QObject::connect(recall, &Recall::ended, recall, [recall, done] {
        recall->deleteLater();
        done(recall->result());
    });
}

} // namespace signalbox::widgets
