#pragma once

#include "model/network/Terminal.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QStackedWidget;
class QTabBar;

namespace signalbox::widgets {

class EndpointPicker;
class Endpoints;
class Label;
class MatrixView;
class Router;
class TakePane;

/// Routing across the network, as a matrix or as two lists, above the list of calls.
class RoutingView final : public QWidget {
    Q_OBJECT

public:
    explicit RoutingView(network::Terminal& terminal, QWidget* parent = nullptr);

signals:
    /// The id is empty when nothing is selected.
    void callSelected(signalbox::network::InputRef destination, const QByteArray& id);
    void mapRequested();
    void mixerRequested(signalbox::network::BlockRef mixer);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Filter {
        QLineEdit* text;
        Label* hidden;
    };

    Filter makeFilter(const QString& name);
    QWidget* makeTools();
    bool showsMatrix() const;
    void showMode();
    void list();
    void followDestination();
    void disarm();

    Router* m_router;
    Endpoints* m_endpoints;
    QTabBar* m_mode;
    Filter m_sourceFilter;
    Filter m_destinationFilter;
    QCheckBox* m_inner;
    QWidget* m_folding;
    QStackedWidget* m_pages;
    MatrixView* m_matrix;
    EndpointPicker* m_picker;
    TakePane* m_pane;
};

} // namespace signalbox::widgets
