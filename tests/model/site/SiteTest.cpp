#include "model/site/Site.h"

#include "model/site/Disk.h"
#include "model/site/Rehearsal.h"
#include "model/site/presets/Comparison.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/FullDisk.h"
#include "tests/support/MemorySecrets.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/Relay.h"
#include "tests/support/TestNetwork.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

#include <cstdio>

using namespace signalbox;
using namespace standard;
using namespace std::chrono_literals;
using network::Unit;
using site::Keyring;
using site::SiteFile;
using site::StoredSite;

namespace {

constexpr BlockId deskMixer{3};

/// Annex E's units with communities of their own, and a site on them.
struct ControlRoom {
    ControlRoom()
    {
        site::setWorkingFolder(folder.filePath("working"));
        plant = reference::Plant::create(
                    test::networkFile("tests/data/annex-e.json"), clock,
                    {.communities = {"hush-1", "hush-2", "hush-3"}, .audio = reference::AudioMode::None})
                    .value();
    }
    ~ControlRoom() { close(); }
    Q_DISABLE_COPY_MOVE(ControlRoom)

    static Keyring keys() { return {{{{}, {"hush-1"}}, {{{}, Privilege::Operator}, {"hush-2"}}}}; }
    QString address(std::size_t unit = 0) const { return plant->units().at(unit).endpoint.toString(); }
    Unit& desk() const { return *terminal->unitAt(address()); }
    QString label() const { return terminal->annotations().label(desk(), deskMixer); }
    void wait(Duration span = 3s)
    {
        clock.advance(span);
        site::waitForDisk();
        test::settle();
    }

    void start(const StoredSite& stored)
    {
        close();
        terminal = std::make_unique<network::Terminal>(clock);
        site = std::make_unique<site::Site>(*terminal, &secrets, stored);
        site->start();
    }
    void begin()
    {
        start({{.seeds = {address()}, .keyring = keys()}});
        wait();
    }
    static StoredSite read(const QString& from)
    {
        return std::get<StoredSite>(site::openSiteOrNetwork(from).value());
    }
    void reopen()
    {
        close();
        start(read(path));
    }
    Result<void> save()
    {
        Result<void> result = failure("unfinished");
        site->save(path, site->path().isEmpty(), [&](const Result<void>& given) { result = given; });
        wait(0s);
        wait(0s);
        return result;
    }
    void close()
    {
        site.reset();
        terminal.reset();
        site::waitForDisk();
    }
    void setRunning(bool running) const
    {
        for (const reference::UnitInfo& unit : plant->units())
            QVERIFY(plant->setRunning(unit.id, running));
    }

    QTemporaryDir folder;
    QString path = folder.filePath("station.json");
    test::ManualClock clock;
    test::MemorySecrets secrets;
    std::unique_ptr<reference::Plant> plant;
    std::unique_ptr<network::Terminal> terminal;
    std::unique_ptr<site::Site> site;
};

/// Run as a process of its own, to be killed.
[[noreturn]] void saveForEver(const QString& path)
{
    SiteFile site = SiteFile::load(test::sourcePath("tests/data/site.json")).value();
    site.extras["ballast"] = QString(1'000'000, 'x');
    for (int round = 1;; ++round) {
        site.extras["round"] = round;
        site::saveSite(site, path, {}).value();
        std::printf("%d\n", round);
        std::fflush(stdout);
    }
}

} // namespace

class SiteTest : public QObject {
    Q_OBJECT

private slots:
    void awayFromItsNetworkEverythingShowsOffline()
    {
        ControlRoom room;
        room.begin();
        room.terminal->annotations().setLabel(room.desk(), deskMixer, "Programme");
        QVERIFY(room.save());
        const QByteArray picture = room.terminal->snapshot().toJson();
        room.setRunning(false);
        room.reopen();
        QCOMPARE(room.terminal->snapshot().toJson(), picture);
        QCOMPARE(room.terminal->topology().cables.size(), 2U);
        QCOMPARE(room.label(), "Programme");
        QCOMPARE(room.terminal->access().role(), Privilege::Listener);
        room.wait(20s);
        QVERIFY(std::ranges::none_of(room.terminal->units(), &Unit::isOnline) &&
                room.terminal->topology().unreached.empty());
        QVERIFY(!room.site->hasEdits());

        room.setRunning(true);
        room.wait(10s);
        QCOMPARE(std::ranges::count_if(room.terminal->units(), &Unit::isOnline), 3);
        QCOMPARE(room.terminal->units().size(), 3U);
    }

    void aRestartKeepsTheLayoutAndWritesNothing()
    {
        ControlRoom room;
        test::Relay relay(room.clock, room.plant->units().front().endpoint);
        const QString address = relay.endpoint().toString();
        room.start({{.seeds = {address}, .keyring = ControlRoom::keys()}});
        room.wait();
        room.terminal->annotations().setPosition(*room.terminal->unitAt(address), "3", QPointF(40, 80));
        QVERIFY(room.save());
        room.terminal->access().setRole(Privilege::Operator);
        room.terminal->changes().submit(
            {room.terminal->unitAt(address)->id(), {obj::aMixerInputLevel(deskMixer, 1).to({-700})}});
        room.wait();
        const StoredSite earlier{SiteFile::load(room.path).value(), room.site->path()};

        relay.requests.clear();
        room.start(earlier);
        room.wait();
        QVERIFY(room.terminal->access().setRole(Privilege::Operator));
        QVERIFY(room.plant->restart(room.plant->units().front().id));
        room.wait(15s);
        const Unit& desk = *room.terminal->unitAt(address);
        QCOMPARE(room.terminal->annotations().position(desk, "3"), QPointF(40, 80));
        QCOMPARE(desk.objects().get(obj::aMixerInputLevel(deskMixer, 1)), Level{-700});
        QVERIFY(desk.isOnline() && !relay.requests.empty());
        for (const snmp::Message& request : relay.requests) {
            QCOMPARE(request.community, "hush-1");
            QVERIFY(request.type != snmp::PduType::Set ||
                    !request.bindings.front().oid.startsWith(standardRoot()));
        }
    }

    void aSiteSavedThreeTimesIsTheSameFile()
    {
        ControlRoom room;
        room.begin();
        QVERIFY(room.save());
        room.setRunning(false);
        const QByteArray first = readFile(room.path).value();
        QVERIFY(first.contains("\"aMixerInputLevel.3.2\": -20000"));
        for (int round = 0; round < 3; ++round) {
            room.reopen();
            room.wait();
            QVERIFY(room.save());
            QCOMPARE(readFile(room.path).value(), first);
        }
    }

    void secretsGoOnlyToTheKeychain()
    {
        ControlRoom room;
        room.begin();
        Keyring keys = ControlRoom::keys();
        keys.entries[{{}, Privilege::Supervisor}] = {.user = snmp::User{.name = "chief",
                                                                        .authenticationPassword = "hush-sign",
                                                                        .privacyPassword = "hush-hide"},
                                                     .password = "hush-flex"};
        room.site->setKeyring(keys);
        QVERIFY(room.save());
        room.reopen();
        room.wait();
        QVERIFY(room.site->keyring() == keys && room.desk().isOnline());
        room.close();
        int files = 0;
        for (QDirIterator each(room.folder.path(), QDir::Files, QDirIterator::Subdirectories); each.hasNext();
             ++files) {
            const QByteArray content = readFile(each.next()).value();
            QVERIFY(!content.contains("hush") && !content.contains(QByteArray("hus").toBase64()));
        }
        QCOMPARE(files, 2);

        QVERIFY(writeFile(room.path, readFile(room.path)->replace("SHA-256", "MD5")));
        room.reopen();
        room.wait();
        QVERIFY(room.site->keyring().lacksSecrets(Privilege::Supervisor) &&
                !room.terminal->access().setRole(Privilege::Supervisor));
    }

    void withoutAKeychainNothingIsSentUntilAsked()
    {
        ControlRoom room;
        room.begin();
        QVERIFY(room.save());
        room.secrets.locked = true;
        room.reopen();
        room.wait(10s);
        QVERIFY(!room.site->hasKeychain() && room.site->keyring().lacksSecrets(Privilege::Listener));
        QVERIFY(!room.desk().isOnline() && room.desk().problems().join(' ').contains("not been entered"));
        room.site->setKeyring(ControlRoom::keys());
        room.wait();
        QVERIFY(room.desk().isOnline() && room.desk().problems().isEmpty() && !room.site->hasEdits());
    }

    void aUnitMayHaveItsOwnCredentialsAndTheLowestMonitors()
    {
        ControlRoom room;
        test::Relay relay(room.clock, room.plant->units().front().endpoint);
        const QString address = relay.endpoint().toString();
        const Keyring keys{{{{{}, Privilege::Operator}, {"hush-2"}},
                            {{{}, Privilege::Supervisor}, {"wrong"}},
                            {{address, Privilege::Supervisor}, {"hush-3"}}}};
        room.start({{.seeds = {address}, .keyring = keys}});
        room.wait();
        QVERIFY(room.terminal->access().setRole(Privilege::Supervisor));
        for (const Unit* unit : room.terminal->units())
            room.terminal->changes().submit({unit->id(), {obj::unitLocation().to("Here")}});
        room.wait(15s);
        QCOMPARE(room.terminal->unitAt(address)->location(), "Here");
        QVERIFY(room.terminal->unitAt(room.address(1))->location() != "Here");
        QCOMPARE(std::ranges::count(relay.requests, "hush-3", &snmp::Message::community), 1);
        QCOMPARE(std::ranges::count(relay.requests, "hush-2", &snmp::Message::community),
                 std::ssize(relay.requests) - 1);
    }

    void editsAreRecoveredAfterACrashButNotAfterADiscard()
    {
        ControlRoom room;
        room.begin();
        QVERIFY(room.save());
        room.terminal->annotations().setPosition(room.desk(), "3", QPointF(1, 2));
        QVERIFY(!room.site->hasEdits());
        room.terminal->annotations().setLabel(room.desk(), deskMixer, "Unsaved");
        room.wait(1500ms);
        const StoredSite afterCrash =
            ControlRoom::read(room.path); // Read while the site is open, as a crash leaves it.
        QVERIFY(afterCrash.notice.contains("recovered"));
        room.start(afterCrash);
        QVERIFY(room.label() == "Unsaved" && room.site->hasEdits());
        room.site->discardEdits();
        room.reopen();
        QVERIFY(room.label().isEmpty() && !room.site->hasEdits());
    }

    void aSiteWithoutAFileIsRecoveredToo()
    {
        ControlRoom room;
        room.begin();
        QString copy;
        QObject::connect(room.site.get(), &site::Site::unsavedCopyChanged,
                         [&](const QString& path) { copy = path; });
        room.terminal->annotations().setLabel(room.desk(), deskMixer, "Unsaved");
        room.wait();
        room.start(ControlRoom::read(copy));
        QVERIFY(room.site->path().isEmpty() && room.label() == "Unsaved" && room.site->hasEdits());
        QVERIFY(room.save() && !QFile::exists(copy));
    }

    void aFileChangedElsewhereIsLeftAloneAndNeitherIsLost()
    {
        ControlRoom room;
        room.begin();
        QVERIFY(room.save());
        const QByteArray theirs = readFile(room.path).value() + '\n';
        QVERIFY(writeFile(room.path, theirs));
        room.terminal->annotations().setLabel(room.desk(), deskMixer, "Mine");
        QVERIFY(room.save().error().contains("changed elsewhere"));
        QCOMPARE(readFile(room.path).value(), theirs);
        room.close();
        const QString notice = ControlRoom::read(room.path).notice;
        room.start(ControlRoom::read(notice.section("They are in ", 1).chopped(1)));
        QCOMPARE(room.label(), "Mine");
    }

    void aBadFileIsNamedAndLeftAlone()
    {
        const ControlRoom room;
        const QByteArray good = readFile(test::sourcePath("tests/data/site.json")).value();
        const std::pair<QByteArray, QString> faults[] = {
            {good.first(good.size() / 2), "not valid JSON"},
            {{}, "empty"},
            {QByteArray(good).replace("\n  \"version\": 1", "\n  \"version\": 2"), "newer Signalbox"},
            {QByteArray(good).replace("/8", "/99"), "In \"scope\""},
            {QByteArray(good).replace("[\"127.0.0.1:16100\"]", "[]"), "at least one unit"},
            {QByteArray(good).replace("\"kind\": \"public\"", "\"community\": \"hush\""), "holds no secrets"},
            {QByteArray(good).replace("\"AES\"", "\"ROT13\""), "Credential 3"},
            {QByteArray(good).replace("-20000", "true"), "In \"picture\""}};
        for (const auto& [content, words] : faults) {
            QVERIFY(writeFile(room.path, content));
            const auto opened = site::openSiteOrNetwork(room.path);
            QVERIFY2(!opened && opened.error().contains(words) && !opened.error().contains("hush"),
                     qPrintable(words));
            QCOMPARE(readFile(room.path).value(), content);
        }
    }

    void aDamagedFilePointsToItsCopy()
    {
        ControlRoom room;
        room.begin();
        QVERIFY(room.save());
        room.close();
        QVERIFY(writeFile(room.path, "{"));
        room.start(ControlRoom::read(
            site::openSiteOrNetwork(room.path).error().section("open is in ", 1).chopped(1)));
        QCOMPARE(room.terminal->units().size(), 3U);
    }

    void aFullDiskLeavesTheFileAlone()
    {
#ifdef Q_OS_UNIX
        const ControlRoom room;
        SiteFile site = SiteFile::load(test::sourcePath("tests/data/site.json")).value();
        QVERIFY(site::saveSite(site, room.path, {}));
        const QByteArray before = readFile(room.path).value();
        // A small file fails only when its buffer is flushed, and a large one while it is written.
        for (const int size : {1, 100'000}) {
            site.extras["ballast"] = QString(size, 'x');
            const auto saved = [&] {
                const test::FullDisk full;
                return site::saveSite(site, room.path, {});
            }();
            QVERIFY(!saved && saved.error().startsWith("Cannot write " + room.path));
            QCOMPARE(readFile(room.path).value(), before);
            QCOMPARE(QDir(room.folder.path()).entryList(QDir::Files | QDir::Hidden),
                     QStringList{"station.json"});
        }
#else
        QSKIP("Only POSIX can limit the size of files.");
#endif
    }

    void killingASaveLosesNothing()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        for (int attempt = 0; attempt < 6; ++attempt) {
            QProcess saver;
            saver.start(QCoreApplication::applicationFilePath(), {"--save-for-ever", path});
            QVERIFY(saver.waitForReadyRead(120'000));
            for (int spin = 0; spin < attempt * 300; ++spin)
                QVERIFY(QFileInfo(path).size() > 1'000'000);
            saver.kill();
            QVERIFY(saver.waitForFinished(120'000));
            const int lastSaved = saver.readAll().trimmed().split('\n').last().toInt();
            const auto site = SiteFile::load(path);
            QVERIFY(site && site->extras["round"].toInt() >= lastSaved);
        }
    }

    void aUnitOutsideTheScopeOrForgottenIsLeftOut()
    {
        ControlRoom room;
        room.begin();
        QVERIFY(room.save());
        QVERIFY(room.plant->setRunning(room.plant->units().at(1).id, false));
        room.wait(10s);
        room.start(room.site->withoutSilentUnits());
        room.wait();
        QVERIFY(room.terminal->units().size() == 2 && room.site->hasEdits());

        StoredSite narrowed{SiteFile::load(room.path).value()};
        narrowed.site.scope = QStringList{"127.0.0.2/32"};
        room.start(narrowed);
        QCOMPARE(room.terminal->units().size(), 1U);
    }

    void aRehearsalIsTheSameStationAndTouchesNothing()
    {
        test::TestNetwork real(test::networkFile("resources/demo/station.json"), {},
                               reference::AudioMode::None);
        real.clock.advance(3s);
        std::vector<network::UnitId> ids;
        for (const Unit* unit : real.terminal->units())
            ids.push_back(unit->id());
        const site::Preset preset = site::Preset::capture(*real.terminal, ids).value();
        test::TestNetwork copy(site::rehearsalCopy(*real.terminal), {}, reference::AudioMode::None);
        copy.clock.advance(3s);
        QVERIFY(site::Comparison::of(*copy.terminal, preset).matches());
        for (const Unit* unit : copy.terminal->units())
            QVERIFY(!real.terminal->unitAt(unit->address()));
        QVERIFY(copy.terminal->topology().unreached.empty());
    }

    void theCommandLineTakesASitesRoles()
    {
        ControlRoom room;
        room.begin();
        Keyring keys = ControlRoom::keys();
        keys.entries[{{}, Privilege::Supervisor}] = {"hush-3"};
        room.site->setKeyring(keys);
        QVERIFY(room.save());
        qputenv("SIGNALBOX_KEYCHAIN", "off");
        const auto set = [&](const QStringList& rest) {
            return test::signalboxctl(QStringList{"set", room.address(), "--site", room.path, "-t", "20"} +
                                      rest);
        };
        QCOMPARE(set({"aMixerInputLevel.3.1=-3"}).status, 2);
        QCOMPARE(set({"aMixerInputLevel.3.1=-3", "-c", "hush-2"}).status, 0);
        QVERIFY(set({"unitName.0=Mine", "-c", "hush-2"}).err.contains("Supervisor"));
        QCOMPARE(set({"unitName.0=Mine", "-c", "hush-3", "--role", "supervisor"}).status, 0);
        QVERIFY(set({"unitName.0=Mine", "--role", "maintenance"}).err.contains("no credential for"));
    }
};

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().value(1) == "--save-for-ever")
        saveForEver(QCoreApplication::arguments().value(2));
    SiteTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "SiteTest.moc"
