#include "model/site/credentials/SecretStore.h"

#include <QObject>

#include <qt6keychain/keychain.h>

namespace signalbox::site {
namespace {

constexpr const char* keychainService = "Signalbox";

/// A job deletes itself.
void startKeychainJob(QKeychain::Job* job, const QString& sitePath, QObject* receiver,
                      const std::function<void(const Result<void>&)>& done)
{
    job->setInsecureFallback(false);
    job->setKey(sitePath);
    QObject::connect(job, &QKeychain::Job::finished, receiver, [job, done] {
        const bool fine = job->error() == QKeychain::NoError || job->error() == QKeychain::EntryNotFound;
        done(fine ? Result<void>() : failure(job->errorString()));
    });
    job->start();
}

class SystemKeychain final : public SecretStore {
public:
    void read(const QString& sitePath, QObject* receiver,
              std::function<void(const Result<QByteArray>&)> done) override
    {
        auto* job = new QKeychain::ReadPasswordJob(keychainService);
        startKeychainJob(job, sitePath, receiver, [job, done = std::move(done)](const Result<void>& result) {
            done(result.map([job] { return job->textData().toUtf8(); }));
        });
    }

    void write(const QString& sitePath, const QByteArray& secrets, QObject* receiver,
               std::function<void(const Result<void>&)> done) override
    {
        if (secrets.isEmpty()) {
            startKeychainJob(new QKeychain::DeletePasswordJob(keychainService), sitePath, receiver, done);
            return;
        }
        auto* job = new QKeychain::WritePasswordJob(keychainService);
        job->setTextData(QString::fromUtf8(secrets));
        startKeychainJob(job, sitePath, receiver, done);
    }
};

} // namespace

std::unique_ptr<SecretStore> systemKeychain()
{
    return qEnvironmentVariable("SIGNALBOX_KEYCHAIN") == "off" ? nullptr : std::make_unique<SystemKeychain>();
}

} // namespace signalbox::site
