#pragma once

#include "snmp/Result.h"

#include <QCoreApplication>
#include <QSize>
#include <QStringList>

#include <optional>

namespace signalbox::app {

/// What the window's command line asks for.
struct Launch {
    Q_DECLARE_TR_FUNCTIONS(Launch)

public:
    /// Prints the help or the version, and ends the program, where either is asked for. It needs no display.
    static Result<Launch> parse(const QStringList& arguments);
    /// The language's code, or nothing for the system's. It is wanted before parse() has anything to say.
    static QString languageFor(const QStringList& arguments);

    bool demo = false;
    /// For a start from the desktop, where nobody would read standard error.
    bool staysOpen = false;
    QString file;
    QStringList addresses;
    QString view;
    QString unit;
    std::optional<std::uint32_t> block;
    QString screenshot;
    std::optional<QSize> size;
    std::optional<bool> light;
};

} // namespace signalbox::app
