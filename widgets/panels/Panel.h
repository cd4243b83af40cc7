#pragma once

#include "model/standard/objects/Catalogue.h"
#include "widgets/controls/bound/Field.h"

#include <QWidget>

class QVBoxLayout;

namespace signalbox::widgets {

class MeterBank;
class MeterView;
class Note;

/// What a panel is about. A null block stands for the unit itself.
struct Subject {
    network::Terminal& terminal;
    MeterBank& meters;
    network::Unit& unit;
    standard::BlockId block;

    const standard::ObjectStore& objects() const { return unit.objects(); }
    network::BlockRef ref() const { return {unit.id(), block}; }
    QString nameOf(standard::BlockId id) const { return terminal.annotations().blockName(unit, id); }
    std::vector<int> inputs() const;
    /// The second parts of the indexes of this block's rows in any of the columns, rising.
    std::vector<int> rowsIn(std::initializer_list<const standard::ObjectDef*> columns) const;

    Binding& bind(const standard::ObjectKey& key, QObject* owner) const;
    Field* field(const standard::ObjectKey& key, const Field::Wording& wording = {}) const;
};

/// Rows under a heading. A section whose rows are all left out is left out too.
class Section final : public QWidget {
    Q_OBJECT

public:
    explicit Section(const QString& heading);

    QVBoxLayout& rows() const { return *m_rows; }
    template <typename Widget>
    Widget* add(Widget* widget)
    {
        addRow(widget);
        return widget;
    }
    void hideIfEmpty();

private:
    void addRow(QWidget* widget);

    QVBoxLayout* m_rows;
};

/// A meter with the name of the port at which it measures. It is left out while there is no such port.
class MeterRow final : public QWidget {
    Q_OBJECT

public:
    explicit MeterRow(const Subject& subject);

    /// `role` is "In" or "Out"; without one, the port is not named.
    void setPort(std::optional<network::BlockRef> port, const QString& role = {});
    MeterView& view() const { return *m_view; }

private:
    Subject m_subject;
    Label* m_caption;
    MeterView* m_view;
};

/// Shows in one note why the latest change to any of several objects failed.
void reportRefusals(Binding& binding, Note& note, const std::function<QString()>& about = {});

/// The controls of one block, or of a unit. Bound controls follow their objects by themselves; whatever else
/// a panel shows, it works out in refresh().
class Panel : public QWidget {
    Q_OBJECT

public:
    /// Brings the panel up to date now. It does so by itself after any change.
    void reconcile();

protected:
    explicit Panel(const Subject& subject);

    const Subject& subject() const { return m_subject; }
    standard::BlockId block() const { return m_subject.block; }
    const standard::ObjectStore& objects() const { return m_subject.objects(); }
    Section& addSection(const QString& heading = {});
    virtual void refresh() = 0;
    void reconcileSoon();

private:
    void nameRolesNeeded();

    Subject m_subject;
    QVBoxLayout* m_layout;
    Note* m_roles;
    Timer m_reconcileInCrawl;
    bool m_reconcilePosted = false;
};

/// The panel for the kind of block that the subject is.
Panel* makePanel(const Subject& subject);

} // namespace signalbox::widgets
