#include "model/audio/PeakMeter.h"
#include "model/audio/blocks/Resampler.h"
#include "model/audio/sources/Signal.h"
#include "model/io/Outside.h"
#include "tests/model/reference/PlantFixture.h"
#include "tests/support/JackServer.h"

#include <QTest>

#include <dlfcn.h>
#include <pthread.h>

#include <atomic>
#include <mutex>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

thread_local bool watched = false;
std::atomic<int> forbiddenCalls{0};

template <typename Function, typename... Arguments>
auto countedCall(Function function, Arguments... arguments)
{
    if (watched)
        ++forbiddenCalls;
    return function(arguments...);
}

/// Puts the thread that renders it under watch from then on, and counts ticks.
class Informer final : public audio::Source {
public:
    void render(audio::Buffer& out, std::size_t /*first*/, std::size_t /*count*/) override
    {
        watched = true;
        out.clear();
        ++ticks;
    }

    std::atomic<int> ticks{0};
};

/// This computer, with each device's callback under watch.
class WatchedOutside final : public io::Outside {
public:
    std::unique_ptr<io::SoundDevice> openDevice(const io::DeviceSettings& settings,
                                                io::Process process) override
    {
        return io::thisComputer().openDevice(settings, [this, process](const audio::Period& period) {
            watched = true;
            process(period);
            watched = false;
            soundingPeriods += audio::peakOf({period.outputs[0], period.frames}) > 0.1F ? 1 : 0;
        });
    }
    Result<std::unique_ptr<io::Connection>> openConnection(const io::ConnectionSettings& settings,
                                                           io::Connection::Events& events) override
    {
        return io::thisComputer().openConnection(settings, events);
    }

    std::atomic<int> soundingPeriods{0};
};

} // namespace

// These stand in front of the C library's own, for this program and for every library that it loads.
extern "C" {
void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* block, std::size_t size);
void __libc_free(void* block);

void* malloc(std::size_t size) noexcept
{
    return countedCall(__libc_malloc, size);
}

void* calloc(std::size_t nmemb, std::size_t size) noexcept
{
    return countedCall(__libc_calloc, nmemb, size);
}

void* realloc(void* ptr, std::size_t size) noexcept
{
    return countedCall(__libc_realloc, ptr, size);
}

void free(void* ptr) noexcept
{
    if (ptr)
        countedCall(__libc_free, ptr);
}

int pthread_mutex_lock(pthread_mutex_t* mutex) noexcept
{
    using Lock = int (*)(pthread_mutex_t*);
    static std::atomic<Lock> real{nullptr};
    if (!real)
        real = reinterpret_cast<Lock>(dlsym(RTLD_NEXT, "pthread_mutex_lock"));
    return countedCall(real.load(), mutex);
}
}

class AudioThreadTest : public QObject {
    Q_OBJECT

private slots:
    void watchSeesAllocationAndLocking()
    {
        std::mutex mutex;
        watched = true;
        const qsizetype size = QByteArray(1000, 'x').size();
        mutex.lock();
        watched = false;
        mutex.unlock();
        QCOMPARE(size, 1000);
        QCOMPARE(forbiddenCalls.exchange(0), 3);
    }

    void realAudioThreadNeitherAllocatesNorLocks()
    {
        test::PlantFixture rig(NetworkFile::load(":/demo/station.json").value(),
                               reference::AudioMode::RealTime);
        const int desk = rig.plant->unitNamed("Studio 1 desk").value();
        const int bench = rig.plant->unitNamed("Test bench").value();
        const int hub = rig.plant->unitNamed("Studio switch").value();
        const auto informer = std::make_shared<Informer>();
        QVERIFY(rig.plant->inject(desk, {2}, informer));
        const auto staysCleanFor = [&](int ticks) {
            rig.clock.advance(200ms);
            const int until = informer->ticks + ticks;
            return QTest::qWaitFor([&] { return informer->ticks >= until; }, 120000) && forbiddenCalls == 0;
        };
        QVERIFY(staysCleanFor(5));

        const std::vector<std::pair<int, const char*>> writes{
            {desk, "aMixerInputLevel.20.5=0dB aMixerInputDelay.20.1=900000 aMixerFadeNow.20=true"},
            {desk, "acpActivation.12=play acpRepeat.12=all aPhantomEnabled.1=false"},
            {desk, "acpSelection.12=3 connTxBlockId.30.1=12 aLimiterThreshold.21=-30dB"},
            {bench, "aCrosspointPathPhase.11.1.1=33 aCrosspointPathGain.11.1.2=-3dB"},
            {bench, "mEnabled.13.1.11.1.0.62379.2.2.1.3.2.2.24.48000=false "
                    "mEnabled.13.1.11.1.0.62379.2.2.1.3.2.2.16.44100=true"},
            {bench, "aConverterQuality.13=best aConverterDithering.13=true"},
            {hub, "nPortState.1=closing"}};
        for (const auto& [unit, write] : writes) {
            QCOMPARE(rig.set(unit, write), snmp::ErrorStatus::NoError);
            QVERIFY2(staysCleanFor(4), write);
        }

        QVERIFY(rig.plant->setCableFaults({hub, {2}}, {.loss = 0.1, .damage = 0.1}));
        QVERIFY(rig.plant->inject(bench, {1}, audio::makeSource({audio::Signal::Kind::Sine}, {})));
        const auto tap = rig.plant->tap(bench, {{20}}).value();
        QVERIFY(staysCleanFor(100));
        QVERIFY(tap->framesAvailable() > 0);

        QVERIFY(rig.plant->removeBlock(desk, {20}));
        QVERIFY(rig.plant->addUnit("Added", {}));
        QVERIFY(rig.plant->removeUnit(bench));
        QVERIFY(rig.plant->restart(hub));
        QVERIFY(staysCleanFor(5));
    }

    void jackCallbackWithATrunkNeitherAllocatesNorLocks()
    {
        test::JackServer::choose("audio-thread");
        const test::JackServer jack;
        const NetworkFile file = test::networkOf(QByteArray(R"(
            {"objects": {"unitName.0": "Studio", "aPortDirection.1": 1}, "signals": {"1": {"sine": 997}},
             "devices": {"2": {"jack": "in"}}, "trunks": {"9": {"listen": "127.0.0.1:PORT"}}},
            {"objects": {}, "devices": {"1": {"jack": "out"}}, "trunks": {"9": {"call": "127.0.0.1:PORT"}},
             "calls": [{"to": 1, "from": "Studio", "block": 1, "priority": 255}]})")
                                                     .replace("PORT", QByteArray::number(test::freePort())));
        WatchedOutside outside;
        SystemClock clock;
        forbiddenCalls = 0;
        const auto plant = reference::Plant::create(
            file, clock, {.audio = reference::AudioMode::RealTime, .outside = &outside});
        QVERIFY(plant);
        QTRY_VERIFY_WITH_TIMEOUT(outside.soundingPeriods > 100, 60'000);
        QCOMPARE(forbiddenCalls.load(), 0);
    }

    /// libsoxr's queues are out of our hands, so each conversion is run for long enough to
    /// show that they have settled.
    void rateConversionNeverAllocates()
    {
        for (const int from : {8000, 32000, 44100, 48000, 96000}) {
            for (const int to : {8000, 44100, 48000, 88200, 192000}) {
                for (int quality = 0; from != to && quality < 5; ++quality) {
                    audio::Resampler resampler({1, from}, to,
                                               static_cast<audio::Resampler::Quality>(quality));
                    const audio::Buffer input({1, from});
                    audio::Buffer output({1, to});
                    forbiddenCalls = 0;
                    watched = true;
                    for (int tick = 0; tick < 3000; ++tick)
                        resampler.convert(input, output);
                    watched = false;
                    QVERIFY2(forbiddenCalls == 0,
                             qPrintable(QString("%1 to %2 at quality %3").arg(from).arg(to).arg(quality)));
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(AudioThreadTest)
#include "AudioThreadTest.moc"
