#include "widgets/alarms/AlarmPage.h"

#include "model/network/Terminal.h"
#include "model/standard/Locale.h"
#include "widgets/alarms/Annunciator.h"
#include "widgets/alarms/Marks.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/controls/Note.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>

#include <algorithm>

namespace signalbox::widgets {

using network::Alarm;
using network::AlarmKey;
using network::AlarmList;
using network::AlarmWords;
using theme::Token;

AlarmPage::AlarmPage(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_model(new CellModel<AlarmKey>({{tr("Severity"), 12},
                                       {tr("Alarm"), 17},
                                       {tr("Where"), 24, 3},
                                       {tr("State"), 25, 1},
                                       {tr("Detail"), 16, 4},
                                       {tr("First"), 16, 1},
                                       {tr("Last"), 16, 1},
                                       {tr("Count"), 7}},
                                      std::bind_front(&AlarmPage::cellOf, this), this)),
      m_table(new CellTable(m_model, tr("Alarms"))),
      m_acknowledge(new QPushButton(theme::icon("states/ok"), tr("Acknowledge"))),
      m_acknowledgeAll(new QPushButton(tr("Acknowledge all"))),
      m_shelve(new QPushButton(theme::icon("states/pending"), tr("Shelve"))),
      m_unshelve(new QPushButton(tr("Unshelve"))),
      m_trace(new QPushButton(theme::icon("actions/trace"), tr("Trace"))),
      m_note(new Note),
      m_refresh(*this, context.clock(), Duration(100), [this] { relist(); }),
      m_tick(context.clock(), [this] { m_refresh.request(); })
{
    auto* column = new QVBoxLayout(this);
    column->addLayout(buttons());
    column->addWidget(m_note);
    column->addWidget(m_table, 1);
    setFocusProxy(m_table);
    m_table->setEmptyText(
        tr("No alarms. Each one that comes stays here until it has cleared and has been acknowledged.\n"
           "To watch a port that has no alarm block, choose Silence watch above."));

    connect(&context.supervision().alarms(), &AlarmList::changed, this, [this] { m_refresh.request(); });
    connect(m_table, &SteadyTable::selectedRowChanged, this, &AlarmPage::enableButtons);
    const auto goTo = [this](const QModelIndex& index) {
        Marks::goTo(m_context, m_model->keyAt(index.row()).place());
    };
    connect(m_table, &QAbstractItemView::activated, this, goTo);
    connect(m_table, &QAbstractItemView::clicked, this, [goTo](const QModelIndex& index) {
        if (index.column() == Place && QApplication::keyboardModifiers() == Qt::NoModifier)
            goTo(index);
    });
    m_table->setMouseTracking(true);
    connect(m_table, &QAbstractItemView::entered, this, [this](const QModelIndex& index) {
        m_table->viewport()->setCursor(index.column() == Place ? Qt::PointingHandCursor : Qt::ArrowCursor);
    });
    connect(m_table, &QAbstractItemView::viewportEntered, this,
            [this] { m_table->viewport()->unsetCursor(); });
    connect(new QShortcut(Qt::Key_A, m_table, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            this, [this] {
                if (!m_table->selectedRow())
                    m_table->setCurrentIndex(m_table->currentIndex());
                m_acknowledge->click();
            });
    connect(new QShortcut(Qt::Key_T, m_table, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            m_trace, &QPushButton::click);
}

QBoxLayout* AlarmPage::buttons()
{
    AlarmList& alarms = m_context.supervision().alarms();
    const auto forSelected = [this](const std::function<void(const AlarmKey&)>& act) {
        return [this, act] {
            std::ranges::for_each(selected(), act);
            m_refresh.flush();
        };
    };
    connect(m_acknowledge, &QPushButton::clicked, this,
            forSelected(std::bind_front(&AlarmList::acknowledge, &alarms)));
    connect(m_unshelve, &QPushButton::clicked, this,
            forSelected(std::bind_front(&AlarmList::unshelve, &alarms)));
    connect(m_acknowledgeAll, &QPushButton::clicked, &alarms, &AlarmList::acknowledgeAll);
    connect(m_trace, &QPushButton::clicked, this, &AlarmPage::trace);
    m_shelve->setMenu(new QMenu(m_shelve));
    for (const int minutes : {5, 15, 60, 240, 480, 1440}) {
        const Duration span = std::chrono::minutes(minutes);
        m_shelve->menu()->addAction(
            tr("For %1").arg(AlarmWords::spanOf(span)), this,
            forSelected([&alarms, span](const AlarmKey& key) { alarms.shelve(key, span); }));
    }
    m_acknowledge->setToolTip(tr("Say that you have seen the selected alarms (A)"));
    m_shelve->setToolTip(tr("Keep the selected alarms quiet for a time"));
    m_trace->setToolTip(tr("Follow the signal upstream, to where it stops (T)"));

    auto* row = new QHBoxLayout;
    for (QPushButton* button : {m_acknowledge, m_acknowledgeAll, m_shelve, m_unshelve, m_trace})
        row->addWidget(button);
    row->addStretch();
    addAnnunciation(*row);
    return row;
}

void AlarmPage::addAnnunciation(QBoxLayout& row)
{
    using Way = Annunciator::Way;
    auto* annunciator = new Annunciator(m_context, *this);
    for (const Way way : {Way::Sound, Way::Notification}) {
        auto* box = new QCheckBox(way == Way::Sound ? tr("Sound") : tr("Desktop notification"));
        box->setChecked(Annunciator::uses(way));
        row.addWidget(box);
        // Each is tried at once, so that nobody relies on one that does not work.
        connect(box, &QCheckBox::toggled, this, [this, annunciator, way](bool used) {
            Annunciator::use(way, used);
            m_note->clear();
            if (used && way == Way::Sound && !annunciator->sound())
                m_note->say(Note::Kind::Warning,
                            tr("This computer has no sound output, so alarms will use the system's beep."));
            if (used && way == Way::Notification && !annunciator->notify(tr("Alarms will show like this")))
                m_note->say(Note::Kind::Warning,
                            tr("This desktop shows no notifications, so alarms will only flag the window."));
        });
    }
}

std::vector<AlarmKey> AlarmPage::selected() const
{
    return m_model->keysOf(m_table->selectedRows());
}

void AlarmPage::relist()
{
    std::vector<const Alarm*> alarms;
    for (const auto& [key, alarm] : m_context.supervision().alarms().all())
        alarms.push_back(&alarm);
    std::ranges::sort(alarms, AlarmList::isMoreUrgent);
    std::vector<AlarmKey> keys(alarms.size());
    std::ranges::transform(alarms, keys.begin(), &Alarm::key);
    m_model->setKeys(std::move(keys));
    enableButtons();
    if (!alarms.empty())
        m_tick.start(std::chrono::milliseconds(900));
}

void AlarmPage::enableButtons()
{
    const AlarmList& list = m_context.supervision().alarms();
    std::vector<const Alarm*> chosen;
    for (const AlarmKey& key : selected())
        if (const Alarm* alarm = list.find(key))
            chosen.push_back(alarm);
    m_acknowledge->setEnabled(!std::ranges::all_of(chosen, &Alarm::acknowledged));
    m_acknowledgeAll->setEnabled(!std::ranges::all_of(list.byUrgency(), &Alarm::acknowledged));
    m_shelve->setEnabled(!chosen.empty());
    m_unshelve->setEnabled(std::ranges::any_of(chosen, &Alarm::isShelved));
    m_trace->setEnabled(toTrace().has_value());
}

std::optional<AlarmKey> AlarmPage::toTrace() const
{
    if (m_model->rowCount() == 0 || selected().size() > 1)
        return std::nullopt;
    const AlarmKey key =
        m_model->keyAt(m_table->selectedRow().value_or(std::max(0, m_table->currentIndex().row())));
    const bool hasPath = !key.block.isNull() && key.kind != network::AlarmKind::LinkDown;
    return hasPath ? std::optional(key) : std::nullopt;
}

void AlarmPage::trace()
{
    const auto alarm = toTrace();
    if (!alarm)
        return;
    const AlarmKey key = *alarm;
    Supervision& supervision = m_context.supervision();
    supervision.startTrace(key.place(), key.input > 0 ? std::optional(key.input) : std::nullopt);
    const network::Trace& found = *supervision.trace();
    Marks::goTo(m_context, found.steps.at(found.stop.value_or(0)).place);
}

QString AlarmPage::timeOf(const QDateTime& time) const
{
    return standard::localMoment(time, m_context.clock().wallTime());
}

QString AlarmPage::stateOf(const Alarm& alarm) const
{
    const Instant now = m_context.clock().now();
    const QString state = alarm.state == Alarm::State::Active    ? tr("Active")
                          : alarm.state == Alarm::State::Unknown ? tr("Not known")
                                                                 : tr("Cleared");
    if (alarm.isShelved())
        return tr("%1, shelved for %2")
            .arg(state, AlarmWords::spanOf(*alarm.shelvedUntil - now + Duration(999)));
    const QString timed = alarm.state == Alarm::State::Active
                              ? tr("Active %1").arg(AlarmWords::spanOf(now - alarm.since))
                              : state;
    return alarm.acknowledged ? tr("%1, acknowledged").arg(timed) : timed;
}

Cell AlarmPage::cellOf(const AlarmKey& key, int column) const
{
    const Alarm* alarm = m_context.supervision().alarms().find(key);
    if (!alarm)
        return {};
    const Token tone = alarm->isStanding() ? Token::Text : Token::Muted;
    const bool isNew = !alarm->acknowledged && !alarm->isShelved();
    const Badge badge = Marks::badgeOf(*alarm);
    switch (column) {
    case Severity:
        return {AlarmWords::nameOf(alarm->severity), alarm->isStanding() ? badge.tone : tone, badge.icon,
                isNew};
    case Kind:
        return {badge.text, tone, {}, isNew};
    case Place:
        return {AlarmWords::placeOf(m_context.terminal(), key), Token::Accent, {}, isNew};
    case State:
        return {stateOf(*alarm), tone};
    case Detail:
        return {alarm->detail, tone};
    case First:
    case Last:
        return {timeOf(column == First ? alarm->first : alarm->last), tone};
    default:
        return {QLocale().toString(alarm->count), tone};
    }
}

} // namespace signalbox::widgets
