#pragma once

#include <QTableView>

namespace signalbox::widgets {

class CrosspointModel;

/// The cells of a crosspoint. What is typed goes to every selected cell.
class CrosspointGrid final : public QTableView {
    Q_OBJECT

public:
    explicit CrosspointGrid(CrosspointModel& model);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void typed(const QModelIndexList& cells, const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitCells();

    CrosspointModel& m_model;
};

} // namespace signalbox::widgets
