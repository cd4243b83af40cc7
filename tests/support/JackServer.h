#pragma once

#include "tests/support/Process.h"

namespace signalbox::test {

/// A JACK server of the test's own, with no sound card behind it.
class JackServer {
public:
    /// From now on this process, and the programs that it starts, look for a server of this name only.
    static void choose(const QString& name);

    /// Starts the one that was chosen.
    explicit JackServer(int rate = 48000, int period = 1024);

private:
    Server m_server;
};

} // namespace signalbox::test
