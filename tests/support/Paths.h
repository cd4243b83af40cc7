#pragma once

#include <QString>

namespace signalbox::test {

/// A path in the checkout, such as "tests/data/annex-e.json".
QString sourcePath(const QString& relative);

/// One of the programs that were built beside the running test.
QString builtProgram(const QString& name);

} // namespace signalbox::test
