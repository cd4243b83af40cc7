#include "model/audio/clocks/ElasticBuffer.h"

#include <zita-resampler/vresampler.h>

#include <cmath>
#include <limits>
#include <utility>

namespace signalbox::audio {

namespace {

constexpr double noLead = std::numeric_limits<double>::infinity();
/// Delay beyond what is wanted by this much is dropped at once, since shedding it would take minutes.
constexpr double mostExcess = 0.1;
/// Half the filter, in frames. This keeps it flat to 20 kHz at 44.1 kHz.
constexpr unsigned filterHalfLength = 48;

} // namespace

ElasticBuffer::ElasticBuffer(Shape written, std::optional<int> resampledRate)
    : m_shape(written),
      m_ring(written.channels, written.framesIn(2 * ClockFollower::longestDelay + mostExcess)),
      m_bestLead(-noLead),
      m_worstLead(noLead),
      m_input(chunkFrames * static_cast<std::size_t>(written.channels)),
      m_output(m_input.size()),
      m_readerLead(-noLead)
{
    if (!resampledRate)
        return;
    m_framesPerOutput = static_cast<double>(written.rate) / *resampledRate;
    m_resampler = std::make_unique<VResampler>();
    m_resampler->setup(1 / m_framesPerOutput, static_cast<unsigned>(written.channels), filterHalfLength);
    m_resampler->set_rrfilt(ClockFollower::interval * *resampledRate);
}

ElasticBuffer::~ElasticBuffer() = default;

double ElasticBuffer::leadOf(std::int64_t frame, Time time) const
{
    return static_cast<double>(frame) / m_shape.rate - std::chrono::duration<double>(time).count();
}

std::int64_t ElasticBuffer::framesIn(double seconds) const
{
    return std::llround(seconds * m_shape.rate);
}

void ElasticBuffer::announce(std::int64_t first, std::int64_t end, Time arrived)
{
    // The reader may reset either in between. It then sees one old figure more, which does no harm.
    if (leadOf(first, arrived) < m_worstLead)
        m_worstLead = leadOf(first, arrived);
    if (leadOf(end, arrived) > m_bestLead)
        m_bestLead = leadOf(end, arrived);
    m_ring.commit(end);
}

void ElasticBuffer::readChunk(std::size_t count, Time now)
{
    if (!m_nextReview && m_ring.end() > 0) {
        m_nextReview = now + settlingTime;
        m_bestLead = m_readerLead = -noLead;
        m_worstLead = noLead;
    }
    if (m_nextReview && now >= *m_nextReview)
        review(now);

    const auto channels = static_cast<std::size_t>(m_shape.channels);
    if (m_resampler) {
        m_resampler->out_data = m_output.data();
        m_resampler->out_count = static_cast<unsigned>(count);
        while (m_resampler->out_count > 0) {
            if (m_resampler->inp_count == 0) {
                const auto wanted = static_cast<std::size_t>(m_resampler->out_count * m_framesPerOutput);
                const std::size_t frames = std::clamp<std::size_t>(wanted, 1, chunkFrames);
                pull(std::span(m_input).first(frames * channels));
                m_resampler->inp_data = m_input.data();
                m_resampler->inp_count = static_cast<unsigned>(frames);
            }
            m_resampler->process();
        }
    } else {
        pull(std::span(m_output).first(count * channels));
    }
    m_readerLead = std::max(m_readerLead, leadOf(m_position, now));
}

void ElasticBuffer::pull(std::span<float> out)
{
    const auto take = [&](std::int64_t frames) {
        const auto part = out.first(static_cast<std::size_t>(frames * m_shape.channels));
        out = out.subspan(part.size());
        return part;
    };
    while (!out.empty()) {
        const std::int64_t wanted = std::ssize(out) / m_shape.channels;
        const std::int64_t end = m_ring.end();
        if (!m_locked) {
            m_position += wanted;
            m_ring.conceal(take(wanted));
        } else if (m_toWait > 0 || m_position >= end) {
            // Late frames are waited for, and a little longer, so that one delay makes one gap.
            m_toWait = m_toWait > 0 ? m_toWait : framesIn(ClockFollower::margin);
            const std::int64_t frames = std::min(wanted, m_toWait);
            m_ring.conceal(take(frames));
            m_toWait -= frames;
            m_waited += frames;
            m_slips.inserted += frames;
        } else if (end - m_position > m_ring.capacity() * 3 / 4) {
            const std::int64_t skipped = end - framesIn(m_follower.wantedDelay()) - m_position;
            m_slips.dropped += std::max<std::int64_t>(skipped - std::exchange(m_waited, 0), 0);
            m_position += skipped;
        } else if (m_waited > 0 && m_ring.isMissing(m_position)) {
            // They were lost and not late, so the wait has already stood in for them.
            --m_waited;
            ++m_position;
        } else {
            const std::int64_t frames = m_waited > 0 ? 1 : std::min(wanted, end - m_position);
            m_slips.inserted += m_ring.read(m_position, take(frames));
            m_position += frames;
        }
    }
}

void ElasticBuffer::review(Time now)
{
    m_nextReview =
        now + std::chrono::duration_cast<Time>(std::chrono::duration<double>(ClockFollower::interval));
    const double best = m_bestLead.exchange(-noLead);
    const double spread = best - m_worstLead.exchange(noLead);
    const double delay = best - std::exchange(m_readerLead, -noLead);
    if (!std::isfinite(delay) || !std::isfinite(spread) || m_toWait > 0)
        return;
    m_waited = 0;
    if (!std::exchange(m_locked, true)) {
        m_position += framesIn(delay - m_follower.start(spread));
        return;
    }
    m_follower.update(delay, spread);
    if (const double excess = delay - m_follower.wantedDelay(); excess > mostExcess) {
        m_position += framesIn(excess);
        m_slips.dropped += framesIn(excess);
        m_follower.restart();
    }
    if (m_resampler)
        m_resampler->set_rratio(1 / m_follower.speed());
}

} // namespace signalbox::audio
