#include "widgets/presets/PresetsView.h"

#include "model/network/Terminal.h"
#include "model/site/Disk.h"
#include "model/site/presets/Matching.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/history/History.h"
#include "widgets/presets/DifferenceTable.h"
#include "widgets/presets/PresetList.h"
#include "widgets/presets/PresetShelf.h"
#include "widgets/presets/RecallStep.h"
#include "widgets/presets/StoreDialog.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/FileChoice.h"
#include "widgets/shell/Menus.h"
#include "widgets/shell/Prompt.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

#include <algorithm>
#include <array>

namespace signalbox::widgets {
namespace {

/// So that its first column lines up with the heading above it.
QLayout* insetTable(QWidget* table)
{
    auto* layout = new QHBoxLayout;
    layout->setContentsMargins(3 * theme::grid / 2, 0, theme::grid, theme::grid);
    layout->addWidget(table);
    return layout;
}

} // namespace

using site::Preset;
using site::Recall;

PresetsView::PresetsView(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_shelf(new PresetShelf(context, this)),
      m_names(new PresetList(context.terminal(), *m_shelf, this)),
      m_list(new SteadyTable(m_names, tr("Presets"))),
      m_differences(new DifferenceTable(context.terminal(), this)),
      m_table(new SteadyTable(m_differences, tr("Differences"))),
      m_heading(new Label({}, theme::Font::Heading)),
      m_summary(new Note),
      m_flags(new Note),
      m_compare(new QPushButton(tr("Compare again"))),
      m_recallButton(new QPushButton(tr("Recall"))),
      m_refresh(*this, context.clock(), Duration(250), [this] { refresh(); })
{
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->addWidget(listSide());
    sides->addWidget(differencesSide());
    sides->setStretchFactor(1, 1);
    sides->setSizes({40 * theme::grid, 100 * theme::grid});
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(sides);
    setFocusProxy(m_list);

    network::Terminal& terminal = context.terminal();
    const auto refreshSoon = [this] { m_refresh.request(); };
    connect(m_shelf, &PresetShelf::changed, this, refreshSoon);
    connect(&terminal, &network::Terminal::unitAdded, this, refreshSoon);
    connect(&terminal, &network::Terminal::unitChanged, this, refreshSoon);
    connect(&terminal.calls(), &network::Calls::changed, this, refreshSoon);
    connect(&terminal.access(), &network::Access::changed, this, refreshSoon);
    const auto moveOn = [this] {
        if (isRecalling())
            return;
        m_recall.reset();
        showComparison();
    };
    connect(m_list, &SteadyTable::selectedRowChanged, this, moveOn);
    connect(m_compare, &QPushButton::clicked, this, moveOn);
    connect(&context.history(), &History::noticed, this, moveOn);
    connect(m_recallButton, &QPushButton::clicked, this, &PresetsView::recall);
    connect(m_table, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        const site::Difference& difference = m_differences->differenceAt(index.row());
        m_context.select(difference.unit, *difference.key.block());
        emit m_context.viewRequested("unit");
    });
}

PresetsView::~PresetsView() = default;

QWidget* PresetsView::listSide()
{
    auto* storeButton = new QPushButton(theme::icon("actions/add"), tr("Store…"));
    storeButton->setObjectName("storePreset");
    storeButton->setAccessibleName(tr("Store a preset"));
    connect(storeButton, &QPushButton::clicked, this, &PresetsView::store);
    auto* more = new QPushButton(tr("More…"));
    const auto openMenu = [this](QPoint onScreen) {
        popUpMenu(*this, onScreen, [this](QMenu& menu) { fillMenu(menu); });
    };
    connect(more, &QPushButton::clicked, this,
            [more, openMenu] { openMenu(more->mapToGlobal(more->rect().bottomLeft())); });
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this,
            [this, openMenu](QPoint point) { openMenu(m_list->viewport()->mapToGlobal(point)); });
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setEmptyText(tr("No presets yet."));
    m_list->setColumnWidth(0, 21 * theme::grid);

    auto* tools = new QHBoxLayout;
    tools->setContentsMargins(2 * theme::grid, theme::grid, theme::grid, theme::grid);
    tools->setSpacing(theme::grid);
    tools->addWidget(new Label(tr("Presets"), theme::Font::Strong), 1);
    tools->addWidget(storeButton);
    tools->addWidget(more);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(tools);
    column->addLayout(insetTable(m_list), 1);
    return side;
}

QWidget* PresetsView::differencesSide()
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
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addLayout(insetTable(m_table), 1);
    return side;
}

void PresetsView::resizeEvent(QResizeEvent*)
{
    constexpr std::array shares{12, 14, 13, 18, 22};
    for (int column = 0; column < DifferenceTable::Outcome; ++column)
        m_table->setColumnWidth(column, (width() - m_list->width()) *
                                            shares.at(static_cast<std::size_t>(column)) / 100);
}

QString PresetsView::selectedName() const
{
    const auto row = m_list->selectedRow();
    return row ? m_names->keyAt(*row) : QString();
}

void PresetsView::select(const QString& name)
{
    m_names->relist();
    const auto row = std::ranges::find(m_names->keys(), name) - m_names->keys().begin();
    m_list->setCurrentIndex(m_names->index(static_cast<int>(row), 0));
}

bool PresetsView::isRecalling() const
{
    return m_recall && !m_recall->hasEnded();
}

void PresetsView::refresh()
{
    m_names->relist();
    if (m_recall)
        showRecall();
    else
        showComparison();
}

void PresetsView::showComparison()
{
    const QString name = selectedName();
    const Preset* preset = m_shelf->find(name);
    const auto comparison = preset ? site::Comparison::of(m_context.terminal(), *preset) : site::Comparison();
    const auto count = std::ssize(comparison.differences);
    const auto sendable = std::ranges::count(comparison.differences, QString(), &site::Difference::obstacle);
    constexpr int mostFlagsShown = 4;
    QStringList flags = comparison.flags.mid(0, mostFlagsShown);
    if (comparison.flags.size() > mostFlagsShown)
        flags << tr("And %Ln more.", nullptr, static_cast<int>(comparison.flags.size() - mostFlagsShown));

    m_heading->setText(name);
    m_flags->say(Note::Kind::Warning, flags.join('\n'));
    m_differences->showDifferences(comparison.differences);
    m_compare->hide();
    m_recallButton->setEnabled(sendable > 0);
    m_table->setEmptyText(m_shelf->presets().empty()
                              ? tr("Store a block, a unit or the whole site, to be able to return to it.")
                          : name.isEmpty() ? tr("Choose a preset to see how the plant differs from it.")
                                           : QString());
    if (!preset)
        m_summary->say(Note::Kind::Failure,
                       m_shelf->presets().contains(name) ? m_shelf->presets().at(name).error() : QString());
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

void PresetsView::showRecall()
{
    const auto& rows = m_recall->rows();
    const auto done = std::ranges::count(rows, Recall::Row::State::Done, &Recall::Row::state);
    if (!rows.empty() || m_recall->hasEnded())
        m_differences->showResults(rows);
    m_flags->say(Note::Kind::Warning, m_recall->flags().mid(0, 4).join('\n'));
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

void PresetsView::recall()
{
    const Preset* chosen = m_shelf->find(selectedName());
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
    constexpr int mostCautionsShown = 8;
    if (cautions.size() > mostCautionsShown)
        cautions = cautions.mid(0, mostCautionsShown)
                   << tr("And %Ln more.", nullptr, static_cast<int>(cautions.size() - mostCautionsShown));
    if (!cautions.isEmpty() &&
        !confirm(this, tr("Recall %1?").arg(preset.name), cautions.join('\n'), tr("Recall")))
        return;

    m_recall = std::make_unique<Recall>(m_context.terminal(), preset, network::Origin::Preset);
    connect(m_recall.get(), &Recall::progressed, this, [this] { m_refresh.request(); });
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
                refresh();
            });
    m_list->setFocus(); // The button is about to be disabled.
    showRecall();
}

void PresetsView::store()
{
    auto* dialog = new StoreDialog(m_context, *m_shelf, this);
    connect(dialog, &StoreDialog::stored, this, [this](const QString& name, const QString& leftOut) {
        select(name);
        emit m_context.noticed(leftOut.isEmpty() ? tr("Stored %1").arg(name) : leftOut, !leftOut.isEmpty());
    });
    dialog->open();
}

void PresetsView::fillMenu(QMenu& menu)
{
    const QString name = selectedName();
    const auto addFor = [&](bool possible, const QString& text, const std::function<void()>& chosen) {
        addEntry(menu, text, chosen)->setEnabled(possible);
    };
    const bool readable = m_shelf->find(name) != nullptr;
    addFor(readable, tr("Update from the plant"), [this] { storeAgain(); });
    addFor(!name.isEmpty(), tr("Rename…"), [this] { rename(); });
    addFor(!name.isEmpty(), tr("Delete"), [this, name] { m_shelf->remove(name); });
    menu.addSeparator();
    addFor(true, tr("Import a file…"), [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, tr("Import a preset"), {}, tr("Presets (*.json)"));
            !path.isEmpty())
            importFile(path);
    });
    addFor(readable, tr("Export to a file…"), [this, name] {
        if (const QString path =
                askWhereToSave(this, tr("Export a preset"), asFileName(name), {tr("Presets (*.json)")});
            !path.isEmpty())
            exportFile(path);
    });
}

void PresetsView::rename()
{
    const QString name = selectedName();
    Prompt::ask(this, {tr("Rename the preset"), tr("A new name for %1:").arg(name), tr("Rename"), name},
                [this, name](const QString& typed) {
                    const QString wanted = typed.trimmed();
                    return wanted == name ? Result<void>() : m_shelf->checkName(wanted).map([&] {
                        m_shelf->rename(name, wanted);
                        select(wanted);
                    });
                });
}

void PresetsView::storeAgain()
{
    const Preset old = *m_shelf->find(selectedName());
    Recall::refresh(m_context.terminal(), old, this, [this, old](const QStringList& silentUnits) {
        const auto updated = silentUnits.isEmpty()
                                 ? site::capturedAgain(m_context.terminal(), old)
                                 : failure(tr("%1 did not answer.").arg(silentUnits.front()));
        if (updated)
            m_shelf->put(*updated);
        emit m_context.noticed(updated ? tr("Updated %1").arg(old.name)
                                       : tr("%1 has been left as it was. %2").arg(old.name, updated.error()),
                               !updated);
    });
}

void PresetsView::importFile(const QString& path)
{
    site::onDisk(
        this, [path] { return Preset::load(path); },
        [this, path](Result<Preset> preset) {
            if (!preset) {
                emit m_context.noticed(preset.error(), true);
                return;
            }
            preset->name =
                m_shelf->freeName(preset->name.isEmpty() ? QFileInfo(path).completeBaseName() : preset->name);
            m_shelf->put(*preset);
            select(preset->name);
        });
}

void PresetsView::exportFile(const QString& path)
{
    const Preset* preset = m_shelf->find(selectedName());
    if (!preset)
        return;
    site::onDisk(
        this, [copy = *preset, path] { return copy.save(path); },
        [this, path](const Result<void>& saved) {
            emit m_context.noticed(
                saved ? tr("Exported %1").arg(QDir::toNativeSeparators(path)) : saved.error(), !saved);
        });
}

} // namespace signalbox::widgets
