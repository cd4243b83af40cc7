#pragma once

#include "tests/support/Process.h"

#include <QTemporaryDir>

#include <optional>

namespace signalbox::test {

/// `signalboxctl serve` on a free port, for as long as this lives.
class ServedUnit {
public:
    /// `keys` is the unit's JSON but for its braces. With none, the options must say what to serve.
    explicit ServedUnit(const QByteArray& keys, QStringList options = {});

    /// Undefined where it has no such object.
    QJsonValue get(const QString& object) const;
    bool set(const QString& assignment) const;
    Server& server() { return *m_server; }

    QString address;

private:
    QTemporaryDir m_folder;
    std::optional<Server> m_server;
};

} // namespace signalbox::test
