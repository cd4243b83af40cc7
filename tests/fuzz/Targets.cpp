#include "tests/fuzz/Targets.h"

#include <algorithm>

namespace signalbox::fuzz {

std::vector<Target> allTargets()
{
    std::vector<Target> targets = wireTargets();
    std::ranges::move(fileTargets(), std::back_inserter(targets));
    std::ranges::move(unitTargets(), std::back_inserter(targets));
    return targets;
}

void promise(bool holds, std::source_location where)
{
    if (!holds)
        qFatal("The promise at %s:%u is broken.", where.file_name(), unsigned{where.line()});
}

} // namespace signalbox::fuzz
