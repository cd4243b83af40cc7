#include "widgets/theme/FlatStyle.h"

#include "widgets/theme/Icons.h"
#include "widgets/theme/Theme.h"

#include <QComboBox>
#include <QPainter>
#include <QPushButton>
#include <QStyleOption>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

constexpr int flatControlHeight = 28;

void paintRounded(QPainter& painter, const QRectF& area, const QColor& fill, const QColor& edge,
                  qreal radius = 4)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

QColor edgeFor(QStyle::State state)
{
    if (!state.testFlag(QStyle::State_Enabled))
        return colour(Token::Line, 0.6F);
    if (state.testFlag(QStyle::State_HasFocus))
        return colour(Token::Accent);
    return colour(state.testFlag(QStyle::State_MouseOver) ? Token::Text : Token::Edge);
}

/// A control's body. The focus thickens its edge, so that it does not show by colour alone.
void paintControl(QPainter& painter, const QStyleOption& option, Token fill)
{
    paintRounded(painter, option.rect, colour(fill), edgeFor(option.state));
    if (option.state.testFlags(QStyle::State_HasFocus | QStyle::State_Enabled))
        paintRounded(painter, option.rect.adjusted(1, 1, -1, -1), Qt::transparent, colour(Token::Accent), 3);
}

void paintFocusMark(QPainter& painter, const QRect& area)
{
    for (const int inset : {0, 1})
        paintRounded(painter, area.adjusted(inset, inset, -inset, -inset), Qt::transparent,
                     colour(Token::Accent), 3 - inset);
}

/// The selection's fill is too faint to be its only sign.
void paintSelectionBar(QPainter& painter, const QRect& row)
{
    painter.fillRect(QRect(row.topLeft(), QSize(2, row.height())), colour(Token::Accent));
}

bool isPrimaryButton(const QStyleOption* option)
{
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return button && button->features.testFlag(QStyleOptionButton::DefaultButton) &&
           option->state.testFlag(QStyle::State_Enabled);
}

void paintButtonPanel(QPainter& painter, const QStyleOption& option)
{
    const bool down = option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On);
    if (isPrimaryButton(&option)) {
        paintRounded(painter, option.rect, colour(Token::Accent), colour(down ? Token::Text : Token::Accent));
        if (option.state.testFlag(QStyle::State_HasFocus))
            for (const int inset : {2, 3})
                paintRounded(painter, option.rect.adjusted(inset, inset, -inset, -inset), Qt::transparent,
                             colour(Token::OnAccent), 2);
        return;
    }
    paintControl(painter, option, down ? Token::Selection : Token::Card);
    if (option.state.testFlag(QStyle::State_On))
        painter.fillRect(option.rect.adjusted(4, option.rect.height() - 4, -4, -1), colour(Token::Accent));
}

void paintChevron(QPainter& painter, const QRect& area, const QString& direction)
{
    QRectF square(0, 0, 14, 14);
    square.moveCenter(QRectF(area).center());
    theme::paintIcon(painter, square, "actions/" + direction, Token::Muted);
}

void paintTick(QPainter& painter, const QStyleOption& option, bool round)
{
    const bool on = option.state.testFlag(QStyle::State_On);
    const Token ink = on && option.state.testFlag(QStyle::State_Enabled) ? Token::Accent : Token::Muted;
    const QRectF box = option.rect;
    paintRounded(painter, box, colour(on ? ink : Token::Ground), colour(ink), round ? box.width() / 2 : 3);
    if (on)
        theme::paintIcon(painter, box.adjusted(1, 1, -1, -1), round ? "states/online" : "states/ok",
                         Token::OnAccent);
}

void paintProgress(QPainter& painter, const QStyleOptionProgressBar& bar)
{
    QRectF done = bar.rect;
    if (bar.maximum > bar.minimum)
        done.setWidth(done.width() * (bar.progress - bar.minimum) / (bar.maximum - bar.minimum));
    if (done.width() > 1)
        paintRounded(painter, done, colour(Token::Accent), colour(Token::Accent), 2);
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle("Fusion") {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    switch (element) {
    case PE_PanelButtonCommand:
    case PE_PanelButtonTool:
        return paintButtonPanel(*painter, *option);
    case PE_PanelLineEdit:
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
            frame && frame->lineWidth > 0)
            return paintControl(*painter, *option, Token::Ground);
        break;
    case PE_Frame:
    case PE_FrameGroupBox:
    case PE_FrameTabWidget:
        return paintRounded(*painter, option->rect, Qt::transparent, colour(Token::Line), 0);
    case PE_PanelMenu:
    case PE_PanelTipLabel:
        return paintRounded(*painter, option->rect, colour(Token::Card), colour(Token::Line), 0);
    case PE_FrameFocusRect:
        // Buttons and boxes show the focus on their own edge.
        if (!qobject_cast<const QPushButton*>(widget) && !qobject_cast<const QComboBox*>(widget))
            paintFocusMark(*painter, option->rect);
        return;
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck:
    case PE_IndicatorRadioButton:
        return paintTick(*painter, *option, element == PE_IndicatorRadioButton);
    case PE_IndicatorBranch:
        if (option->state.testFlag(State_Children))
            paintChevron(*painter, option->rect, option->state.testFlag(State_Open) ? "down" : "right");
        return;
    case PE_FrameTabBarBase:
    case PE_FrameStatusBarItem:
        return;
    default:
        break;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const QRect area = option->rect;
    switch (element) {
    case CE_PushButtonLabel:
        if (isPrimaryButton(option)) {
            QStyleOptionButton button = *qstyleoption_cast<const QStyleOptionButton*>(option);
            button.palette.setColor(QPalette::ButtonText, colour(Token::OnAccent));
            return QProxyStyle::drawControl(element, &button, painter, widget);
        }
        break;
    case CE_ItemViewItem:
        QProxyStyle::drawControl(element, option, painter, widget);
        if (const auto* item = qstyleoption_cast<const QStyleOptionViewItem*>(option);
            item && item->state.testFlag(State_Selected) && item->index.column() == 0)
            paintSelectionBar(*painter, area);
        return;
    case CE_MenuItem:
        QProxyStyle::drawControl(element, option, painter, widget);
        if (option->state.testFlag(State_Selected))
            paintSelectionBar(*painter, area);
        return;
    case CE_TabBarTabShape:
        if (option->state.testAnyFlags(State_Selected | State_MouseOver))
            painter->fillRect(area.adjusted(4, area.height() - 2, -4, 0),
                              colour(option->state.testFlag(State_Selected) ? Token::Accent : Token::Line));
        return;
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(area, colour(Token::Panel));
        return painter->fillRect(area.adjusted(0, area.height() - 1, 0, 0), colour(Token::Line));
    case CE_Splitter:
        return painter->fillRect(area, colour(Token::Line));
    case CE_MenuBarEmptyArea:
        return painter->fillRect(area, colour(Token::Panel));
    case CE_MenuBarItem:
        painter->fillRect(area,
                          colour(option->state.testFlag(State_Selected) ? Token::Selection : Token::Panel));
        if (option->state.testFlag(State_Selected))
            painter->fillRect(area.adjusted(0, area.height() - 2, 0, 0), colour(Token::Accent));
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): Fusion would underline the item.
        return QCommonStyle::drawControl(element, option, painter, widget);
    case CE_ProgressBarGroove:
        return paintRounded(*painter, area, colour(Token::Line), colour(Token::Line), 2);
    case CE_ProgressBarContents:
        if (const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option))
            return paintProgress(*painter, *bar);
        break;
    default:
        break;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const
{
    const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
    switch (control) {
    case CC_ComboBox:
        paintControl(*painter, *option, Token::Card);
        return paintChevron(*painter, part(SC_ComboBoxArrow), "down");
    case CC_SpinBox:
        paintControl(*painter, *option, Token::Ground);
        if (!part(SC_SpinBoxUp).isEmpty()) {
            paintChevron(*painter, part(SC_SpinBoxUp), "up");
            paintChevron(*painter, part(SC_SpinBoxDown), "down");
        }
        return;
    case CC_ScrollBar:
        painter->fillRect(option->rect, colour(Token::Panel));
        return paintRounded(*painter, part(SC_ScrollBarSlider).adjusted(2, 2, -2, -2),
                            colour(option->state.testFlag(State_MouseOver) ? Token::Muted : Token::Edge),
                            Qt::transparent, 3);
    default:
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const
{
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    switch (type) {
    case CT_PushButton:
        return {std::max(size.width(), contents.width() + 3 * theme::grid),
                std::max(size.height(), flatControlHeight)};
    case CT_ComboBox:
    case CT_LineEdit:
    case CT_ToolButton:
        return (size + QSize(theme::grid, 0)).expandedTo({flatControlHeight, flatControlHeight});
    case CT_SpinBox: // Fusion pads the field inside it again, which makes it taller than its neighbours.
        return {size.width() + theme::grid,
                std::max(flatControlHeight, option->fontMetrics.height() + theme::grid)};
    case CT_ItemViewItem:
    case CT_HeaderSection:
        return size.expandedTo({0, 3 * theme::grid + 2});
    case CT_TabBarTab:
        return size.expandedTo({0, 4 * theme::grid + 4});
    default:
        return size;
    }
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const
{
    const QRect area = QProxyStyle::subElementRect(element, option, widget);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    return element == SE_LineEditContents && frame && frame->lineWidth > 0 ? area.adjusted(4, 0, -4, 0)
                                                                           : area;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_ScrollBarExtent:
        return 11;
    case PM_TabBarTabShiftVertical:
        return 0;
    case PM_SplitterWidth:
        return 1;
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
        return theme::grid;
    case PM_ToolTipLabelFrameWidth:
        return theme::grid / 2;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const
{
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_ComboBox_Popup:
    case SH_ItemView_ActivateItemOnSingleClick: // Activating a row leaves the view, and a click must only
                                                // select.
    case SH_UnderlineShortcut:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace signalbox::widgets
