#include "model/standard/codec/Aes3.h"
#include "model/standard/explain/Explanation.h"
#include "model/standard/objects/AudioObjects.h"
#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace signalbox::standard {
namespace {

/// Fields that mirror a managed object take their label and their words from the catalogue.
class PageExplainer {
    Q_DECLARE_TR_FUNCTIONS(PageExplainer)

public:
    Explanation explained;

    QString operator()(const PortPage& page)
    {
        formatNumber(page.formatNumber);
        QJsonArray peaks;
        for (const Level peak : page.peaks) {
            peaks << peak.value;
            const QString level =
                (peak.value > 0 ? tr("%1 dBFS, overload") : tr("%1 dBFS")).arg(peak.decibels(), 0, 'f', 2);
            explained.rows.push_back(
                {tr("Peak, channel %1").arg(peaks.size()), peak.isOff() ? tr("silence") : level});
        }
        explained.json["peaks"] = peaks;
        return tr("Audio port");
    }

    QString operator()(const Aes3Page& page)
    {
        int number = 0;
        entries("channels", page.channels, [&](const Aes3Page::Channel& channel, QJsonObject& json) {
            explained.rows.push_back({tr("Channel %1").arg(++number)});
            json["channelData"] = QString::fromLatin1(aes3::toOctets(channel.channelData).toHex());
            for (const aes3::Field& status : aes3::describe(channel.channelData))
                explained.rows.push_back({m_indent + status.name, status.value});
            field(json, "userData", obj::aes3UserData, snmp::Value(aes3::toOctets(channel.userData)));
            field(json, "validityError", obj::aes3ValidityError, toValue(channel.validityError));
        });
        return tr("AES3 ancillary data");
    }

    QString operator()(const MixerPage& page)
    {
        entries("inputs", page.inputs, [&](const MixerPage::Input& input, QJsonObject& json) {
            explained.rows.push_back({tr("Input %1").arg(input.number)});
            json["input"] = qint64{input.number};
            number(json, "delay", obj::aMixerInputDelay, input.delay);
            number(json, "level", obj::aMixerInputLevel, input.level.value);
        });
        return tr("Mixer");
    }

    QString operator()(const CrosspointPage& page)
    {
        entries("paths", page.paths, [&](const CrosspointPage::Path& path, QJsonObject& json) {
            explained.rows.push_back({tr("Channel %1 to %2").arg(path.source).arg(path.destination)});
            json["source"] = path.source;
            json["destination"] = path.destination;
            number(json, "phase", obj::aCrosspointPathPhase, path.phase.value);
            number(json, "gain", obj::aCrosspointPathGain, path.gain.value);
        });
        return tr("Crosspoint");
    }

    QString operator()(const ClipPlayerPage& page)
    {
        number(explained.json, "activation", obj::acpActivation, static_cast<int>(page.activation));
        number(explained.json, "selection", obj::acpSelection, page.selection);
        number(explained.json, "trackNumber", obj::acpTrackNumber, page.trackNumber);
        number(explained.json, "mainFader", obj::acpMainFaderLevelNow, page.mainFader.value);
        number(explained.json, "clipFader", obj::acpClipFaderLevelNow, page.clipFader.value);
        return tr("Clip player");
    }

    QString operator()(const LimiterPage& page)
    {
        number(explained.json, "threshold", obj::aLimiterThreshold, page.threshold.value);
        number(explained.json, "attackTime", obj::aLimiterAttackTime, page.attackTime);
        number(explained.json, "gainMakeup", obj::aLimiterGainMakeup, page.gainMakeup.value);
        number(explained.json, "recoveryTime", obj::aLimiterRecoveryTime, page.recoveryTime);
        number(explained.json, "recoveryMode", obj::aLimiterRecoveryMode,
               static_cast<int>(page.recoveryMode));
        return tr("Limiter");
    }

    QString operator()(const ConverterPage& page)
    {
        field(explained.json, "enabled", obj::aConverterEnabled, toValue(page.enabled));
        field(explained.json, "dithering", obj::aConverterDithering, toValue(page.dithering));
        field(explained.json, "error", obj::aConverterError, toValue(!page.converting));
        formatNumber(page.formatNumber);
        return tr("Converter");
    }

    QString operator()(const LevelAlarmPage& page)
    {
        field(explained.json, "enabled", obj::alaEnabled, toValue(page.enabled));
        number(explained.json, "status", obj::alaStatus, static_cast<int>(page.status));
        number(explained.json, "counter", obj::alaCounter, page.counter);
        number(explained.json, "threshold", obj::alaThreshold, page.threshold.value);
        number(explained.json, "warningTime", obj::alaWarningTime, page.warningTime);
        number(explained.json, "failureTime", obj::alaFailureTime, page.failureTime);
        return tr("Level alarm");
    }

private:
    void field(QJsonObject& json, const char* key, const ObjectDef& def, const snmp::Value& value)
    {
        json[QLatin1String(key)] = toJson(&def, value);
        explained.rows.push_back({m_indent + labelOf(def), typedValue(&def, value)});
    }

    void number(QJsonObject& json, const char* key, const ObjectDef& def, std::int64_t value)
    {
        field(json, key, def, snmp::Value(value));
    }

    void formatNumber(std::uint32_t value)
    {
        explained.json["formatNumber"] = qint64{value};
        explained.rows.push_back({tr("Format"), tr("number %1 in the unit's format map").arg(value)});
    }

    template <typename Entry, typename Explain>
    void entries(const char* key, const std::vector<Entry>& list, Explain explain)
    {
        m_indent = QStringLiteral("  ");
        QJsonArray array;
        for (const Entry& entry : list) {
            QJsonObject json;
            explain(entry, json);
            array << json;
        }
        explained.json[QLatin1String(key)] = array;
    }

    QString m_indent;
};

} // namespace

Result<Explanation> explainPage(PageGroup group, QByteArrayView octets)
{
    return decodePage(group, octets).map([&](const StatusPage& page) {
        PageExplainer explainer;
        Explanation& explained = explainer.explained;
        explained.json = {{"group", keywordOf(group)},
                          {"page", pageNumberOf(page)},
                          {"block", qint64{blockOf(page).value}}};
        const QString kind = std::visit(explainer, page);
        explained.summary = PageExplainer::tr("%1 page of block %2").arg(kind).arg(blockOf(page).value);
        return explained;
    });
}

} // namespace signalbox::standard
