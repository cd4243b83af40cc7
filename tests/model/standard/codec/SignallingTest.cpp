#include "model/standard/codec/Signalling.h"

#include "model/standard/codec/SignallingText.h"

#include <QRandomGenerator>
#include <QTest>

#include <set>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::standard::signalling;

class SignallingTest : public QObject {
    Q_OBJECT

    static constexpr RouteId route{{0x0090A89900000019}, 7, 1};

    /// "R" stands for the octets of `route`.
    static QByteArray octets(QByteArray hex)
    {
        return QByteArray::fromHex(hex.replace("R", "0090A89900000019 00000007 02"));
    }

    /// How Flexilink hardware is asked for a management call.
    static QByteArray managementRequest()
    {
        return octets("08 0D R 05 000A 2B06010401CD54020204 0C 0001 02 14 0002 000C 04 0004 02000001"
                      "03 0009 05 0090A89900000026");
    }

private slots:
    void flowIdentifiersFollowFigure1()
    {
        const QByteArray index = rowIndexForCallId(octets("0090A89900000019 00000007"));
        const FlowId flow{route, true, 1};
        QCOMPARE(index, octets("0090A89900000019 00000007 03 000001"));
        QCOMPARE(flow.encode(), index);
        QCOMPARE(rowIndexForCallId(index), index);
        QVERIFY(FlowId::decode(index) == flow);
        QCOMPARE(flow.describe(), "call 7 of 00-90-A8-99-00-00-00-19, route 1, flow 1 towards the owner");
        QVERIFY(FlowId::decode(octets("0090A89900000019 00000007 00 000000"))
                    ->describe()
                    .endsWith("all routes, all flows"));
        QVERIFY(FlowId::decode(octets("0090A89900000019 00000007 03 000000")).error().contains("reserved"));
        QVERIFY(FlowId::decode(octets("0090A89900000019 00000000 02 000001")).error().contains("zero"));
        QVERIFY(FlowId::decode(octets("R")).error().contains("16 octets, not 13"));
    }

    void buildsAFindRouteRequest()
    {
        const Message request =
            Message::findRoute(MessageClass::Request, route,
                               {Element::ofDataType({1, 3, 6, 1, 4, 1, 9940, 2, 2, 4}),
                                Element::ofNumber(ElementType::PrivilegeLevel, 2),
                                Element::ofNumber(ElementType::AsyncAllocation, 0x000C, 2),
                                Element::ofFlow({false, false, true, 1}),
                                {ElementType::CalledAddress, octets("05 0090A89900000026")}});
        QCOMPARE(request.encode().size(), 56);
        QCOMPARE(request.encode().toHex(), managementRequest().toHex());
        QVERIFY(Message::decode(managementRequest()) == request);
        QCOMPARE(request.acknowledged().encode(), octets("88 0D R"));
        QCOMPARE(Message::findRoute(MessageClass::Response, route).acknowledged().encode(),
                 octets("A8 0D R"));
        QCOMPARE(describe(request),
                 "FindRoute request; call 7 of 00-90-A8-99-00-00-00-19, route 1; "
                 "DataType: 1.3.6.1.4.1.9940.2.2.4; PrivilegeLevel: Operator; AsyncAllocation: label 1; "
                 "FlowDescriptor: flow 1, asynchronous, away from the owner; "
                 "CalledAddress: unit 00-90-A8-99-00-00-00-26");
    }

    void clearDownCarriesItsRouteAndCause()
    {
        QCOMPARE(Message::clearDown(0, route).encode(), octets("09 03 000000 18 000D R"));
        QCOMPARE(Message::clearDown(0, route).cause().toString(), "0.0");
        const QByteArray refusal = octets("09 03 010203 18 000D R 17 0002 8203");
        QCOMPARE(Message::clearDown(0x010203, route, Cause::NoRouteToDestination, true).encode(), refusal);

        const Message message = Message::decode(refusal).value();
        QCOMPARE(message.serial(), 0x010203U);
        QVERIFY(message.route() == route);
        QCOMPARE(message.cause().toString(), "1.3.6.1.4.1.8072.9999.9999.62379.3.3");
        QVERIFY(message.find(ElementType::Cause)->triesAnotherRoute());
        QCOMPARE(message.acknowledged().encode(), octets("89 03 010203"));
    }

    void causesHaveWords()
    {
        QCOMPARE(causeName({}), "Cleared normally");
        QCOMPARE(causeName(oidOf(Cause::TimerExpired)), "The call timed out");
        QCOMPARE(nameOf(static_cast<Cause>(120)), "Q.850 cause 120");
        QVERIFY(causeName({1, 3, 9}).contains("1.3.9"));
        QCOMPARE(Element::ofCause(snmp::Oid{1, 3, 9}).value, octets("00 2B09"));
        QVERIFY(Element::ofCause(snmp::Oid{1, 3, 9}).cause() == snmp::Oid({1, 3, 9}));
    }

    void nestedAndUnknownElementsAreKept()
    {
        const QByteArray coded = octets("09 03 000001 98 0015 0D R 04 0004 81000002 7E 0001 AA");
        const Message message = Message::decode(coded).value();
        QVERIFY(message.elements.at(0).children.at(0).flow() == FlowDescriptor({true, true, false, 2}));
        QCOMPARE(message.encode(), coded);
        QVERIFY(describe(message).endsWith("synchronous, towards the owner]; Type126: AA"));
    }

    void timesAreInTai()
    {
        const auto time = QDateTime::fromString("2020-01-01T00:00:00.500Z", Qt::ISODateWithMs);
        const Element element = Element::ofTime(ElementType::StartTime, time);
        QCOMPARE(element.value, octets("005E0BE125 1DCD6500"));
        QCOMPARE(element.time().value(), time);
    }

    void aPasswordIsNeverShown()
    {
        QCOMPARE(describeValue({ElementType::Password, "secret"}), "6 octets, not shown");
    }

    void everyCutInsideAnElementIsRejected()
    {
        const std::set<qsizetype> betweenElements{15, 28, 32, 37, 44};
        for (qsizetype size = 0; size < managementRequest().size(); ++size)
            QCOMPARE(Message::decode(managementRequest().first(size)).has_value(),
                     betweenElements.contains(size));
        QVERIFY(!Message::decode(octets("08 01 00")));
        QVERIFY(!Message::decode(octets("09 02 0000")));
    }

    void nestingAndLengthsAreBounded()
    {
        Element nest{ElementType::Group};
        for (int depth = 0; depth < 8; ++depth)
            nest = {ElementType::Group, {}, {nest}};
        QVERIFY(Message::decode(Message::findRoute({}, route, {nest}).encode()).error().contains("nested"));
        QVERIFY(Message::findRoute({}, route, {{ElementType::UserData, QByteArray(65536, 'x')}})
                    .encode()
                    .isEmpty());
    }

    void damagedMessagesAreRefusedOrSurviveARoundTrip()
    {
        QRandomGenerator random(8);
        for (int round = 0; round < 3000; ++round) {
            QByteArray damaged = managementRequest();
            for (int hit = 0; hit < 2; ++hit)
                damaged[random.bounded(56)] = static_cast<char>(random.bounded(256));
            if (const auto message = Message::decode(damaged)) {
                QVERIFY(Message::decode(message->encode()) == message);
                QVERIFY(describe(*message).startsWith(titleOf(*message)));
            }
        }
    }
};

QTEST_GUILESS_MAIN(SignallingTest)
#include "SignallingTest.moc"
