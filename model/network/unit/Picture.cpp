#include "model/network/unit/Picture.h"

#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;

struct PictureText {
    Q_DECLARE_TR_FUNCTIONS(PictureText)
};

/// Longer than any answer can be under way.
constexpr Duration removalMemory = 60s;

bool liesInGap(const snmp::Oid& oid, const snmp::Reply& walk)
{
    const auto next = std::ranges::upper_bound(walk.bindings, oid, {}, &snmp::Binding::oid);
    if (next == walk.bindings.begin())
        return next == walk.bindings.end() || walk.gaps.front() < next->oid;
    return std::ranges::binary_search(walk.gaps, std::prev(next)->oid);
}

} // namespace

std::optional<Duration> Picture::ageOf(const ObjectKey& key) const
{
    if (!m_objects.contains(key))
        return std::nullopt;
    return m_clock.now() - (m_onlyWalk ? *m_onlyWalk : m_stamps.at(key)).time;
}

std::optional<snmp::Oid> Picture::oidOf(const ObjectKey& key) const
{
    if (const auto unusual = m_unusualOids.find(key); unusual != m_unusualOids.end())
        return unusual->second;
    return standard::oidOf(key, m_layout);
}

Picture::Keys Picture::takeValues(const snmp::Bindings& bindings, Stamp stamp)
{
    Keys changed;
    for (const snmp::Binding& binding : bindings) {
        if (binding.oid.startsWith(standardRoot()) || binding.oid.startsWith(privateObjectsRoot()))
            take(binding, stamp, changed);
    }
    return changed;
}

Picture::Keys Picture::takeWalk(const snmp::Oid& root, const snmp::Reply& walk, Stamp stamp)
{
    Keys changed;
    const bool isFirst = stamps().empty();
    decideLayout(walk.bindings, changed);
    if (isFirst) {
        changed.reserve(walk.bindings.size());
        for (const snmp::Binding& binding : walk.bindings)
            store(keyOf(binding.oid, m_layout), binding, true, changed);
        m_onlyWalk = stamp;
        // A value that was left out needs a stamp too, by which a later walk withdraws its problem.
        for (const auto& [kind, keys] : m_oddities) {
            for (const ObjectKey& key : keys)
                stamps()[key] = stamp;
        }
        return changed;
    }
    for (const snmp::Binding& binding : walk.bindings)
        take(binding, stamp, changed);
    if (!walk.isDone())
        return changed;
    for (const Column& column : columnsUnder(root, m_layout))
        sweep({column.def, {}}, walk, stamp, changed);
    sweep({nullptr, root}, walk, stamp, changed);
    return changed;
}

void Picture::sweep(const ObjectKey& first, const snmp::Reply& walk, Stamp stamp, Keys& changed)
{
    auto entry = m_stamps.lower_bound(first);
    while (entry != m_stamps.end() && entry->first.def == first.def &&
           entry->first.index.startsWith(first.index)) {
        const ObjectKey& key = entry->first;
        Stamp& seen = entry->second;
        const auto mayBeInGap = [&] {
            return !walk.gaps.empty() && stamp.time - seen.time <= removalMemory &&
                   liesInGap(oidOf(key).value_or(snmp::Oid()), walk);
        };
        const bool missed = seen.order < stamp.order && !mayBeInGap();
        if (missed)
            forgetOddities(key);
        if (missed && m_objects.erase(key)) {
            changed.push_back(key);
            seen = stamp;
        }
        if (missed && stamp.time - seen.time > removalMemory) {
            m_unusualOids.erase(key);
            entry = m_stamps.erase(entry);
        } else {
            ++entry;
        }
    }
}

Picture::Keys Picture::takeReported(const Assignments& values)
{
    Keys changed;
    const Stamp now = stamp();
    holdOffPages({}, {});
    for (const Assignment& reported : values) {
        const snmp::Value* held = m_objects.find(reported.key);
        if (!held || m_pagesHeldOff.contains(reported.key))
            continue;
        stamps().at(reported.key) = now;
        if (*held != reported.value && m_objects.set(reported.key, reported.value, &m_replaced))
            changed.push_back(reported.key);
    }
    return changed;
}

void Picture::holdOffPages(const Keys& keys, Duration span)
{
    const Instant now = m_clock.now();
    for (const ObjectKey& key : keys)
        m_pagesHeldOff[key] = now + span;
    std::erase_if(m_pagesHeldOff, [now](const auto& held) { return held.second <= now; });
}

QStringList Picture::problems() const
{
    QStringList odd;
    for (const auto& [kind, keys] : m_oddities) {
        const QString first = keys.begin()->toString();
        const QString sentence =
            kind.second == Oddity::Type
                ? PictureText::tr("%1 has the wrong type, and is left out.").arg(first)
            : kind.second == Oddity::Range
                ? PictureText::tr("%1 is out of range.").arg(first)
                : PictureText::tr("A row of %1 has an index of the wrong shape, and is shown as %2.")
                      .arg(kind.first->name, first);
        odd << (keys.size() == 1 ? sentence
                                 : PictureText::tr("%1 Rows like it: %2.")
                                       .arg(sentence, QString::number(keys.size() - 1)));
    }
    odd.sort();
    return m_problems.values() + odd;
}

void Picture::noteOddity(const ObjectDef& column, const ObjectKey& key, Oddity oddity)
{
    m_oddities[{&column, oddity}].insert(key);
}

void Picture::forgetOddities(const ObjectKey& key)
{
    for (auto kind = m_oddities.begin(); kind != m_oddities.end();) {
        kind->second.erase(key);
        kind = kind->second.empty() ? m_oddities.erase(kind) : std::next(kind);
    }
}

bool Picture::setProblem(const QString& topic, const QString& text)
{
    if (text.isEmpty())
        return m_problems.remove(topic) > 0;
    if (m_problems.value(topic) == text)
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
    std::erase_if(m_stamps, [&](const Stamps::value_type& origin) {
        const auto oid = standard::oidOf(origin.first, m_layout);
        const bool affected = oid && oid->startsWith(networkRoot());
        if (affected) {
            forgetOddities(origin.first);
            m_unusualOids.erase(origin.first);
        }
        if (affected && m_objects.erase(origin.first))
            changed.push_back(origin.first);
        return affected;
    });
    m_layout = decided;
}

Picture::Stamps& Picture::stamps()
{
    if (const auto walked = std::exchange(m_onlyWalk, std::nullopt)) {
        for (const auto& [key, value] : m_objects)
            m_stamps.emplace_hint(m_stamps.end(), key, *walked);
    }
    return m_stamps;
}

void Picture::take(const snmp::Binding& binding, Stamp stamp, Keys& changed)
{
    const ObjectKey key = keyOf(binding.oid, m_layout);
    const auto [seen, isNew] = stamps().try_emplace(key);
    if (seen->second.order > stamp.order)
        return;
    seen->second = stamp;
    store(key, binding, isNew, changed);
}

void Picture::store(const ObjectKey& key, const snmp::Binding& binding, bool isNew, Keys& changed)
{
    if (isNew && !isUsualOid(binding.oid, key, m_layout))
        m_unusualOids[key] = binding.oid;
    const auto value = readable(key, binding);
    if (value ? m_objects.set(key, *value, &m_replaced) : m_objects.erase(key))
        changed.push_back(key);
}

std::optional<snmp::Value> Picture::readable(const ObjectKey& key, const snmp::Binding& binding)
{
    forgetOddities(key);
    if (!binding.value.exists() && (!key.def || binding.value.type() != snmp::Value::Type::Null))
        return std::nullopt;
    if (!key.def) {
        if (const ObjectDef* column = columnOf(binding.oid, m_layout))
            noteOddity(*column, key, Oddity::Index);
        return binding.value;
    }
    const Syntax& syntax = *key.def->syntax;
    const auto number = binding.value.number();
    if (!isReadableAs(syntax, binding.value) || (number && !std::in_range<std::int32_t>(*number))) {
        noteOddity(*key.def, key, Oddity::Type);
        return std::nullopt;
    }
    const bool hasFixedScale = syntax.isNumeric() && syntax.form != Form::Number;
    if (hasFixedScale && (*number < syntax.minimum || *number > syntax.maximum))
        noteOddity(*key.def, key, Oddity::Range);
    return number ? snmp::Value(*number) : binding.value;
}

} // namespace signalbox::network
