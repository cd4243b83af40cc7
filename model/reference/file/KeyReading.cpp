#include "model/reference/file/KeyReading.h"

namespace signalbox::reference {

Result<double> numberIn(const QJsonValue& json, const QString& name, double lowest, double highest)
{
    if (!json.isDouble() || json.toDouble() < lowest || json.toDouble() > highest)
        return failure(KeyText::tr("\"%1\" must be a number from %2 to %3.")
                           .arg(name, QString::number(lowest), QString::number(highest)));
    return json.toDouble();
}

Result<int> wholeNumberIn(const QJsonValue& json, const QString& name, int lowest, int highest)
{
    const int number = json.toInt(lowest - 1);
    if (number < lowest || number > highest)
        return failure(KeyText::tr("\"%1\" must be a whole number from %2 to %3.")
                           .arg(name, QString::number(lowest), QString::number(highest)));
    return number;
}

Result<void> readFlag(const QJsonObject& json, const QString& name, bool& flag)
{
    if (json.contains(name) && !json[name].isBool())
        return failure(KeyText::tr("\"%1\" must be true or false.").arg(name));
    flag = json[name].toBool(flag);
    return {};
}

Result<void> refuseOtherKeys(const QJsonObject& json, const QStringList& known)
{
    for (const QString& key : json.keys()) {
        if (!known.contains(key))
            return failure(KeyText::tr("\"%1\" is not one of: %2.").arg(key, known.join(", ")));
    }
    return {};
}

QJsonArray listIn(const QJsonValue& json)
{
    return json.isArray() ? json.toArray() : QJsonArray{json};
}

Result<void> readByBlock(UnitPlan& plan, const QString& key, const BlockKeyReader& reader)
{
    if (!plan.extras.contains(key))
        return {};
    if (!plan.extras.value(key).isObject())
        return failure(KeyText::tr("\"%1\" must hold block ids and values between { and }.").arg(key));
    const QJsonObject given = plan.extras.value(key).toObject();
    QJsonObject kept;
    for (auto entry = given.begin(); entry != given.end(); ++entry) {
        QJsonValue value = *entry;
        const auto block = plan.blocks.find({entry.key().toUInt()});
        const auto read = block == plan.blocks.end() ? failure(KeyText::tr("There is no such block."))
                                                     : reader(value, block->first, block->second);
        if (!read)
            return failure(KeyText::tr("\"%1\" of block %2: %3").arg(key, entry.key(), read.error()));
        kept[QString::number(block->first.value)] = value;
    }
    plan.extras[key] = kept;
    return {};
}

} // namespace signalbox::reference
