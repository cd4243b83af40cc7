#include "model/loopback/Bench.h"

#include "model/loopback/Background.h"
#include "model/loopback/Patcher.h"

#include <QPointer>

#include <algorithm>
#include <utility>

namespace signalbox::loopback {
namespace {

namespace timeline = audio::analysis::timeline;

constexpr Duration benchPollPeriod{50};
/// Counted in polls, not in time, so that a program that was suspended does not give up on waking.
constexpr int mostEmptyPolls = 160;
/// Most paths are quicker than this. For one that is not, the analysis says how much longer to record.
constexpr double usualDelaySeconds = 0.3;

} // namespace

Bench::Bench(Clock& clock, network::Terminal* terminal)
    : m_clock(clock),
      m_patcher(terminal ? std::make_unique<Patcher>(*terminal) : nullptr),
      m_poll(clock, [this] { poll(); })
{
}

Bench::~Bench() = default;

Result<void> Bench::start(Test test)
{
    if (isRunning())
        return failure(tr("A test is already running."));
    if (const QStringList disturbed = test.plan.disturbances(); !disturbed.isEmpty() && !test.mayDisturb)
        return failure(disturbed.join(u' '));
    m_test = std::move(test);
    m_outcome = {};
    m_secondsWanted = timeline::length + usualDelaySeconds;
    m_emptyPolls = 0;
    enter(Stage::Connecting);
    const auto begin = [this] {
        if (m_patcher && !m_outcome.cancelled)
            m_patcher->make(m_test.plan.steps, [this](const Result<void>& made) { connected(made); });
        else
            connected({});
    };
    QMetaObject::invokeMethod(this, begin, Qt::QueuedConnection);
    return {};
}

void Bench::cancel()
{
    if (m_stage == Stage::Idle || m_stage == Stage::Restoring)
        return;
    m_outcome.cancelled = true;
    if (m_stage != Stage::Connecting)
        end(failure({}));
    else if (m_patcher)
        m_patcher->skipTheRest();
}

double Bench::progress() const
{
    if (m_stage == Stage::Idle || m_stage == Stage::Connecting)
        return 0;
    return m_stage == Stage::Playing ? std::clamp(elapsed() / m_secondsWanted, 0.0, 1.0) : 1;
}

QString Bench::activity() const
{
    switch (m_stage) {
    case Stage::Idle:
        return {};
    case Stage::Connecting:
        return tr("Connecting the path");
    case Stage::Analysing:
        return tr("Analysing");
    case Stage::Restoring:
        return tr("Putting everything back");
    case Stage::Playing:
        break;
    }
    const double time = elapsed();
    if (time < timeline::silence.end)
        return tr("Measuring noise");
    if (time < timeline::identification.end)
        return tr("Identifying channels");
    if (time < timeline::lineUpTone.end)
        return tr("Playing line-up tone");
    if (time < timeline::pseudoRandom.start)
        return tr("Sweeping");
    return time < timeline::pseudoRandom.end ? tr("Checking bits") : tr("Checking headroom");
}

void Bench::enter(Stage stage)
{
    m_stage = stage;
    emit progressed();
}

void Bench::connected(const Result<void>& result)
{
    if (!result || m_outcome.cancelled)
        return end(failure(result ? QString() : result.error()));
    enter(Stage::Playing);
    // The loop may call back at once, and must not be destroyed from inside its own call.
    m_awaiting = std::make_unique<QObject>();
    m_test.loop->open([this](const Result<audio::Shape>& shape) {
        const auto carryOn = [this, shape, awaited = QPointer(m_awaiting.get())] {
            if (awaited)
                opened(shape);
        };
        QMetaObject::invokeMethod(this, carryOn, Qt::QueuedConnection);
    });
}

void Bench::opened(const Result<audio::Shape>& shape)
{
    if (!shape)
        return end(failure(shape.error()));
    if (shape->channels > audio::analysis::StimulusSpec::mostChannels)
        return end(failure(tr("The input has %1 channels, and the bench measures up to %2.")
                               .arg(shape->channels)
                               .arg(audio::analysis::StimulusSpec::mostChannels)));
    m_test.stimulus.channels = shape->channels;
    m_test.stimulus.rate = shape->rate;
    m_test.loop->play(std::make_shared<audio::Recording>(audio::analysis::makeStimulus(m_test.stimulus)));
    m_poll.repeat(benchPollPeriod);
}

double Bench::elapsed() const
{
    const auto departure = m_test.loop ? m_test.loop->departure() : std::nullopt;
    return departure ? m_returned.seconds() - *departure / m_returned.rate : 0;
}

void Bench::poll()
{
    const double before = elapsed();
    if (const auto collected = m_test.loop->collect(m_returned); !collected)
        return end(failure(collected.error()));
    m_emptyPolls = elapsed() > before ? 0 : m_emptyPolls + 1;
    if (m_stage != Stage::Playing)
        return;
    if (elapsed() >= m_secondsWanted)
        analyse();
    else if (m_emptyPolls > mostEmptyPolls)
        end(failure(tr("The audio has stopped: the device or the unit delivers no samples.")));
    else
        emit progressed();
}

void Bench::analyse()
{
    enter(Stage::Analysing);
    inBackground(
        m_awaiting.get(),
        [spec = m_test.stimulus, returned = m_returned, departure = *m_test.loop->departure()] {
            return audio::analysis::measurePath(spec, returned, departure);
        },
        [this](const audio::analysis::PathMeasurement& measurement) { analysed(measurement); });
}

void Bench::analysed(const audio::analysis::PathMeasurement& measurement)
{
    if (measurement.missingSeconds > 0) {
        m_secondsWanted += measurement.missingSeconds + usualDelaySeconds;
        return enter(Stage::Playing);
    }
    const auto withLoop = [this](const QString& planned) {
        QStringList path{planned, m_test.loop->description()};
        path.removeAll(QString());
        return path.join(u"; ");
    };
    end(Run{withLoop(m_test.plan.path), m_clock.wallTime(), m_test.loop->timing(), measurement,
            withLoop(m_test.plan.untranslatedPath)});
}

void Bench::end(Result<Run> run)
{
    m_poll.stop();
    // The test signal stops before any source comes back.
    m_test.loop.reset();
    m_awaiting.reset();
    m_returned = {};
    m_outcome.run = m_outcome.cancelled ? failure(tr("The test was cancelled.")) : std::move(run);
    enter(Stage::Restoring);

    const auto finish = [this](const QStringList& problems) {
        const auto announce = [this, problems] {
            m_outcome.notRestored = problems;
            enter(Stage::Idle);
            emit finished(std::exchange(m_outcome, {}));
        };
        QMetaObject::invokeMethod(this, announce, Qt::QueuedConnection);
    };
    if (m_patcher)
        m_patcher->restore(finish);
    else
        finish({});
}

} // namespace signalbox::loopback
