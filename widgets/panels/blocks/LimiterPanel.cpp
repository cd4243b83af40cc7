#include "widgets/panels/blocks/LimiterPanel.h"

#include "model/standard/Locale.h"
#include "widgets/access/Naming.h"
#include "widgets/controls/Plot.h"
#include "widgets/meters/MeterView.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Label.h"

#include <cmath>

namespace signalbox::widgets {

using standard::Level;

LimiterPanel::LimiterPanel(const Subject& subject)
    : Panel(subject), m_curve(new Plot), m_summary(makeValueLabel())
{
    namespace obj = standard::obj;
    m_curve->setFixedHeight(27 * theme::grid);
    m_curve->setAccessibleName(tr("Transfer curve"));
    Section& curve = addSection();
    curve.add(m_curve);
    curve.add(m_summary);

    Section& settings = addSection(tr("Settings"));
    settings.add(subject.field(obj::aLimiterThreshold(block())));
    settings.add(subject.field(obj::aLimiterGainMakeup(block())));
    settings.add(subject.field(obj::aLimiterAttackTime(block())));
    settings.add(subject.field(obj::aLimiterRecoveryTime(block())));
    settings.add(subject.field(obj::aLimiterRecoveryMode(block())));

    Section& levels = addSection(tr("Levels"));
    m_input = levels.add(new MeterRow(subject));
    m_output = levels.add(new MeterRow(subject));
}

void LimiterPanel::refresh()
{
    m_input->setPort(portAtInput(subject().terminal, subject().unit, {block(), 1}), tr("In"));
    m_output->setPort(portAtOutput(subject().unit, block()), tr("Out"));
    const auto threshold = objects().get(standard::obj::aLimiterThreshold(block()));
    // A limiter without the object has no make-up stage.
    const Level makeUp = objects().get(standard::obj::aLimiterGainMakeup(block())).value_or(Level::unity());
    m_input->view().setThreshold(threshold);
    if (std::exchange(m_drawn, std::pair(threshold, makeUp)) != std::pair(threshold, makeUp))
        drawCurve();
}

void LimiterPanel::drawCurve()
{
    const auto [threshold, makeUp] = *m_drawn;
    const double knee = threshold ? threshold->decibels() : 0;
    const double ceiling = knee + makeUp.decibels();
    const double lowest = std::min(-42.0, 6 * std::floor(std::min(knee, ceiling) / 6) - 6);
    const double highest = std::max(6.0, 6 * std::ceil(std::max(knee, ceiling) / 6));
    const double step = 6 * std::ceil((highest - lowest) / 54);
    std::vector<Plot::Line> lines{{{{lowest, lowest}, {highest, highest}}, theme::Token::Muted, true}};
    if (threshold)
        lines.push_back({{{lowest, lowest + makeUp.decibels()}, {knee, ceiling}, {highest, ceiling}}});
    m_curve->draw({tr("In (dBFS)"), lowest, highest, step}, {tr("Out (dBFS)"), lowest, highest, step}, lines);

    const QString level = standard::localNumber(ceiling, 1);
    m_summary->setTone(ceiling > 0 ? theme::Token::Warning : theme::Token::Muted);
    m_summary->setText(!threshold    ? tr("The threshold is unknown, so there is no curve.")
                       : ceiling > 0 ? tr("Peaks are held to +%1 dBFS, which is above full scale.").arg(level)
                                     : tr("Peaks are held to %1 dBFS.").arg(level));
    updateAccessibleDescription(*m_curve, m_summary->text());
}

} // namespace signalbox::widgets
