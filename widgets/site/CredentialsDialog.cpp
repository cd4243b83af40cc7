#include "widgets/site/CredentialsDialog.h"

#include "widgets/controls/Note.h"
#include "widgets/site/CredentialEditor.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using standard::Privilege;

constexpr int roleCount = 4;
constexpr int holderNameRole = Qt::UserRole + 1;

} // namespace

CredentialsDialog::CredentialsDialog(QWidget* parent, const Request& request, const Commit& commit)
    : QDialog(parent),
      m_keyring(request.keyring),
      m_addresses(new QLineEdit(request.addresses.value_or(QString()))),
      m_unit(new QComboBox),
      m_roles(new QTreeWidget),
      m_editor(new CredentialEditor),
      m_refusal(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(request.title);
    layOut(request);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(request.verb, QDialogButtonBox::AcceptRole)->setDefault(true);
    layout()->addWidget(buttons);
    listHolders(request.units);

    site::Holder first{{}, request.needed.value_or(Privilege::Listener)};
    const auto withheld = std::ranges::find_if(m_keyring.entries, [&](const auto& entry) {
        return entry.first.role == request.needed && entry.second.withheld;
    });
    if (withheld != m_keyring.entries.end())
        first = withheld->first;
    else if (request.needed)
        m_keyring.entries.try_emplace(first, snmp::Credential{.withheld = true});
    showHolder(first);
    if (request.addresses && request.addresses->isEmpty())
        m_addresses->setFocus();
    else
        m_editor->focusField();

    connect(m_unit, &QComboBox::activated, this, &CredentialsDialog::followChoice);
    connect(m_roles, &QTreeWidget::currentItemChanged, this, &CredentialsDialog::followChoice,
            Qt::QueuedConnection);
    connect(m_editor, &CredentialEditor::edited, this, [this] {
        m_refusal->clear();
        if (takeEdits())
            summarise();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, commit, needed = request.needed] {
        const Result<void> done =
            takeEdits()
                .and_then([&] { return needed ? checkNeeded(*needed) : Result<void>(); })
                .and_then([&] { return commit(m_keyring, m_addresses->text()); });
        if (done)
            accept();
        else
            m_refusal->say(Note::Kind::Failure, done.error());
    });
}

void CredentialsDialog::layOut(const Request& request)
{
    auto* explanation = new Label(request.explanation, theme::Font::Body, theme::Token::Muted);
    explanation->setWordWrap(true);
    m_addresses->setObjectName("addresses");
    m_addresses->setAccessibleName(tr("Addresses"));
    m_addresses->setPlaceholderText(tr("host or host:port of any one unit"));
    m_unit->setObjectName("holder");
    m_unit->setAccessibleName(tr("Credentials for"));
    m_unit->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_roles->setAccessibleName(tr("Roles"));
    m_roles->setColumnCount(2);
    m_roles->setHeaderHidden(true);
    m_roles->setRootIsDecorated(false);
    m_roles->setFixedWidth(37 * theme::grid);
    m_roles->setColumnWidth(0, 16 * theme::grid);
    for (int role = 1; role <= roleCount; ++role)
        m_roles->addTopLevelItem(new QTreeWidgetItem({standard::nameOf(static_cast<Privilege>(role))}));
    m_editor->setMinimumSize(50 * theme::grid, 33 * theme::grid);

    auto* top = new QFormLayout;
    top->addRow(tr("Address"), m_addresses);
    top->addRow(tr("Credentials for"), m_unit);
    auto* body = new QHBoxLayout;
    body->setSpacing(2 * theme::grid);
    body->addWidget(m_roles);
    body->addWidget(m_editor, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * theme::grid, 2 * theme::grid, 2 * theme::grid, 2 * theme::grid);
    column->setSpacing(3 * theme::grid / 2);
    column->addWidget(explanation);
    column->addLayout(top);
    column->addLayout(body, 1);
    column->addWidget(m_refusal);
    top->setRowVisible(m_addresses, request.addresses.has_value());
    top->setRowVisible(m_unit, !request.addresses);
}

void CredentialsDialog::listHolders(const std::map<QString, QString>& units)
{
    std::map<QString, QString> known = units;
    for (const auto& [holder, credential] : m_keyring.entries)
        known.try_emplace(holder.unit);
    known.erase(QString());
    std::multimap<QString, QString> byName;
    for (const auto& [address, name] : known)
        byName.emplace(name.isEmpty() || name == address ? address : tr("%1 (%2)").arg(name, address),
                       address);
    m_unit->addItem(tr("The whole site"), QString());
    for (const auto& [name, address] : byName) {
        m_unit->addItem(name, address);
        m_unit->setItemData(m_unit->count() - 1, name, holderNameRole);
    }
}

void CredentialsDialog::showHolder(const site::Holder& holder)
{
    m_holder = holder;
    m_unit->setCurrentIndex(std::max(m_unit->findData(holder.unit), 0));
    m_roles->setCurrentItem(m_roles->topLevelItem(static_cast<int>(holder.role) - 1));
    const auto entry = m_keyring.entries.find(holder);
    m_editor->edit(holder, entry == m_keyring.entries.end() ? std::nullopt : std::optional(entry->second));
    summarise();
}

void CredentialsDialog::followChoice()
{
    const site::Holder chosen{m_unit->currentData().toString(),
                              static_cast<Privilege>(m_roles->currentIndex().row() + 1)};
    if (chosen == m_holder)
        return;
    if (const auto taken = takeEdits(); !taken) {
        // What was typed stays, to be put right.
        m_unit->setCurrentIndex(std::max(m_unit->findData(m_holder.unit), 0));
        m_roles->setCurrentItem(m_roles->topLevelItem(static_cast<int>(m_holder.role) - 1));
        m_refusal->say(Note::Kind::Failure, taken.error());
        return;
    }
    m_refusal->clear();
    showHolder(chosen);
}

Result<void> CredentialsDialog::takeEdits()
{
    return m_editor->credential().map([this](const std::optional<snmp::Credential>& credential) {
        if (credential)
            m_keyring.entries[m_holder] = *credential;
        else
            m_keyring.entries.erase(m_holder);
    });
}

void CredentialsDialog::summarise()
{
    for (int row = 0; row < roleCount; ++row) {
        const auto entry = m_keyring.entries.find({m_holder.unit, static_cast<Privilege>(row + 1)});
        QTreeWidgetItem& item = *m_roles->topLevelItem(row);
        if (entry == m_keyring.entries.end()) {
            item.setIcon(0, theme::icon("states/role"));
            item.setText(1, m_holder.unit.isEmpty() ? tr("None") : tr("As the site"));
            continue;
        }
        const snmp::Credential& credential = entry->second;
        item.setIcon(0, credential.withheld ? theme::icon("states/warning", theme::Token::Warning)
                                            : theme::icon("states/ok", theme::Token::Good));
        item.setText(1, credential.withheld ? tr("Secret not entered")
                        : credential.user   ? tr("User %1").arg(QString::fromUtf8(credential.user->name))
                                            : tr("Community"));
    }
    for (int place = 1; place < m_unit->count(); ++place) {
        const QString address = m_unit->itemData(place).toString();
        const auto first = m_keyring.entries.lower_bound({address});
        const QString name = m_unit->itemData(place, holderNameRole).toString();
        m_unit->setItemText(place, first != m_keyring.entries.end() && first->first.unit == address
                                       ? tr("%1: has its own").arg(name)
                                       : name);
    }
}

Result<void> CredentialsDialog::checkNeeded(Privilege role) const
{
    if (std::ranges::any_of(m_keyring.entries, [role](const auto& entry) {
            return entry.first.role == role && !entry.second.withheld;
        }))
        return {};
    return failure(tr("Enter the community, or the passwords, of the %1 role.").arg(standard::nameOf(role)));
}

} // namespace signalbox::widgets
