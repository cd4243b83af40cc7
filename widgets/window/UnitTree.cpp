#include "widgets/window/UnitTree.h"

#include "model/network/Terminal.h"
#include "widgets/alarms/Marks.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/Remedy.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"
#include "widgets/theme/TextLine.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>
#include <utility>

namespace signalbox::widgets {
namespace {

enum TreeRole { UnitRole = Qt::UserRole, BlockRole };

network::BlockRef blockOfRow(const QTreeWidgetItem* row)
{
    if (!row)
        return {};
    return {{row->data(0, UnitRole).toInt()}, {row->data(0, BlockRole).toUInt()}};
}

/// Sets groups apart from units. It paints the text itself, which the style would shape three times over.
class UnitRowDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

private:
    void paint(QPainter* painter, const QStyleOptionViewItem& given, const QModelIndex& index) const override
    {
        QStyleOptionViewItem option = given;
        initStyleOption(&option, index);
        const QString text = std::exchange(option.text, {});
        const QStyle* style = option.widget->style();
        style->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
        const int margin = style->pixelMetric(QStyle::PM_FocusFrameHMargin, &option, option.widget) + 1;
        const QRect area = style->subElementRect(QStyle::SE_ItemViewItemText, &option, option.widget);
        const bool isMuted = !index.parent().isValid() && !option.state.testFlag(QStyle::State_Selected);
        paintLine(*painter, area.adjusted(margin, 0, -margin, 0), text, option.font,
                  isMuted ? theme::Token::Muted : theme::Token::Text);
    }

    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (!index.parent().isValid())
            option->font = theme::font(theme::Font::Strong);
    }
};

} // namespace

UnitTree::UnitTree(Context& context, QWidget* parent)
    : QTreeWidget(parent),
      m_context(context),
      m_refresh(*this, context.clock(), Duration(100), [this] { refresh(); }),
      m_collator(nameCollator()),
      m_unreached(new QTreeWidgetItem(this, {tr("Unreached")}))
{
    m_collator.setCaseSensitivity(Qt::CaseInsensitive);
    m_unreached->setExpanded(true);
    setAccessibleName(tr("Units"));
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setUniformRowHeights(true);
    setIndentation(2 * theme::grid);
    setIconSize({16, 16});
    setVerticalScrollMode(ScrollPerPixel);
    setItemDelegate(new UnitRowDelegate(this));
    viewport()->setBackgroundRole(QPalette::Window);

    network::Terminal& terminal = context.terminal();
    UnitSummary::follow(terminal, this, [this](network::UnitId unit) {
        m_changed.insert(unit);
        m_refresh.request();
    });
    Marks::follow(context, this, [this](network::UnitId unit) {
        if (!unit.isNull())
            m_changed.insert(unit);
        m_refresh.request();
    });
    connect(&terminal, &network::Terminal::topologyChanged, this, [this] { m_refresh.request(); });
    connect(&context, &Context::selectionChanged, this, &UnitTree::showSelection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] { choose(selectedItems().value(0)); });
    connect(this, &QTreeWidget::itemDoubleClicked, this, &UnitTree::open);
}

void UnitTree::search(const QString& text)
{
    m_words = text.simplified().split(' ', Qt::SkipEmptyParts);
    for (const network::Unit* unit : m_context.terminal().units())
        m_changed.insert(unit->id());
    refresh();
    if (!m_words.isEmpty())
        expandAll();
}

bool UnitTree::matches(const QString& text) const
{
    return std::ranges::all_of(m_words,
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

void UnitTree::refresh()
{
    const QScopedValueRollback updating(m_updating, true);
    const QPersistentModelIndex top = verticalScrollBar()->value() > 0 ? indexAt({0, 0}) : QModelIndex();
    const int topOffset = visualRect(top).top();
    const bool scrolls = hasAutoScroll();
    setAutoScroll(false);

    for (const network::UnitId id : std::exchange(m_changed, {}))
        updateUnit(*m_context.terminal().unit(id));
    updateUnreached();
    updateGroups();
    if (!selectedItems().value(0) || !blockOfRow(selectedItems().front()).unit.isNull())
        showSelection();

    setAutoScroll(scrolls);
    executeDelayedItemsLayout();
    if (top.isValid() && visualRect(top).isValid())
        verticalScrollBar()->setValue(verticalScrollBar()->value() + visualRect(top).top() - topOffset);
    viewport()->update();
}

QTreeWidgetItem* UnitTree::groupFor(const QString& location)
{
    QTreeWidgetItem*& group = m_groups[location];
    if (!group) {
        group = new QTreeWidgetItem({location.isEmpty() ? tr("No location") : location});
        insertInOrder(*invisibleRootItem(), group);
        group->setExpanded(true);
    }
    return group;
}

void UnitTree::insertInOrder(QTreeWidgetItem& parent, QTreeWidgetItem* row)
{
    int place = 0;
    for (int index = 0; index < parent.childCount(); ++index)
        if (const QTreeWidgetItem* other = parent.child(index); other != row && other != m_unreached)
            place += std::pair(m_collator.compare(other->text(0), row->text(0)), blockOfRow(other)) <
                             std::pair(0, blockOfRow(row))
                         ? 1
                         : 0;
    if (parent.child(place) == row)
        return;
    if (row->parent())
        row->parent()->removeChild(row);
    parent.insertChild(place, row);
}

void UnitTree::updateUnit(const network::Unit& unit)
{
    QTreeWidgetItem*& row = m_units[unit.id()];
    if (!row) {
        row = new QTreeWidgetItem;
        row->setData(0, UnitRole, unit.id().value);
    }
    const Badge badge = Marks::badgeOf(m_context, unit);
    row->setText(0, unit.name());
    row->setIcon(0, badge.isNull() ? theme::icon(UnitSummary::iconOf(unit))
                                   : theme::icon(badge.icon, badge.tone));
    row->setToolTip(0, plainToolTip(UnitSummary::toolTipOf(unit)));
    row->setData(0, Qt::AccessibleDescriptionRole, badge.text);
    insertInOrder(*groupFor(unit.location()), row);
    updateMatches(unit, *row);
}

void UnitTree::updateMatches(const network::Unit& unit, QTreeWidgetItem& row)
{
    const QString own =
        QStringList{unit.name(), unit.location(), UnitSummary::productOf(unit), unit.address()}.join('\n');
    const bool matchesItself = matches(own);
    constexpr int mostListed = 50;
    int listed = 0;
    for (const auto& [id, block] : unit.structure().blocks) {
        if (matchesItself || listed == mostListed)
            break;
        const QString name = m_context.terminal().annotations().blockName(unit, id);
        if (!matches(QStringList{name, unit.name(), unit.location()}.join('\n')))
            continue;
        QTreeWidgetItem* found = listed < row.childCount() ? row.child(listed) : new QTreeWidgetItem(&row);
        found->setText(0, name);
        found->setIcon(0, theme::icon(block.direction == standard::Direction::Output
                                          ? "blocks/output"
                                          : theme::iconName(block.kind)));
        found->setData(0, UnitRole, unit.id().value);
        found->setData(0, BlockRole, id.value);
        ++listed;
    }
    while (row.childCount() > listed)
        delete row.takeChild(listed);
    row.setHidden(!matchesItself && listed == 0);
}

void UnitTree::updateUnreached()
{
    std::map<QString, const network::Unreached*> unlisted;
    for (const network::Unreached& partner : m_context.terminal().topology().unreached)
        unlisted[partner.address] = &partner;
    const auto describe = [this](QTreeWidgetItem& row, const network::Unreached& partner) {
        row.setToolTip(0, plainToolTip(Remedy::toolTipFor(partner)));
        row.setData(0, Qt::AccessibleDescriptionRole, partner.reason);
        row.setHidden(!matches(partner.address));
    };
    for (int index = m_unreached->childCount(); index-- > 0;) {
        if (const auto known = unlisted.extract(m_unreached->child(index)->text(0)))
            describe(*m_unreached->child(index), *known.mapped());
        else
            delete m_unreached->takeChild(index);
    }
    for (const auto& [address, partner] : unlisted) {
        auto* row = new QTreeWidgetItem(m_unreached, {address});
        row->setIcon(0, theme::icon("states/warning", theme::Token::Warning));
        describe(*row, *partner);
    }
}

void UnitTree::updateGroups()
{
    for (int index = 0; index < topLevelItemCount(); ++index) {
        QTreeWidgetItem* group = topLevelItem(index);
        bool hasShown = false;
        for (int child = 0; child < group->childCount() && !hasShown; ++child)
            hasShown = !group->child(child)->isHidden();
        group->setHidden(!hasShown);
    }
}

void UnitTree::showSelection()
{
    const QScopedValueRollback updating(m_updating, true);
    const auto row = m_units.find(m_context.selection().unit);
    const network::BlockRef shown = blockOfRow(selectedItems().value(0));
    if (row == m_units.end())
        clearSelection();
    else if (shown != m_context.selection() && selectedItems().value(0) != row->second)
        setCurrentItem(row->second);
}

void UnitTree::choose(const QTreeWidgetItem* row)
{
    if (const network::BlockRef chosen = blockOfRow(row); !m_updating && !chosen.unit.isNull())
        m_context.select(chosen.unit, chosen.block);
}

void UnitTree::open(const QTreeWidgetItem* row)
{
    if (!blockOfRow(row).unit.isNull()) {
        if (blockOfRow(row).unit != m_context.selection().unit || !blockOfRow(row).block.isNull())
            choose(row);
        emit m_context.viewRequested("unit");
    } else if (row && row->parent() == m_unreached) {
        const auto& partners = m_context.terminal().topology().unreached;
        if (const auto partner = std::ranges::find(partners, row->text(0), &network::Unreached::address);
            partner != partners.end())
            Remedy::apply(this, m_context.terminal(), network::Unreached(*partner));
    }
}

void UnitTree::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        open(currentItem());
    else
        QTreeWidget::keyPressEvent(event);
}

void UnitTree::paintEvent(QPaintEvent* event)
{
    QTreeWidget::paintEvent(event);
    if (m_words.isEmpty() || indexAt({0, 0}).isValid())
        return;
    QPainter painter(viewport());
    painter.setPen(theme::colour(theme::Token::Muted));
    painter.drawText(viewport()->rect().adjusted(16, 8, -16, 0), Qt::TextWordWrap,
                     tr("Nothing matches. Try fewer words, or press Esc."));
}

} // namespace signalbox::widgets
