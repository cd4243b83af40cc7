#include "widgets/window/Recent.h"

#include "model/site/Disk.h"

#include <QCoreApplication>
#include <QSettings>

#include <algorithm>

namespace signalbox::widgets {
namespace {

void storeRecent(const std::vector<Recent>& all)
{
    auto owned = std::make_shared<QSettings>();
    QSettings& settings = *owned;
    settings.remove("recent");
    settings.beginWriteArray("recent");
    int index = 0;
    for (const Recent& each : all) {
        settings.setArrayIndex(index++);
        settings.setValue("isFile", each.kind == Recent::Kind::File);
        settings.setValue("text", each.text);
    }
    settings.endArray();
    // The values hold at once. Writing them out waits for the disk, and this comes just as a crawl begins.
    QCoreApplication::removePostedEvents(&settings);
    settings.moveToThread(nullptr);
    site::runOnDisk([owned = std::move(owned)]() mutable { owned.reset(); });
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
