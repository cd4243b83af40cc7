#include "model/reference/blocks/PortBlocks.h"

#include "model/audio/blocks/Ports.h"
#include "model/reference/devices/Devices.h"

#include <algorithm>

namespace signalbox::reference {

using standard::Direction;
using standard::Transport;

namespace {

struct PortText {
    Q_DECLARE_TR_FUNCTIONS(PortText)
};

/// Part 2, 5.3.4.5
constexpr std::chrono::seconds halvingPeriod{10};

standard::aes3::Block aes3BlockIn(const QByteArray& octets)
{
    return standard::aes3::blockFrom(octets).value_or(standard::aes3::Block{});
}

} // namespace

PortBlock::PortBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan), m_device(plan.device)
{
    const bool input = direction() == Direction::Input;
    const auto format = AudioFormat::fromOid(objects().get(obj::aPortFormat(id)));
    const Transport usual = m_device                                     ? Transport::Unspecified
                            : format && format->codec == Codec::Analogue ? Transport::Analogue
                            : pins().inputChannels <= 2                  ? Transport::Aes3
                                                                         : Transport::Aes10;
    objects().set(obj::aPortDirection(id), direction());
    objects().setDefault(obj::aPortTransport(id), standard::oidOf(usual));
    objects().setDefault(obj::aPortName(id), QString(input ? "Input %1" : "Output %1").arg(id.value));

    const auto hasRows = [&](const standard::ObjectDef& def) {
        return !objects().values().column(def, id).empty();
    };
    m_hasAes3 = objects().get(obj::aPortTransport(id)) == standard::oidOf(Transport::Aes3) ||
                hasRows(obj::aes3ChannelData) || hasRows(obj::aes3UserData) ||
                hasRows(obj::aes3ValidityError);
    for (int channel = 1; m_hasAes3 && channel <= pins().inputChannels; ++channel)
        objects().setDefault(obj::aes3ValidityError(id, channel), false);

    if ((input && isAnalogue()) || hasRows(obj::aPhantomEnabled) || hasRows(obj::aPhantomLevel) ||
        (plan.feed && plan.feed->needsPhantom)) {
        objects().setDefault(obj::aPhantomEnabled(id), false);
        objects().setDefault(obj::aPhantomLevel(id), 48000);
    }
    // An analogue input has no clock to lock to. An analogue output may be fed by a call, which has.
    m_hasLockStatistics = !input || !isAnalogue() || hasRows(obj::aLockedTime);
    if (m_hasLockStatistics) {
        objects().setDefault(obj::aLockedSamplesInserted(id), 0);
        objects().setDefault(obj::aLockedSamplesDropped(id), 0);
    }
}

Direction PortBlock::direction() const
{
    return pins().inputs == 0 ? Direction::Input : Direction::Output;
}

bool PortBlock::isAnalogue() const
{
    return objects().get(obj::aPortTransport(id())) == standard::oidOf(Transport::Analogue);
}

bool PortBlock::lacksDevice() const
{
    return m_device && !m_device->isPresent();
}

void PortBlock::reportDevice()
{
    const QString before = objects().get(obj::deviceProblem(id()));
    objects().setText(obj::deviceName(id()), m_device->name());
    objects().setText(obj::deviceProblem(id()), m_device->problem());
    if (objects().get(obj::deviceProblem(id())) != before)
        context().log(name(),
                      lacksDevice() ? m_device->problem() : PortText::tr("Its sound device is back."));
}

void PortBlock::write(const Assignments& writes)
{
    // Resetting a counter or the validity flag is no more than storing it.
    for (const Assignment& each : writes)
        objects().set(each);
}

void PortBlock::powerOn()
{
    if (m_reported && m_hasLockStatistics) {
        objects().set(obj::aLockedSamplesInserted(id()), 0);
        objects().set(obj::aLockedSamplesDropped(id()), 0);
    }
    m_reported.reset();
    m_inserted = m_dropped = 0;
    m_nextHalving = clock().now() + halvingPeriod;
}

void PortBlock::report(const Stream& stream, const snmp::Oid& format)
{
    objects().set(obj::aPortFormat(id()), format);
    objects().numberOf(format);
    if (m_device)
        reportDevice();
    if (stream.isInvalid())
        latchValidityError();

    const bool relocked =
        !m_reported || m_reported->format != stream.format || m_reported->shape != stream.shape;
    if (!relocked && m_reported->userData == stream.userData)
        return;
    m_reported = {.format = stream.format, .shape = stream.shape, .userData = stream.userData};
    m_live = stream.format.carriesAudio();
    if (relocked)
        restartLockTime();
    for (int channel = 1; m_hasAes3 && channel <= pins().inputChannels; ++channel) {
        objects().set(obj::aes3ChannelData(id(), channel),
                      standard::aes3::toOctets(stream.channelStatus(channel)));
        objects().set(obj::aes3UserData(id(), channel), standard::aes3::toOctets(stream.userData));
    }
}

void PortBlock::latchValidityError()
{
    for (int channel = 1; m_hasAes3 && channel <= pins().inputChannels; ++channel)
        objects().set(obj::aes3ValidityError(id(), channel), true);
}

void PortBlock::restartLockTime()
{
    if (m_hasLockStatistics)
        objects().countFrom(obj::aLockedTime(id()), m_live ? std::optional(clock().now()) : std::nullopt);
}

void PortBlock::countSlips(std::int64_t inserted, std::int64_t dropped)
{
    if (inserted == 0 && dropped == 0)
        return;
    m_inserted += inserted;
    m_dropped += dropped;
    restartLockTime();
}

void PortBlock::countSlipsUpstream(std::int64_t inserted, std::int64_t dropped)
{
    countSlips(inserted, dropped);
    if (inserted > 0)
        latchValidityError();
}

void PortBlock::supervise()
{
    if (m_device) {
        const auto [inserted, dropped] = m_device->takeSlips();
        countSlips(inserted, dropped);
    }
    if (!m_hasLockStatistics || clock().now() < m_nextHalving)
        return;
    m_nextHalving += halvingPeriod;
    const auto update = [&](const standard::Key<int>& key, std::int64_t& recent) {
        const std::int64_t total = objects().get(key) / 2 + std::exchange(recent, 0);
        objects().set(key, static_cast<int>(std::min(total, standard::syntax::largestInteger)));
    };
    update(obj::aLockedSamplesInserted(id()), m_inserted);
    update(obj::aLockedSamplesDropped(id()), m_dropped);
}

std::vector<float> PortBlock::takePeaks()
{
    std::vector<float> peaks(static_cast<std::size_t>(pins().inputChannels));
    if (const auto metered = nodeAs<audio::MeteredNode>()) {
        int channel = 0;
        for (float& peak : peaks)
            peak = metered->meter().take(channel++);
    }
    if (lacksDevice() && direction() == Direction::Output)
        std::ranges::fill(peaks, 0.0F);
    return peaks;
}

standard::PortPage PortBlock::portPage(const std::vector<float>& peaks) const
{
    standard::PortPage page{id(), objects().numberOf(objects().get(obj::aPortFormat(id())))};
    for (const float peak : peaks)
        page.peaks.push_back(Level::fromAmplitude(peak));
    return page;
}

std::optional<standard::StatusPage> PortBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Ports || !m_hasAes3)
        return std::nullopt;
    standard::Aes3Page page{id()};
    for (int channel = 1; channel <= pins().inputChannels; ++channel) {
        page.channels.push_back({aes3BlockIn(objects().get(obj::aes3ChannelData(id(), channel))),
                                 aes3BlockIn(objects().get(obj::aes3UserData(id(), channel))),
                                 objects().get(obj::aes3ValidityError(id(), channel))});
    }
    return page;
}

InputPortBlock::InputPortBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : PortBlock(context, id, plan),
      m_feed(plan.feed),
      m_nativeFormat(objects().get(obj::aPortFormat(id))),
      m_userData(aes3BlockIn(objects().get(obj::aes3UserData(id, 1))))
{
    const int channels = pins().outputChannels;
    auto format = AudioFormat::fromOid(m_nativeFormat);
    if (m_nativeFormat.empty() || (format && !format->carriesAudio())) {
        format = isAnalogue() ? AudioFormat::analogue(channels)
                              : AudioFormat::pcm(channels, 24, audio::Shape().rate);
        const std::vector<Mode> listed = modes();
        const auto admitsUsual = [&](const Mode& mode) {
            return mode.enabled && mode.format.admits(*format);
        };
        const auto first = std::ranges::find_if(
            listed, [](const Mode& mode) { return mode.enabled && mode.format.carriesAudio(); });
        if (std::ranges::none_of(listed, admitsUsual) && first != listed.end())
            format = first->format;
    }
    if (format)
        m_nativeFormat = withChannels(*format, channels).toOid();
    setDefaultMode(m_nativeFormat);
}

void InputPortBlock::followDeviceRate()
{
    m_nativeFormat = AudioFormat::pcm(pins().outputChannels, 24, *context().devices.rate()).toOid();
    if (const std::vector<Mode> listed = modes();
        listed.size() != 1 || listed.front().oid != m_nativeFormat) {
        objects().eraseRows(obj::modeTable, {id().value});
        setDefaultMode(m_nativeFormat);
    }
}

snmp::Oid InputPortBlock::permittedFormat() const
{
    const auto native = AudioFormat::fromOid(m_nativeFormat);
    if (!native || !isDisabled(*native))
        return m_nativeFormat;
    for (const Mode& mode : modes()) {
        if (mode.enabled)
            return withChannels(mode.format, pins().outputChannels).toOid();
    }
    return AudioFormat::invalid().toOid();
}

Stream InputPortBlock::process(std::span<const Stream> /*inputs*/)
{
    if (device())
        followDeviceRate();
    snmp::Oid format = permittedFormat();
    Stream stream{.format = AudioFormat::fromOid(format).value_or(AudioFormat()), .userData = m_userData};
    stream.shape = {pins().outputChannels, renderRateOf(stream.format)};
    stream.flaggedInvalid = m_feed && m_feed->invalid && !m_injected;
    if (!m_feed && !m_injected && (!device() || lacksDevice())) {
        stream.format = AudioFormat::noAudio();
        format = stream.format.toOid();
    }
    report(stream, format);
    if (engine())
        play(stream);
    return stream;
}

void InputPortBlock::play(const Stream& stream)
{
    if (needsNode(stream.shape)) {
        // An injected source was made for the old shape, and the old node is still playing it.
        if (node())
            m_injected.reset();
        setNode(std::make_shared<audio::InputPort>(stream.shape));
        m_own = m_feed ? audio::makeSource(m_feed->signal, stream.shape) : nullptr;
        m_playing = {};
    }
    if (device())
        m_own = device()->sourceFor(stream.shape);
    const bool powered = !m_feed || !m_feed->needsPhantom || objects().get(obj::aPhantomEnabled(id()));
    std::shared_ptr<audio::Source> source = m_injected ? m_injected : powered ? m_own : nullptr;
    if (!stream.format.carriesAudio())
        source.reset();
    if (const std::pair playing{source, stream.wordLength()}; std::exchange(m_playing, playing) != playing)
        send<audio::InputPort>(
            {source, stream.wordLength(), m_feed && source == m_own ? m_feed->partsPerMillion : 0});
}

void InputPortBlock::supervise()
{
    if (const auto port = nodeAs<audio::InputPort>())
        countSlips(port->slips().inserted.exchange(0), port->slips().dropped.exchange(0));
    PortBlock::supervise();
}

Stream OutputPortBlock::process(std::span<const Stream> inputs)
{
    Stream stream = inputs[0];
    if (isAnalogue() && stream.isLinear())
        stream.format = AudioFormat::analogue(stream.shape.channels);
    if (lacksDevice())
        stream.format = AudioFormat::noAudio();
    AudioFormat played = stream.format;
    if (device() && played.codec == Codec::Pcm)
        played.sampleRate = device()->rate();
    report(stream, played.toOid());
    if (device())
        m_sink = device()->sinkFor(stream.shape);
    if (needsNode(stream.shape)) {
        setNode(std::make_shared<audio::Monitor>(stream.shape));
        m_wordLength = 0;
    }
    if (std::exchange(m_wordLength, stream.wordLength()) != stream.wordLength())
        send<audio::Monitor>({m_wordLength});
    return stream;
}

void OutputPortBlock::addTo(audio::Wiring& wiring) const
{
    if (m_sink)
        wiring[m_sink] = {node()};
}

} // namespace signalbox::reference
