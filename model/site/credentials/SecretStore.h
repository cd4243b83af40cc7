#pragma once

#include "snmp/Result.h"

#include <QByteArray>

#include <functional>
#include <memory>

class QObject;

namespace signalbox::site {

/// Where secrets are kept between runs. Handlers run from the event loop, unless `receiver` has gone.
class SecretStore {
public:
    SecretStore() = default;
    virtual ~SecretStore() = default;
    Q_DISABLE_COPY_MOVE(SecretStore)

    /// Empty where nothing is kept for that site. A failure means that the store cannot be used.
    virtual void read(const QString& sitePath, QObject* receiver,
                      std::function<void(const Result<QByteArray>&)> done) = 0;
    /// Empty secrets remove the entry.
    virtual void write(const QString& sitePath, const QByteArray& secrets, QObject* receiver,
                       std::function<void(const Result<void>&)> done) = 0;
};

/// The system's keychain, with no fallback to a file. Null where SIGNALBOX_KEYCHAIN is "off".
std::unique_ptr<SecretStore> systemKeychain();

} // namespace signalbox::site
