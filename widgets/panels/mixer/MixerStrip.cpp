#include "widgets/panels/mixer/MixerStrip.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/access/Naming.h"
#include "widgets/controls/TwoLines.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/meters/MeterView.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QPainter>

namespace signalbox::widgets {
namespace {

using standard::Level;
using theme::Token;

constexpr auto mutesSetting = "mutes";

QString muteKeyStart(const network::Unit& unit, standard::BlockId mixer)
{
    return unit.stableKey() + QStringLiteral("/%1/").arg(mixer.value);
}

} // namespace

MixerStrip::MixerStrip(const Subject& subject, int input, Note& reasons)
    : m_subject(subject),
      m_input(input),
      m_level(subject.bind(standard::obj::aMixerInputLevel(subject.block, input), this)),
      m_next(subject.bind(standard::obj::aMixerInputFadeToLevel(subject.block, input), this)),
      m_name(new Label({}, theme::Font::Small)),
      m_origin(new Label({}, theme::Font::Small, Token::Muted)),
      m_fader(new BoundFader(m_level)),
      m_meter(new MeterView(subject.terminal, subject.meters, Qt::Vertical)),
      m_mute(new LampButton),
      m_nextCaption(new Label(tr("Next"), theme::Font::Small, Token::Muted)),
      m_nextEntry(new BoundEntry(m_next, true))
{

    setMaximumWidth(12 * theme::grid);
    QSizePolicy growing(QSizePolicy::Minimum, QSizePolicy::Preferred);
    growing.setHorizontalStretch(1);
    setSizePolicy(growing);
    m_name->setWordWrap(true);
    QFont narrow = m_name->font();
    narrow.setLetterSpacing(QFont::PercentageSpacing, 96);
    m_name->setFont(narrow);
    m_name->setFixedHeight(2 * m_name->fontMetrics().lineSpacing());
    m_name->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    m_origin->setAlignment(Qt::AlignCenter);
    m_nextCaption->setAlignment(Qt::AlignCenter);
    m_mute->setObjectName(QStringLiteral("mute.%1").arg(input));
    m_mute->setIconSize({12, 12});
    m_mute->setFont(theme::font(theme::Font::Small));
    m_mute->setFixedHeight(3 * theme::grid);

    for (QWidget* part : std::initializer_list<QWidget*>{m_name, m_origin, m_mute, m_nextCaption})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* travel = new QHBoxLayout;
    travel->setSpacing(0);
    travel->addStretch();
    travel->addWidget(m_fader);
    travel->addSpacing(2);
    travel->addWidget(m_meter);
    travel->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 6, 3, 4);
    layout->setSpacing(0);
    layout->addWidget(m_origin);
    layout->addWidget(m_name);
    layout->addLayout(travel, 1);
    layout->addSpacing(4);
    layout->addWidget(m_mute);
    layout->addSpacing(4);
    layout->addWidget(m_nextCaption);
    layout->addWidget(m_nextEntry);

    for (Binding* binding : {&m_level, &m_next})
        reportRefusals(*binding, reasons, [this] { return m_fader->accessibleName(); });
    connect(m_nextEntry, &QLineEdit::returnPressed, this, &MixerStrip::nextLevelEntered);
    connect(m_mute, &QPushButton::clicked, this, &MixerStrip::toggleMute);
    connect(&m_level, &Binding::changed, this, &MixerStrip::showMute);
}

void MixerStrip::refresh()
{
    const standard::Pin pin{m_subject.block, m_input};
    const SourceName source = sourceNameOf(m_subject.terminal, m_subject.unit, pin);
    const bool connected = !source.block.isEmpty();
    const QString name = connected ? source.whole() : tr("Input %1").arg(m_input);
    m_origin->setText(source.unit.isEmpty() ? QString::number(m_input) : source.unit);
    m_name->setText(onTwoLines(connected ? source.block : tr("No source"), m_name->fontMetrics(), width() - 7)
                        .join(u'\n'));
    m_name->setTone(connected ? Token::Text : Token::Muted);
    m_name->setToolTip(plainToolTip(connected ? tr("Input %1: %2").arg(m_input).arg(name) : name));
    updateAccessibleName(*m_fader, name);
    updateAccessibleName(*m_mute, tr("Mute %1").arg(name));
    updateAccessibleName(*m_nextEntry, tr("Next level of %1").arg(name));
    m_meter->setPort(portUpstream(m_subject.terminal, m_subject.unit, pin));
    m_nextCaption->setVisible(!m_next.isLacking());
    m_nextEntry->setVisible(!m_next.isLacking());
    showMute();
}

void MixerStrip::focusNextLevel()
{
    m_nextEntry->setFocus(Qt::TabFocusReason);
}

QString MixerStrip::muteKey() const
{
    return muteKeyStart(m_subject.unit, m_subject.block) + QString::number(m_input);
}

void MixerStrip::forgetMutes(network::Annotations& notes, const network::Unit& unit, standard::BlockId mixer)
{
    QJsonObject mutes = notes.setting(mutesSetting).toObject();
    for (const QString& key : mutes.keys()) {
        if (!key.startsWith(muteKeyStart(unit, mixer)))
            continue;
        mutes.remove(key);
        notes.setSetting(mutesSetting, mutes);
    }
}

std::optional<Level> MixerStrip::levelBeforeMute() const
{
    const QJsonValue kept = m_subject.terminal.annotations().setting(mutesSetting)[muteKey()];
    return kept.isDouble() ? std::optional(Level{kept.toInt(Level::off().value)}) : std::nullopt;
}

void MixerStrip::rememberLevelBeforeMute(std::optional<Level> level)
{
    network::Annotations& notes = m_subject.terminal.annotations();
    QJsonObject mutes = notes.setting(mutesSetting).toObject();
    if (level)
        mutes.insert(muteKey(), level->value);
    else
        mutes.remove(muteKey());
    notes.setSetting(mutesSetting, mutes);
}

void MixerStrip::toggleMute()
{
    const auto level = m_level.shownAs<Level>();
    if (level && !level->isOff()) {
        m_level.write(standard::toValue(Level::off()));
        rememberLevelBeforeMute(level);
    } else if (const auto before = levelBeforeMute()) {
        m_level.write(standard::toValue(*before));
    }
    showMute();
}

void MixerStrip::showMute()
{
    const auto level = m_level.shownAs<Level>();
    const bool open = level && !level->isOff();
    if (open && m_level.state() != Binding::State::Pending && levelBeforeMute())
        rememberLevelBeforeMute(std::nullopt);
    const auto before = level && !open ? levelBeforeMute() : std::nullopt;
    const QString obstacle = m_level.obstacle();
    m_mute->setChecked(before.has_value());
    m_mute->setIcon(before ? theme::icon("states/barred", Token::Warning) : QIcon());
    m_mute->setText(before ? tr("Muted") : tr("Mute"));
    m_mute->setEnabled(obstacle.isEmpty() && (open || before));
    m_mute->setToolTip(plainToolTip(!obstacle.isEmpty() ? obstacle
                                    : before ? tr("Goes back to %1.").arg(standard::displayLevel(*before))
                                    : open   ? tr("Sets the fader to off, and remembers where it was.")
                                             : tr("The fader is not open.")));
    const auto next = m_next.shownAs<Level>();
    m_fader->setTarget(next != level ? next : std::nullopt);
}

void MixerStrip::resizeEvent(QResizeEvent*)
{
    refresh();
}

void MixerStrip::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::colour(Token::Card));
    painter.drawRoundedRect(rect(), 6, 6);
}

} // namespace signalbox::widgets
