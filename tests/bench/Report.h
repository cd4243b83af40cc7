#pragma once

#include <QString>

#include <chrono>
#include <vector>

namespace signalbox::bench {

class Stopwatch {
public:
    double milliseconds() const
    {
        return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - m_began).count();
    }
    double seconds() const { return milliseconds() / 1000; }

private:
    std::chrono::steady_clock::time_point m_began = std::chrono::steady_clock::now();
};

using Samples = std::vector<double>;
/// By nearest rank: 50 is the median, and 100 the largest.
double percentile(Samples samples, double rank);

/// Throws, with that sentence, where a measurement would mean nothing.
void require(bool condition, const QString& otherwise);

/// Prints figures as they come, each beside its target.
class Report {
public:
    void note(const QString& what, double figure, const QString& unit);
    void atMost(const QString& what, double figure, const QString& unit, double target);
    void atLeast(const QString& what, double figure, const QString& unit, double target);

    int missed() const { return m_missed; }

private:
    QString verdict(const char* relation, double target, bool holds);

    int m_missed = 0;
};

} // namespace signalbox::bench
