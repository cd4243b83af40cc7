#include "tests/support/Paths.h"

#include <QCoreApplication>

namespace signalbox::test {

QString sourcePath(const QString& relative)
{
    return QStringLiteral(SIGNALBOX_SOURCE_DIR "/") + relative;
}

QString builtProgram(const QString& name)
{
    return QCoreApplication::applicationDirPath() + '/' + name;
}

} // namespace signalbox::test
