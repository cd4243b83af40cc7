#pragma once

#include "app/cli/Arguments.h"
#include "app/cli/Console.h"

#include <QCoreApplication>

namespace signalbox::app {

/// One of signalboxctl's commands; main.cpp lists them.
class Command {
    Q_DECLARE_TR_FUNCTIONS(Command)

public:
    Command() = default;
    virtual ~Command() = default;
    Q_DISABLE_COPY_MOVE(Command)

    virtual void declare(Arguments& arguments) = 0;
    /// Whether, with the arguments that it was given, it will lay out text or pictures.
    virtual bool draws() const { return false; }
    virtual Ending run(const Console& console) = 0;
};

} // namespace signalbox::app
