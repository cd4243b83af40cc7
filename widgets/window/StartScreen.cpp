#include "widgets/window/StartScreen.h"

#include "widgets/access/Announce.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>

namespace signalbox::widgets {
namespace {

/// One of the ways to begin: an icon, a heading and whatever is added under them.
class StartChoice final : public QWidget {
public:
    StartChoice(QString icon, const QString& heading)
        : m_icon(std::move(icon)), m_column(new QVBoxLayout(this))
    {
        setMaximumWidth(sizeHint().width());
        setMinimumHeight(sizeHint().height());
        m_column->setContentsMargins(3 * theme::grid, 9 * theme::grid, 3 * theme::grid, 3 * theme::grid);
        m_column->addWidget(new Label(heading, theme::Font::Heading));
    }

    /// In a narrow window it shrinks as far as its buttons allow.
    QSize sizeHint() const override { return {38 * theme::grid, 40 * theme::grid}; }
    QVBoxLayout& column() const { return *m_column; }

    Label* addText(const QString& text)
    {
        auto* label = new Label(text, theme::Font::Body, theme::Token::Muted);
        label->setWordWrap(true);
        label->setAlignment(Qt::AlignTop);
        m_column->addWidget(label, 1);
        return label;
    }

private:
    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(theme::colour(theme::Token::Line));
        painter.setBrush(theme::colour(theme::Token::Panel));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
        theme::paintIcon(painter, QRectF(24, 24, 32, 32), m_icon, theme::Token::Accent);
    }

    QString m_icon;
    QVBoxLayout* m_column;
};

} // namespace

StartScreen::StartScreen(QWidget* parent)
    : QWidget(parent),
      m_address(new QLineEdit),
      m_community(new QLineEdit),
      m_recentList(new QListWidget),
      m_noRecent(nullptr),
      m_status(new Label)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* choices = new QHBoxLayout;
    choices->setSpacing(2 * theme::grid);
    choices->addWidget(demoChoice());
    choices->addWidget(computerChoice());
    choices->addWidget(connectChoice());
    choices->addWidget(recentChoice());
    m_status->setWordWrap(true);
    m_status->setAlignment(Qt::AlignTop);
    m_status->setFixedHeight(8 * theme::grid);

    auto* column = new QVBoxLayout;
    column->addStretch();
    column->addWidget(new Label("Signalbox", theme::Font::Title));
    column->addWidget(new Label(tr("See, meter and route an IEC 62379 audio network."), theme::Font::Body,
                                theme::Token::Muted));
    column->addSpacing(3 * theme::grid);
    column->addLayout(choices);
    column->addSpacing(theme::grid);
    column->addWidget(m_status);
    column->addStretch();
    auto* row = new QHBoxLayout(this);
    row->addStretch();
    row->addLayout(column);
    row->addStretch();
}

QWidget* StartScreen::demoChoice()
{
    auto* choice = new StartChoice("views/meters", tr("Open the demo"));
    choice->addText(tr("A radio station with studios, playout, master control and transmitter feeds. It runs "
                       "on this computer, "
                       "with real audio and real SNMP, so nothing you do there goes to air."));
    auto* button = new QPushButton(tr("Open the demo"));
    button->setDefault(true);
    button->setAutoDefault(true);
    choice->column().addWidget(button);
    auto* exercise = new QPushButton(tr("Find a fault in it"));
    exercise->setToolTip(tr("Open the demo with its FM transmitter silent"));
    choice->column().addWidget(exercise);
    connect(button, &QPushButton::clicked, this, &StartScreen::demoRequested);
    connect(exercise, &QPushButton::clicked, this, &StartScreen::exerciseRequested);
    setFocusProxy(button);
    return choice;
}

QWidget* StartScreen::computerChoice()
{
    auto* choice = new StartChoice("blocks/unit", tr("Use this computer"));
    choice->addText(tr("Its sound card becomes a unit, with meters, a mixer and a silence alarm. Nothing "
                       "reaches an output until you wire it."));
    auto* button = new QPushButton(tr("Use this computer"));
    choice->column().addWidget(button);
    connect(button, &QPushButton::clicked, this, &StartScreen::thisComputerRequested);
    return choice;
}

QWidget* StartScreen::connectChoice()
{
    auto* choice = new StartChoice("views/map", tr("Connect to an address"));
    choice->addText(tr("Name any one unit, and the rest are found from it."));
    auto* fields = new QVBoxLayout;
    fields->setSpacing(theme::grid / 2);
    choice->column().addLayout(fields);
    const auto addField = [&](QLineEdit* field, const QString& name, const QString& example) {
        field->setAccessibleName(name);
        field->setPlaceholderText(example);
        fields->addWidget(new Label(name, theme::Font::Small, theme::Token::Muted));
        fields->addWidget(field);
        connect(field, &QLineEdit::returnPressed, this, &StartScreen::requestConnection);
    };
    addField(m_address, tr("Address"), tr("host, host:port or flexilink://host"));
    addField(m_community, tr("Listener's community"), "public");
    m_community->setEchoMode(QLineEdit::Password);
    auto* button = new QPushButton(tr("Connect"));
    fields->addSpacing(theme::grid / 2);
    auto* more = new QPushButton(tr("SNMPv3…"));
    more->setToolTip(tr("Connect as an SNMPv3 user, or give every role its credential"));
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(theme::grid);
    buttons->addWidget(button, 1);
    buttons->addWidget(more);
    choice->column().addLayout(buttons);
    connect(more, &QPushButton::clicked, this, [this] { emit newSiteRequested(m_address->text()); });
    connect(button, &QPushButton::clicked, this, &StartScreen::requestConnection);
    return choice;
}

QWidget* StartScreen::recentChoice()
{
    auto* choice = new StartChoice("actions/open", tr("Open a recent site"));
    m_noRecent = choice->addText(
        tr("Sites that you save or open, and addresses that you connect to, will be listed here."));
    m_recentList->setAccessibleName(tr("Recent sites"));
    m_recentList->setFrameShape(QFrame::NoFrame);
    m_recentList->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recentList->viewport()->setBackgroundRole(QPalette::Window);
    choice->column().addWidget(m_recentList, 1);
    auto* button = new QPushButton(tr("Open a site or network file…"));
    choice->column().addWidget(button);
    connect(button, &QPushButton::clicked, this, [this] { emit fileRequested({}); });
    connect(m_recentList, &QListWidget::activated, this,
            [this](const QModelIndex& index) { openRecent(index.row()); });
    return choice;
}

void StartScreen::showEvent(QShowEvent*)
{
    m_recent = Recent::list();
    m_recentList->clear();
    for (const Recent& recent : m_recent) {
        const bool isFile = recent.kind == Recent::Kind::File;
        auto* row =
            new QListWidgetItem(theme::icon(isFile ? "actions/open" : "views/map"),
                                isFile ? QFileInfo(recent.text).fileName() : recent.text, m_recentList);
        row->setToolTip(plainToolTip(isFile ? QDir::toNativeSeparators(recent.text) : recent.text));
    }
    m_recentList->setVisible(!m_recent.empty());
    m_noRecent->setVisible(m_recent.empty());
}

void StartScreen::openRecent(int row)
{
    const Recent recent = m_recent.at(static_cast<std::size_t>(row));
    if (recent.kind == Recent::Kind::File) {
        emit fileRequested(recent.text);
        return;
    }
    // The community is not kept, and one that was typed for another network must not go to this one.
    setAddresses(recent.text);
    m_community->clear();
    m_community->setFocus();
    requestConnection();
}

QStringList StartScreen::splitAddresses(const QString& text)
{
    return text.split(QRegularExpression("[\\s,;]+"), Qt::SkipEmptyParts);
}

void StartScreen::requestConnection()
{
    const QStringList addresses = splitAddresses(m_address->text());
    if (addresses.isEmpty()) {
        setStatus(tr("Type the address of a unit first."), true);
        return focusAddress();
    }
    emit connectRequested(addresses, m_community->text());
}

void StartScreen::focusAddress()
{
    m_address->setFocus();
    m_address->selectAll();
}

void StartScreen::setAddresses(const QString& addresses)
{
    m_address->setText(addresses);
}

void StartScreen::setStatus(const QString& text, bool isTrouble)
{
    m_status->setText(text);
    if (isTrouble)
        announce(*this, text);
    m_status->setTone(isTrouble ? theme::Token::Failure : theme::Token::Muted);
}

QString StartScreen::status() const
{
    return m_status->text();
}

} // namespace signalbox::widgets
