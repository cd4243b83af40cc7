#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "model/standard/JsonFile.h"
#include "model/standard/mibs/MibModules.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

namespace signalbox::app {
namespace {

class MibsCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(MibsCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("FOLDER", m_folder, tr("Where to write them; it is made if need be"));
    }

    Ending run(const Console& console) override
    {
        QStringList paths;
        for (const auto& [name, text] : standard::mibModules()) {
            paths << QDir(m_folder).filePath(name);
            QDir().mkpath(QFileInfo(paths.back()).path());
            if (const auto written = standard::writeFile(paths.back(), text); !written)
                return stop(ExitStatus::BadInput, written.error());
        }
        if (console.json)
            Console::printJson({{"files", QJsonArray::fromStringList(paths)}});
        else
            Console::print(paths.join(u'\n'));
        return {};
    }

private:
    QString m_folder;
};

} // namespace

std::unique_ptr<Command> makeMibsCommand()
{
    return std::make_unique<MibsCommand>();
}

} // namespace signalbox::app
