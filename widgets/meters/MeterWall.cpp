#include "widgets/meters/MeterWall.h"

#include "model/standard/objects/Catalogue.h"
#include "widgets/meters/HistoryPane.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/meters/WallCanvas.h"
#include "widgets/meters/WallPorts.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>

namespace signalbox::widgets {
namespace {

QComboBox* makeWallChoice(const QString& name, const QStringList& items)
{
    auto* choice = new QComboBox;
    choice->setAccessibleName(name);
    choice->addItems(items);
    return choice;
}

bool concernsTheWall(const standard::ObjectKey& key)
{
    return key.is(standard::obj::aPortName) || key.is(standard::obj::unitName) ||
           key.is(standard::obj::unitLocation);
}

} // namespace

MeterWall::MeterWall(network::Terminal& terminal, MeterBank& bank, QWidget* parent)
    : QWidget(parent),
      m_terminal(terminal),
      m_bank(bank),
      m_filter(new QLineEdit),
      m_direction(makeWallChoice(tr("Direction"), {tr("Inputs and outputs"), tr("Inputs"), tr("Outputs")})),
      m_grouping(makeWallChoice(tr("Grouping"), {tr("By unit"), tr("By location"), tr("By direction")})),
      m_count(new Label({}, theme::Font::Body, theme::Token::Muted)),
      m_fullScreen(new QPushButton(tr("Full screen"))),
      m_stage(new QWidget),
      m_canvas(new WallCanvas(terminal, bank)),
      m_history(new HistoryPane(terminal, bank)),
      m_awayNotice(new Label(tr("The wall is on full screen. Esc brings it back."), theme::Font::Body,
                             theme::Token::Muted)),
      m_refresh(*m_stage, terminal.clock(), Duration(20), [this] { refresh(); }),
      m_chooseRecorded(terminal.clock(), [this] {
          m_history->setRecorded(WallChoice(m_terminal.annotations()).portsOf(m_terminal));
      })
{
    auto* stageLayout = new QVBoxLayout(m_stage);
    auto* layout = new QVBoxLayout(this);
    for (QVBoxLayout* each : {stageLayout, layout}) {
        each->setContentsMargins({});
        each->setSpacing(0);
    }
    stageLayout->addWidget(m_canvas, 1);
    stageLayout->addWidget(m_history);
    layout->addWidget(makeTools());
    layout->addWidget(m_stage, 1);
    layout->addWidget(m_awayNotice, 1);
    m_awayNotice->setAlignment(Qt::AlignCenter);
    m_awayNotice->hide();
    m_history->hide();
    m_stage->setWindowTitle(tr("Meter wall"));
    m_stage->installEventFilter(this);
    setFocusProxy(m_canvas);

    connect(m_canvas, &WallCanvas::selectionChanged, this,
            [this] { m_history->setPort(m_canvas->selected()); });
    connect(m_canvas, &WallCanvas::portActivated, this, &MeterWall::portActivated);
    connect(&terminal.annotations(), &network::Annotations::changed, this, &MeterWall::refreshSoon);
    connect(&terminal, &network::Terminal::unitAdded, this,
            [this](network::UnitId id) { follow(*m_terminal.unit(id)); });
    for (network::Unit* unit : terminal.units())
        follow(*unit);
}

QWidget* MeterWall::makeTools()
{
    m_filter->setPlaceholderText(tr("Filter ports"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(30 * theme::grid);
    m_count->setObjectName("count");
    QComboBox* size = makeWallChoice(
        tr("Meter size"), {tr("Size to fit"), tr("Large"), tr("Medium"), tr("Small"), tr("Dense")});
    auto* choose = new QPushButton(tr("Choose ports…"));
    choose->setObjectName("choose");
    auto* reset = new QPushButton(tr("Reset lamps"));
    m_fullScreen->setToolTip(plainToolTip(QKeySequence(Qt::Key_F11).toString(QKeySequence::NativeText)));
    m_fullScreen->setShortcut(Qt::Key_F11);

    auto* tools = new QWidget;
    auto* layout = new QHBoxLayout(tools);
    layout->setContentsMargins(theme::grid, theme::grid, theme::grid, theme::grid);
    for (QWidget* tool : std::initializer_list<QWidget*>{m_filter, m_direction, m_grouping, size, m_count,
                                                         choose, reset, m_fullScreen})
        layout->addWidget(tool, tool == m_count || tool == m_filter ? 1 : 0);

    connect(m_filter, &QLineEdit::textChanged, this, &MeterWall::refresh);
    connect(m_direction, &QComboBox::currentIndexChanged, this, &MeterWall::refresh);
    connect(m_grouping, &QComboBox::currentIndexChanged, this, &MeterWall::refresh);
    connect(size, &QComboBox::currentIndexChanged, this,
            [this](int row) { m_canvas->setTileSize(static_cast<WallSize>(row)); });
    connect(choose, &QPushButton::clicked, this, [this] { WallChoice::edit(m_terminal, this); });
    connect(reset, &QPushButton::clicked, this, &MeterWall::resetLamps);
    connect(m_fullScreen, &QPushButton::clicked, this, [this] { setFullScreen(!m_stage->isWindow()); });
    return tools;
}

void MeterWall::follow(network::Unit& unit)
{
    connect(&unit, &network::Unit::structureChanged, this, &MeterWall::refreshSoon);
    connect(&unit, &network::Unit::objectsChanged, this,
            [this](const std::vector<standard::ObjectKey>& keys) {
                if (std::ranges::any_of(keys, concernsTheWall))
                    refreshSoon();
            });
    refreshSoon();
}

void MeterWall::refreshSoon()
{
    m_refresh.request();
    // A crawl brings units by the hundred, and each choice lists them all.
    if (!m_chooseRecorded.isActive())
        m_chooseRecorded.start(Duration(std::ssize(m_terminal.units())));
}

void MeterWall::refresh()
{
    WallQuery query{m_filter->text(), std::nullopt, static_cast<WallGrouping>(m_grouping->currentIndex())};
    if (m_direction->currentIndex() > 0)
        query.direction = static_cast<standard::Direction>(m_direction->currentIndex());
    WallContents contents = WallContents::of(m_terminal, query);
    const std::size_t hidden = contents.hidden;
    m_count->setText(tr("%Ln shown", nullptr, static_cast<int>(contents.shown)) +
                     (hidden > 0 ? ", " + tr("%Ln hidden", nullptr, static_cast<int>(hidden)) : QString()));
    m_canvas->setEmptyText(
        hidden > 0
            ? tr("No port matches. Clear the filter to see them all.")
            : tr("There are no audio ports on the wall. Choose some, or connect to units that have them."));
    m_canvas->setGroups(std::move(contents.groups));
}

void MeterWall::resetLamps()
{
    for (const WallLayout::Tile& tile : m_canvas->arrangement().tiles)
        m_bank.resetOverload(tile.port.ref);
}

void MeterWall::setFullScreen(bool fullScreen)
{
    if (fullScreen == m_stage->isWindow())
        return;
    m_stage->setWindowState({});
    m_stage->setWindowFlag(Qt::Window, fullScreen);
    m_awayNotice->setVisible(fullScreen);
    m_fullScreen->setText(fullScreen ? tr("Leave full screen") : tr("Full screen"));
    if (fullScreen) {
        layout()->removeWidget(m_stage);
        m_stage->setGeometry(screen()->geometry());
        m_stage->showFullScreen();
    } else {
        static_cast<QBoxLayout*>(layout())->insertWidget(1, m_stage, 1);
        m_stage->show();
    }
    m_canvas->activateWindow();
    m_canvas->setFocus();
}

bool MeterWall::eventFilter(QObject*, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (event->type() != QEvent::Close && key != Qt::Key_Escape && key != Qt::Key_F11)
        return false;
    if (!m_stage->isWindow())
        return false;
    // Queued, because the window that is handling this event goes away.
    QMetaObject::invokeMethod(this, [this] { setFullScreen(false); }, Qt::QueuedConnection);
    event->accept();
    return true;
}

} // namespace signalbox::widgets
