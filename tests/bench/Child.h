#pragma once

#include <QProcess>
#include <QStringList>

/// Other programs, and what they cost.
namespace signalbox::bench {

struct Cost {
    double seconds = 0;
    double peakMegabytes = 0;
};

/// Runs a program to its end, with its standard output going to a file. It must exit with 0.
Cost runChild(const QStringList& command, const QString& output);

/// A program that runs for as long as this lives.
class Child {
public:
    Child(const QString& program, const QStringList& arguments);
    ~Child();
    Q_DISABLE_COPY_MOVE(Child)

    QProcess& process() { return m_process; }
    double processorSeconds() const;
    double peakMegabytes() const { return megabytesOf("VmHWM:"); }
    /// Mapped from another process, as the JACK server's graph is into each client.
    double sharedMegabytes() const { return megabytesOf("RssShmem:"); }
    /// The share of one core that it uses over the coming span, in per cent.
    double loadOver(std::chrono::seconds span) const;
    void freeze() const;
    /// Ends it, and returns its standard error.
    QString stop();

private:
    double megabytesOf(const char* figure) const;

    QProcess m_process;
};

/// `signalboxctl serve`, without audio, on free ports.
class ServedPlant : public Child {
public:
    explicit ServedPlant(const QStringList& arguments);

    QStringList addresses;
};

} // namespace signalbox::bench
