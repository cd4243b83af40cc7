#include "model/audio/analysis/Tone.h"
#include "model/audio/clocks/ElasticBuffer.h"

#include <QRandomGenerator>
#include <QTest>

#include <cmath>
#include <numbers>

using namespace signalbox::audio;

namespace {

/// A writer of a 1 kHz tone and a reader, each with a clock and a period of its own. Times are in seconds.
class TwoClocks {
public:
    TwoClocks(double partsPerMillion, std::size_t written, std::size_t read, std::optional<int> rate = 48000)
        : buffer({1, 48000}, rate),
          m_writerRate(48000 * (1 + partsPerMillion / 1e6)),
          m_written(written),
          m_tone(written + 48),
          m_period(read)
    {
        for (std::size_t frame = 0; frame < m_tone.size(); ++frame)
            m_tone[frame] =
                static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * static_cast<double>(frame) / 48));
    }

    void run(double seconds, std::vector<float>* heard = nullptr)
    {
        for (const double end = m_readAt + seconds; m_readAt < end;
             m_readAt += static_cast<double>(m_period.size()) / 48000) {
            const double now = m_readAt + jitter * m_random.generateDouble();
            while (std::max(m_arrival, stalledUntil) <= now)
                write();
            buffer.read(m_period.size(), timeOf(now), [this](int) { return m_period.data(); });
            if (heard)
                heard->insert(heard->end(), m_period.begin(), m_period.end());
        }
    }

    analysis::Tone measure()
    {
        std::vector<float> heard;
        run(1, &heard);
        return analysis::fitTone(heard, 48000, 1000);
    }

    double now() const { return m_readAt; }
    std::int64_t takeSlips()
    {
        return buffer.slips().inserted.exchange(0) + buffer.slips().dropped.exchange(0);
    }

    ElasticBuffer buffer;
    /// Either end may be this late.
    double jitter = 0.002;
    /// What is written before then arrives then; or never, if `loses`.
    double stalledUntil = 0;
    bool loses = false;
    /// The writer's clock has stood still for this long in all.
    double lostTime = 0;

private:
    static Time timeOf(double seconds) { return Time(std::llround(seconds * 1e9)); }

    void write()
    {
        const std::int64_t first = std::exchange(m_next, m_next + static_cast<std::int64_t>(m_written));
        if (!loses || m_arrival >= stalledUntil) {
            buffer.ring().open(m_next);
            for (std::size_t frame = 0; frame < m_written; ++frame)
                buffer.ring().put(first + static_cast<std::int64_t>(frame), 0,
                                  m_tone[static_cast<std::size_t>(first % 48) + frame]);
            buffer.announce(first, m_next, timeOf(std::max(m_arrival, stalledUntil)));
        }
        m_arrival = std::max(m_arrival, static_cast<double>(m_next) / m_writerRate + lostTime +
                                            jitter * m_random.generateDouble());
    }

    double m_writerRate;
    std::size_t m_written;
    std::vector<float> m_tone;
    std::vector<float> m_period;
    std::int64_t m_next = 0;
    double m_arrival = 0;
    double m_readAt = 0;
    QRandomGenerator m_random{7};
};

} // namespace

class ClocksTest : public QObject {
    Q_OBJECT

private slots:
    /// Equal periods are the hard case: their phases pass each other only every 213 s.
    void clocks100PpmApartAreFollowedForAnHour()
    {
        TwoClocks clocks(100, 1024, 1024);
        double worst = -200;
        for (int minute = 0; minute < 60; ++minute) {
            clocks.run(59);
            const analysis::Tone tone = clocks.measure();
            worst = std::max(worst, tone.thdnDb);
            QCOMPARE_LT(std::abs(tone.frequencyHz - 1000.1), 0.02);
        }
        QCOMPARE(clocks.takeSlips(), 0);
        QCOMPARE_LT(worst, -110);
        qInfo("THD+N, at worst: %.1f dB", worst);
    }

    void poorClocksAreCaughtWithoutADropout()
    {
        for (const double partsPerMillion : {-1000, -100, 1000}) {
            for (const auto& [written, read] : {std::pair(32U, 2048U), {2048U, 32U}, {480U, 256U}}) {
                TwoClocks clocks(partsPerMillion, written, read);
                clocks.run(60);
                QCOMPARE_LT(std::abs(clocks.measure().frequencyHz - 1000 - partsPerMillion / 1000), 0.1);
                QCOMPARE(clocks.takeSlips(), 0);
            }
        }
    }

    void aStallMakesOneGapAndTheNextMakesNone()
    {
        TwoClocks clocks(50, 256, 256);
        for (const bool isFirst : {true, false}) {
            clocks.run(20);
            clocks.stalledUntil = clocks.now() + (isFirst ? 0.05 : 0.04);
            clocks.run(2);
            const std::int64_t slips = clocks.takeSlips();
            QCOMPARE(slips > 0, isFirst);
            QCOMPARE_LT(slips, 60 * 48);
        }
        QCOMPARE_LT(clocks.measure().thdnDb, -100);
    }

    void lostFramesAreConcealedInTheirPlace()
    {
        for (const double outage : {0.02, 0.2, 0.9}) {
            TwoClocks clocks(0, 256, 256);
            clocks.run(10);
            clocks.loses = true;
            clocks.stalledUntil = clocks.now() + outage;
            clocks.run(2);
            QCOMPARE_LT(std::abs(static_cast<double>(clocks.takeSlips()) / 48000 - outage), 0.03);
            clocks.run(30);
            QCOMPARE(clocks.takeSlips(), 0);
            QCOMPARE_LT(std::abs(clocks.measure().frequencyHz - 1000), 0.5);
        }
    }

    void writerThatLosesTimeIsWaitedForOnce()
    {
        TwoClocks clocks(0, 1024, 1024);
        clocks.run(10);
        clocks.lostTime = 0.05;
        clocks.run(2);
        QCOMPARE_GT(clocks.takeSlips(), 0);
        clocks.run(300);
        QCOMPARE(clocks.takeSlips(), 0);
    }

    void withoutResamplingDriftIsCounted()
    {
        for (const double partsPerMillion : {-2000, 2000}) {
            TwoClocks clocks(partsPerMillion, 256, 256, std::nullopt);
            clocks.run(120);
            QCOMPARE_GT(partsPerMillion < 0 ? clocks.buffer.slips().inserted.load()
                                            : clocks.buffer.slips().dropped.load(),
                        4800);
        }
    }
};

QTEST_GUILESS_MAIN(ClocksTest)
#include "ClocksTest.moc"
