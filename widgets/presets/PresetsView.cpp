#include "widgets/presets/PresetsView.h"

#include "model/network/Terminal.h"
#include "model/site/Disk.h"
#include "model/site/presets/Matching.h"
#include "model/site/presets/Rereading.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/presets/InsetTable.h"
#include "widgets/presets/PresetList.h"
#include "widgets/presets/PresetShelf.h"
#include "widgets/presets/RecallPane.h"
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

namespace signalbox::widgets {

using site::Preset;

PresetsView::PresetsView(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_shelf(new PresetShelf(context, this)),
      m_names(new PresetList(context.terminal(), *m_shelf, this)),
      m_list(new SteadyTable(m_names, tr("Presets"))),
      m_pane(new RecallPane(context, *m_shelf)),
      m_refresh(*this, context.clock(), Duration(250), [this] { refresh(); })
{
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->addWidget(listSide());
    sides->addWidget(m_pane);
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
    connect(m_list, &SteadyTable::selectedRowChanged, this, [this] { m_pane->choose(selectedName()); });
    connect(m_pane, &RecallPane::progressed, this, refreshSoon);
    // Its button is about to be disabled.
    connect(m_pane, &RecallPane::began, m_list, qOverload<>(&QWidget::setFocus));
}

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

void PresetsView::refresh()
{
    m_names->relist();
    m_pane->refresh(selectedName());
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
    site::readAgain(m_context.terminal(), old, this, [this, old](const QStringList& silentUnits) {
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
