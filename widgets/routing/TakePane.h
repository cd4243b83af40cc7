#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/routing/Router.h"

#include <QWidget>

class QPushButton;

namespace signalbox::widgets {

class Label;
class Note;

/// Beside both routing views: what is armed and what it will replace, the call options, Take and Clear, and a
/// result for each crosspoint of the latest salvo.
class TakePane final : public QWidget {
    Q_OBJECT

public:
    explicit TakePane(Router& router);

    /// The destination that Clear acts on.
    void setDestination(std::optional<network::InputRef> destination);
    /// What to do next, for while nothing is armed.
    void setHint(const QString& hint);
    /// Why something could not be armed.
    void showRefusal(const QString& reason);
    void refresh();

signals:
    void disarmRequested();
    void mixerRequested(signalbox::network::BlockRef mixer);

private:
    QWidget* makeList();
    void showArmed();
    QWidget* makeResultCard(network::InputRef destination);
    void showResults();

    Router& m_router;
    std::optional<network::InputRef> m_destination;
    Label* m_heading;
    Label* m_hint;
    Note* m_refusal;
    QVBoxLayout* m_armedLayout;
    KeyedWidgets<network::InputRef> m_armed;
    std::vector<network::Interest> m_armedUnits;
    Label* m_resultsHeading;
    QVBoxLayout* m_resultLayout;
    KeyedWidgets<network::InputRef> m_results;
    Note* m_role;
    QPushButton* m_take;
    QPushButton* m_disarm;
    QPushButton* m_clear;
};

} // namespace signalbox::widgets
