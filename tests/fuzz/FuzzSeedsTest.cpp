#include "tests/fuzz/Targets.h"

#include <QTest>

#include <random>

using namespace signalbox::fuzz;

/// Keeps the fuzz targets working in builds without libFuzzer.
class FuzzSeedsTest : public QObject {
    Q_OBJECT

private slots:
    void everySeedIsAcceptedAndDamageIsSurvived()
    {
        for (const Target& target : allTargets()) {
            std::mt19937 random(7);
            int refused = 0;
            for (const QByteArray& seed : target.seeds) {
                QVERIFY2(target.run(seed), target.name + ": " + seed.left(60).toHex());
                for (int round = 0; round < 30; ++round) {
                    const auto place = static_cast<qsizetype>(random() % static_cast<unsigned>(seed.size()));
                    QByteArray damaged = seed;
                    damaged[place] = static_cast<char>(random());
                    refused += (target.run(damaged) ? 0 : 1) + (target.run(seed.first(place)) ? 0 : 1);
                }
            }
            QVERIFY2(refused > 0, target.name);
        }
    }
};

QTEST_GUILESS_MAIN(FuzzSeedsTest)
#include "FuzzSeedsTest.moc"
