#pragma once

#include "tests/support/Process.h"

#include <QTemporaryDir>

#include <optional>

namespace signalbox::test {

/// A PulseAudio server of the test's own, on a private socket.
/// While it lives, this process and the programs that it starts use it instead of the desktop's,
/// so no test is heard and none depends on the machine's cards.
class SoundServer {
public:
    enum class Cards {
        None,
        /// What is played on "CardOut" comes back on "CardIn", with left and right crossed.
        CrossedLoop,
    };

    explicit SoundServer(Cards cards);

private:
    QTemporaryDir m_folder;
    std::optional<Server> m_server;
};

} // namespace signalbox::test
