#pragma once

#include "model/network/UnitId.h"
#include "snmp/Result.h"
#include "widgets/controls/CellTable.h"
#include "widgets/shell/LazyRefresh.h"

class QBoxLayout;
class QLineEdit;
class QPushButton;

namespace signalbox::network {
struct Block;
class Unit;
} // namespace signalbox::network

namespace signalbox::widgets {

class Context;
class Note;

/// A list of blocks over a row of fields, for setting many at once.
/// A field that is left blank changes nothing.
class SetupPage : public QWidget {
    Q_OBJECT

protected:
    /// The columns follow those for the unit and the block.
    SetupPage(Context& context, const QString& name, const QString& explanation,
              std::vector<CellColumn> columns);

    virtual bool lists(const network::Unit& unit, const network::Block& block) const = 0;
    virtual Cell cellOf(const network::Unit& unit, standard::BlockId block, int column) const = 0;
    /// Why the buttons are disabled, whatever is selected.
    virtual Result<void> checkAllowed() const { return {}; }

    void addField(const QString& label, QWidget* field);
    QLineEdit* addTextField(const QString& label);
    /// `act` is given the selected blocks, and a failure shows beside the fields.
    void addButton(const QString& text,
                   const std::function<Result<void>(const std::vector<network::BlockRef>&)>& act);

    Context& context() const { return m_context; }
    CellTable& table() const { return *m_table; }
    Note& note() const { return *m_note; }
    void refreshSoon() { m_refresh.request(); }

private:
    void relist();
    void enableButtons();
    Cell anyCellOf(network::BlockRef place, int column) const;

    Context& m_context;
    CellModel<network::BlockRef>* m_model;
    CellTable* m_table;
    QLineEdit* m_filter;
    QBoxLayout* m_fields;
    std::vector<QPushButton*> m_buttons;
    Note* m_hint;
    Note* m_note;
    LazyRefresh m_refresh;
};

} // namespace signalbox::widgets
