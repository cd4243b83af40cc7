#pragma once

#include "widgets/finder/Finds.h"

#include <QTreeWidget>

class QLineEdit;

namespace signalbox::widgets {

/// The list that drops from the search field.
/// The field keeps the focus, and its arrows and Enter work the list.
class Finder final : public QTreeWidget {
    Q_OBJECT

public:
    /// It floats over `parent`, and searches the menus of that one's window.
    Finder(Context& context, QLineEdit& field, QWidget& parent);

private:
    void search();
    void place();
    void open(int row);
    bool eventFilter(QObject* watched, QEvent* event) override;

    Context& m_context;
    QLineEdit& m_field;
    std::vector<Find> m_finds;
};

} // namespace signalbox::widgets
