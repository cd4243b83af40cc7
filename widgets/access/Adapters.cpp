#include "widgets/access/Adapters.h"

#include "widgets/access/Announce.h"
#include "widgets/access/FocusReporter.h"
#include "widgets/access/PaneRing.h"
#include "widgets/access/Reading.h"
#include "widgets/access/TabOrder.h"
#include "widgets/alarms/TraceStrip.h"
#include "widgets/controls/Fader.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/controls/Plot.h"
#include "widgets/loopback/ChartView.h"
#include "widgets/meters/MeterView.h"
#include "widgets/site/Banner.h"

#include <QAccessibleWidget>
#include <QApplication>
#include <QLineEdit>
#include <QScrollArea>
#include <QStackedWidget>
#include <QToolButton>

#include <functional>

namespace signalbox::widgets {
namespace {

/// A widget that shows one value.
class AccessibleValue final : public QAccessibleWidget {
public:
    AccessibleValue(QWidget* widget, QAccessible::Role role, std::function<Reading()> read)
        : QAccessibleWidget(widget, role), m_read(std::move(read))
    {
    }

    QString text(QAccessible::Text kind) const override
    {
        if (kind == QAccessible::Description)
            return Reading::of({m_read().value, widget()->accessibleDescription()}).value;
        return kind == QAccessible::Value || kind == Reading::newsText ? m_read().text(kind)
                                                                       : QAccessibleWidget::text(kind);
    }

    QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        // A meter with no port is blank.
        if (role() == QAccessible::Indicator && m_read().value.isEmpty())
            state.invisible = true;
        return state;
    }

private:
    std::function<Reading()> m_read;
};

/// The icons inside a line edit, which Qt leaves nameless. They do nothing that keys do not.
class AccessibleOrnament final : public QAccessibleWidget {
public:
    explicit AccessibleOrnament(QWidget* widget) : QAccessibleWidget(widget, QAccessible::Graphic) {}

    QAccessible::State state() const override
    {
        QAccessible::State state;
        state.invisible = true;
        return state;
    }
};

Reading readingOf(const Fader& fader)
{
    const auto level = fader.level();
    if (!level)
        return Reading::of({Fader::tr("unknown")});
    const QString figure =
        level->isOff() ? levelReadout(*level) : Fader::tr("%1 dB").arg(levelReadout(*level));
    Reading reading = Reading::of({fader.isStale() ? lastKnown(figure) : figure});
    // Not news: nearly every step is confirmed before it could be said, and a refusal is announced.
    if (fader.mark() == Fader::Mark::Pending)
        reading.value = Fader::tr("%1, pending").arg(reading.value);
    return reading;
}

Reading readingOf(const MeterView& view)
{
    return view.meter() ? Reading::of({}, *view.meter(), view.now()) : Reading();
}

QAccessibleInterface* accessibleWidget(QObject* object)
{
    if (auto* fader = qobject_cast<Fader*>(object))
        return new AccessibleValue(fader, QAccessible::Slider, [fader] { return readingOf(*fader); });
    if (auto* view = qobject_cast<MeterView*>(object))
        return new AccessibleValue(view, QAccessible::Indicator, [view] { return readingOf(*view); });
    if (auto* chart = qobject_cast<ChartView*>(object))
        return new AccessibleValue(chart, QAccessible::Chart,
                                   [chart] { return Reading::of({chart->readout()}); });
    if (auto* plot = qobject_cast<Plot*>(object))
        return new AccessibleValue(plot, QAccessible::Chart,
                                   [plot] { return Reading::of({plot->accessibleDescription()}); });
    if (auto* voice = qobject_cast<Announcement*>(object))
        return new QAccessibleWidget(voice, QAccessible::Notification);
    if (qobject_cast<QToolButton*>(object) && qobject_cast<QLineEdit*>(object->parent()))
        return new AccessibleOrnament(static_cast<QWidget*>(object));
    const auto* scroller = qobject_cast<QScrollArea*>(object);
    if ((scroller && scroller->focusPolicy() != Qt::NoFocus) || qobject_cast<Banner*>(object) ||
        qobject_cast<TraceStrip*>(object))
        return new QAccessibleWidget(static_cast<QWidget*>(object), QAccessible::Grouping);
    // Orca would say "layered pane" on the way into each.
    if (auto* stack = qobject_cast<QStackedWidget*>(object))
        return new QAccessibleWidget(stack, QAccessible::Client);
    return nullptr;
}

QAccessibleInterface* accessibleFor(const QString&, QObject* object)
{
    for (const auto make : {accessibleWidget, accessibleCanvas, accessibleMatrix, accessibleWall})
        if (QAccessibleInterface* made = make(object))
            return made;
    return nullptr;
}

} // namespace

void installAccessibility()
{
    if (qApp->findChild<FocusReporter*>(QString(), Qt::FindDirectChildrenOnly))
        return;
    QAccessible::installFactory(accessibleFor);
    new FocusReporter(qApp);
    new PaneRing(qApp);
    orderTabsInDialogs(qApp);
}

} // namespace signalbox::widgets
