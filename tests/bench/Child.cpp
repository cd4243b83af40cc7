#include "tests/bench/Child.h"

#include "tests/bench/Report.h"
#include "tests/support/Paths.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace signalbox::bench {
namespace {

constexpr double megabytesInKibibyte = 1024 / 1e6;

QByteArray processFile(const QProcess& process, const char* name)
{
    QFile file(QString("/proc/%1/%2").arg(process.processId()).arg(name));
    require(file.open(QIODevice::ReadOnly), process.program() + " has ended.");
    return file.readAll();
}

} // namespace

Cost runChild(const QStringList& command, const QString& output)
{
    QByteArrayList words;
    for (const QString& word : command)
        words << word.toLocal8Bit();
    std::vector<char*> arguments(static_cast<std::size_t>(words.size()) + 1);
    std::ranges::transform(words, arguments.begin(), [](QByteArray& word) { return word.data(); });
    QFile::remove(output);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, qPrintable(output), O_WRONLY | O_CREAT, 0600);

    const Stopwatch watch;
    pid_t child = 0;
    int status = -1;
    rusage usage{};
    if (posix_spawnp(&child, arguments.front(), &actions, nullptr, arguments.data(), environ) == 0)
        wait4(child, &status, 0, &usage);
    const Cost cost{watch.seconds(), static_cast<double>(usage.ru_maxrss) * megabytesInKibibyte};
    posix_spawn_file_actions_destroy(&actions);
    require(status == 0, command.first() + " failed.");
    return cost;
}

Child::Child(const QString& program, const QStringList& arguments)
{
    m_process.start(program, arguments);
    require(m_process.waitForStarted(), program + " did not start.");
}

Child::~Child()
{
    stop();
}

double Child::processorSeconds() const
{
    // The user and system times are the 12th and 13th fields after the name.
    const QByteArray line = processFile(m_process, "stat");
    const QByteArrayList fields = line.sliced(line.lastIndexOf(')') + 2).split(' ');
    return (fields[11].toDouble() + fields[12].toDouble()) / static_cast<double>(sysconf(_SC_CLK_TCK));
}

double Child::megabytesOf(const char* figure) const
{
    const QByteArrayList words = processFile(m_process, "status").simplified().split(' ');
    return words.value(words.indexOf(figure) + 1).toDouble() * megabytesInKibibyte;
}

double Child::loadOver(std::chrono::seconds span) const
{
    const double before = processorSeconds();
    const Stopwatch watch;
    std::this_thread::sleep_for(span);
    return 100 * (processorSeconds() - before) / watch.seconds();
}

void Child::freeze() const
{
    if (const auto id = static_cast<pid_t>(m_process.processId()); id > 0)
        kill(id, SIGSTOP);
}

QString Child::stop()
{
    if (const auto id = static_cast<pid_t>(m_process.processId()); id > 0) {
        m_process.terminate();
        kill(id, SIGCONT);
        m_process.waitForFinished();
    }
    return m_process.readAllStandardError();
}

ServedPlant::ServedPlant(const QStringList& arguments)
    : Child(test::builtProgram("signalboxctl"),
            QStringList{"serve", "--no-audio", "--port", "0", "--json"} + arguments)
{
    constexpr int patience = 300'000;
    while (!process().canReadLine()) {
        if (!process().waitForReadyRead(patience))
            require(false, "The plant did not start. " + stop());
    }
    for (const auto unit : QJsonDocument::fromJson(process().readLine())["units"].toArray())
        addresses << unit.toObject().value("address").toString();
}

} // namespace signalbox::bench
