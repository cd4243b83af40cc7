#include "model/network/unit/Picture.h"

#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"

#include <QCoreApplication>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;

struct PictureText {
    Q_DECLARE_TR_FUNCTIONS(PictureText)
};

/// Longer than any answer can be under way.
constexpr Duration removalMemory = 60s;
constexpr qsizetype mostProblems = 200;

} // namespace

std::optional<Duration> Picture::ageOf(const ObjectKey& key) const
{
    if (!m_objects.contains(key))
        return std::nullopt;
    return m_clock.now() - m_origins.at(key).stamp.time;
}

std::optional<snmp::Oid> Picture::oidOf(const ObjectKey& key) const
{
    if (const auto origin = m_origins.find(key); origin != m_origins.end() && !origin->second.oid.empty())
        return origin->second.oid;
    return standard::oidOf(key, m_layout);
}

Picture::Keys Picture::takeValues(const snmp::Bindings& bindings, Stamp stamp)
{
    Keys changed;
    for (const snmp::Binding& binding : bindings) {
        if (binding.oid.startsWith(standardRoot()))
            take(binding, stamp, changed);
    }
    return changed;
}

Picture::Keys Picture::takeWalk(const snmp::Oid& root, const snmp::Bindings& bindings, bool whole,
                                Stamp stamp)
{
    Keys changed;
    decideLayout(bindings, changed);
    for (const snmp::Binding& binding : bindings)
        take(binding, stamp, changed);
    if (!whole)
        return changed;

    const auto sweep = [&](const ObjectKey& first) {
        auto origin = m_origins.lower_bound(first);
        while (origin != m_origins.end() && origin->first.def == first.def &&
               origin->first.index.startsWith(first.index)) {
            Stamp& seen = origin->second.stamp;
            const bool missed = seen.order < stamp.order;
            if (missed && m_objects.erase(origin->first)) {
                changed.push_back(origin->first);
                seen = stamp;
            }
            origin = missed && stamp.time - seen.time > removalMemory ? m_origins.erase(origin)
                                                                      : std::next(origin);
        }
    };
    for (const ObjectDef* def : catalogue()) {
        if (const auto column = columnOid(*def, m_layout); column && column->startsWith(root))
            sweep({def, {}});
    }
    sweep({nullptr, root});
    return changed;
}

Picture::Keys Picture::takeReported(const Assignments& values)
{
    Keys changed;
    const Stamp now = stamp();
    for (const Assignment& reported : values) {
        if (!m_objects.contains(reported.key))
            continue;
        m_origins.at(reported.key).stamp = now;
        if (m_objects.set(reported))
            changed.push_back(reported.key);
    }
    return changed;
}

bool Picture::setProblem(const QString& topic, const QString& text)
{
    if (text.isEmpty())
        return m_problems.remove(topic) > 0;
    if (m_problems.value(topic) == text || (m_problems.size() >= mostProblems && !m_problems.contains(topic)))
        return false;
    m_problems.insert(topic, text);
    return true;
}

void Picture::decideLayout(const snmp::Bindings& bindings, Keys& changed)
{
    bool published = false;
    bool draft = false;
    for (const snmp::Binding& binding : bindings) {
        const Layout shown = layoutShownBy(binding.oid);
        published = published || shown == Layout::Published;
        draft = draft || shown == Layout::Draft;
    }
    if (!published && !draft)
        return;
    setProblem("layout", published && draft
                             ? PictureText::tr("The unit shows signs of both layouts of Part 5-1, so "
                                               "its ports and calls are left alone.")
                             : QString());
    const Layout decided = published == draft ? Layout::None : published ? Layout::Published : Layout::Draft;
    if (decided == m_layout)
        return;
    // What was filed under the old reading would now mean something else.
    std::erase_if(m_origins, [&](const Origins::value_type& origin) {
        const auto oid = standard::oidOf(origin.first, m_layout);
        const bool affected = oid && oid->startsWith(networkRoot());
        if (affected && m_objects.erase(origin.first))
            changed.push_back(origin.first);
        return affected;
    });
    m_layout = decided;
}

void Picture::take(const snmp::Binding& binding, Stamp stamp, Keys& changed)
{
    const ObjectKey key = keyOf(binding.oid, m_layout);
    const auto [origin, isNew] = m_origins.try_emplace(key);
    if (origin->second.stamp.order > stamp.order)
        return;
    origin->second.stamp = stamp;
    if (isNew && standard::oidOf(key, m_layout) != binding.oid)
        origin->second.oid = binding.oid;

    const auto value = readable(key, binding);
    if (value ? m_objects.set({key, *value}) : m_objects.erase(key))
        changed.push_back(key);
}

std::optional<snmp::Value> Picture::readable(const ObjectKey& key, const snmp::Binding& binding)
{
    if (!binding.value.exists())
        return std::nullopt;
    if (!key.def) {
        const ObjectDef* column = columnOf(binding.oid, m_layout);
        if (column && !m_problems.contains(column->name))
            setProblem(column->name,
                       PictureText::tr("A row of %1 has an index of the wrong shape, and is shown as %2.")
                           .arg(column->name, binding.oid.toString()));
        return binding.value;
    }
    const auto number = binding.value.number();
    if (isReadableAs(*key.def->syntax, binding.value) && (!number || std::in_range<std::int32_t>(*number))) {
        if (!m_problems.isEmpty())
            setProblem(key.toString(), {});
        return number ? snmp::Value(*number) : binding.value;
    }
    setProblem(key.toString(),
               PictureText::tr("%1 has the wrong type, and is left out.").arg(key.toString()));
    return std::nullopt;
}

} // namespace signalbox::network
