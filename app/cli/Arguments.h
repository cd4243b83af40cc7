#pragma once

#include "snmp/Result.h"

#include <QJsonObject>
#include <QStringList>

#include <functional>
#include <memory>
#include <optional>

namespace CLI {
class App;
}

namespace signalbox::app {

/// Binds a command's arguments to its members. It keeps CLI11, which is slow to compile, in one file.
class Arguments {
public:
    /// The whole program's.
    Arguments(const QString& description, const QString& footer, const QString& version);

    /// `chosen` is called during parse() if the command line names this command.
    Arguments command(const char* name, const QString& summary, const std::function<void()>& chosen);
    /// True if there is a command to run; false if help or the version was asked for, and has been printed.
    Result<bool> parse(const QStringList& words);
    /// Every command and argument, with its help. CLI11 lays out its own help differently in each release.
    QJsonObject description() const;

    enum class Need { Required, Optional };
    void positional(const char* name, QString& value, const QString& help, Need need = Need::Required);
    void positional(const char* name, QStringList& values, const QString& help, Need need = Need::Required);

    /// Names are as in "-c,--community".
    void flag(const char* names, bool& value, const QString& help);
    void option(const char* names, const char* valueName, std::optional<QString>& value, const QString& help);
    /// May be repeated.
    void option(const char* names, const char* valueName, QStringList& values, const QString& help);
    void option(const char* names, const char* valueName, std::optional<int>& value, int least, int most,
                const QString& help);
    void option(const char* names, const char* valueName, std::optional<double>& value, double least,
                double most, const QString& help);
    /// A required option with two values, as in "--from UNIT BLOCK".
    void pair(const char* names, const char* valueNames, QStringList& values, const QString& help);

private:
    explicit Arguments(std::shared_ptr<CLI::App> app) : m_app(std::move(app)) {}

    std::shared_ptr<CLI::App> m_app;
};

} // namespace signalbox::app
