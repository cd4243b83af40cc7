#include "model/standard/mibs/MibModules.h"

#include "model/standard/codec/Address.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/StatusBinding.h"
#include "model/standard/mibs/MibWriter.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>
#include <array>

namespace signalbox::standard {
namespace {

snmp::Oid underStandard(const snmp::Oid& arcs)
{
    return standardRoot() + arcs;
}

void writeMibTables(MibWriter& writer, std::span<const ObjectDef* const> objects, Layout layout)
{
    while (!objects.empty()) {
        const auto count =
            static_cast<std::size_t>(std::ranges::count(objects, objects.front()->table, &ObjectDef::table));
        writer.table(objects.first(count), layout);
        objects = objects.subspan(count);
    }
}

QByteArray baseMib()
{
    MibWriter writer(
        MibWriter::baseModule, "signalboxBase", 1,
        "The root of IEC 62379, the types of its objects, and what Signalbox adds to carry status "
        "pages over UDP.");
    writer.node("iec62379", standardRoot());
    writer.node("signalbox", status::privateRoot());
    writer.node(
        "statusSubscription", status::Subscription::root(),
        "Set statusSubscription.GROUP.PORT to a rate of 1 to 3000 pages a minute, and that group's pages "
        "come to that UDP port of the sender for 30 seconds. A rate of 0 ends them.");
    writer.node("statusPage", status::privateRoot() + 2,
                "statusPage.NUMBER.BLOCK carries one page, in a notification that is named after its group.");
    writer.node("q850Cause", status::privateRoot() + 3, "q850Cause.N stands for cause N of ITU-T Q.850.");
    writer.node("signalboxModules", status::privateRoot() + 4);

    std::vector<const Syntax*> written;
    const auto writeOnce = [&](const Syntax* syntax) {
        if (std::ranges::count(written, syntax) == 0)
            writer.convention(*written.emplace_back(syntax));
    };
    for (const ObjectDef* def : catalogue()) {
        for (const IndexPart& part : def->table->index)
            writeOnce(part.syntax);
        writeOnce(def->syntax);
    }
    return writer.finish();
}

QByteArray generalMib()
{
    MibWriter writer(
        "SIGNALBOX-GENERAL-MIB", "signalboxGeneral", 2,
        "The objects of IEC 62379-1, as far as the examples in Part 2 and the reports of hardware "
        "show them. We do not hold Part 1.");
    writer.node("general", underStandard({1}));
    writer.node("generalMIB", underStandard({1, 1}));
    writer.node("unitStructure", underStandard({1, 1, 2}));
    writeMibTables(writer, obj::generalObjects, Layout::Published);
    return writer.finish();
}

void writeMibFormats(MibWriter& writer)
{
    constexpr std::array codecs{"unspecifiedAudio",  "noAudio",  "analogueAudio", "pcmAudio",    "mp2Audio",
                                "mp3Audio",          "aacAudio", "g711Audio",     "g722Audio",   "aptXAudio",
                                "enhancedAptXAudio", "j41Audio", "j57Audio",      "invalidAudio"};
    constexpr std::array transports{"unspecifiedTransport", "analogue", "aes3", "aes10", "aes50"};
    writer.node("audioFormat", underStandard({2, 2}));
    writer.node("audioSignalFormat", underStandard({2, 2, 1}), "Parameters follow a format as further arcs.");
    for (std::size_t codec = 0; codec < codecs.size(); ++codec)
        writer.node(codecs.at(codec), AudioFormat{static_cast<Codec>(codec)}.toOid());
    writer.node("audioTransportFormat", underStandard({2, 2, 2}));
    for (std::size_t transport = 0; transport < transports.size(); ++transport)
        writer.node(transports.at(transport), oidOf(static_cast<Transport>(transport)));
    writer.node("audioMetadataFormat", underStandard({2, 2, 3}));
    writer.node("unspecifiedMetadata", unspecifiedMetadataOid());
}

QByteArray audioMib()
{
    MibWriter writer("SIGNALBOX-AUDIO-MIB", "signalboxAudio", 3,
                     "The blocks, formats and status groups of IEC 62379-2. References are to its clauses.");
    writer.node("audio", underStandard({2}));
    writer.node("audioMIB", underStandard({2, 1}));
    snmp::Oid::Arc arc = 0;
    for (const char* block : {"audioPort", "audioMixer", "audioCrosspoint", "audioClipPlayer", "audioLimiter",
                              "audioConverter", "audioLevelAlarm"})
        writer.node(block, underStandard({2, 1, ++arc}));
    writeMibFormats(writer);
    writer.node("audioStatusGroup", underStandard({2, 3}));
    for (const PageGroup group : allPageGroups)
        writer.node(keywordOf(group), oidOf(group));
    writer.node("audioStatusMIB", underStandard({2, 4}));
    writeMibTables(writer, obj::audioObjects, Layout::Published);
    return writer.finish();
}

QByteArray networkMib(Layout layout)
{
    const bool draft = layout == Layout::Draft;
    MibWriter writer(
        draft ? "SIGNALBOX-NETWORK-DRAFT-MIB" : "SIGNALBOX-NETWORK-MIB",
        draft ? "signalboxDraft" : "signalboxNetwork", draft ? 5 : 4,
        QString("The ports and calls of IEC 62379-5-1, numbered as %1. References are to the clauses "
                "of the draft. Load one numbering or the other, since they collide.")
            .arg(draft ? "in its draft" : "hardware numbers them"));
    writer.node("network", underStandard({5}));
    writer.node("networkGeneral", underStandard({5, 1}));
    writer.node("networkMIB", networkRoot());
    writer.node("networkPort", blockTypeOf(BlockKind::NetworkPort, layout));
    writer.node("callSources", entryOid(obj::unitCallSourceList, layout)->mid(0, networkRoot().size() + 1));
    writer.node("networkSignalling", underStandard({5, 2}));
    writer.node("addressFormat", addressDomain(), "The domain of the addresses of IEC 62379-5-2.");
    writeMibTables(writer, obj::networkObjects, layout);
    return writer.finish();
}

QByteArray unitMib()
{
    MibWriter writer("SIGNALBOX-UNIT-MIB", "signalboxUnit", 6,
                     "What a Signalbox unit says of its trunks, its sound devices and its disk.");
    writer.node("signalboxUnitObjects", privateObjectsRoot());
    writeMibTables(writer, obj::privateObjects, Layout::Published);
    return writer.finish();
}

} // namespace

std::map<QString, QByteArray> mibModules()
{
    return {{"SIGNALBOX-BASE-MIB.txt", baseMib()},
            {"SIGNALBOX-GENERAL-MIB.txt", generalMib()},
            {"SIGNALBOX-AUDIO-MIB.txt", audioMib()},
            {"SIGNALBOX-NETWORK-MIB.txt", networkMib(Layout::Published)},
            {"SIGNALBOX-UNIT-MIB.txt", unitMib()},
            {"draft/SIGNALBOX-NETWORK-DRAFT-MIB.txt", networkMib(Layout::Draft)}};
}

} // namespace signalbox::standard
