#include "widgets/presets/RecallPane.h"

#include "model/network/Terminal.h"
#include "model/site/presets/Recall.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/history/History.h"
#include "widgets/presets/DifferenceTable.h"
#include "widgets/presets/InsetTable.h"
#include "widgets/presets/PresetShelf.h"
#include "widgets/presets/RecallStep.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>
#include <array>

namespace signalbox::widgets {
namespace {

constexpr int mostFlagsShown = 4;
constexpr int mostCautionsShown = 8;

/// One a line, with a count of those that there is no room for.
QString firstLinesOf(const QStringList& sentences, int most)
{
    QStringList lines = sentences.mid(0, most);
    if (sentences.size() > most)
        lines << RecallPane::tr("And %Ln more.", nullptr, static_cast<int>(sentences.size() - most));
    return lines.join('\n');
}

} // namespace

using site::Preset;
using site::Recall;

RecallPane::RecallPane(Context& context, const PresetShelf& shelf)
    : m_context(context),
      m_shelf(shelf),
      m_differences(new DifferenceTable(context.terminal(), this)),
      m_table(new SteadyTable(m_differences, tr("Differences"))),
      m_heading(new Label({}, theme::Font::Heading)),
      m_summary(new Note),
      m_flags(new Note),
      m_compare(new QPushButton(tr("Compare again"))),
      m_recallButton(new QPushButton(tr("Recall")))
{
    layOut();
    connect(m_compare, &QPushButton::clicked, this, &RecallPane::moveOn);
    connect(&context.history(), &History::noticed, this, &RecallPane::moveOn);
    connect(m_recallButton, &QPushButton::clicked, this, &RecallPane::recall);
    connect(m_table, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        const site::Difference& difference = m_differences->differenceAt(index.row());
        m_context.select(difference.unit, *difference.key.block());
        emit m_context.viewRequested("unit");
    });
}

RecallPane::~RecallPane() = default;

void RecallPane::layOut()
{
    m_recallButton->setObjectName("recallPreset");
    m_recallButton->setDefault(true);
    m_table->setFrameShape(QFrame::NoFrame);
    auto* title = new QHBoxLayout;
    title->addWidget(m_heading, 1);
    title->addWidget(m_compare);
    title->addWidget(m_recallButton);
    auto* head = new QVBoxLayout;
    head->setContentsMargins(2 * theme::grid, theme::grid, 2 * theme::grid, theme::grid);
    head->setSpacing(theme::grid);
    head->addLayout(title);
    head->addWidget(m_summary);
    head->addWidget(m_flags);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addLayout(insetTable(m_table), 1);
}

void RecallPane::choose(const QString& name)
{
    m_name = name;
    moveOn();
}

void RecallPane::moveOn()
{
    if (isRecalling())
        return;
    m_recall.reset();
    showComparison();
}

void RecallPane::refresh(const QString& name)
{
    m_name = name;
    if (m_recall)
        showRecall();
    else
        showComparison();
}

void RecallPane::resizeEvent(QResizeEvent*)
{
    constexpr std::array shares{12, 16, 17, 17, 19};
    for (int column = 0; column < DifferenceTable::Outcome; ++column)
        m_table->setColumnWidth(column, width() * shares.at(static_cast<std::size_t>(column)) / 100);
}

bool RecallPane::isRecalling() const
{
    return m_recall && !m_recall->hasEnded();
}

void RecallPane::showComparison()
{
    const Preset* preset = m_shelf.find(m_name);
    const auto comparison = preset ? site::Comparison::of(m_context.terminal(), *preset) : site::Comparison();
    const auto count = std::ssize(comparison.differences);
    const auto sendable = std::ranges::count(comparison.differences, QString(), &site::Difference::obstacle);

    m_heading->setText(m_name);
    m_flags->say(Note::Kind::Warning, firstLinesOf(comparison.flags, mostFlagsShown));
    m_differences->showDifferences(comparison.differences);
    m_compare->hide();
    m_recallButton->setEnabled(sendable > 0);
    m_table->setEmptyText(m_shelf.presets().empty()
                              ? tr("Store a block, a unit or the whole site, to be able to return to it.")
                          : m_name.isEmpty() ? tr("Choose a preset to see how the plant differs from it.")
                                             : QString());
    if (!preset)
        m_summary->say(Note::Kind::Failure,
                       m_shelf.presets().contains(m_name) ? m_shelf.presets().at(m_name).error() : QString());
    else if (count == 0)
        m_summary->say(Note::Kind::Good,
                       comparison.complete ? tr("The plant matches this preset.") : QString());
    else if (sendable == 0)
        m_summary->say(Note::Kind::Locked,
                       tr("None of this can be sent. %1").arg(comparison.differences.front().obstacle));
    else if (sendable < count)
        m_summary->say(
            Note::Kind::Info,
            tr("Recall sends %L1 of these %L2, in this order, and nothing else.").arg(sendable).arg(count));
    else
        m_summary->say(Note::Kind::Info, tr("Recall sends what is listed, in this order, and nothing else."));
}

void RecallPane::showRecall()
{
    const auto& rows = m_recall->rows();
    const auto done = std::ranges::count(rows, Recall::Row::State::Done, &Recall::Row::state);
    if (!rows.empty() || m_recall->hasEnded())
        m_differences->showResults(rows);
    m_flags->say(Note::Kind::Warning, firstLinesOf(m_recall->flags(), mostFlagsShown));
    m_recallButton->setEnabled(false);
    m_compare->setVisible(m_recall->hasEnded());
    if (!m_recall->hasEnded())
        m_summary->say(Note::Kind::Pending,
                       rows.empty() ? tr("Reading the units…")
                                    : tr("Recalling: %L1 of %L2 done.").arg(done).arg(rows.size()));
    else if (const auto result = m_recall->result())
        m_summary->say(Note::Kind::Good, tr("Recalled. One undo takes it all back."));
    else
        m_summary->say(Note::Kind::Warning,
                       tr("%L1 of %L2 done. %3").arg(done).arg(rows.size()).arg(result.error()));
}

void RecallPane::recall()
{
    const Preset* chosen = m_shelf.find(m_name);
    if (!chosen || isRecalling())
        return;
    const Preset preset = *chosen;
    const auto comparison = site::Comparison::of(m_context.terminal(), preset);
    QStringList cautions = comparison.flags;
    for (const site::Difference& difference : comparison.differences) {
        if (difference.obstacle.isEmpty() && !difference.caution.isEmpty())
            cautions << difference.caution;
    }
    cautions.removeDuplicates();
    if (!cautions.isEmpty() && !confirm(this, tr("Recall %1?").arg(preset.name),
                                        firstLinesOf(cautions, mostCautionsShown), tr("Recall")))
        return;

    m_recall = std::make_unique<Recall>(m_context.terminal(), preset, network::Origin::Preset);
    connect(m_recall.get(), &Recall::progressed, this, &RecallPane::progressed);
    connect(m_recall.get(), &Recall::ended, this,
            [this, name = preset.name, held = m_context.history().hold()]() mutable {
                if (Preset before = m_recall->before(); !before.units.empty())
                    m_context.history().push(std::make_unique<RecallStep>(
                        m_context.terminal(), std::move(before), m_recall->after()));
                held.reset();
                const Result<void> result = m_recall->result();
                emit m_context.noticed(result
                                           ? tr("Recalled %1").arg(name)
                                           : tr("Not all of %1 was recalled. %2").arg(name, result.error()),
                                       !result);
                showRecall();
                emit progressed();
            });
    emit began();
    showRecall();
}

} // namespace signalbox::widgets
