#pragma once

#include <QBoxLayout>
#include <QWidget>

#include <algorithm>
#include <map>
#include <vector>

namespace signalbox::widgets {

/// Keeps one widget in a layout for each key.
/// Those that stay are left alone, with their focus and their text.
template <typename Key, typename Widget = QWidget>
class KeyedWidgets {
public:
    /// `keys` are in rising order, and the widgets come first in the layout. Returns whether any was made.
    template <typename Make>
    bool reconcile(QBoxLayout& layout, const std::vector<Key>& keys, Make make)
    {
        std::erase_if(m_widgets, [&](const auto& entry) {
            if (std::ranges::binary_search(keys, entry.first))
                return false;
            layout.removeWidget(entry.second);
            entry.second->hide();
            // It may be in the middle of handling an event, or have a question open.
            entry.second->deleteLater();
            return true;
        });
        const std::size_t kept = m_widgets.size();
        int position = 0;
        for (const Key& key : keys) {
            if (!m_widgets.contains(key))
                layout.insertWidget(position, m_widgets[key] = make(key));
            ++position;
        }
        return m_widgets.size() > kept;
    }

    auto begin() const { return m_widgets.begin(); }
    auto end() const { return m_widgets.end(); }

private:
    std::map<Key, Widget*> m_widgets;
};

} // namespace signalbox::widgets
