#pragma once

#include "model/reference/file/UnitPlan.h"

#include <QCoreApplication>
#include <QJsonArray>

/// What the readers of a unit's keys share. Each failure names the key.
namespace signalbox::reference {

struct KeyText {
    Q_DECLARE_TR_FUNCTIONS(KeyText)
};

Result<double> numberIn(const QJsonValue& json, const QString& name, double lowest, double highest);
Result<int> wholeNumberIn(const QJsonValue& json, const QString& name, int lowest, int highest);
Result<void> readFlag(const QJsonObject& json, const QString& name, bool& flag);
Result<void> refuseOtherKeys(const QJsonObject& json, const QStringList& known);
/// One value stands for a list of one.
QJsonArray listIn(const QJsonValue& json);

/// It may change the value to what should be saved.
using BlockKeyReader = std::function<Result<void>(QJsonValue&, BlockId, BlockPlan&)>;
/// For a key that holds a value for each of some blocks.
Result<void> readByBlock(UnitPlan& plan, const QString& key, const BlockKeyReader& reader);

} // namespace signalbox::reference
