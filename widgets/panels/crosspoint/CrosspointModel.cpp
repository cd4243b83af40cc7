#include "widgets/panels/crosspoint/CrosspointModel.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/access/Announce.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/theme/Label.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;

QString phaseInWords(std::optional<standard::Phase> phase)
{
    return standard::displayValue(&obj::aCrosspointPathPhase,
                                  phase ? standard::toValue(*phase) : snmp::Value());
}

} // namespace

CrosspointModel::CrosspointModel(const Subject& subject, QObject* parent)
    : QAbstractTableModel(parent), m_subject(subject), m_shape(shapeOf(subject.objects(), subject.block))
{
    connect(&subject.unit, &network::Unit::objectsChanged, this,
            [this](const std::vector<standard::ObjectKey>& keys) {
                if (std::ranges::any_of(keys, [this](const standard::ObjectKey& key) {
                        return key.def && key.def->table == &obj::aCrosspointPathTable &&
                               key.block() == m_subject.block;
                    }))
                    followShape();
            });
    connect(&subject.unit, &network::Unit::statusChanged, this, &CrosspointModel::announceCells);
    connect(&subject.terminal.changes(), &network::Changes::started, this, &CrosspointModel::announceCells);
    connect(&subject.terminal.changes(), &network::Changes::ended, this, &CrosspointModel::announceCells);
}

QSize CrosspointModel::shapeOf(const standard::ObjectStore& objects, standard::BlockId block)
{
    QSize shape(0, 0);
    for (const auto& [key, value] : objects.column(obj::aCrosspointPathGain, block))
        if (key.index.size() == 3 &&
            std::max(key.index[1], key.index[2]) <= standard::syntax::channel.maximum)
            shape = shape.expandedTo({static_cast<int>(key.index[1]), static_cast<int>(key.index[2])});
    return shape;
}

void CrosspointModel::followShape()
{
    if (const QSize shape = shapeOf(m_subject.objects(), m_subject.block); shape != m_shape) {
        beginResetModel();
        m_shape = shape;
        endResetModel();
    }
    announceCells();
}

void CrosspointModel::announceCells()
{
    if (!m_shape.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void CrosspointModel::setView(bool staged, bool editsPhase)
{
    if (staged == m_staged && editsPhase == m_editsPhase)
        return;
    m_staged = staged;
    m_editsPhase = editsPhase;
    announceCells();
}

standard::Key<standard::Level> CrosspointModel::gainKey(int source, int destination) const
{
    return (m_staged ? obj::aCrosspointPathNewGain : obj::aCrosspointPathGain)(m_subject.block, source,
                                                                               destination);
}

standard::Key<standard::Phase> CrosspointModel::phaseKey(int source, int destination) const
{
    return (m_staged ? obj::aCrosspointPathNewPhase : obj::aCrosspointPathPhase)(m_subject.block, source,
                                                                                 destination);
}

CrosspointModel::Path CrosspointModel::path(const QModelIndex& index) const
{
    const standard::ObjectStore& objects = m_subject.objects();
    const auto gain = gainKey(index.column() + 1, index.row() + 1);
    const auto phase = phaseKey(index.column() + 1, index.row() + 1);
    Path shown{objects.get(gain), objects.get(phase)};
    if (const auto pending = m_subject.terminal.changes().pending(m_subject.unit.id(), gain)) {
        shown.gain = standard::fromValue<standard::Level>(standard::syntax::level, *pending);
        shown.isPending = true;
    }
    if (const auto pending = m_subject.terminal.changes().pending(m_subject.unit.id(), phase)) {
        shown.phase = standard::fromValue<standard::Phase>(standard::syntax::phase, *pending);
        shown.isPending = true;
    }
    const auto differs = [&](const auto& staged, const auto& onAir) {
        const auto waiting = objects.get(staged.inRow(gain.index));
        return waiting && waiting != objects.get(onAir.inRow(gain.index));
    };
    shown.isWaiting = differs(obj::aCrosspointPathNewGain, obj::aCrosspointPathGain) ||
                      differs(obj::aCrosspointPathNewPhase, obj::aCrosspointPathPhase);
    return shown;
}

standard::Assignments CrosspointModel::unstaging() const
{
    standard::Assignments values;
    const auto compare = [&](const standard::ObjectDef& staged, const standard::ObjectDef& onAir) {
        // Both columns are in the order of their indexes, so one pass along each will do.
        const auto live = m_subject.objects().column(onAir, m_subject.block);
        auto other = live.begin();
        for (const auto& [key, value] : m_subject.objects().column(staged, m_subject.block)) {
            while (other != live.end() && other->first.index < key.index)
                ++other;
            if (other != live.end() && other->first.index == key.index && other->second != value)
                values.push_back({key, other->second});
        }
    };
    compare(obj::aCrosspointPathNewGain, obj::aCrosspointPathGain);
    compare(obj::aCrosspointPathNewPhase, obj::aCrosspointPathPhase);
    return values;
}

QVariant CrosspointModel::data(const QModelIndex& index, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole &&
        role != Qt::AccessibleTextRole)
        return {};
    const Path shown = path(index);
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        if (m_editsPhase)
            return shown.phase ? phaseInWords(shown.phase) : QString();
        return shown.gain ? levelReadout(*shown.gain) : QString();
    }
    QString text =
        tr("Input %1 to output %2: %3, %4")
            .arg(headerData(index.column(), Qt::Horizontal, Qt::UserRole).toString(),
                 headerData(index.row(), Qt::Vertical, Qt::UserRole).toString(),
                 shown.gain ? standard::displayLevel(*shown.gain) : tr("Unknown"), phaseInWords(shown.phase));
    if (!m_subject.unit.isOnline())
        text = lastKnown(text);
    if (shown.isPending)
        text += '\n' + tr("Not confirmed yet.");
    if (m_staged)
        text += '\n' + tr("Staged, not on air.");
    if (shown.isWaiting)
        text += '\n' + tr("The staged values differ from those on air.");
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

QVariant CrosspointModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const bool input = orientation == Qt::Horizontal;
    const bool stereo = (input ? columnCount() : rowCount()) == 2;
    const QString channel = !stereo ? QString::number(section + 1) : section == 0 ? tr("L") : tr("R");
    if (role == Qt::DisplayRole)
        return (input ? tr("In %1") : tr("Out %1")).arg(channel);
    return role == Qt::UserRole ? channel : QVariant();
}

Qt::ItemFlags CrosspointModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (m_editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace signalbox::widgets
