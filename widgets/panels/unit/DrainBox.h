#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/panels/Panel.h"

#include <QPointer>

class QPushButton;

namespace signalbox::network {
class Drain;
}

namespace signalbox::widgets {

/// Drains one network port, or with the unit as its subject all of them, and reports on each call. A drain
/// carries on when the panel is left, and its report is still there on coming back.
class DrainBox final : public QWidget {
    Q_OBJECT

public:
    explicit DrainBox(const Subject& subject);

private:
    std::vector<standard::BlockId> ports() const;
    standard::Assignments unbarring() const;
    QString drainName() const;
    void start();
    void returnToService();
    void follow(network::Drain* drain);
    void refresh();
    void showVerdict();

    Subject m_subject;
    QPointer<network::Drain> m_drain;
    QPushButton* m_start;
    QPushButton* m_restore;
    Note* m_verdict;
    Note* m_refusal;
    QVBoxLayout* m_moveLayout;
    KeyedWidgets<std::size_t, Note> m_moves;
};

} // namespace signalbox::widgets
