#include "widgets/window/Recent.h"

#include <QSettings>

#include <algorithm>

namespace signalbox::widgets {
namespace {

void storeRecent(const std::vector<Recent>& all)
{
    QSettings settings;
    settings.remove("recent");
    settings.beginWriteArray("recent");
    int index = 0;
    for (const Recent& each : all) {
        settings.setArrayIndex(index++);
        settings.setValue("isFile", each.kind == Recent::Kind::File);
        settings.setValue("text", each.text);
    }
    settings.endArray();
}

} // namespace

std::vector<Recent> Recent::list()
{
    QSettings settings;
    std::vector<Recent> all;
    for (int index = 0, count = settings.beginReadArray("recent"); index < count; ++index) {
        settings.setArrayIndex(index);
        all.push_back({settings.value("isFile").toBool() ? Kind::File : Kind::Addresses,
                       settings.value("text").toString()});
    }
    return all;
}

void Recent::remember() const
{
    constexpr std::size_t mostKept = 6;
    std::vector<Recent> all = list();
    std::erase(all, *this);
    all.insert(all.begin(), *this);
    all.resize(std::min(all.size(), mostKept));

    storeRecent(all);
}

void Recent::forget() const
{
    std::vector<Recent> all = list();
    std::erase(all, *this);
    storeRecent(all);
}

} // namespace signalbox::widgets
