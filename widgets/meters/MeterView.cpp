#include "widgets/meters/MeterView.h"

#include "widgets/access/Naming.h"
#include "widgets/controls/MeterPainter.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/theme/Label.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

constexpr int meterReadoutWidth = 48;

} // namespace

MeterView::MeterView(network::Terminal& terminal, MeterBank& bank, Qt::Orientation orientation)
    : m_terminal(terminal), m_bank(bank), m_orientation(orientation), m_live(terminal, bank, *this)
{
    if (orientation == Qt::Vertical) {
        setFixedWidth(7);
    } else {
        setFixedHeight(5 * theme::grid);
        setFocusPolicy(Qt::TabFocus);
    }
}

void MeterView::setPort(std::optional<network::BlockRef> port)
{
    const network::Unit* unit = port ? m_terminal.unit(port->unit) : nullptr;
    m_port = unit ? port : std::nullopt;
    m_live.setUnits(unit ? std::set{unit->id()} : std::set<network::UnitId>());
    updateAccessibleName(*this,
                         unit ? tr("Level at %1 on %2")
                                    .arg(m_terminal.annotations().blockName(*unit, port->block), unit->name())
                              : QString());
    update();
}

void MeterView::setThreshold(std::optional<standard::Level> threshold)
{
    m_threshold = threshold;
    update();
}

QRectF MeterView::barRect() const
{
    // A vertical bar spans the travel of the fader beside it.
    return m_orientation == Qt::Vertical ? QRectF(0, 12, width(), height() - 50)
                                         : QRectF(0, 8, width() - meterReadoutWidth, 15);
}

const Meter* MeterView::meter() const
{
    return m_port ? &m_bank.meter(*m_port) : nullptr;
}

Instant MeterView::now() const
{
    return m_bank.now();
}

QString MeterView::reading() const
{
    return m_port ? m_bank.meter(*m_port).describe(m_bank.now()) : QString();
}

bool MeterView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !m_port)
        return QWidget::event(event);
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(),
                       plainToolTip(accessibleName() + '\n' + reading()), this);
    return true;
}

void MeterView::paintEvent(QPaintEvent*)
{
    if (!m_port)
        return;
    QPainter painter(this);
    const Meter& meter = m_bank.meter(*m_port);
    const QRectF bar = barRect();
    paintMeter(painter, bar, m_orientation, meter, m_bank.now());
    if (m_orientation == Qt::Vertical)
        return;
    paintMeterScale(painter, {bar.left(), bar.bottom() + 3, bar.width(), 12}, m_orientation);
    painter.setFont(theme::font(theme::Font::Figures));
    painter.setPen(colour(meter.isOverloaded() ? Token::Failure : Token::Text));
    painter.drawText(QRectF(bar.right(), bar.top(), meterReadoutWidth, bar.height()),
                     Qt::AlignRight | Qt::AlignVCenter, meter.readout(m_bank.now()));
    if (hasFocus()) {
        painter.setPen(QPen(colour(Token::Accent), 2));
        painter.drawRect(bar.adjusted(1, -2, 1, 2));
    }
    if (m_threshold)
        paintThreshold(painter);
}

void MeterView::paintThreshold(QPainter& painter) const
{
    const QRectF bar = barRect();
    const qreal x = std::max(1.0, meterCoordinate(bar, m_orientation, m_threshold->decibels()));
    painter.fillRect(QRectF(x - 1, bar.top() - 2, 2, bar.height() + 4), colour(Token::Text));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour(Token::Text));
    painter.drawPolygon(QPolygonF{{x - 5, 0}, {x + 5, 0}, {x, 7}});
}

void MeterView::mousePressEvent(QMouseEvent* event)
{
    if (m_port && event->button() == Qt::LeftButton)
        m_bank.resetOverload(*m_port);
}

void MeterView::keyPressEvent(QKeyEvent* event)
{
    if (m_port && event->key() == Qt::Key_Space)
        m_bank.resetOverload(*m_port);
    else
        event->ignore();
}

} // namespace signalbox::widgets
