#include "model/reference/file/Identifiers.h"

#include "model/reference/Vocabulary.h"
#include "model/standard/codec/Octets.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QSysInfo>

namespace signalbox::reference {

namespace {

/// The first octet marks it as locally administered.
standard::Eui64 localIdentifierFrom(std::uint64_t bits)
{
    return {std::uint64_t{0x02} << 56U | bits >> 8U};
}

} // namespace

standard::Eui64 randomIdentifier()
{
    return localIdentifierFrom(QRandomGenerator::system()->generate64());
}

void deriveIdentifiers(standard::NetworkFile& file, const PlantOptions& options)
{
    QJsonArray facts{QString(QSysInfo::machineUniqueId()), QSysInfo::machineHostName(),
                     options.address.toString(), options.firstPort};
    for (const standard::NetworkFile::Unit& unit : file.units) {
        const QJsonObject trunks = unit.extras.value("trunks").toObject();
        facts << unit.objects.get(obj::unitName()).value_or(QString());
        for (const auto trunk : trunks)
            facts << trunk.toObject().value("listen").toString() << trunk.toObject().value("call").toString();
    }
    QByteArray digest = QJsonDocument(facts).toJson();
    for (standard::NetworkFile::Unit& unit : file.units) {
        digest = QCryptographicHash::hash(digest, QCryptographicHash::Sha256);
        if (!unit.objects.contains(obj::unitIdentifier()))
            unit.objects.set(obj::unitIdentifier().to(
                localIdentifierFrom(standard::numberFrom(digest.first(8))).toOctets()));
    }
}

} // namespace signalbox::reference
