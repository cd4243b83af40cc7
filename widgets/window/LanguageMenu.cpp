#include "widgets/window/LanguageMenu.h"

#include "model/standard/Language.h"

#include <QActionGroup>
#include <QMessageBox>
#include <QSettings>

namespace signalbox::widgets {
namespace {

constexpr auto languageSetting = "language";

} // namespace

LanguageMenu::LanguageMenu(QWidget& window) : QMenu(tr("Lan&guage"), &window)
{
    auto* choices = new QActionGroup(this);
    for (const QString& code : QStringList{QString()} + standard::language::codes()) {
        const QString name = code.isEmpty() ? tr("As the system") : standard::language::nameOf(code);
        const bool isTranslation = !code.isEmpty() && code != standard::language::codes().front();
        QAction* action = addAction(isTranslation ? tr("%1 (model-translated)").arg(name) : name);
        action->setCheckable(true);
        action->setChecked(code == choice());
        action->setActionGroup(choices);
        connect(action, &QAction::triggered, this, [this, code] { choose(code); });
    }
}

QString LanguageMenu::choice()
{
    const QString code = QSettings().value(languageSetting).toString();
    return standard::language::codes().contains(code) ? code : QString();
}

void LanguageMenu::choose(const QString& code)
{
    if (code == choice())
        return;
    QSettings().setValue(languageSetting, code);
    auto* notice = new QMessageBox(QMessageBox::NoIcon, tr("Language"),
                                   tr("The language changes when Signalbox is next started."),
                                   QMessageBox::Ok, parentWidget());
    notice->setAttribute(Qt::WA_DeleteOnClose);
    notice->open();
}

} // namespace signalbox::widgets
