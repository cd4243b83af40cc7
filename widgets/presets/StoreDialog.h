#pragma once

#include "model/network/UnitId.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace signalbox::widgets {

class Context;
class Note;
class PresetShelf;

/// Asks for a name and for what to store, reads that afresh, and puts it on the shelf. It deletes itself.
class StoreDialog final : public QDialog {
    Q_OBJECT

public:
    StoreDialog(Context& context, PresetShelf& shelf, QWidget* parent);

signals:
    void stored(const QString& name, const QString& leftOut);

private:
    void listBlocks();
    void readUnits();
    void store(const std::vector<network::UnitId>& units, const QStringList& leftOut);

    Context& m_context;
    PresetShelf& m_shelf;
    QLineEdit* m_name;
    QComboBox* m_unit;
    QComboBox* m_block;
    Note* m_note;
    QPushButton* m_store = nullptr;
};

} // namespace signalbox::widgets
