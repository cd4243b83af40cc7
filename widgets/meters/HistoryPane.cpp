#include "widgets/meters/HistoryPane.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/access/Naming.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/controls/Plot.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QComboBox>

#include <algorithm>

namespace signalbox::widgets {

using namespace std::chrono_literals;

HistoryPane::HistoryPane(network::Terminal& terminal, MeterBank& bank)
    : m_terminal(terminal),
      m_title(new Label({}, theme::Font::Strong)),
      m_span(new QComboBox),
      m_plot(new Plot),
      m_redraw(terminal.clock(), [this] { draw(); })
{
    setAutoFillBackground(true);
    setFixedHeight(25 * theme::grid);
    m_span->setAccessibleName(tr("Span of the history"));
    m_span->addItem(tr("Last minute"), 60);
    m_span->addItem(tr("Last 10 minutes"), 600);
    m_span->addItem(tr("Last hour"), static_cast<int>(LevelHistory::span.count()));
    m_plot->setAccessibleName(tr("Level history"));
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_span);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * theme::grid, theme::grid, 2 * theme::grid, 0);
    layout->setSpacing(0);
    layout->addLayout(heading);
    layout->addWidget(m_plot, 1);

    connect(m_span, &QComboBox::currentIndexChanged, this, &HistoryPane::draw);
    connect(&bank, &MeterBank::peakArrived, this,
            [this, &bank](network::BlockRef port, standard::Level peak) {
                if (const auto history = m_histories.find(port); history != m_histories.end())
                    history->second.record(peak, bank.now());
            });
}

void HistoryPane::setRecorded(const std::vector<network::BlockRef>& ports)
{
    std::erase_if(m_histories,
                  [&](const auto& entry) { return !std::ranges::binary_search(ports, entry.first); });
    for (const network::BlockRef port : ports)
        if (m_histories.size() < mostPorts)
            m_histories.try_emplace(port);
}

void HistoryPane::setPort(std::optional<network::BlockRef> port)
{
    if (m_port && m_port != port && m_histories.size() > mostPorts)
        m_histories.erase(*m_port);
    m_port = port;
    if (port)
        m_histories.try_emplace(*port);
    setVisible(port.has_value());
    draw();
}

void HistoryPane::showEvent(QShowEvent*)
{
    m_redraw.repeat(1s);
    draw();
}

void HistoryPane::hideEvent(QHideEvent*)
{
    m_redraw.stop();
}

void HistoryPane::draw()
{
    const auto found = m_port ? m_histories.find(*m_port) : m_histories.end();
    if (found == m_histories.end())
        return;
    m_title->setText(tr("Peak level of %1").arg(sourceInWords(m_terminal, *m_port)));
    constexpr double lowest = -72;
    const int span = m_span->currentData().toInt();
    const Instant now = m_terminal.clock().now();
    const auto end = static_cast<double>(m_terminal.clock().wallTime().toSecsSinceEpoch());
    Plot::Line peaks{.tone = theme::Token::Good};
    std::optional<standard::Level> highest;
    for (int age = span - 1; age > 0; --age) {
        const Instant second = now - age * 1s;
        auto peak = found->second.peakAt(second);
        // A page's peak covers the time since the page before, and slow pages may skip one second.
        if (!peak && found->second.peakAt(second - 1s))
            peak = found->second.peakAt(second + 1s);
        highest = std::max(highest, peak);
        peaks.points.emplace_back(end - age, peak ? std::max(lowest + 1, peak->decibels()) : qQNaN());
    }
    updateAccessibleDescription(
        *m_plot, highest ? tr("Highest peak in this span: %1").arg(standard::displayLevel(*highest))
                         : tr("No levels in this span"));
    const Plot::Line alignment{
        {{end - span, alignmentDecibels}, {end, alignmentDecibels}}, theme::Token::Muted, true};
    m_plot->draw({{}, end - span, end, 0}, {tr("dBFS"), lowest, 6, 18}, {alignment, peaks});
}

} // namespace signalbox::widgets
