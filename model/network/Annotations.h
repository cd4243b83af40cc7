#pragma once

#include "model/standard/Types.h"

#include <QJsonObject>
#include <QObject>
#include <QPointF>

#include <optional>

namespace signalbox::network {

class Unit;

/// What people tell the terminal about a network and no unit holds. It is kept under each unit's stable key,
/// so it outlasts restarts and renames.
class Annotations : public QObject {
    Q_OBJECT

public:
    /// A name for a block that has none of its own; empty for none.
    QString label(const Unit& unit, standard::BlockId block) const;
    void setLabel(const Unit& unit, standard::BlockId block, const QString& label);
    /// The block's own name, else its label, else its kind and id.
    QString blockName(const Unit& unit, standard::BlockId block) const;

    /// No object marks a mixer as a switch, so a person does.
    bool isSelector(const Unit& unit, standard::BlockId block) const;
    void setSelector(const Unit& unit, standard::BlockId block, bool selector);

    /// Where a view has put one of the unit's cards, under a name of the view's choosing.
    std::optional<QPointF> position(const Unit& unit, const QString& card) const;
    void setPosition(const Unit& unit, const QString& card, std::optional<QPointF> position);

    /// What a view keeps for the whole network, such as the ports of a meter wall.
    QJsonValue setting(const QString& name) const { return m_settings.value(name); }
    void setSetting(const QString& name, const QJsonValue& value);

    /// All that is noted of one unit, for a network file, in which its key may be another.
    QJsonObject notesOf(const Unit& unit) const;
    void addNotes(const Unit& unit, const QJsonObject& notes);

    QJsonObject toJson() const;
    void restore(const QJsonObject& json);

signals:
    /// The stable key of the unit concerned; empty for a setting, or for everything.
    void changed(const QString& unitKey);

private:
    QJsonValue note(const Unit& unit, const QString& name) const;
    void setNote(const Unit& unit, const QString& name, const QJsonValue& value);

    QHash<QString, QJsonObject> m_units;
    QJsonObject m_settings;
};

} // namespace signalbox::network
