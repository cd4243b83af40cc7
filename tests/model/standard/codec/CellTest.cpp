#include "model/standard/codec/Cell.h"

#include <QRandomGenerator>
#include <QTest>

#include <vector>

using namespace signalbox::standard;

class CellTest : public QObject {
    Q_OBJECT

    static QString order(const CellFormat& format, int cell)
    {
        QStringList names;
        for (int slot = 0; slot < format.subframesPerCell(); ++slot) {
            const SamplePlace place = format.placeOf(cell, slot);
            names << QString::number(place.channel + 1) + QChar('a' + static_cast<int>(place.frame));
        }
        return names.join(u' ');
    }

    static QByteArray firstSubframe(const CellFormat& format, const Subframe& subframe)
    {
        Cell cell{};
        packCell(format, std::vector<Subframe>(48, subframe), {.number = 1}, cell);
        return QByteArrayView(cell.data(), format.subframeBits / 8).toByteArray().toHex();
    }

    static QString sequencingWord(Sequencing sequencing)
    {
        Cell cell{};
        packCell({}, std::vector<Subframe>(12), sequencing, cell);
        QString bits;
        for (std::size_t last = 3; last < cell.size(); last += 4)
            bits += (cell.at(last) & 8U) != 0 ? u'1' : u'0';
        return bits;
    }

private slots:
    void packingsMatchTheExamplesOfClause4()
    {
        QCOMPARE(order({}, 0), "1a 2a 1b 2b 1c 2c 1d 2d 1e 2e 1f 2f");
        QCOMPARE(order({.packing = Packing::ByChannel}, 0), "1a 1b 1c 1d 1e 1f 2a 2b 2c 2d 2e 2f");
        QCOMPARE(order({.packing = Packing::ByChannel}, 1), "1g 1h 1i 1j 1k 1l 2g 2h 2i 2j 2k 2l");
        const CellFormat many{.packing = Packing::MultiChannel, .channels = 24};
        QCOMPARE(order(many, 0), "1a 2a 3a 4a 5a 6a 7a 8a 9a 10a 11a 12a");
        QCOMPARE(order(many, 1), "13a 14a 15a 16a 17a 18a 19a 20a 21a 22a 23a 24a");
        QCOMPARE(order(many, 2), "1b 2b 3b 4b 5b 6b 7b 8b 9b 10b 11b 12b");
        QCOMPARE(many.cellsPerBlock(), 16);
        QCOMPARE(CellFormat{}.cellsPerBlock(), 8);
    }

    void sequenceNumbersAreProtected()
    {
        const QStringList table = QStringLiteral("00001111 10001000 01000010 11000101 00100001 10100110 "
                                                 "01101100 11101011 00010100 10010011 01011001 11011110 "
                                                 "00111010 10111101 01110111 11110000")
                                      .split(u' ');
        for (unsigned number = 0; number < 32; ++number)
            QCOMPARE(sequencingWord({number}), table[number % 16] + "0000");
        QCOMPARE(sequencingWord({0, 3}), "000011111100");
        QCOMPARE(cellsLost(15, 1), 2);
        QCOMPARE(cellsLost(16, 0), 0);
    }

    /// The top nine bits of 0x12345678 are x^5 + x^2. Since x^7 = 1 modulo the generator, times x^3 they
    /// leave x^2 + 1, and times x^4 they leave 1; a V bit adds x + 1. The sequencing bit is 1 throughout.
    void subframesMatchOctetsWorkedOutFromTheClause()
    {
        const Subframe plain{0x12345678};
        const Subframe flagged{0x12345678, true, false, true, true};
        QCOMPARE(firstSubframe({}, plain), "1234560e");
        QCOMPARE(firstSubframe({}, flagged), "123456bd");
        QCOMPARE(firstSubframe({8, false, false}, flagged), "12");
        QCOMPARE(firstSubframe({16, true, false}, flagged), "123b");
        QCOMPARE(firstSubframe({24, false, true}, flagged), "12345a");
        QCOMPARE(firstSubframe({48}, flagged), "1234567800bd");
        QCOMPARE(firstSubframe({24, false, false}, {-256}), "ffffff");
    }

    void everyFormatComesBackAsItWent()
    {
        QRandomGenerator random(62365);
        for (const int bits : {8, 16, 24, 32, 48}) {
            for (const int fields : {0, 1, 2, 3}) {
                const CellFormat format{bits, (fields & 1) != 0, (fields & 2) != 0};
                QCOMPARE(format.isValid(), bits != 8 || fields != 3);
                if (!format.isValid())
                    continue;
                const auto flag = [&] { return format.ancillary && random.bounded(2) == 1; };
                const int unused = std::max(32 - format.sampleBits(), 0);
                std::vector<Subframe> sent(static_cast<std::size_t>(format.subframesPerCell()));
                for (Subframe& subframe : sent)
                    subframe = {static_cast<std::int32_t>(random.generate() << unused), flag(), flag(),
                                flag(), flag()};

                Cell cell{};
                std::vector<Subframe> received(sent.size());
                packCell(format, sent, {11, 6}, cell);
                const CellCheck check = unpackCell(format, cell, received);
                QVERIFY(received == sent);
                QVERIFY(!check.sequenceDamaged);
                QCOMPARE(check.sequencing.number, format.overhead ? 11U : 0U);
                QCOMPARE(check.sequencing.second, format.overhead && bits != 48 ? 6U : 0U);
            }
        }
    }

    void everyProtectedBitIsNoticedWhenFlipped()
    {
        std::vector<Subframe> subframes(12, {0x5A5A5A00});
        Cell sound{};
        packCell({}, subframes, {9}, sound);
        for (std::size_t bit = 0; bit < 8 * sound.size(); ++bit) {
            Cell cell = sound;
            cell.at(bit / 8) ^= static_cast<std::uint8_t>(0x80U >> bit % 8);
            const CellCheck check = unpackCell({}, cell, subframes);
            const std::size_t within = bit % 32;
            const bool covered = within < 9 || within == 27 || within > 28;
            QCOMPARE(subframes[bit / 32].damaged, covered);
            QCOMPARE(check.damagedSubframes, covered ? 1 : 0);
            QCOMPARE(check.sequenceDamaged, within == 28 && bit / 32 < 8);
        }
    }

    void channelsAreRoundedUpToWhatPacks()
    {
        QVERIFY(CellFormat{}.fittedTo(56) == CellFormat::madi());
        QCOMPARE(CellFormat{}.fittedTo(5).channels, 6);
        QVERIFY(!CellFormat{.channels = 5}.isValid());
        QVERIFY(!CellFormat{40}.isValid());
        for (int channels = 1; channels <= 240; ++channels)
            QVERIFY(CellFormat::madi().fittedTo(channels).isValid());
    }
};

QTEST_GUILESS_MAIN(CellTest)
#include "CellTest.moc"
