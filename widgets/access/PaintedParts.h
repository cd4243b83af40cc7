#pragma once

#include "widgets/access/Reading.h"

#include <QAbstractScrollArea>
#include <QAccessibleWidget>

#include <deque>
#include <map>
#include <optional>

namespace signalbox::widgets {

/// One thing that a view paints for itself, such as a card or a cell, as it is now.
struct PaintedPart {
    QString name;
    Reading reading;
    /// In the viewport.
    QRect area;
};

template <typename Key>
class AccessiblePart;

/// Gives a screen reader the things that a view paints, as children ahead of its child widgets. An object is
/// made only when it is asked for, and holds nothing but its key, so what it says is never out of date.
template <typename Key>
class PaintedParts : public QAccessibleWidget {
public:
    PaintedParts(QAbstractScrollArea* view, QAccessible::Role role) : QAccessibleWidget(view, role) {}
    ~PaintedParts() override
    {
        for (const auto& [key, id] : m_made)
            QAccessible::deleteAccessibleInterface(id);
    }

    virtual int partCount() const = 0;
    virtual Key keyAt(int index) const = 0;
    /// -1 for one that is not among the children.
    virtual int indexOf(const Key& key) const = 0;
    virtual std::optional<Key> keyUnder(QPoint inViewport) const = 0;
    virtual std::optional<Key> currentKey() const = 0;
    /// Nothing once it has gone.
    virtual std::optional<PaintedPart> describe(const Key& key) const = 0;
    /// Moves the view's cursor there. It must write nothing to a unit.
    virtual void choose(const Key& key) = 0;

    QAbstractScrollArea& area() const { return *static_cast<QAbstractScrollArea*>(widget()); }

    int childCount() const override { return shownParts() + QAccessibleWidget::childCount(); }
    QAccessibleInterface* child(int index) const override
    {
        if (index < 0)
            return nullptr;
        return index < shownParts() ? part(keyAt(index)) : QAccessibleWidget::child(index - shownParts());
    }
    int indexOfChild(const QAccessibleInterface* child) const override
    {
        if (const auto* painted = dynamic_cast<const AccessiblePart<Key>*>(child))
            return painted->parent() == this ? indexOf(painted->key()) : -1;
        const int index = QAccessibleWidget::indexOfChild(child);
        return index < 0 ? index : shownParts() + index;
    }
    QAccessibleInterface* childAt(int x, int y) const override
    {
        const QPoint point = area().viewport()->mapFromGlobal(QPoint(x, y));
        const auto key = area().viewport()->rect().contains(point) ? keyUnder(point) : std::nullopt;
        return key ? part(*key) : nullptr;
    }
    QAccessibleInterface* focusChild() const override
    {
        const auto key = area().hasFocus() ? currentKey() : std::nullopt;
        return key ? part(*key) : QAccessibleWidget::focusChild();
    }

protected:
    virtual AccessiblePart<Key>* makePart(const Key& key) { return new AccessiblePart<Key>(*this, key); }

    QAccessibleInterface* part(const Key& key) const
    {
        if (const auto found = m_made.find(key); found != m_made.end())
            return QAccessible::accessibleInterface(found->second);
        // More than the largest screen shows at once.
        constexpr std::size_t mostKept = 20'000;
        if (m_made.size() >= mostKept) {
            QAccessible::deleteAccessibleInterface(m_made.extract(m_oldestFirst.front()).mapped());
            m_oldestFirst.pop_front();
        }
        QAccessibleInterface* made = const_cast<PaintedParts*>(this)->makePart(key);
        m_made[key] = QAccessible::registerAccessibleInterface(made);
        m_oldestFirst.push_back(key);
        return made;
    }

private:
    /// A hidden view does not follow the network, so it has nothing true to say.
    int shownParts() const { return area().isVisible() ? partCount() : 0; }

    mutable std::map<Key, QAccessible::Id> m_made;
    mutable std::deque<Key> m_oldestFirst;
};

template <typename Key>
class AccessiblePart : public QAccessibleInterface, public QAccessibleActionInterface {
public:
    AccessiblePart(PaintedParts<Key>& owner, Key key) : m_owner(owner), m_key(std::move(key)) {}

    const Key& key() const { return m_key; }

    bool isValid() const override { return m_owner.isValid(); }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return m_owner.window(); }
    QAccessibleInterface* parent() const override { return &m_owner; }
    QAccessibleInterface* child(int) const override { return nullptr; }
    QAccessibleInterface* childAt(int, int) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface*) const override { return -1; }

    /// Even in a table, where Orca would read out the whole row at each step down.
    QAccessible::Role role() const override { return QAccessible::ListItem; }
    QString text(QAccessible::Text kind) const override
    {
        const PaintedPart part = now().value_or(PaintedPart());
        return kind == QAccessible::Name ? part.name : part.reading.text(kind);
    }
    void setText(QAccessible::Text, const QString&) override {}
    QRect rect() const override
    {
        const auto part = now();
        return part ? part->area.translated(m_owner.area().viewport()->mapToGlobal(QPoint())) : QRect();
    }
    QAccessible::State state() const override
    {
        QAccessible::State state;
        const auto part = now();
        state.invisible = !part;
        if (part) {
            state.focusable = state.selectable = true;
            state.selected = m_owner.currentKey() == m_key;
            state.focused = state.selected && m_owner.area().hasFocus();
            state.offscreen = !m_owner.area().viewport()->rect().intersects(part->area);
        }
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this)
                                                    : nullptr;
    }
    QStringList actionNames() const override { return {setFocusAction()}; }
    QStringList keyBindingsForAction(const QString&) const override { return {}; }
    void doAction(const QString& name) override
    {
        if (name != setFocusAction() || !now())
            return;
        m_owner.area().setFocus();
        m_owner.choose(m_key);
    }

private:
    std::optional<PaintedPart> now() const
    {
        return m_owner.isValid() && m_owner.area().isVisible() ? m_owner.describe(m_key) : std::nullopt;
    }

    PaintedParts<Key>& m_owner;
    Key m_key;
};

} // namespace signalbox::widgets
