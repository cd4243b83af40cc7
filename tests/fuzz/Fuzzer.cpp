// signalbox_fuzz --target=NAME [--seed-into=FOLDER] [libFuzzer's arguments]. Without a target it lists them.

#include "model/standard/JsonFile.h"
#include "tests/fuzz/Targets.h"

#include <QCoreApplication>
#include <QDir>

#include <cstdio>

namespace {

using signalbox::fuzz::Target;

Target& chosenTarget()
{
    static Target target;
    return target;
}

/// libFuzzer passes over arguments that begin with two dashes.
QString ownArgument(const QString& prefix)
{
    for (const QString& argument : QCoreApplication::arguments()) {
        if (argument.startsWith(prefix))
            return argument.sliced(prefix.size());
    }
    return {};
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    // Never destroyed: libFuzzer ends with exit(), which would take it down after Qt's own statics.
    [[maybe_unused]] static const auto* const application = new QCoreApplication(*argc, *argv);
    const QByteArray name = ownArgument("--target=").toUtf8();
    const std::vector<Target> targets = signalbox::fuzz::allTargets();
    const auto found = std::ranges::find(targets, name, &Target::name);
    if (found == targets.end()) {
        for (const Target& target : targets)
            std::puts(target.name.constData());
        std::exit(name.isEmpty() ? 0 : 2);
    }
    chosenTarget() = *found;
    if (const QString folder = ownArgument("--seed-into="); !folder.isEmpty()) {
        QDir().mkpath(folder);
        for (qsizetype seed = 0; seed < found->seeds.size(); ++seed)
            signalbox::fuzz::promise(
                signalbox::standard::writeFile(folder + "/seed-" + QString::number(seed), found->seeds[seed])
                    .has_value());
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    // Not a copy, whose spare room would hide a read past the end.
    chosenTarget().run(
        QByteArray::fromRawData(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
