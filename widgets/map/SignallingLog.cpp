#include "widgets/map/SignallingLog.h"

#include "model/network/Terminal.h"
#include "model/standard/Locale.h"
#include "model/standard/codec/SignallingText.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Label.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QShortcut>
#include <QSortFilterProxyModel>
#include <QTreeView>
#include <QVBoxLayout>

#include <algorithm>
#include <utility>

namespace signalbox::widgets {
namespace {

void followTheEnd(QScrollBar* bar)
{
    QObject::connect(bar, &QScrollBar::rangeChanged, bar, [bar, end = 0](int, int newEnd) mutable {
        if (bar->value() >= std::exchange(end, newEnd))
            bar->setValue(newEnd);
    });
}

void copySelectedRows(const QTreeView& table)
{
    QModelIndexList rows = table.selectionModel()->selectedRows();
    std::sort(rows.begin(), rows.end());
    QStringList lines;
    for (const QModelIndex& row : rows) {
        QStringList cells;
        for (int column = 0; column < SignallingModel::ColumnCount; ++column)
            cells << row.siblingAtColumn(column).data().toString();
        lines << cells.join("  ");
    }
    QGuiApplication::clipboard()->setText(lines.join('\n'));
}

} // namespace

SignallingModel::SignallingModel(const Context& context, QObject* parent)
    : QAbstractTableModel(parent), m_context(context)
{
}

void SignallingModel::append(const std::vector<network::SignallingRecord>& records)
{
    const int count = std::min(capacity, static_cast<int>(records.size()));
    if (count == 0)
        return;
    if (const int excess = rowCount() + count - capacity; excess > 0) {
        beginRemoveRows({}, 0, excess - 1);
        m_records.erase(m_records.begin(), m_records.begin() + excess);
        endRemoveRows();
    }
    beginInsertRows({}, rowCount(), rowCount() + count - 1);
    m_records.insert(m_records.end(), records.end() - count, records.end());
    endInsertRows();
}

void SignallingModel::clear()
{
    beginResetModel();
    m_records.clear();
    endResetModel();
}

int SignallingModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_records.size());
}

int SignallingModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SignallingModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const network::SignallingRecord& record = m_records[static_cast<std::size_t>(index.row())];
    if (role == Qt::DisplayRole)
        return textOf(record, index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(textOf(record, index.column()));
    if (role == Qt::FontRole && index.column() == Time)
        return theme::font(theme::Font::Figures);
    return {};
}

QString SignallingModel::textOf(const network::SignallingRecord& record, int column) const
{
    namespace signalling = standard::signalling;
    if (column == Time)
        return standard::localTime(record.time, standard::TimeDetail::Milliseconds);
    if (column == From || column == To) {
        const QString& address = column == From ? record.from : record.to;
        const network::Unit* unit = m_context.terminal().unitAt(address);
        return unit ? unit->name() : address;
    }
    const auto message = signalling::Message::decode(record.octets);
    if (!message)
        return column == Message ? tr("Unreadable") : message.error();
    QString title = signalling::titleOf(*message);
    if (column == Message)
        return title;
    const QString whole = signalling::describe(*message);
    return whole.startsWith(title) ? whole.mid(title.size() + 1).trimmed() : whole;
}

QVariant SignallingModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Time"), tr("From"), tr("To"), tr("Message"), tr("Content")}.value(section);
}

SignallingLog::SignallingLog(const Context& context, QWidget* parent) : QWidget(parent)
{
    auto* model = new SignallingModel(context, this);
    auto* filtered = new QSortFilterProxyModel(this);
    filtered->setSourceModel(model);
    filtered->setFilterKeyColumn(-1);
    filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);

    auto* table = new QTreeView;
    table->setAccessibleName(tr("Signalling messages"));
    table->setModel(filtered);
    table->setFrameShape(QFrame::NoFrame);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    followTheEnd(table->verticalScrollBar());
    int section = 0;
    for (const int width : {136, 152, 152, 256})
        table->header()->resizeSection(section++, width);

    auto* note = new Label({}, theme::Font::Body, theme::Token::Muted);
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(tr("Filter"));
    filter->setAccessibleName(tr("Filter the signalling log"));
    filter->setFixedWidth(28 * theme::grid);
    auto* clear = new QPushButton(tr("Clear"));
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(2 * theme::grid, theme::grid, theme::grid, 0);
    heading->addWidget(new Label(tr("Signalling"), theme::Font::Strong));
    heading->addWidget(note, 1);
    heading->addWidget(filter);
    heading->addWidget(clear);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(heading);
    column->addWidget(table);

    const auto count = [=] {
        note->setText(model->rowCount() == 0
                          ? tr("Take or clear a call, or pull a cable, to see messages here.")
                          : tr("%1 of %2 shown").arg(filtered->rowCount()).arg(model->rowCount()));
    };
    count();
    connect(context.rig(), &network::Rig::signalled, this,
            [=](const std::vector<network::SignallingRecord>& records) {
                model->append(records);

                count();
            });
    connect(filter, &QLineEdit::textChanged, this, [=](const QString& text) {
        filtered->setFilterFixedString(text);
        count();
    });
    connect(clear, &QPushButton::clicked, this, [=] {
        model->clear();
        count();
    });
    auto* copy = new QShortcut(QKeySequence::Copy, table);
    copy->setContext(Qt::WidgetShortcut);
    connect(copy, &QShortcut::activated, this, [table] { copySelectedRows(*table); });
}

} // namespace signalbox::widgets
