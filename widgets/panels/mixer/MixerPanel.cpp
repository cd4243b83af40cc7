#include "widgets/panels/mixer/MixerPanel.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/panels/mixer/MixerStrip.h"
#include "widgets/panels/mixer/SelectorRow.h"
#include "widgets/theme/Label.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QWheelEvent>

#include <algorithm>

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;

/// A row of strips that any wheel scrolls sideways.
class StripScroller final : public QScrollArea {
public:
    StripScroller()
    {
        setWidget(new QWidget);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }

    QSize minimumSizeHint() const override
    {
        // Longer faders are finer, so they grow with the window.
        const int least = widget()->sizeHint().height() + horizontalScrollBar()->sizeHint().height();
        return {0, std::max(least, std::min(window()->height() / 2, 64 * theme::grid))};
    }
    QSize sizeHint() const override { return minimumSizeHint(); }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)
            updateGeometry();
        return QScrollArea::event(event);
    }

    void wheelEvent(QWheelEvent* event) override
    {
        QScrollBar& bar = *horizontalScrollBar();
        const int before = bar.value();
        bar.setValue(before - (event->angleDelta().x() + event->angleDelta().y()) / 2);
        event->setAccepted(bar.value() != before);
    }
};

} // namespace

MixerPanel::MixerPanel(const Subject& subject)
    : Panel(subject),
      m_asSelector(new QCheckBox(tr("Show as a selector"))),
      m_output(addSection().add(new MeterRow(subject))),
      m_faderSection(&addSection()),
      m_stripReasons(new Note),
      m_fadePlan(new Note),
      m_selectorSection(&addSection(tr("Source")))
{
    QWidget* strips = m_faderSection->add(new StripScroller)->widget();
    m_stripLayout = new QHBoxLayout(strips);
    m_stripLayout->setContentsMargins({});
    m_stripLayout->setSpacing(2);
    m_stripLayout->addStretch();
    addNotes();
    addFadeSection();
    m_delaySection = &addSection(tr("Delay"));

    addSection().add(m_asSelector)->setObjectName("asSelector");
    m_asSelector->setToolTip(plainToolTip(
        tr("For a mixer that is used as a switch. It changes only how this terminal shows it.")));
    connect(m_asSelector, &QCheckBox::clicked, this, [this](bool on) {
        this->subject().terminal.annotations().setSelector(this->subject().unit, block(), on);
    });
}

MixerStrip* MixerPanel::makeStrip(int input)
{
    auto* strip = new MixerStrip(subject(), input, *m_stripReasons);
    // Tab would go to the neighbour's fader, where the next number typed goes on air.
    connect(strip, &MixerStrip::nextLevelEntered, this, [this, input] {
        for (const auto& [number, neighbour] : m_strips)
            if (number > input) {
                neighbour->focusNextLevel();
                return static_cast<QScrollArea*>(m_faderSection->rows().itemAt(0)->widget())
                    ->ensureWidgetVisible(neighbour, 0, 0);
            }
    });
    return strip;
}

/// The two take turns in a place of their own, so that neither moves the buttons below from under the hand.
void MixerPanel::addNotes()
{
    m_notes = m_faderSection->add(new QWidget);
    auto* column = new QVBoxLayout(m_notes);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (Note* note : {m_stripReasons, m_fadePlan}) {
        note->setMinimumHeight(2 * fontMetrics().lineSpacing());
        column->addWidget(note);
    }
    m_stripReasons->setObjectName("reasons");
    m_fadePlan->setObjectName("fadePlan");
    m_stripReasons->installEventFilter(this);
}

bool MixerPanel::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::ShowToParent || event->type() == QEvent::HideToParent)
        reconcileSoon();
    return false;
}

void MixerPanel::addFadeSection()
{
    Section& section = addSection(tr("Cross-fade"));
    section.add(subject().field(obj::aMixerFadeDuration(block())))
        ->caption()
        .setToolTip(plainToolTip(tr("Every change of level takes this long, a move of a fader too.")));
    m_fadeNow = &subject().bind(obj::aMixerFadeNow(block()), this);
    m_fade = makeActionButton(*m_fadeNow, standard::toValue(true), tr("Fade to next"));
    m_prepare = new QPushButton;
    m_prepare->setObjectName("prepare");
    connect(m_prepare, &QPushButton::clicked, this, &MixerPanel::prepare);
    connect(m_fade, &QPushButton::clicked, this, &MixerPanel::rememberFade);
    m_fadeRow = section.add(new QWidget);
    auto* buttons = new QHBoxLayout(m_fadeRow);
    buttons->setContentsMargins({});
    buttons->addWidget(m_prepare);
    buttons->addWidget(m_fade);
    reportRefusals(*m_fadeNow, *section.add(new Note));
}

MixerPanel::Levels MixerPanel::presentLevels() const
{
    Levels levels;
    for (const int input : subject().inputs())
        if (const auto level = objects().get(obj::aMixerInputLevel(block(), input));
            level && objects().contains(obj::aMixerInputFadeToLevel(block(), input)))
            levels.emplace(input, *level);
    return levels;
}

MixerPanel::Levels MixerPanel::moves() const
{
    Levels levels;
    for (const int input : subject().inputs())
        if (const auto next = objects().get(obj::aMixerInputFadeToLevel(block(), input));
            next && next != objects().get(obj::aMixerInputLevel(block(), input)))
            levels.emplace(input, *next);
    return levels;
}

QString MixerPanel::inWords(const Levels& levels) const
{
    constexpr std::size_t mostNamed = 3;
    if (levels.size() > mostNamed)
        return tr("The fade will move %Ln faders, each to its arrow.", nullptr,
                  static_cast<int>(levels.size()));
    QStringList parts;
    for (const auto& [input, level] : levels) {
        const QString source = sourceNameOf(subject().terminal, subject().unit, {block(), input}).block;
        const QString name = source.isEmpty() ? tr("Input %1").arg(input) : source;
        //: A fader and where a cross-fade takes it, in a list after "Next fade:".
        parts << (level.isOff()
                      ? tr("%1 out").arg(name)
                      : tr("%1 to %2", "a fader and a level").arg(name, standard::displayLevel(level)));
    }
    return tr("Next fade: %1.").arg(parts.join(u", "));
}

void MixerPanel::rememberFade()
{
    Levels from;
    Levels to;
    for (const auto& [input, level] : presentLevels()) {
        // A next level that is still on its way reaches the unit before the fade does.
        const auto key = obj::aMixerInputFadeToLevel(block(), input);
        const auto pending = subject().terminal.changes().pending(subject().unit.id(), key);
        const auto next =
            pending ? standard::fromValue<standard::Level>(*obj::aMixerInputFadeToLevel.syntax, *pending)
                    : objects().get(key);
        if (next && *next != level) {
            from.emplace(input, level);
            to.emplace(input, *next);
        }
    }
    if (!from.empty()) {
        m_fadedFrom = std::move(from);
        m_fadedTo = std::move(to);
    }
}

bool MixerPanel::offersWayBack() const
{
    return !m_fadedTo.empty() && std::ranges::all_of(m_fadedTo, [this](const auto& faded) {
        return objects().get(obj::aMixerInputFadeToLevel(block(), faded.first)) == faded.second;
    });
}

void MixerPanel::prepare()
{
    Levels levels = offersWayBack() ? m_fadedFrom : Levels();
    levels.merge(presentLevels());
    standard::Assignments values;
    for (const auto& [input, level] : levels)
        values.push_back(obj::aMixerInputFadeToLevel(block(), input).to(level));
    if (!values.empty())
        subject().terminal.changes().submit({subject().unit.id(), values});
}

void MixerPanel::showFade()
{
    const Levels moving = moves();
    m_fadePlan->say(Note::Kind::Info, m_fadeRow->isHidden() || !m_stripReasons->isHidden() ? QString()
                                      : moving.empty()
                                          ? tr("To cross-fade, type under Next where each fader is to go.")
                                          : inWords(moving));
    m_notes->setVisible(!m_fadePlan->isHidden() || !m_stripReasons->isHidden());
    m_fade->setText(objects().get(obj::aMixerFadeNow(block())) == true ? tr("Fading…") : tr("Fade to next"));
    m_fade->setDefault(!moving.empty());

    const QString obstacle = m_fadeNow->obstacle();
    const bool back = offersWayBack();
    m_prepare->setText(back ? tr("Prepare to fade back") : tr("Copy faders to next"));
    m_prepare->setEnabled(obstacle.isEmpty());
    m_prepare->setToolTip(
        plainToolTip(!obstacle.isEmpty() ? obstacle
                     : back ? tr("Sets the next levels to where the faders were before the last fade.")
                            : tr("Sets each next level to where its fader is now.")));
}

void MixerPanel::refresh()
{
    const bool selector = subject().terminal.annotations().isSelector(subject().unit, block());
    const std::vector<int> inputs = subject().inputs();
    const std::vector<int> none;
    m_asSelector->setChecked(selector);
    m_output->setPort(portDownstream(subject().unit, block()), tr("Out"));

    m_strips.reconcile(*m_stripLayout, selector ? none : inputs,
                       [this](int input) { return makeStrip(input); });
    m_faderSection->rows().itemAt(0)->widget()->setVisible(!selector && !inputs.empty());
    m_choices.reconcile(m_selectorSection->rows(), selector ? inputs : none,
                        [this](int input) { return new SelectorRow(subject(), input); });
    m_delays.reconcile(m_delaySection->rows(), inputs,
                       [this](int input) { return subject().field(obj::aMixerInputDelay(block(), input)); });
    for (const auto& [input, strip] : m_strips)
        strip->refresh();
    for (const auto& [input, choice] : m_choices)
        choice->refresh();
    for (const auto& [input, delay] : m_delays) {
        const QString name = sourceNameOf(subject().terminal, subject().unit, {block(), input}).whole();
        delay->setCaption(name.isEmpty() ? tr("Input %1").arg(input) : tr("%1  %2").arg(input).arg(name));
    }

    // A selector shows no prepared levels, so it must not offer to fade to them.
    m_fadeRow->setVisible(!selector && !m_fadeNow->isLacking() &&
                          !objects().column(obj::aMixerInputFadeToLevel, block()).empty());
    showFade();
}

} // namespace signalbox::widgets
