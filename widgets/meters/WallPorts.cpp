#include "widgets/meters/WallPorts.h"

#include "widgets/controls/UnitOrder.h"
#include "widgets/routing/RouteWords.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QJsonArray>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace signalbox::widgets {
namespace {

struct WallText {
    Q_DECLARE_TR_FUNCTIONS(WallPorts)
};

constexpr auto wallSetting = "meterWall";

QString wallKeyOf(const network::Unit& unit, standard::BlockId port)
{
    return unit.stableKey() + '/' + QString::number(port.value);
}

QString directionInWords(std::optional<standard::Direction> direction)
{
    if (!direction)
        return WallText::tr("Port");
    return direction == standard::Direction::Input ? WallText::tr("Input") : WallText::tr("Output");
}

void fillPortTree(QTreeWidget& tree, const network::Terminal& terminal, const WallChoice& choice)
{
    for (const auto& [unit, name] : unitsByName(terminal)) {
        QTreeWidgetItem* parent = nullptr;
        for (const auto& [id, block] : unit->structure().blocks) {
            if (block.kind != standard::BlockKind::Port)
                continue;
            if (!parent) {
                parent = new QTreeWidgetItem(&tree, {name});
                parent->setFlags(parent->flags() | Qt::ItemIsAutoTristate);
            }
            auto* item = new QTreeWidgetItem(
                parent, {distinctBlockName(terminal, *unit, id), directionInWords(block.direction)});
            item->setData(0, Qt::UserRole, wallKeyOf(*unit, id));
            item->setCheckState(0, choice.includes(*unit, id) ? Qt::Checked : Qt::Unchecked);
        }
    }
}

/// Ports of units that are away just now keep their places.
QJsonValue choiceFromTree(QTreeWidget& tree, QSet<QString> keys)
{
    bool everything = true;
    for (QTreeWidgetItemIterator item(&tree, QTreeWidgetItemIterator::NoChildren); *item; ++item) {
        const QString key = (*item)->data(0, Qt::UserRole).toString();
        if ((*item)->checkState(0) == Qt::Checked) {
            keys.insert(key);
        } else {
            keys.remove(key);
            everything = false;
        }
    }
    QStringList sorted = keys.values();
    sorted.sort();
    return everything ? QJsonValue() : QJsonArray::fromStringList(sorted);
}

} // namespace

WallChoice::WallChoice(const network::Annotations& annotations)
{
    if (const QJsonValue kept = annotations.setting(wallSetting); kept.isArray()) {
        const QStringList keys = kept.toVariant().toStringList();
        m_keys.emplace(keys.begin(), keys.end());
    }
}

bool WallChoice::includes(const network::Unit& unit, standard::BlockId port) const
{
    return !m_keys || m_keys->contains(wallKeyOf(unit, port));
}

std::vector<network::BlockRef> WallChoice::portsOf(const network::Terminal& terminal) const
{
    std::vector<network::BlockRef> ports;
    for (const network::Unit* unit : terminal.units())
        for (const auto& [id, block] : unit->structure().blocks)
            if (block.kind == standard::BlockKind::Port && includes(*unit, id))
                ports.push_back({unit->id(), id});
    return ports;
}

void WallChoice::edit(network::Terminal& terminal, QWidget* parent)
{
    const WallChoice before(terminal.annotations());
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(WallText::tr("Ports on the wall"));
    dialog->resize(440, 560);
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(dialog->windowTitle());
    tree->setColumnCount(2);
    tree->setColumnWidth(0, 300);
    tree->setHeaderHidden(true);
    tree->setUniformRowHeights(true);
    fillPortTree(*tree, terminal, before);
    tree->expandAll();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    for (const auto& [text, state] :
         {std::pair(WallText::tr("All"), Qt::Checked), {WallText::tr("None"), Qt::Unchecked}})
        QObject::connect(buttons->addButton(text, QDialogButtonBox::ResetRole), &QPushButton::clicked, tree,
                         [tree, wanted = state] {
                             for (int row = 0; row < tree->topLevelItemCount(); ++row)
                                 tree->topLevelItem(row)->setCheckState(0, wanted);
                         });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(tree);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &terminal, [&terminal, tree, before] {
        terminal.annotations().setSetting(wallSetting,
                                          choiceFromTree(*tree, before.m_keys.value_or(QSet<QString>())));
    });
    dialog->open();
}

WallContents WallContents::of(const network::Terminal& terminal, const WallQuery& query)
{
    const WallChoice choice(terminal.annotations());
    const QStringList words = query.text.split(' ', Qt::SkipEmptyParts);
    WallContents contents;
    QHash<QString, std::size_t> places;
    for (const auto& [unit, unitName] : unitsByName(terminal)) {
        const QString location = unit->location().isEmpty() ? WallText::tr("No location") : unit->location();
        for (const auto& [id, block] : unit->structure().blocks) {
            if (block.kind != standard::BlockKind::Port || !choice.includes(*unit, id))
                continue;
            const QString name = terminal.annotations().blockName(*unit, id);
            if ((query.direction && query.direction != block.direction) ||
                (!words.isEmpty() && !matchesWords(unitName + ' ' + name + ' ' + unit->location(), words))) {
                ++contents.hidden;
                continue;
            }
            const QString direction = directionInWords(block.direction);
            const bool byUnit = query.grouping == WallGrouping::Unit;
            const QString title = byUnit                                     ? unitName
                                  : query.grouping == WallGrouping::Location ? location
                                                                             : direction;
            if (!places.contains(title)) {
                places.insert(title, contents.groups.size());
                contents.groups.push_back({title, {}});
            }
            contents.groups[places.value(title)].ports.push_back(
                {{unit->id(), id}, name, byUnit ? direction : unitName});
            ++contents.shown;
        }
    }
    return contents;
}

} // namespace signalbox::widgets
