#include "widgets/routing/TakePane.h"

#include "model/standard/objects/AudioObjects.h"
#include "widgets/controls/Note.h"
#include "widgets/routing/CallOptionsForm.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Label.h"

#include <QFrame>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using theme::Token;

/// One crosspoint: destination, source, and a remark.
class CrosspointCard final : public QFrame {
public:
    CrosspointCard()
        : m_destination(new Label({}, theme::Font::Strong)), m_source(new Label), m_remark(new Note)
    {
        setAutoFillBackground(true);
        setBackgroundRole(QPalette::Button);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(theme::grid, 6, theme::grid, 6);
        layout->setSpacing(2);
        layout->addWidget(m_destination);
        layout->addWidget(m_source);
        layout->addWidget(m_remark);
    }

    void fill(const network::Terminal& terminal, network::InputRef destination,
              std::optional<network::BlockRef> source, Note::Kind kind, const QString& remark)
    {
        m_destination->setText(destinationInWords(terminal, destination));
        m_source->setText(source ? TakePane::tr("from %1").arg(sourceInWords(terminal, *source)) : QString());
        m_source->setVisible(source.has_value());
        m_remark->say(kind, remark);
    }

private:
    Label* m_destination;
    Label* m_source;
    Note* m_remark;
};

/// Nothing unless the destination is an input of a mixer.
std::optional<standard::Level> faderAt(const network::Terminal& terminal, network::InputRef destination)
{
    const network::Unit* unit = terminal.unit(destination.unit);
    return unit ? unit->objects().get(
                      standard::obj::aMixerInputLevel(destination.input.block, destination.input.number))
                : std::nullopt;
}

template <typename Map>
std::vector<network::InputRef> destinationsIn(const Map& map)
{
    std::vector<network::InputRef> destinations;
    destinations.reserve(map.size());
    for (const auto& entry : map)
        destinations.push_back(entry.first);
    return destinations;
}

} // namespace

TakePane::TakePane(Router& router)
    : m_router(router),
      m_heading(new Label({}, theme::Font::Heading)),
      m_hint(new Label({}, theme::Font::Body, Token::Muted)),
      m_refusal(new Note),
      m_armedLayout(new QVBoxLayout),
      m_resultsHeading(new Label(tr("Results"), theme::Font::Strong)),
      m_resultLayout(new QVBoxLayout),
      m_role(new Note),
      m_take(new QPushButton),
      m_disarm(new QPushButton(tr("Disarm"))),
      m_clear(new QPushButton(tr("Clear destination")))
{
    setFixedWidth(39 * theme::grid);
    auto* options = new CallOptionsForm(router.terminal().clock());
    m_take->setObjectName("take");
    m_take->setDefault(true);
    m_take->setFont(theme::font(theme::Font::Heading));
    m_take->setFixedHeight(6 * theme::grid);
    m_disarm->setObjectName("disarm");
    m_clear->setObjectName("clear");
    m_refusal->setObjectName("refusal");
    auto* lesser = new QHBoxLayout;
    lesser->addWidget(m_disarm);
    lesser->addWidget(m_clear, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * theme::grid, theme::grid + 4, 2 * theme::grid, 2 * theme::grid);
    layout->addWidget(m_heading);
    layout->addWidget(makeList(), 1);
    layout->addWidget(new Label(tr("Options for new calls"), theme::Font::Strong));
    layout->addWidget(options);
    layout->addWidget(m_role);
    layout->addWidget(m_take);
    layout->addLayout(lesser);

    connect(options, &CallOptionsForm::changed, this,
            [this, options] { m_router.setOptions(options->options()); });
    connect(&router, &Router::taken, options, &CallOptionsForm::forgetTimes);
    // Trunks fail now and then, and only a remembered call comes back by itself.
    const auto noteTrunks = [options](const network::Unit* unit) {
        if (unit && unit->hasTrunks())
            options->suggestRemembering();
    };
    std::ranges::for_each(router.terminal().units(), noteTrunks);
    connect(&router.terminal(), &network::Terminal::unitChanged, options,
            [&router, noteTrunks](network::UnitId unit) { noteTrunks(router.terminal().unit(unit)); });
    connect(&router, &Router::taken, m_refusal, &Note::clear);
    connect(&router.terminal().access(), &network::Access::changed, m_refusal, &Note::clear);
    connect(&router, &Router::changed, this, &TakePane::refresh);
    connect(&router.terminal(), &network::Terminal::unitChanged, this, [this](network::UnitId unit) {
        if (std::ranges::any_of(m_router.armed(),
                                [unit](const auto& armed) { return armed.first.unit == unit; }))
            showArmed();
    });
    connect(m_take, &QPushButton::clicked, this, [this] { m_router.takeArmed(this); });
    connect(m_disarm, &QPushButton::clicked, this, &TakePane::disarmRequested);
    connect(m_clear, &QPushButton::clicked, this, [this] { m_router.clear(this, *m_destination); });
    refresh();
}

QWidget* TakePane::makeList()
{
    auto* list = new QWidget;
    auto* layout = new QVBoxLayout(list);
    layout->setContentsMargins({});
    m_hint->setWordWrap(true);
    m_armedLayout->setSpacing(theme::grid / 2);
    m_resultLayout->setSpacing(theme::grid / 2);
    layout->addWidget(m_refusal);
    layout->addWidget(m_hint);
    layout->addLayout(m_armedLayout);
    layout->addWidget(m_resultsHeading);
    layout->addLayout(m_resultLayout);
    layout->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(tr("Armed crosspoints and results"));
    scroller->setWidget(list);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroller;
}

void TakePane::setDestination(std::optional<network::InputRef> destination)
{
    m_destination = destination;
    refresh();
}

void TakePane::setHint(const QString& hint)
{
    m_hint->setText(hint);
}

void TakePane::showRefusal(const QString& reason)
{
    m_refusal->say(Note::Kind::Warning, reason);
}

void TakePane::refresh()
{
    showArmed();
    showResults();
    const std::size_t count = m_router.armed().size();
    const QString obstacle = m_router.takeObstacle();
    const bool mayRoute = m_router.terminal().access().allows(standard::Privilege::Operator);
    m_heading->setText(count > 0 ? tr("Armed: %1").arg(count) : tr("Nothing armed"));
    m_hint->setVisible(count == 0 && m_router.results().empty());
    m_role->say(Note::Kind::Locked, mayRoute ? QString() : obstacle);
    m_take->setText(count > 1 ? tr("Take %1", "a count of armed crosspoints").arg(count) : tr("Take"));
    m_take->setEnabled(obstacle.isEmpty());
    m_take->setToolTip(
        plainToolTip(obstacle.isEmpty() ? tr("Connects everything that is armed (Enter).") : obstacle));
    m_disarm->setEnabled(count > 0);

    const Result<void> clearable = m_destination ? m_router.terminal().calls().checkClear(*m_destination)
                                                 : failure(tr("Choose a destination first."));
    m_clear->setEnabled(clearable.has_value());
    m_clear->setToolTip(plainToolTip(
        clearable ? tr("Ends the call to %1.").arg(destinationInWords(m_router.terminal(), *m_destination))
                  : clearable.error()));
}

void TakePane::showArmed()
{
    m_armed.reconcile(*m_armedLayout, destinationsIn(m_router.armed()),
                      [](network::InputRef) { return new CrosspointCard; });
    // What a card says of a fader must be fresh, however large the network.
    const auto watchedBefore = std::exchange(m_armedUnits, {});
    for (const auto& [destination, widget] : m_armed) {
        if (network::Unit* unit = m_router.terminal().unit(destination.unit))
            m_armedUnits.push_back(unit->watchObjects());
        const network::BlockRef source = m_router.armed().at(destination);
        const QString obstacle = m_router.obstacle(destination, source);
        const QString mismatch = m_router.terminal().calls().mismatch(source, destination);
        const QString feed = m_router.feedOf(destination);
        QStringList remarks{mismatch, feed.isEmpty() ? QString() : tr("Replaces %1.").arg(feed)};
        if (const auto fader = faderAt(m_router.terminal(), destination))
            remarks << (fader->isOff() ? tr("That input is off, so it will not be heard yet.")
                                       : tr("That input is open, so it will be heard at once."));
        remarks.removeAll({});
        static_cast<CrosspointCard*>(widget)->fill(m_router.terminal(), destination, source,
                                                   !obstacle.isEmpty()  ? Note::Kind::Failure
                                                   : mismatch.isEmpty() ? Note::Kind::Info
                                                                        : Note::Kind::Warning,
                                                   obstacle.isEmpty() ? remarks.join(' ') : obstacle);
    }
}

QWidget* TakePane::makeResultCard(network::InputRef destination)
{
    auto* card = new CrosspointCard;
    if (faderAt(m_router.terminal(), destination)) {
        auto* open = new QPushButton(tr("Open the mixer"));
        card->layout()->addItem(new QSpacerItem(0, theme::grid / 2));
        card->layout()->addWidget(open);
        connect(open, &QPushButton::clicked, this,
                [this, destination] { emit mixerRequested({destination.unit, destination.input.block}); });
    }
    return card;
}

void TakePane::showResults()
{
    m_resultsHeading->setVisible(!m_router.results().empty());
    m_results.reconcile(*m_resultLayout, destinationsIn(m_router.results()),
                        [this](network::InputRef destination) { return makeResultCard(destination); });
    for (const auto& [destination, widget] : m_results) {
        constexpr std::array kinds{Note::Kind::Pending, Note::Kind::Good,
                                   Note::Kind::Failure}; // As Result::Kind.
        const Router::Result& result = m_router.results().at(destination);
        static_cast<CrosspointCard*>(widget)->fill(m_router.terminal(), destination, result.source,
                                                   kinds.at(static_cast<std::size_t>(result.kind)),
                                                   result.text);
    }
}

} // namespace signalbox::widgets
