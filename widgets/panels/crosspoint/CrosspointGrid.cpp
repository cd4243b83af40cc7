#include "widgets/panels/crosspoint/CrosspointGrid.h"

#include "model/standard/Locale.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/panels/crosspoint/CrosspointModel.h"
#include "widgets/theme/Theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

class CrosspointCellDelegate final : public EnterOnlyDelegate {
public:
    using EnterOnlyDelegate::EnterOnlyDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto& model = *static_cast<const CrosspointModel*>(index.model());
        const CrosspointModel::Path path = model.path(index);
        const QRect cell = option.rect.adjusted(1, 1, -1, -1);
        const bool open = path.gain && !path.gain->isOff();
        painter->save();
        painter->fillRect(
            cell, colour(option.state.testFlag(QStyle::State_Selected) ? Token::Selection : Token::Ground));
        if (open)
            painter->fillRect(cell, colour(model.isStaged() ? Token::Amber : Token::Good,
                                           static_cast<float>(0.08 + 0.24 * faderPosition(*path.gain))));
        paintFigures(*painter, cell, path, model.editsPhase());
        if (path.isWaiting) {
            const QPointF corner = QRectF(cell).topRight();
            painter->setPen(Qt::NoPen);
            painter->setBrush(colour(Token::Amber));
            painter->drawPolygon(QPolygonF{corner, corner + QPointF(-8, 0), corner + QPointF(0, 8)});
        }
        if (path.isPending || option.state.testAnyFlags(QStyle::State_HasFocus | QStyle::State_Selected)) {
            painter->setPen(QPen(colour(Token::Accent), option.state.testFlag(QStyle::State_HasFocus) ? 2 : 1,
                                 path.isPending ? Qt::DashLine : Qt::SolidLine));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(cell.adjusted(0, 0, -1, -1));
        }
        painter->restore();
    }

private:
    /// The quantity that typing changes, and under it the other where that is worth seeing.
    static void paintFigures(QPainter& painter, const QRect& cell, const CrosspointModel::Path& path,
                             bool phaseFirst)
    {
        const bool open = path.gain && !path.gain->isOff();
        const QString gain = path.gain ? levelReadout(*path.gain) : QStringLiteral("?");
        const QString phase =
            path.phase ? standard::localNumber(path.phase->degrees()) + u'°' : QStringLiteral("?");
        const bool showsBoth = phaseFirst ? open : path.phase != standard::Phase{0} && path.gain;
        const int half = cell.height() / 2;
        painter.setFont(theme::font(cell.width() > 56 ? theme::Font::Figures : theme::Font::SmallFigures));
        painter.setPen(colour(open ? Token::Text : Token::Muted));
        painter.drawText(showsBoth ? cell.adjusted(0, 0, 0, -half) : cell,
                         Qt::AlignHCenter | (showsBoth ? Qt::AlignBottom : Qt::AlignVCenter),
                         phaseFirst ? phase : gain);
        if (!showsBoth)
            return;
        painter.setFont(theme::font(theme::Font::SmallFigures));
        painter.drawText(cell.adjusted(0, half, 0, 0), Qt::AlignHCenter | Qt::AlignTop,
                         phaseFirst ? gain : phase);
    }
};

} // namespace

CrosspointGrid::CrosspointGrid(CrosspointModel& model) : m_model(model)
{
    setModel(&model);
    setAccessibleName(tr("Crosspoint paths"));
    setShowGrid(false);
    setFrameShape(QFrame::NoFrame);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    viewport()->setBackgroundRole(QPalette::Window);
    setItemDelegate(new CrosspointCellDelegate(
        [this](const QModelIndex& index, const QString& text) {
            emit typed(selectionModel()->isSelected(index) ? selectedIndexes() : QModelIndexList{index},
                       text);
        },
        this));
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setFont(theme::font(theme::Font::Small));
        header->setHighlightSections(false);
    }
    connect(&model, &QAbstractItemModel::modelReset, this, &CrosspointGrid::fitCells);
    fitCells();
}

void CrosspointGrid::fitCells()
{
    const bool roomy = m_model.columnCount() <= 3 && m_model.rowCount() <= 4;
    horizontalHeader()->setDefaultSectionSize(roomy ? 88 : 44);
    verticalHeader()->setDefaultSectionSize(roomy ? 56 : 32);
    setMaximumHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + (roomy ? 0 : 12));
    updateGeometry();
}

QSize CrosspointGrid::minimumSizeHint() const
{
    return {0, std::min(maximumHeight(), std::max(30 * theme::grid, window()->height() / 2))};
}

QSize CrosspointGrid::sizeHint() const
{
    return minimumSizeHint();
}

void CrosspointGrid::keyPressEvent(QKeyEvent* event)
{
    const bool editable =
        m_model.flags(currentIndex()).testFlag(Qt::ItemIsEditable) && state() != EditingState;
    if (editable && event->key() == Qt::Key_Delete)
        emit typed(selectionModel()->hasSelection() ? selectedIndexes() : QModelIndexList{currentIndex()},
                   m_model.editsPhase() ? "0" : "off");
    else if (editable && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace signalbox::widgets
