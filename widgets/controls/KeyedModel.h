#pragma once

#include <QAbstractTableModel>

#include <map>
#include <set>
#include <vector>

namespace signalbox::widgets {

/// A table whose rows are known by key. It is never reset, so selections and editors stay with their rows.
template <typename Key>
class KeyedModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_keys.size());
    }
    const Key& keyAt(int row) const { return m_keys[static_cast<std::size_t>(row)]; }
    const std::vector<Key>& keys() const { return m_keys; }

protected:
    /// The keys are distinct, and in the order in which they are to be shown.
    void setKeys(std::vector<Key> keys)
    {
        if (keys != m_keys) {
            std::map<Key, int> rows;
            for (const Key& key : keys)
                rows.emplace(key, static_cast<int>(rows.size()));
            removeAllBut(rows);
            appendNew(keys);
            if (keys != m_keys)
                reorder(std::move(keys), rows);
        }
        announceData();
    }

    void announceData()
    {
        if (!m_keys.empty())
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }

private:
    void removeAllBut(const std::map<Key, int>& kept)
    {
        for (int last = rowCount() - 1; last >= 0; --last) {
            if (kept.contains(keyAt(last)))
                continue;
            int first = last;
            while (first > 0 && !kept.contains(keyAt(first - 1)))
                --first;
            beginRemoveRows({}, first, last);
            m_keys.erase(m_keys.begin() + first, m_keys.begin() + last + 1);
            endRemoveRows();
            last = first;
        }
    }

    void appendNew(const std::vector<Key>& keys)
    {
        if (keys.size() == m_keys.size())
            return;
        const std::set<Key> present(m_keys.begin(), m_keys.end());
        beginInsertRows({}, rowCount(), static_cast<int>(keys.size()) - 1);
        for (const Key& key : keys)
            if (!present.contains(key))
                m_keys.push_back(key);
        endInsertRows();
    }

    void reorder(std::vector<Key> keys, const std::map<Key, int>& rows)
    {
        emit layoutAboutToBeChanged();
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& old : before)
            after << index(rows.at(keyAt(old.row())), old.column());
        m_keys = std::move(keys);
        changePersistentIndexList(before, after);
        emit layoutChanged();
    }

    std::vector<Key> m_keys;
};

} // namespace signalbox::widgets
