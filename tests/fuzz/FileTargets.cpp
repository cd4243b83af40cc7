#include "model/loopback/Limits.h"
#include "model/network/crawl/UnitAddress.h"
#include "model/site/Csv.h"
#include "model/site/SiteFile.h"
#include "model/site/presets/Preset.h"
#include "model/standard/JsonFile.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Paths.h"
#include "tests/support/TestNetwork.h"

#include <QJsonDocument>

namespace signalbox::fuzz {
namespace {

using namespace standard;

/// Without white space, on which mutations would be wasted.
QByteArray sample(const QString& name)
{
    const QByteArray content = readFile(test::sourcePath("tests/data/" + name)).value();
    return QJsonDocument::fromJson(content).toJson(QJsonDocument::Compact);
}

/// What is read must be read again as it is written, and then be written the same.
template <typename File>
bool fuzzJsonFile(const QByteArray& input)
{
    const Result<File> file =
        parseJsonObject(input).and_then([](const QJsonObject& json) { return File::fromJson(json); });
    promise(file || !file.error().isEmpty());
    if (file) {
        const Result<File> again = File::fromJson(file->toJson());
        promise(again && again->toJson() == file->toJson());
    }
    return file.has_value();
}

bool fuzzNetworkFile(const QByteArray& input)
{
    const auto file = NetworkFile::parse(input);
    if (!file)
        return false;
    const auto again = NetworkFile::parse(file->toJson());
    promise(again && again->toJson() == file->toJson());
    test::ManualClock clock;
    const auto plant = reference::Plant::create(*file, clock, {.audio = reference::AudioMode::None});
    promise(plant || !plant.error().message.isEmpty());
    return true;
}

bool fuzzCsv(const QByteArray& input)
{
    const auto table = site::csv::read(input, {"unit", "block", "name"});
    if (!table)
        return false;
    for (const site::csv::Row& row : table->rows) {
        for (const QString& cell : row.cells) {
            promise(site::csv::unshield(site::csv::shield(cell)) == cell);
            site::csv::wholeNumbersIn(cell);
        }
    }
    return true;
}

/// Whatever people type: addresses, ranges, object names and values. Nothing is contacted.
bool fuzzTypedText(const QByteArray& input)
{
    const QString text = QString::fromUtf8(input);
    const auto address = network::UnitAddress::parse(text);
    promise(!address || network::UnitAddress::parse(address->toString()).has_value());
    const auto key = parseKey(text);
    promise(!key || !hasWellFormedIndex(*key) || parseKey(key->toString()) == *key);
    parseHex(text);
    Eui64::parse(text);
    loopback::Limits().set(text);
    bool accepted = address || key || network::Scope().add(text);
    for (const ObjectDef* def : std::initializer_list<const ObjectDef*>{
             &obj::aMixerInputLevel, &obj::aCrosspointPathPhase, &obj::aMixerInputDelay, &obj::acpActivation,
             &obj::udStartTime, &obj::afmFormat, &obj::udSourceAddress}) {
        const auto value = parseValue(*def, text);
        promise(!value || !def->syntax->isNumeric() || parseValue(*def, typedValue(def, *value)) == *value);
        accepted = accepted || value;
    }
    return accepted;
}

} // namespace

std::vector<Target> fileTargets()
{
    return {
        {"network-file",
         fuzzNetworkFile,
         {sample("triangle.json"), sample("loopback.json"), sample("annex-e.json")}},
        {"site-file", fuzzJsonFile<site::SiteFile>, {sample("site.json")}},
        {"preset-file", fuzzJsonFile<site::Preset>, {sample("preset.json")}},
        {"limits-file",
         fuzzJsonFile<loopback::Limits>,
         {QJsonDocument(loopback::Limits().toJson()).toJson(QJsonDocument::Compact)}},
        {"csv",
         fuzzCsv,
         {"unit,block,name\r\nDesk,1,\"Mic, \"\"guest\"\"\"\r\n",
          "\xEF\xBB\xBFsep=;\nName;Block;Unit\n'=1;3,00;R\xC3\xA9gie\n"}},
        {"typed-text",
         fuzzTypedText,
         {"[::1]:161", "flexilink://127.0.0.1", "127.0.0.0/8", "aMixerInputLevel.3.1", "-6,5 dB", "1.5 ms",
          "2030-01-31T18:00Z"}},
    };
}

} // namespace signalbox::fuzz
