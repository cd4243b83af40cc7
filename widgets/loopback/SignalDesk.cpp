#include "widgets/loopback/SignalDesk.h"

#include "model/loopback/Plan.h"
#include "model/network/Terminal.h"
#include "widgets/access/Announce.h"
#include "widgets/loopback/PlacePicker.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QPushButton>

namespace signalbox::widgets {

SignalDesk::SignalDesk(Context& context, network::AudioRig& rig)
    : m_context(context),
      m_generator(rig),
      m_listener(context.clock(), rig),
      m_signal(new QComboBox),
      m_play(new QPushButton(tr("Leave on the input"))),
      m_listen(new QPushButton(tr("Listen to the output"))),
      m_problem(new Label({}, theme::Font::Body, theme::Token::Failure)),
      m_running(new QVBoxLayout)
{
    m_signal->setAccessibleName(tr("Test signal"));
    letShrink(*m_signal);
    for (const auto signal : audio::analysis::allTestSignals)
        m_signal->addItem(loopback::nameOf(signal));
    m_problem->setWordWrap(true);
    m_problem->hide();

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_play);
    buttons->addWidget(m_listen);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(new Label(tr("Test signal"), theme::Font::Heading));
    column->addWidget(m_signal);
    column->addLayout(buttons);
    column->addWidget(m_problem);
    column->addLayout(m_running);

    connect(m_play, &QPushButton::clicked, this, [this] {
        m_generator.play(
            *m_context.terminal().unit(m_input->unit), m_input->block,
            audio::analysis::allTestSignals.at(static_cast<std::size_t>(m_signal->currentIndex())));
    });
    connect(m_listen, &QPushButton::clicked, this, [this] {
        m_listener.listen(*m_context.terminal().unit(m_output->unit), m_output->block,
                          QStringLiteral("default"));
    });
    const auto complain = [this](const QString& reason) {
        m_problem->setText(reason);
        announce(*this, reason);
        m_problem->show();
    };
    connect(&m_generator, &loopback::SignalGenerator::failed, this, complain);
    connect(&m_listener, &loopback::PortListener::failed, this, complain);
    connect(&m_generator, &loopback::SignalGenerator::changed, this, &SignalDesk::listRunning);
    connect(&m_listener, &loopback::PortListener::changed, this, &SignalDesk::listRunning);
    aimAt({}, {});
}

void SignalDesk::aimAt(std::optional<network::BlockRef> input, std::optional<network::BlockRef> output)
{
    m_input = input;
    m_output = output;
    const auto aim = [this](QPushButton& button, std::optional<network::BlockRef> port, const QString& does,
                            const QString& needs) {
        const bool usable = port && m_context.rigFor(m_context.terminal().unit(port->unit));
        button.setEnabled(usable);
        button.setToolTip(
            plainToolTip(usable ? does.arg(loopback::nameOf(m_context.terminal(), *port)) : needs));
    };
    aim(*m_play, input, tr("Play this signal at -18 dBFS in place of what %1 has, until it is stopped"),
        tr("Choose an input of a reference unit under From"));
    aim(*m_listen, output, tr("Play %1 through this computer's default sound output"),
        tr("Choose an output of a reference unit under To"));
}

void SignalDesk::listRunning()
{
    m_problem->hide();
    while (const std::unique_ptr<QLayoutItem> item{m_running->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const network::Terminal& terminal = m_context.terminal();
    for (const auto& [port, playing] : m_generator.playing())
        addRunning(tr("%1 on %2").arg(loopback::nameOf(playing.signal), loopback::nameOf(terminal, port)),
                   [this, where = port] { m_generator.stop(where); });
    if (const auto port = m_listener.port())
        addRunning(tr("Listening to %1").arg(loopback::nameOf(terminal, *port)),
                   [this] { m_listener.stop(); });
}

void SignalDesk::addRunning(const QString& words, const std::function<void()>& stop)
{
    auto* entry = new QWidget;
    auto* label = new Label(words, theme::Font::Body, theme::Token::Warning);
    label->setWordWrap(true);
    auto* button = new QPushButton(theme::icon("actions/stop"), tr("Stop"));
    button->setAccessibleName(tr("Stop %1").arg(words));
    connect(button, &QPushButton::clicked, this, stop);
    auto* row = new QHBoxLayout(entry);
    row->setContentsMargins({});
    row->addWidget(label, 1);
    row->addWidget(button);
    m_running->addWidget(entry);
}

} // namespace signalbox::widgets
