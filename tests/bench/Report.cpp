#include "tests/bench/Report.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <stdexcept>

namespace signalbox::bench {
namespace {

void printRow(const QString& what, double figure, const QString& unit, const QString& verdict)
{
    const int decimals = figure >= 100 || figure == std::round(figure) ? 0 : figure >= 10 ? 1 : 2;
    std::printf("%-58s %9.*f %-10s %s\n", qPrintable(what), decimals, figure, qPrintable(unit),
                qPrintable(verdict));
    std::fflush(stdout);
}

} // namespace

double percentile(Samples samples, double rank)
{
    require(!samples.empty(), "Nothing was measured.");
    std::ranges::sort(samples);
    const auto count = static_cast<std::size_t>(std::ceil(rank / 100 * static_cast<double>(samples.size())));
    return samples[std::max<std::size_t>(count, 1) - 1];
}

void require(bool condition, const QString& otherwise)
{
    if (!condition)
        throw std::runtime_error(otherwise.toStdString());
}

void Report::note(const QString& what, double figure, const QString& unit)
{
    printRow(what, figure, unit, {});
}

void Report::atMost(const QString& what, double figure, const QString& unit, double target)
{
    printRow(what, figure, unit, verdict("at most", target, figure <= target));
}

void Report::atLeast(const QString& what, double figure, const QString& unit, double target)
{
    printRow(what, figure, unit, verdict("at least", target, figure >= target));
}

QString Report::verdict(const char* relation, double target, bool holds)
{
    m_missed += holds ? 0 : 1;
    return QString("%1 %2%3").arg(relation, QString::number(target), holds ? "" : ": MISSED");
}

} // namespace signalbox::bench
