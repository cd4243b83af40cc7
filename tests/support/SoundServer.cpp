#include "tests/support/SoundServer.h"

namespace signalbox::test {

SoundServer::SoundServer(Cards cards)
{
    // These stay set afterwards, so that a later slip finds no server instead of a real one.
    const QString socket = m_folder.filePath("socket");
    qputenv("PULSE_SERVER", "unix:" + socket.toLocal8Bit());
    for (const char* folder : {"PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"})
        qputenv(folder, m_folder.path().toLocal8Bit());
    qputenv("ALSA_CONFIG_PATH", "/dev/null"); // Without a server, the cards would be opened directly.
    qputenv("PULSE_COOKIE", m_folder.filePath("cookie").toLocal8Bit());

    QStringList arguments{"-n",
                          "--daemonize=no",
                          "--exit-idle-time=-1",
                          "--use-pid-file=no",
                          "--disable-shm",
                          "--log-target=stderr",
                          "--log-level=info",
                          "--realtime=no",
                          "--high-priority=no",
                          "-L",
                          "module-native-protocol-unix auth-anonymous=1 auth-cookie-enabled=0 socket=" +
                              socket};
    if (cards == Cards::CrossedLoop)
        arguments << "-L"
                  << "module-null-sink sink_name=out format=float32le rate=48000 norewinds=1 "
                     "sink_properties=device.description=CardOut"
                  << "-L"
                  << "module-remap-source source_name=in master=out.monitor remix=no "
                     "master_channel_map=front-left,front-right channel_map=front-right,front-left "
                     "source_properties=device.description=CardIn";
    m_server.emplace("pulseaudio", arguments);
    if (m_server->awaitOutput("Daemon startup complete").isEmpty())
        qFatal("PulseAudio did not start.");
}

} // namespace signalbox::test
