#include "model/standard/explain/Explanation.h"

#include "model/standard/codec/Address.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/codec/SignallingText.h"

#include <QCoreApplication>
#include <QJsonArray>

#include <algorithm>

namespace signalbox::standard {
namespace {

struct ExplanationText {
    Q_DECLARE_TR_FUNCTIONS(ExplanationText)
};

QString lowerHex(const QByteArray& octets)
{
    return QString::fromLatin1(octets.toHex());
}

QJsonObject routeJson(const RouteId& route)
{
    return {
        {"owner", lowerHex(route.owner.toOctets())}, {"call", qint64{route.call}}, {"route", route.route}};
}

QJsonArray explainElements(const std::vector<signalling::Element>& elements, int depth,
                           std::vector<QStringList>& rows)
{
    QJsonArray list;
    for (const signalling::Element& element : elements) {
        const QString name = signalling::keywordOf(element.type);
        const QString text = signalling::describeValue(element);
        rows.push_back({QString(qsizetype{2} * depth, u' ') + name, text});
        QJsonObject json{{"type", static_cast<int>(element.type)}, {"name", name}, {"text", text}};
        if (element.type != signalling::ElementType::Password)
            json["value"] = lowerHex(element.value);
        if (!element.children.empty())
            json["elements"] = explainElements(element.children, depth + 1, rows);
        list << json;
    }
    return list;
}

void explainSubframe(const CellFormat& format, int slot, const Subframe& subframe, QJsonArray& list,
                     std::vector<QStringList>& rows)
{
    // One cell does not say which of a multi-channel frame's cells it is, so it is taken for the first.
    const SamplePlace place = format.placeOf(0, slot);
    const int sample = subframe.sample >> std::max(32 - format.sampleBits(), 0);
    QJsonObject json{{"channel", place.channel + 1}, {"frame", qint64{place.frame}}, {"sample", sample}};
    QString flags;
    for (const auto& [name, set] :
         {std::pair('b', subframe.blockStart), std::pair('c', subframe.channelStatus),
          std::pair('u', subframe.userData), std::pair('v', subframe.invalid)}) {
        if (format.ancillary) {
            json[QString(QLatin1Char(name))] = set;
            flags += set ? QChar(QLatin1Char(name)).toUpper() : u'-';
        }
    }
    if (format.overhead)
        json["damaged"] = subframe.damaged;
    list << json;
    rows.push_back({QString::number(place.channel + 1), QString::number(place.frame + 1),
                    QString::number(sample), flags,
                    subframe.damaged ? ExplanationText::tr("damaged") : QString()});
}

} // namespace

Result<Explanation> explainFormat(const snmp::Oid& oid)
{
    if (const auto transport = transportFromOid(oid))
        return Explanation{ExplanationText::tr("Transport: %1").arg(nameOf(*transport)),
                           {},
                           {{"transport", keywordOf(*transport)}}};
    if (oid == unspecifiedMetadataOid())
        return Explanation{ExplanationText::tr("Unspecified metadata"), {}, {{"metadata", "unspecified"}}};
    return AudioFormat::fromOid(oid).map([](const AudioFormat& format) {
        QJsonObject json{{"codec", keywordOf(format.codec)}};
        if (format.variant != CodecVariant::Unspecified)
            json["variant"] = keywordOf(format.variant);
        if (format.arrangement != Arrangement::Unspecified)
            json["arrangement"] = keywordOf(format.arrangement);
        for (const auto& [key, value] :
             {std::pair("channels", format.channels), std::pair("bitDepth", format.bitDepth),
              std::pair("sampleRate", format.sampleRate), std::pair("bitRate", format.bitRate)}) {
            if (value != 0)
                json[QLatin1String(key)] = value;
        }
        return Explanation{format.name(), {}, json};
    });
}

Result<Explanation> explainAddress(QByteArrayView octets)
{
    return Address::decode(octets).map([&](const Address& address) {
        QJsonArray parts;
        for (const AddressPart& part : address.parts)
            parts << QJsonObject{{"type", static_cast<int>(typeOf(part))}, {"text", describe(part)}};
        QJsonObject json{{"text", address.describe()}, {"parts", parts}};
        const UnitLocator unit = resolvePartner(addressDomain(), octets).value_or(UnitLocator());
        if (!unit.host.isEmpty())
            json["host"] = unit.host;
        if (unit.port)
            json["port"] = *unit.port;
        if (unit.eui64)
            json["eui64"] = lowerHex(unit.eui64->toOctets());
        if (const auto* block = std::get_if<BlockId>(&address.parts.back()))
            json["block"] = qint64{block->value};
        return Explanation{address.describe(), {}, json};
    });
}

Result<Explanation> explainFlow(QByteArrayView octets)
{
    if (octets.size() == FlowId::callIdSize || octets.size() == FlowId::callIdSize + 1) {
        return RouteId::decode(octets.toByteArray().leftJustified(FlowId::callIdSize + 1, '\0'))
            .map([](const RouteId& route) { return Explanation{route.describe(), {}, routeJson(route)}; });
    }
    return FlowId::decode(octets).map([](const FlowId& flow) {
        QJsonObject json = routeJson(flow.route);
        json["towardsOwner"] = flow.towardsOwner;
        json["flow"] = qint64{flow.flow};
        return Explanation{flow.describe(), {}, json};
    });
}

Result<Explanation> explainMessage(QByteArrayView octets)
{
    return signalling::Message::decode(octets).map([](const signalling::Message& message) {
        Explanation explained{signalling::titleOf(message),
                              {},
                              {{"type", signalling::keywordOf(message.type)},
                               {"class", signalling::keywordOf(message.messageClass)},
                               {"acknowledgement", message.acknowledgement},
                               {"fixedPart", lowerHex(message.fixedPart)}}};
        const auto route = message.route();
        if (route)
            explained.json["route"] = routeJson(*route);
        if (message.type == signalling::MessageType::ClearDown) {
            explained.json["serial"] = qint64{message.serial()};
            explained.rows.push_back({ExplanationText::tr("Serial"), QString::number(message.serial())});
        } else {
            explained.rows.push_back({ExplanationText::tr("Fixed part"),
                                      route ? route->describe() : spacedHex(message.fixedPart)});
        }
        explained.json["elements"] = explainElements(message.elements, 0, explained.rows);
        return explained;
    });
}

Result<Explanation> explainCell(const CellFormat& format, QByteArrayView octets)
{
    Cell cell{};
    constexpr qsizetype atmHeaderSize = 5;
    if (octets.size() != std::ssize(cell) && octets.size() != std::ssize(cell) + atmHeaderSize)
        return failure(
            ExplanationText::tr("A cell takes 48 octets, or 53 with its header, not %1.").arg(octets.size()));
    if (!format.isValid())
        return failure(
            ExplanationText::tr("IEC 62365 cannot pack %1 channels of %2-bit subframes in that way.")
                .arg(format.channels)
                .arg(format.subframeBits));
    std::ranges::copy(octets.last(std::ssize(cell)), cell.begin());
    std::vector<Subframe> subframes(static_cast<std::size_t>(format.subframesPerCell()));
    const CellCheck check = unpackCell(format, cell, subframes);

    Explanation explained{
        ExplanationText::tr("%1 samples of %2 bits").arg(subframes.size()).arg(format.sampleBits()),
        {{ExplanationText::tr("Channel"), ExplanationText::tr("Frame"), ExplanationText::tr("Sample"),
          format.ancillary ? QStringLiteral("BCUV") : QString()}},
        {{"sampleBits", format.sampleBits()}}};
    if (format.overhead) {
        explained.summary =
            (check.sequenceDamaged ? ExplanationText::tr("%1, sequence number %2 (damaged), second %3")
                                   : ExplanationText::tr("%1, sequence number %2, second %3"))
                .arg(explained.summary)
                .arg(check.sequencing.number)
                .arg(check.sequencing.second);
        explained.json["sequence"] = qint64{check.sequencing.number};
        explained.json["second"] = qint64{check.sequencing.second};
        explained.json["sequenceDamaged"] = check.sequenceDamaged;
    }
    QJsonArray list;
    int slot = 0;
    for (const Subframe& subframe : subframes)
        explainSubframe(format, slot++, subframe, list, explained.rows);
    explained.json["subframes"] = list;
    return explained;
}

} // namespace signalbox::standard
