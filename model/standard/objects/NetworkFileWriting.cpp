// Writes what QJsonDocument would, but spells the units' objects out itself: a large plant has millions, and
// building a document of them takes longer than crawling it.
#include "model/standard/JsonFile.h"
#include "model/standard/objects/NetworkFile.h"
#include "model/standard/objects/ValueText.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <functional>

namespace signalbox::standard {
namespace {

class NetworkWriter {
public:
    QByteArray finish()
    {
        m_text += '\n';
        flush();
        return std::move(m_whole);
    }

    /// The member called `key` is left to `writeMember`.
    void writeObject(QJsonObject json, const QString& key, const std::function<void()>& writeMember)
    {
        json.insert(key, {});
        writeList("{}", json.keys(), [&](const QString& name) {
            writeValue(name);
            m_text += ": ";
            if (name == key)
                writeMember();
            else
                writeValue(json.value(name));
        });
    }

    void writeUnits(const std::vector<NetworkFile::Unit>& units, const auto& objectsOf)
    {
        writeList("[]", units, [&](const NetworkFile::Unit& unit) {
            QJsonObject json = unit.extras;
            json["address"] = unit.address;
            json["layout"] = NetworkFile::layoutNames.at(static_cast<std::size_t>(unit.layout));
            json["problems"] = QJsonArray::fromStringList(unit.problems);
            writeObject(json, "objects",
                        [&] { writeObjects(objectsOf(static_cast<std::size_t>(&unit - units.data()))); });
            flush();
        });
    }

private:
    using Entry = ObjectStore::Values::value_type;

    void flush()
    {
        m_whole.append(m_text.data(), std::ssize(m_text));
        m_text.clear();
    }

    void writeList(const char* brackets, const auto& items, const auto& writeItem)
    {
        m_text += brackets[0];
        m_newLine += "    ";
        bool isFirst = true;
        for (const auto& item : items) {
            if (!std::exchange(isFirst, false))
                m_text += ',';
            m_text += m_newLine;
            writeItem(item);
        }
        m_newLine.resize(m_newLine.size() - 4);
        (m_text += m_newLine) += brackets[1];
    }

    void writeValue(const QJsonValue& value)
    {
        if (value.isObject() || value.isArray()) {
            const auto document =
                value.isObject() ? QJsonDocument(value.toObject()) : QJsonDocument(value.toArray());
            m_text += document.toJson().chopped(1).replace('\n', m_newLine.c_str()).toStdString();
            return;
        }
        const auto needsNoEscape = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
        if (const QByteArray plain = value.toString().toUtf8();
            value.isString() && std::ranges::all_of(plain, needsNoEscape))
            (m_text += '"').append(plain.constData(), static_cast<std::size_t>(plain.size())) += '"';
        else
            m_text += QJsonDocument(QJsonArray{value})
                          .toJson(QJsonDocument::Compact)
                          .sliced(1)
                          .chopped(1)
                          .toStdString();
    }

    void writeObjects(const ObjectStore& objects)
    {
        // All the names lie in one string, each ended by a NUL.
        std::string names;
        std::vector<std::pair<std::size_t, const Entry*>> entries;
        entries.reserve(objects.size());
        for (const Entry& entry : objects) {
            const ObjectKey& key = entry.first;
            entries.emplace_back(names.size(), &entry);
            if (key.def)
                (names += key.def->name) += key.index.empty() ? "" : ".";
            key.index.appendDotted(names);
            names += '\0';
        }
        std::ranges::stable_sort(entries, [&names](const auto& left, const auto& right) {
            return qstrcmp(&names[left.first], &names[right.first]) < 0;
        });
        writeList("{}", entries, [&](const auto& named) {
            const auto& [key, value] = *named.second;
            ((m_text += '"') += &names[named.first]) += "\": ";
            if (const auto number = value.number())
                m_text += std::to_string(*number);
            else
                writeValue(toJson(key.def, value));
        });
    }

    QByteArray m_whole;
    /// What is still to go into the whole. A std::string is far quicker to add short pieces to.
    std::string m_text;
    std::string m_newLine = "\n";
};

} // namespace

QByteArray NetworkFile::toJson() const
{
    return toJson([this](std::size_t unit) -> const ObjectStore& { return units[unit].objects; });
}

QByteArray NetworkFile::toJson(const std::function<const ObjectStore&(std::size_t unit)>& objectsOf) const
{
    QJsonArray linkList;
    for (const Link& link : links) {
        QJsonObject json = link.extras;
        json["from"] = link.from;
        json["fromPort"] = qint64{link.fromPort.value};
        json["to"] = link.to;
        json["toPort"] = link.toPort ? QJsonValue(qint64{link.toPort->value}) : QJsonValue();
        linkList.append(json);
    }
    QJsonArray unreachedList;
    for (const Unreached& partner : unreached)
        unreachedList.append(QJsonObject{{"address", partner.address}, {"reason", partner.reason}});

    QJsonObject root = extras;
    root["format"] = format;
    root["version"] = version;
    root["links"] = linkList;
    root["unreached"] = unreachedList;
    NetworkWriter writer;
    writer.writeObject(root, "units", [&] { writer.writeUnits(units, objectsOf); });
    return writer.finish();
}

Result<void> NetworkFile::save(const QString& path) const
{
    return writeFile(path, toJson());
}

} // namespace signalbox::standard
