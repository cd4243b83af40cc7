#include "widgets/loopback/PlacePicker.h"

#include <QAbstractItemView>
#include <QHash>
#include <QWheelEvent>

#include <algorithm>

namespace signalbox::widgets {

void letShrink(QComboBox& box)
{
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(8);
}

PlacePicker::PlacePicker(const QString& accessibleName)
{
    setAccessibleName(accessibleName);
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(24);
    letShrink(*this);
}

void PlacePicker::offer(const QString& nothing, std::vector<Place> places)
{
    QHash<QString, int> uses;
    for (const Place& place : places)
        ++uses[place.name];
    for (Place& place : places) {
        if (uses[place.name] > 1)
            place.name = tr("%1 (block %2)").arg(place.name, QString::number(place.where.input.block.value));
    }
    if (view()->isVisible() || (places == m_places && itemText(0) == nothing))
        return;

    const auto chosen = input();
    m_places = std::move(places);
    QStringList names{nothing};
    for (const Place& place : m_places)
        names << place.name;
    const QSignalBlocker quiet(this);
    clear();
    addItems(names);
    const auto kept = std::ranges::find(m_places, chosen.value_or(network::InputRef()), &Place::where);
    setCurrentIndex(kept == m_places.end() ? 0 : static_cast<int>(kept - m_places.begin()) + 1);
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 4 * fontMetrics().averageCharWidth());
}

std::optional<network::InputRef> PlacePicker::input() const
{
    if (currentIndex() < 1)
        return std::nullopt;
    return m_places.at(static_cast<std::size_t>(currentIndex()) - 1).where;
}

std::optional<network::BlockRef> PlacePicker::block() const
{
    const auto chosen = input();
    return chosen ? std::optional(network::BlockRef{chosen->unit, chosen->input.block}) : std::nullopt;
}

void PlacePicker::choose(std::optional<network::BlockRef> port)
{
    const auto found = std::ranges::find_if(m_places, [&](const Place& place) {
        return port == network::BlockRef{place.where.unit, place.where.input.block};
    });
    setCurrentIndex(found == m_places.end() ? 0 : static_cast<int>(found - m_places.begin()) + 1);
}

void PlacePicker::hidePopup()
{
    QComboBox::hidePopup();
    emit closed();
}

/// Scrolling past must not aim the test at another port.
void PlacePicker::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

} // namespace signalbox::widgets
