#include "model/network/Annotations.h"

#include "model/network/unit/Unit.h"

#include <QJsonArray>

namespace signalbox::network {
namespace {

using standard::BlockId;

QString noteName(const char* kind, BlockId block)
{
    return QString(kind) + '.' + QString::number(block.value);
}

const QJsonValue noNote(QJsonValue::Undefined);

} // namespace

QString Annotations::label(const Unit& unit, BlockId block) const
{
    return note(unit, noteName("label", block)).toString();
}

void Annotations::setLabel(const Unit& unit, BlockId block, const QString& label)
{
    setNote(unit, noteName("label", block), label.isEmpty() ? noNote : QJsonValue(label));
}

QString Annotations::blockName(const Unit& unit, BlockId block) const
{
    if (QString own = unit.portName(block); !own.isEmpty())
        return own;
    if (QString given = label(unit, block); !given.isEmpty())
        return given;
    //: A kind of block and its number: "Mixer 3".
    return tr("%1 %2").arg(nameOf(unit.structure().kindOf(block)), QString::number(block.value));
}

bool Annotations::isSelector(const Unit& unit, BlockId block) const
{
    return note(unit, noteName("selector", block)).toBool();
}

void Annotations::setSelector(const Unit& unit, BlockId block, bool selector)
{
    setNote(unit, noteName("selector", block), selector ? QJsonValue(true) : noNote);
}

std::optional<QPointF> Annotations::position(const Unit& unit, const QString& card) const
{
    const QJsonArray point = note(unit, "position." + card).toArray();
    if (point.size() != 2)
        return std::nullopt;
    return QPointF(point[0].toDouble(), point[1].toDouble());
}

void Annotations::setPosition(const Unit& unit, const QString& card, std::optional<QPointF> position)
{
    setNote(unit, "position." + card,
            position ? QJsonValue(QJsonArray{position->x(), position->y()}) : noNote);
}

void Annotations::setSetting(const QString& name, const QJsonValue& value)
{
    if (setting(name) == value)
        return;
    m_settings.insert(name, value);
    emit changed({});
}

QJsonObject Annotations::notesOf(const Unit& unit) const
{
    return m_units.value(unit.stableKey());
}

void Annotations::addNotes(const Unit& unit, const QJsonObject& notes)
{
    for (auto each = notes.begin(); each != notes.end(); ++each)
        setNote(unit, each.key(), each.value());
}

QJsonObject Annotations::toJson() const
{
    QJsonObject units;
    for (auto unit = m_units.begin(); unit != m_units.end(); ++unit)
        units.insert(unit.key(), unit.value());
    return {{"units", units}, {"settings", m_settings}};
}

void Annotations::restore(const QJsonObject& json)
{
    const QJsonObject units = json["units"].toObject();
    m_units.clear();
    for (auto unit = units.begin(); unit != units.end(); ++unit)
        m_units.insert(unit.key(), unit.value().toObject());
    m_settings = json["settings"].toObject();
    emit changed({});
}

QJsonValue Annotations::note(const Unit& unit, const QString& name) const
{
    return m_units.value(unit.stableKey()).value(name);
}

void Annotations::setNote(const Unit& unit, const QString& name, const QJsonValue& value)
{
    if (note(unit, name) == value)
        return;
    m_units[unit.stableKey()].insert(name, value);
    emit changed(unit.stableKey());
}

} // namespace signalbox::network
