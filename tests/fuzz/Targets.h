#pragma once

#include <QByteArray>
#include <QByteArrayList>

#include <functional>
#include <source_location>
#include <vector>

namespace signalbox::fuzz {

/// One parser, and what is done with whatever it accepts.
struct Target {
    QByteArray name;
    /// Whether the input was accepted. Ends the program if a promise is broken.
    std::function<bool(const QByteArray&)> run;
    /// Inputs that it accepts, from which the fuzzer starts.
    QByteArrayList seeds;
};

std::vector<Target> wireTargets();
std::vector<Target> fileTargets();
std::vector<Target> unitTargets();
/// All three lists.
std::vector<Target> allTargets();

void promise(bool holds, std::source_location where = std::source_location::current());

} // namespace signalbox::fuzz
