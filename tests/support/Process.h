#pragma once

#include <QJsonObject>
#include <QProcess>

namespace signalbox::test {

struct Finished {
    int status = -1; ///< -1 if it did not start, crashed or hung.
    QString out;
    QString err;

    QJsonObject json() const;
};

/// Runs a program to its end. Events are handled meanwhile, so agents on this thread can answer it.
Finished run(const QString& program, const QStringList& arguments);
Finished signalboxctl(const QStringList& arguments);

/// A program that runs for as long as this lives.
class Server {
public:
    Server(const QString& program, const QStringList& arguments);
    ~Server();
    Q_DISABLE_COPY_MOVE(Server)

    /// Waits until its standard output and error hold `text`, and returns them; empty if they never do.
    QString awaitOutput(const QString& text);

private:
    QProcess m_process;
    QByteArray m_output;
};

/// A UDP port on loopback that was free a moment ago, and that no earlier call has returned.
quint16 freePort();

} // namespace signalbox::test
