#pragma once

#include "model/site/credentials/SecretStore.h"

#include <QHash>
#include <QObject>

namespace signalbox::test {

/// Stands in for the system's keychain, which tests must not touch.
class MemorySecrets final : public site::SecretStore {
public:
    void read(const QString& sitePath, QObject* receiver,
              std::function<void(const Result<QByteArray>&)> done) override
    {
        const Result<QByteArray> result =
            locked ? failure("locked") : Result<QByteArray>(entries.value(sitePath));
        QMetaObject::invokeMethod(receiver, [done, result] { done(result); }, Qt::QueuedConnection);
    }

    void write(const QString& sitePath, const QByteArray& secrets, QObject* receiver,
               std::function<void(const Result<void>&)> done) override
    {
        const Result<void> result = locked ? failure("locked") : Result<void>();
        if (result)
            entries[sitePath] = secrets;
        QMetaObject::invokeMethod(receiver, [done, result] { done(result); }, Qt::QueuedConnection);
    }

    QHash<QString, QByteArray> entries;
    bool locked = false;
};

} // namespace signalbox::test
