#pragma once

#include "model/loopback/SignalGenerator.h"
#include "model/loopback/adapters/PortListener.h"

#include <QWidget>

class QComboBox;
class QPushButton;
class QVBoxLayout;

namespace signalbox::widgets {

class Context;
class Label;

/// Leaves test signals running on reference inputs, and plays a reference output on the sound card.
class SignalDesk final : public QWidget {
    Q_OBJECT

public:
    SignalDesk(Context& context, network::AudioRig& rig);

    /// The ports that its two buttons act on.
    void aimAt(std::optional<network::BlockRef> input, std::optional<network::BlockRef> output);

private:
    void listRunning();
    void addRunning(const QString& words, const std::function<void()>& stop);

    Context& m_context;
    loopback::SignalGenerator m_generator;
    loopback::PortListener m_listener;
    std::optional<network::BlockRef> m_input;
    std::optional<network::BlockRef> m_output;
    QComboBox* m_signal;
    QPushButton* m_play;
    QPushButton* m_listen;
    Label* m_problem;
    QVBoxLayout* m_running;
};

} // namespace signalbox::widgets
