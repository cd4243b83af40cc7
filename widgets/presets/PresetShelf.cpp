#include "widgets/presets/PresetShelf.h"

#include "model/network/Terminal.h"
#include "widgets/history/History.h"
#include "widgets/shell/Context.h"

namespace signalbox::widgets {
namespace {

constexpr const char* presetsSetting = "presets";

} // namespace

PresetShelf::PresetShelf(Context& context, QObject* parent) : QObject(parent), m_context(context)
{
    connect(&context.terminal().annotations(), &network::Annotations::changed, this,
            [this](const QString& unitKey) {
                if (unitKey.isEmpty())
                    reload();
            });
    reload();
}

void PresetShelf::reload()
{
    const QJsonObject stored = m_context.terminal().annotations().setting(presetsSetting).toObject();
    if (stored == m_stored)
        return;
    std::erase_if(m_presets, [&](const auto& entry) {
        return stored.value(entry.first) != m_stored.value(entry.first);
    });
    m_stored = stored;
    for (auto entry = stored.begin(); entry != stored.end(); ++entry) {
        if (m_presets.contains(entry.key()))
            continue;
        auto preset = site::Preset::fromJson(entry.value().toObject());
        if (preset)
            preset->name = entry.key();
        m_presets.emplace(entry.key(), std::move(preset));
    }
    emit changed();
}

const site::Preset* PresetShelf::find(const QString& name) const
{
    const auto found = m_presets.find(name);
    return found != m_presets.end() && found->second ? &*found->second : nullptr;
}

Result<void> PresetShelf::checkName(const QString& name) const
{
    if (name.isEmpty())
        return failure(tr("Give the preset a name."));
    if (m_presets.contains(name))
        return failure(tr("There is a preset of that name already."));
    return {};
}

QString PresetShelf::freeName(const QString& wanted) const
{
    QString name = wanted;
    for (int number = 2; !checkName(name); ++number)
        name = tr("%1 %2").arg(wanted, QString::number(number));
    return name;
}

void PresetShelf::put(const site::Preset& preset)
{
    QJsonObject json = preset.toJson();
    json.remove("name");
    QJsonObject stored = m_stored;
    stored[preset.name] = json;
    replaceAll(tr("Store preset %1").arg(preset.name), stored);
}

void PresetShelf::rename(const QString& from, const QString& to)
{
    QJsonObject stored = m_stored;
    stored.insert(to, stored.take(from));
    replaceAll(tr("Rename preset %1").arg(from), stored);
}

void PresetShelf::remove(const QString& name)
{
    QJsonObject stored = m_stored;
    stored.remove(name);
    replaceAll(tr("Delete preset %1").arg(name), stored);
}

void PresetShelf::replaceAll(const QString& undoText, const QJsonObject& stored)
{
    network::Annotations* notes = &m_context.terminal().annotations();
    m_context.history().perform(
        undoText, [notes, stored] { notes->setSetting(presetsSetting, stored); },
        [notes, earlier = notes->setting(presetsSetting)] { notes->setSetting(presetsSetting, earlier); });
}

} // namespace signalbox::widgets
