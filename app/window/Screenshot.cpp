#include "app/window/Screenshot.h"

#include "model/network/Terminal.h"
#include "model/standard/JsonFile.h"
#include "widgets/shell/Context.h"
#include "widgets/window/MainWindow.h"
#include "widgets/window/StartScreen.h"

#include <QBuffer>
#include <QPixmap>

#include <algorithm>

namespace signalbox::app {
namespace {

bool awaitsFirstLevels(const network::Unit* unit)
{
    return unit->isOnline() && std::ranges::any_of(unit->structure().blocks, [unit](const auto& block) {
               return block.second.kind == standard::BlockKind::Port &&
                      unit->metering() != network::Metering::None && !unit->levels(block.first);
           });
}

} // namespace

Screenshot::Screenshot(widgets::MainWindow& window, Clock& clock, QString path, Done done)
    : m_window(window),
      m_path(std::move(path)),
      m_done(std::move(done)),
      m_looking(clock, [this] { look(); }),
      m_saving(clock, [this] { save(); })
{
    m_looking.repeat(Duration(100));
}

void Screenshot::look()
{
    if (const widgets::Context* context = m_window.context()) {
        constexpr int mostLooksForLevels = 50;
        const network::Terminal& terminal = context->terminal();
        if (terminal.progress().isBusy())
            return;
        // A remembered unit may yet answer.
        if (std::ranges::any_of(terminal.units(), &network::Unit::isOnlyRemembered) &&
            ++m_looksForLevels < mostLooksForLevels / 2)
            return;
        if (terminal.units().empty()) {
            m_looking.stop();
            return m_done(3, m_window.startScreen().status());
        }
        if (std::ranges::any_of(terminal.units(), awaitsFirstLevels) &&
            ++m_looksForLevels < mostLooksForLevels)
            return;
    }
    m_looking.stop();
    m_saving.start(settling);
}

void Screenshot::save()
{
    QBuffer png;
    m_window.grab().save(&png, "PNG");
    if (const auto written = standard::writeFile(m_path, png.data()))
        m_done(0, {});
    else
        m_done(2, written.error());
}

} // namespace signalbox::app
