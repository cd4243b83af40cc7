#include "model/network/unit/PageValues.h"

#include "model/standard/objects/AudioObjects.h"

namespace signalbox::network {
namespace {

using namespace standard;

class PageReader {
public:
    explicit PageReader(const ObjectStore& objects) : m_objects(objects) {}

    PageValues result;

    void operator()(const PortPage& page) { addFormat(obj::aPortFormat(page.block), page.formatNumber); }

    void operator()(const Aes3Page& page)
    {
        int number = 0;
        for (const Aes3Page::Channel& channel : page.channels) {
            ++number;
            add(obj::aes3ChannelData(page.block, number), QByteArrayView(channel.channelData).toByteArray());
            add(obj::aes3UserData(page.block, number), QByteArrayView(channel.userData).toByteArray());
            add(obj::aes3ValidityError(page.block, number), channel.validityError);
        }
    }

    void operator()(const MixerPage& page)
    {
        for (const MixerPage::Input& input : page.inputs) {
            addCount(obj::aMixerInputDelay(page.block, static_cast<int>(input.number)), input.delay);
            add(obj::aMixerInputLevel(page.block, static_cast<int>(input.number)), input.level);
        }
    }

    void operator()(const CrosspointPage& page)
    {
        for (const CrosspointPage::Path& path : page.paths) {
            add(obj::aCrosspointPathPhase(page.block, path.source, path.destination), path.phase);
            add(obj::aCrosspointPathGain(page.block, path.source, path.destination), path.gain);
        }
    }

    void operator()(const ClipPlayerPage& page)
    {
        add(obj::acpActivation(page.block), page.activation);
        addCount(obj::acpSelection(page.block), page.selection);
        addCount(obj::acpTrackNumber(page.block), page.trackNumber);
        add(obj::acpMainFaderLevelNow(page.block), page.mainFader);
        add(obj::acpClipFaderLevelNow(page.block), page.clipFader);
    }

    void operator()(const LimiterPage& page)
    {
        add(obj::aLimiterThreshold(page.block), page.threshold);
        addCount(obj::aLimiterAttackTime(page.block), page.attackTime);
        add(obj::aLimiterGainMakeup(page.block), page.gainMakeup);
        addCount(obj::aLimiterRecoveryTime(page.block), page.recoveryTime);
        add(obj::aLimiterRecoveryMode(page.block), page.recoveryMode);
    }

    void operator()(const ConverterPage& page)
    {
        add(obj::aConverterEnabled(page.block), page.enabled);
        add(obj::aConverterDithering(page.block), page.dithering);
        add(obj::aConverterError(page.block), !page.converting);
        addFormat(obj::aConverterOutputFormat(page.block), page.formatNumber);
    }

    void operator()(const LevelAlarmPage& page)
    {
        add(obj::alaEnabled(page.block), page.enabled);
        add(obj::alaStatus(page.block), page.status);
        addCount(obj::alaCounter(page.block), page.counter);
        add(obj::alaThreshold(page.block), page.threshold);
        addCount(obj::alaWarningTime(page.block), page.warningTime);
        addCount(obj::alaFailureTime(page.block), page.failureTime);
    }

private:
    template <typename T>
    void add(const Key<T>& key, const T& value)
    {
        result.values.push_back(key.to(value));
    }

    void addCount(const Key<int>& key, std::uint32_t count) { add(key, static_cast<int>(count)); }

    void addFormat(const Key<snmp::Oid>& key, std::uint32_t number)
    {
        if (const auto format = m_objects.get(obj::afmFormat(static_cast<int>(number))))
            add(key, *format);
        else
            result.hasUnknownFormat = true;
    }

    const ObjectStore& m_objects;
};

} // namespace

PageValues valuesIn(const StatusPage& page, const ObjectStore& objects)
{
    constexpr std::size_t usualValues = 8;
    PageReader reader(objects);
    reader.result.values.reserve(usualValues);
    std::visit(reader, page);
    return std::move(reader.result);
}

} // namespace signalbox::network
