#pragma once

#include "widgets/panels/Panel.h"

class QPushButton;

namespace signalbox::widgets {

/// A network port: its link, the calls on it, and taking it out of service (Part 5-1, 5.4.2).
class NetworkPortPanel final : public Panel {
    Q_OBJECT

public:
    explicit NetworkPortPanel(const Subject& subject);

private:
    void refresh() override;
    void openOrClose();
    void addTrunk();
    void showCalls();

    Note* m_link;
    Field* m_state = nullptr;
    QPushButton* m_openOrClose;
    Note* m_trunkProblem;
    Label* m_calls;
};

/// Says in a note whether a port is up or barred, and what it is linked to.
void describeLink(const Subject& subject, standard::BlockId port, Note& note);

} // namespace signalbox::widgets
