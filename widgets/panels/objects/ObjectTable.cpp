#include "widgets/panels/objects/ObjectTable.h"

#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <algorithm>

namespace signalbox::widgets {

using standard::ObjectKey;

ObjectTable::ObjectTable(network::Terminal& terminal, QObject* parent)
    : KeyedModel(parent), m_terminal(terminal)
{
    connect(&terminal.changes(), &network::Changes::started, this, [this] { announceData(); });
    connect(&terminal.changes(), &network::Changes::ended, this, [this] { announceData(); });
    connect(&terminal.access(), &network::Access::changed, this, [this] { announceData(); });
}

void ObjectTable::list(network::Unit* unit, standard::BlockId block, const QString& filter)
{
    if (unit != m_unit) {
        // The same key in another unit is another object, so no selection or editor may carry over.
        setKeys({});
        if (m_unit)
            m_unit->disconnect(this);
        if (unit)
            connect(unit, &network::Unit::objectsChanged, this, &ObjectTable::follow);
    }
    m_unit = unit;
    m_block = block;
    m_filter = filter.trimmed();
    relist();
}

bool ObjectTable::matches(const ObjectKey& key) const
{
    if (!m_block.isNull()) {
        // A block's type is the root of its objects, which is all that ties those of an unknown type to it.
        const auto type = key.def ? std::nullopt : m_unit->objects().get(standard::obj::blockType(m_block));
        if (key.def ? key.block() != m_block : !type || !key.index.startsWith(*type))
            return false;
    }
    if (m_filter.isEmpty() || key.toString().contains(m_filter, Qt::CaseInsensitive))
        return true;
    const auto oid = m_filter.front().isDigit() ? m_unit->oidOf(key) : std::nullopt;
    return (oid && oid->toString().startsWith(m_filter)) ||
           (key.def && labelOf(*key.def).contains(m_filter, Qt::CaseInsensitive));
}

void ObjectTable::relist()
{
    std::vector<ObjectKey> listed;
    if (m_unit)
        for (const auto& [key, value] : m_unit->objects())
            if (matches(key))
                listed.push_back(key);
    setKeys(std::move(listed));
}

void ObjectTable::follow(const std::vector<ObjectKey>& changed)
{
    const bool rowsDiffer = std::ranges::any_of(changed, [this](const ObjectKey& key) {
        return std::ranges::binary_search(keys(), key) != (m_unit->objects().contains(key) && matches(key));
    });
    if (rowsDiffer)
        relist();
    else
        announceData();
}

QString ObjectTable::describe(int row) const
{
    const ObjectKey& key = keyAt(row);
    if (!key.def)
        return key.toString() + '\n' + tr("Not in the catalogue, so it cannot be changed here.");
    const auto oid = m_unit->oidOf(key);
    const auto allowed = m_terminal.changes().checkRole(*key.def);
    return QStringList{tr("%1 (%2, %3)").arg(labelOf(*key.def), key.def->syntax->name, key.def->clause),
                       oid ? oid->toString() : key.toString(),
                       allowed ? tr("Double-click or press F2 to change it.") : allowed.error()}
        .join('\n');
}

QVariant ObjectTable::data(const QModelIndex& index, int role) const
{
    if (role == Qt::ToolTipRole)
        return plainToolTip(data(index, Qt::DisplayRole).toString() + '\n' + describe(index.row()));
    if (index.column() == Value)
        return valueData(index.row(), role);
    if (role == Qt::FontRole)
        return theme::font(theme::Font::SmallFigures);
    return role == Qt::DisplayRole ? keyAt(index.row()).toString() : QVariant();
}

QVariant ObjectTable::valueData(int row, int role) const
{
    const ObjectKey& key = keyAt(row);
    const auto pending = m_terminal.changes().pending(m_unit->id(), key);
    const snmp::Value* held = m_unit->objects().find(key);
    const snmp::Value value = pending ? *pending : held ? *held : snmp::Value();
    switch (role) {
    case Qt::DisplayRole:
        return standard::displayValue(key.def, value);
    case Qt::EditRole:
        return key.def && key.def->syntax->form == standard::Form::Text
                   ? standard::displayValue(key.def, value)
                   : standard::typedValue(key.def, value);
    case Qt::ForegroundRole:
        return theme::colour(flags(index(row, Value)).testFlag(Qt::ItemIsEditable) ? theme::Token::Text
                                                                                   : theme::Token::Muted);
    case Qt::DecorationRole:
        return pending ? theme::icon("states/pending", theme::Token::Accent) : QVariant();
    default:
        return {};
    }
}

QVariant ObjectTable::headerData(int section, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return section == Name ? tr("Object") : tr("Value");
}

Qt::ItemFlags ObjectTable::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    const standard::ObjectDef* def = keyAt(index.row()).def;
    const bool editable =
        index.column() == Value && def && m_unit->isOnline() && m_terminal.changes().checkRole(*def);
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace signalbox::widgets
