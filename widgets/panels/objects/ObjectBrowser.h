#pragma once

#include "model/network/Terminal.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;

namespace signalbox::widgets {

class Label;
class Note;
class ObjectTable;
class SteadyTable;

/// Every object of a unit under its name in the standard,
/// with editing where the catalogue and the role allow.
class ObjectBrowser final : public QWidget {
    Q_OBJECT

public:
    explicit ObjectBrowser(network::Terminal& terminal, QWidget* parent = nullptr);

    /// With a block, it begins by showing only that block's objects.
    void browse(network::Unit* unit, standard::BlockId block = {});

private:
    void list();
    void describeSelection();
    void write(const standard::ObjectKey& key, const QString& text);

    network::Terminal& m_terminal;
    network::Unit* m_unit = nullptr;
    standard::BlockId m_block;
    ObjectTable* m_model;
    QLineEdit* m_filter;
    QCheckBox* m_wholeUnit;
    SteadyTable* m_table;
    Note* m_outcome;
    Label* m_details;
};

} // namespace signalbox::widgets
