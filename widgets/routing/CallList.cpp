#include "widgets/routing/CallList.h"

#include "model/standard/objects/Catalogue.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/controls/bound/Field.h"
#include "widgets/routing/CallTable.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/routing/Router.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace signalbox::widgets {

CallList::CallList(network::Terminal& terminal, QWidget* parent)
    : QWidget(parent),
      m_terminal(terminal),
      m_router(new Router(terminal, this)),
      m_model(new CallTable(terminal, this)),
      m_table(new SteadyTable(m_model, tr("Calls"))),
      m_heading(new Label({}, theme::Font::Strong)),
      m_filter(new QLineEdit),
      m_refusal(new Note),
      m_map(new QPushButton(tr("Show on map"))),
      m_edit(new QPushButton(tr("Edit…"))),
      m_clear(new QPushButton(tr("Clear call"))),
      m_relist(terminal.clock(), [this] { relist(); }),
      m_repaint(*this, terminal.clock(), Duration(100), [this] {
          m_table->viewport()->update();
          refreshButtons();
      })
{
    m_filter->setPlaceholderText(tr("Filter calls"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(26 * theme::grid);
    m_table->setFrameShape(QFrame::NoFrame);
    m_edit->setObjectName("editCall");
    m_clear->setObjectName("clearCall");
    auto* tools = new QHBoxLayout;
    tools->setContentsMargins(theme::grid / 2, 6, 0, 2);
    tools->setSpacing(theme::grid);
    tools->addWidget(m_heading);
    tools->addWidget(m_refusal, 4);
    tools->addStretch(1);
    for (QWidget* tool : std::initializer_list<QWidget*>{m_filter, m_map, m_edit, m_clear})
        tools->addWidget(tool);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(theme::grid, 0, theme::grid, 0);
    layout->setSpacing(0);
    layout->addLayout(tools);
    layout->addWidget(m_table, 1);
    m_map->hide();

    connect(m_router, &Router::changed, this, &CallList::relistSoon);
    UnitSummary::follow(terminal, this, [this](network::UnitId) { m_repaint.request(); });
    connect(m_filter, &QLineEdit::textChanged, this, &CallList::relist);
    connect(m_map, &QPushButton::clicked, this, &CallList::mapRequested);
    connect(m_table, &QAbstractItemView::doubleClicked, this, &CallList::mapRequested);
    connect(m_edit, &QPushButton::clicked, this, &CallList::editSelected);
    connect(m_clear, &QPushButton::clicked, this, &CallList::clearSelected);
    connect(m_table, &SteadyTable::selectedRowChanged, this, [this] {
        const auto row = m_table->selectedRow();
        const CallKey key = row ? m_model->keyAt(*row) : CallKey();
        refreshButtons();
        emit callSelected(key.first, key.second);
    });
    relist();
}

void CallList::offerMap()
{
    m_map->show();
}

void CallList::showEvent(QShowEvent*)
{
    relist();
}

void CallList::resizeEvent(QResizeEvent*)
{
    constexpr std::array shares{12, 22, 23, 11, 15};
    for (int column = 0; column < CallTable::Details; ++column)
        m_table->setColumnWidth(column, width() * shares.at(static_cast<std::size_t>(column)) / 100);
}

void CallList::relistSoon()
{
    if (isVisible() && !m_relist.isActive())
        m_relist.start(Duration(20 + static_cast<int>(m_terminal.units().size()) / 2));
}

void CallList::relist()
{
    m_model->list(m_filter->text());
    const auto total = m_terminal.calls().list().size();
    const auto shown = m_model->keys().size();
    m_heading->setText(shown == total ? tr("Calls: %1").arg(total)
                                      : tr("Calls: %1, with %2 hidden").arg(shown).arg(total - shown));
    m_table->setEmptyText(total > 0 ? tr("No call matches the filter.")
                                    : tr("There are no calls. Take a source to a destination to make one."));
    m_refusal->clear();
    for (const auto& [destination, result] : m_router->results())
        if (result.kind == Router::Result::Kind::Failed)
            m_refusal->say(Note::Kind::Failure, result.text);
    refreshButtons();
}

std::optional<network::Call> CallList::selectedCall() const
{
    const auto row = m_table->selectedRow();
    return row ? m_model->callAt(*row) : std::nullopt;
}

void CallList::refreshButtons()
{
    const auto call = selectedCall();
    const Result<void> allowed =
        call ? m_terminal.calls().checkClear(call->destination) : failure(tr("Select a call first."));
    m_map->setEnabled(call.has_value());
    for (QPushButton* button : {m_edit, m_clear}) {
        button->setEnabled(allowed.has_value());
        button->setToolTip(allowed ? QString() : plainToolTip(allowed.error()));
    }
}

void CallList::clearSelected()
{
    if (const auto call = selectedCall())
        m_router->clear(this, call->destination, call->id);
}

void CallList::editSelected()
{
    const auto call = selectedCall();
    if (!call)
        return;
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Edit call"));
    dialog->setMinimumWidth(56 * theme::grid);
    auto* layout = new QVBoxLayout(dialog);
    Label* title = makeValueLabel();
    title->setFont(theme::font(theme::Font::Strong));
    title->setText(callInWords(m_terminal, *call));
    layout->addWidget(title);
    // Part 5-1, 6.1: these are all that may change once a call has been made.
    namespace obj = standard::obj;
    for (const standard::ObjectKey& key :
         std::initializer_list<standard::ObjectKey>{obj::udService(call->id), obj::udDestination(call->id),
                                                    obj::udImportance(call->id), obj::udPriority(call->id)})
        layout->addWidget(new Field(m_terminal, *m_terminal.unit(call->destination.unit), key));
    layout->addWidget(new Label(tr("Enter sends each value."), theme::Font::Small, theme::Token::Muted));
    layout->addStretch();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->open();
}

void CallList::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete && m_table->hasFocus())
        clearSelected();
    else if (event->key() == Qt::Key_Escape && m_table->selectedRow())
        m_table->clearSelection();
    // Enter here must not reach the routing view, where it would take whatever is armed.
    else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        event->ignore();
}

} // namespace signalbox::widgets
