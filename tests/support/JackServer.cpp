#include "tests/support/JackServer.h"

namespace signalbox::test {

void JackServer::choose(const QString& name)
{
    // A fixed name: JACK has room for eight, and frees the place of one that was killed only for its
    // namesake.
    qputenv("JACK_DEFAULT_SERVER", "signalbox-" + name.toUtf8());
    qputenv("JACK_NO_AUDIO_RESERVATION", "1");
}

JackServer::JackServer(int rate, int period)
    : m_server("jackd", {"-n", qEnvironmentVariable("JACK_DEFAULT_SERVER"), "-d", "dummy", "-r",
                         QString::number(rate), "-p", QString::number(period)})
{
    if (run("jack_wait", {"--wait", "--timeout", "60"}).status != 0)
        qFatal("JACK did not start.");
}

} // namespace signalbox::test
