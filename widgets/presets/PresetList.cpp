#include "widgets/presets/PresetList.h"

#include "model/site/presets/Comparison.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/presets/PresetShelf.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <algorithm>

namespace signalbox::widgets {

using theme::Token;

PresetList::PresetList(network::Terminal& terminal, const PresetShelf& shelf, QObject* parent)
    : KeyedModel(parent), m_terminal(terminal), m_shelf(shelf)
{
}

void PresetList::relist()
{
    std::vector<QString> names;
    m_standings.clear();
    for (const auto& [name, preset] : m_shelf.presets()) {
        names.push_back(name);
        m_standings.insert(name, standingOf(name));
    }
    std::stable_sort(names.begin(), names.end(), nameCollator());
    setKeys(std::move(names));
}

PresetList::Standing PresetList::standingOf(const QString& name) const
{
    const site::Preset* preset = m_shelf.find(name);
    if (!preset)
        return {tr("Unreadable"), "states/failure", Token::Failure};
    const auto comparison = site::Comparison::of(m_terminal, *preset);
    const std::size_t count = comparison.differences.size();
    const bool flagged = !comparison.flags.isEmpty();
    if (count == 0 && !comparison.complete)
        return {tr("Not known"), "states/unplugged", Token::Warning};
    const QString text = count == 0 ? tr("Matches") : tr("%Ln differences", nullptr, static_cast<int>(count));
    if (flagged)
        return {text, "states/warning", Token::Warning};
    return count == 0 ? Standing{text, "states/ok", Token::Good} : Standing{text, "states/info"};
}

QVariant PresetList::data(const QModelIndex& index, int role) const
{
    const QString& name = keyAt(index.row());
    const Standing standing = m_standings.value(name);
    if (role == Qt::DisplayRole)
        return index.column() == 0 ? name : standing.text;
    if (role == Qt::ToolTipRole && index.column() == 0)
        return plainToolTip(name);
    if (role == Qt::DecorationRole && index.column() == 1 && !standing.icon.isEmpty())
        return theme::icon(standing.icon, standing.tone);
    return {};
}

QVariant PresetList::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return section == 0 ? tr("Name") : tr("The plant");
}

} // namespace signalbox::widgets
