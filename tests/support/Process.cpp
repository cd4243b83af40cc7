#include "tests/support/Process.h"

#include "tests/support/Paths.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QJsonDocument>
#include <QSet>
#include <QTimer>
#include <QUdpSocket>

namespace signalbox::test {
namespace {

bool handleEventsUntil(const std::function<bool()>& condition)
{
    const QDeadlineTimer deadline(std::chrono::seconds(120));
    QTimer wakeUp;
    wakeUp.start(50);
    while (!condition() && !deadline.hasExpired())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return condition();
}

} // namespace

QJsonObject Finished::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

Finished run(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    const bool ended = process.waitForStarted() &&
                       handleEventsUntil([&] { return process.state() == QProcess::NotRunning; });
    return {ended && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

Finished signalboxctl(const QStringList& arguments)
{
    return run(builtProgram("signalboxctl"), arguments);
}

Server::Server(const QString& program, const QStringList& arguments)
{
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.start(program, arguments);
    m_process.waitForStarted();
}

Server::~Server()
{
    m_process.terminate();
    if (!m_process.waitForFinished(5000)) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

QString Server::awaitOutput(const QString& text)
{
    const auto holdsText = [&] { return (m_output += m_process.readAll()).contains(text.toUtf8()); };
    handleEventsUntil([&] { return holdsText() || m_process.state() == QProcess::NotRunning; });
    if (holdsText())
        return m_output;
    qWarning("%s never printed \"%s\", only: %s", qPrintable(m_process.program()), qPrintable(text),
             m_output.constData());
    return {};
}

quint16 freePort()
{
    static QSet<quint16> given;
    for (;;) {
        QUdpSocket socket;
        socket.bind(QHostAddress::LocalHost, 0);
        if (socket.localPort() == 0 || !given.contains(socket.localPort()))
            return *given.insert(socket.localPort());
    }
}

} // namespace signalbox::test
