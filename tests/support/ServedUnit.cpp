#include "tests/support/ServedUnit.h"

#include "tests/support/Paths.h"

#include <QFile>
#include <QRegularExpression>

namespace signalbox::test {

ServedUnit::ServedUnit(const QByteArray& keys, QStringList options)
{
    if (QFile file(m_folder.filePath("unit.json")); !keys.isEmpty() && file.open(QIODevice::WriteOnly)) {
        file.write(R"({"format": "signalbox-network", "version": 1, "units": [{)" + keys + "}]}");
        options << file.fileName();
    }
    m_server.emplace(builtProgram("signalboxctl"), QStringList{"serve", "--port", "0", "--json"} + options);
    address =
        QRegularExpression(R"re("address":"([^"]+)")re").match(m_server->awaitOutput("}]}")).captured(1);
    if (address.isEmpty())
        qFatal("The unit did not start.");
}

QJsonValue ServedUnit::get(const QString& object) const
{
    return signalboxctl({"get", address, object, "--json"}).json().value(object);
}

bool ServedUnit::set(const QString& assignment) const
{
    return signalboxctl({"set", address, assignment, "-c", "supervisor"}).status == 0;
}

} // namespace signalbox::test
