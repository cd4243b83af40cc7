#include "widgets/alarms/TraceStrip.h"

#include "model/network/Terminal.h"
#include "model/standard/Locale.h"
#include "widgets/access/Announce.h"
#include "widgets/access/Naming.h"
#include "widgets/alarms/Marks.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/controls/Note.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolButton>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using network::Trace;
using theme::Font;
using theme::Token;

enum TraceRole { StepUnitRole = Qt::UserRole, StepLevelRole, StepNoteRole, StepStopRole, StepDeadRole };
constexpr int traceStepHeight = 64;
constexpr int traceArrowWidth = 16;

/// Draws a step as a small card, with an arrow to the next.
class TraceStepDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

private:
    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        const auto widthOf = [](const QString& text, Font font) {
            return QFontMetrics(theme::font(font)).horizontalAdvance(text);
        };
        const int name =
            widthOf(index.data().toString(), Font::Strong) + (index.data(StepStopRole).toBool() ? 20 : 0);
        const int text = std::max({name, widthOf(index.data(StepUnitRole).toString(), Font::Small),
                                   widthOf(index.data(StepNoteRole).toString(), Font::Small) +
                                       (index.data(StepLevelRole).toString().isEmpty() ? 0 : 56)});
        return {std::clamp(text, 56, 200) + 2 * theme::grid + 4 + traceArrowWidth, traceStepHeight};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool stops = index.data(StepStopRole).toBool();
        const bool dead = index.data(StepDeadRole).toBool();
        const bool pointedAt = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
        // The list makes its items as tall as itself, with the room for its scroll bar.
        const QRectF card = QRectF(option.rect.topLeft(), QSizeF(option.rect.width(), traceStepHeight))
                                .adjusted(1, 1, -traceArrowWidth - 1, -1);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(theme::colour(stops  ? Token::Amber
                                           : dead ? Token::Edge
                                                  : Token::Accent),
                             stops ? 2 : 1, dead && !stops ? Qt::DashLine : Qt::SolidLine));
        painter->setBrush(theme::colour(pointedAt ? Token::Selection : Token::Card));
        painter->drawRoundedRect(card, 6, 6);
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(QPen(theme::colour(Token::Text), 2));
            painter->drawRoundedRect(card.adjusted(2, 2, -2, -2), 4, 4);
        }

        const QRectF line(card.left() + theme::grid, card.top() + 5, card.width() - 2 * theme::grid, 17);
        const QString level = index.data(StepLevelRole).toString();
        paintLine(*painter, line, index.data(StepUnitRole).toString(), theme::font(Font::Small),
                  Token::Muted);
        paintLine(*painter, line.translated(0, 17), index.data().toString(), theme::font(Font::Strong),
                  Token::Text);
        paintLine(*painter, line.translated(0, 35), level, theme::font(Font::SmallFigures),
                  dead ? Token::Warning : Token::Good);
        paintLine(*painter, line.translated(0, 35).adjusted(level.isEmpty() ? 0 : 56, 0, 0, 0),
                  index.data(StepNoteRole).toString(), theme::font(Font::Small), Token::Muted);
        if (stops)
            theme::paintIcon(*painter, {line.right() - 16, line.top() + 17, 16, 16}, "states/warning",
                             Token::Warning);
        if (index.row() + 1 < index.model()->rowCount())
            theme::paintIcon(*painter, {card.right() + 1, card.center().y() - 8, 16, 16}, "actions/right",
                             dead ? Token::Muted : Token::Accent);
        painter->restore();
    }
};

void describeTraceStep(QListWidgetItem& item, const network::Terminal& terminal, const Trace& trace,
                       std::size_t place)
{
    const network::TraceStep& step = trace.steps[place];
    const network::Unit& unit = *terminal.unit(step.place.unit);
    const bool crossed = step.place.block.isNull();
    const QString level = !step.level ? QString()
                          : step.level->isOff()
                              ? TraceStrip::tr("Silent")
                              : TraceStrip::tr("%1 dB").arg(standard::localNumber(step.level->decibels(), 1));
    item.setText(crossed ? unit.name() : terminal.annotations().blockName(unit, step.place.block));
    item.setData(StepUnitRole, crossed ? TraceStrip::tr("Network") : unit.name());
    item.setData(StepLevelRole, level);
    item.setData(StepNoteRole, step.note);
    item.setData(StepStopRole, trace.stop == place);
    item.setData(StepDeadRole, trace.stop && place <= *trace.stop);
    QStringList words{unit.name(), item.text(), level, step.note,
                      trace.stop == place ? trace.sentence : QString()};
    words.removeAll(QString());
    words.removeDuplicates();
    item.setToolTip(plainToolTip(words.join('\n')));
    item.setData(Qt::AccessibleTextRole, words.join(", "));
}

} // namespace

TraceStrip::TraceStrip(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_glyph(new Glyph),
      m_sentence(new Label({}, Font::Heading)),
      m_remarks(new Label({}, Font::Body, Token::Muted)),
      m_path(new QListWidget),
      m_lineUp(new QToolButton)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAccessibleName(tr("Trace"));
    m_path->setAccessibleName(tr("Signal path"));
    m_path->setFlow(QListView::LeftToRight);
    m_path->setFrameShape(QFrame::NoFrame);
    m_path->setSelectionMode(QAbstractItemView::NoSelection);
    m_path->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_path->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_path->setFixedHeight(traceStepHeight + m_path->horizontalScrollBar()->sizeHint().height() + 2);
    m_path->setItemDelegate(new TraceStepDelegate(m_path));
    m_path->viewport()->setAttribute(Qt::WA_Hover);
    auto* end = new QToolButton;
    end->setText(tr("End trace"));
    end->setIcon(theme::icon("actions/close"));
    m_lineUp->setText(tr("Line up"));
    m_lineUp->setIcon(theme::icon("views/loopback"));
    m_lineUp->setToolTip(tr("Set up a loopback test of this path"));
    for (QToolButton* button : {m_lineUp, end}) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
    }

    auto* top = new QHBoxLayout;
    top->addWidget(m_glyph, 0, Qt::AlignVCenter);
    top->addWidget(m_sentence, 1);
    top->addWidget(m_lineUp);
    top->addWidget(end);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * theme::grid, theme::grid / 2, 2 * theme::grid, 0);
    column->setSpacing(theme::grid / 2);
    column->addLayout(top);
    column->addWidget(m_remarks);
    column->addWidget(m_path);
    hide();

    const auto goTo = [this](const QModelIndex& index) {
        Marks::goTo(m_context, m_places.at(static_cast<std::size_t>(index.row())));
    };
    connect(m_path, &QListWidget::clicked, this, goTo);
    connect(m_path, &QListWidget::activated, this, goTo);
    connect(m_lineUp, &QToolButton::clicked, this, &TraceStrip::requestLineUp);
    connect(end, &QToolButton::clicked, &context.supervision(), &Supervision::endTrace);
    connect(&context.supervision(), &Supervision::traceChanged, this, &TraceStrip::refresh);
}

void TraceStrip::refresh()
{
    const auto& trace = m_context.supervision().trace();
    const std::size_t count = trace ? trace->steps.size() : 0;
    const auto placesBefore = std::exchange(m_places, {});
    while (m_path->count() > static_cast<int>(count))
        delete m_path->takeItem(m_path->count() - 1);
    setVisible(trace.has_value());
    if (!trace)
        return;
    for (std::size_t place = count; place-- > 0;) {
        const auto row = static_cast<int>(m_places.size());
        describeTraceStep(*(row < m_path->count() ? m_path->item(row) : new QListWidgetItem(m_path)),
                          m_context.terminal(), *trace, place);
        m_places.push_back(trace->steps[place].place);
    }
    if (trace->verdict == Trace::Verdict::Sounding)
        m_glyph->setIcon("states/ok", Token::Good);
    else if (trace->verdict == Trace::Verdict::Silent)
        m_glyph->setIcon("states/warning", Token::Warning);
    else
        m_glyph->setIcon("states/info", Token::Muted);
    updateAccessibleDescription(*this, trace->sentence);
    m_lineUp->setVisible(outputPort().has_value());
    m_sentence->setText(trace->sentence);
    m_remarks->setText(trace->remarks.join(' '));
    m_remarks->setVisible(!trace->remarks.isEmpty());
    m_path->doItemsLayout();

    const auto stopRow =
        trace->stop ? std::optional(static_cast<int>(count - 1 - *trace->stop)) : std::nullopt;
    if (std::exchange(m_stopRow, stopRow) != stopRow || placesBefore.empty() ||
        placesBefore.back() != m_places.back()) {
        reveal();
        announce(*this, trace->sentence);
        if (!m_path->hasFocus())
            m_path->setCurrentRow(m_stopRow.value_or(m_path->count() - 1));
    }
}

std::optional<network::BlockRef> TraceStrip::outputPort() const
{
    const network::BlockRef last = m_places.back();
    const network::Unit& unit = *m_context.terminal().unit(last.unit);
    const network::Block* block = unit.structure().find(last.block);
    return block && block->direction == standard::Direction::Output ? last : portDownstream(unit, last.block);
}

void TraceStrip::requestLineUp()
{
    const network::BlockRef first = m_places.front();
    const network::Block* block = m_context.terminal().unit(first.unit)->structure().find(first.block);
    const bool isInput = block && block->direction == standard::Direction::Input;
    if (const auto to = outputPort())
        emit lineUpRequested(isInput ? std::optional(first) : std::nullopt, *to);
}

void TraceStrip::reveal()
{
    m_path->scrollToItem(m_path->item(m_stopRow.value_or(m_path->count() - 1)),
                         QAbstractItemView::PositionAtCenter);
}

void TraceStrip::resizeEvent(QResizeEvent*)
{
    reveal();
}

} // namespace signalbox::widgets
