#pragma once

#include "model/network/UnitId.h"

#include <QComboBox>

#include <optional>
#include <vector>

namespace signalbox::widgets {

/// Chooses a port or a block's input from across the network. The choice outlasts arrivals and renames.
class PlacePicker final : public QComboBox {
    Q_OBJECT

public:
    struct Place {
        network::InputRef where; ///< For a port, only the block matters.
        QString name;
        friend bool operator==(const Place&, const Place&) = default;
    };

    explicit PlacePicker(const QString& accessibleName);

    /// `nothing` names the first entry, which chooses no place. An open list is left alone until it closes.
    void offer(const QString& nothing, std::vector<Place> places);
    std::optional<network::InputRef> input() const;
    std::optional<network::BlockRef> block() const;
    /// A port that is not on offer chooses nothing.
    void choose(std::optional<network::BlockRef> port);

    void hidePopup() override;

signals:
    /// The list has closed, and may be out of date.
    void closed();

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    std::vector<Place> m_places;
};

/// Keeps a box with long entries from widening its column.
void letShrink(QComboBox& box);

} // namespace signalbox::widgets
