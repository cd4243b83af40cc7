#pragma once

#include "model/reference/Plant.h"
#include "model/standard/codec/StatusBinding.h"
#include "model/standard/objects/Catalogue.h"
#include "snmp/Client.h"
#include "tests/support/ManualClock.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>

namespace signalbox::test {

using Samples = std::vector<std::vector<float>>;

/// A network file of one unit, or of several, from the text between the brackets of its list of units.
standard::NetworkFile networkOf(const QByteArray& units, const QByteArray& links = {});
standard::NetworkFile annexE();

/// A plant on a manual clock, with blocking SNMP requests to it. Objects are named as on the command line,
/// and values are as a network file holds them. A mistake in a test's own set-up ends the program.
class PlantFixture {
public:
    explicit PlantFixture(const standard::NetworkFile& file,
                          reference::AudioMode audio = reference::AudioMode::Clocked);
    /// One of several computers on a clock that outlives them.
    PlantFixture(const standard::NetworkFile& file, ManualClock& shared,
                 const reference::PlantOptions& options);

    /// Undefined where the unit has no such object.
    QJsonValue get(int unit, const QString& object,
                   standard::Privilege privilege = standard::Privilege::Listener);
    /// `assignments` is such as "aMixerInputLevel.3.1=-6dB aMixerFadeNow.3=true".
    snmp::ErrorStatus set(int unit, const QString& assignments,
                          standard::Privilege privilege = standard::Privilege::Supervisor);
    snmp::Reply set(int unit, const snmp::Bindings& bindings, standard::Privilege privilege);
    snmp::Bindings walk(int unit, const snmp::Oid& root = standard::standardRoot());
    /// The names of a column's objects, with their values.
    QJsonObject column(int unit, const standard::ObjectDef& def);
    snmp::Oid oidOf(int unit, const standard::ObjectKey& key) const;
    snmp::Session& session(int unit);

    snmp::ErrorStatus subscribe(int unit, standard::PageGroup group, int rate);
    /// The pages that arrive from a unit over a span of time.
    template <typename Page>
    std::vector<Page> pages(int unit, Duration span)
    {
        m_pages[unit].clear();
        clock.advance(span);
        std::vector<Page> found;
        for (const standard::StatusPage& page : m_pages[unit]) {
            if (const Page* wanted = std::get_if<Page>(&page))
                found.push_back(*wanted);
        }
        return found;
    }
    /// A port's peaks from its page, in hundredths of a decibel, once a change has had time to settle.
    QList<int> peaks(int unit, std::uint32_t block);
    Samples listen(int unit, std::uint32_t block, Duration span);

private:
    ManualClock m_ownClock;

public:
    ManualClock& clock;
    std::unique_ptr<reference::Plant> plant;

private:
    void start(const standard::NetworkFile& file, const reference::PlantOptions& options);
    snmp::Reply await(const std::function<void(snmp::Session::Handler)>& send);
    standard::Layout layoutOf(int unit) const;

    std::vector<standard::Layout> m_layouts;
    snmp::Client m_client{clock};
    std::map<int, std::unique_ptr<snmp::Session>> m_sessions;
    std::map<int, std::vector<standard::StatusPage>> m_pages;
};

} // namespace signalbox::test
