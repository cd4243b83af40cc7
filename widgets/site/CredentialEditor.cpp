#include "widgets/site/CredentialEditor.h"

#include "model/site/credentials/UserText.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace signalbox::widgets {

using Authentication = snmp::User::Authentication;
using Privacy = snmp::User::Privacy;

CredentialEditor::CredentialEditor(QWidget* parent)
    : QWidget(parent),
      m_form(new QFormLayout(this)),
      m_kind(addChoice(tr("Kind"), "kind", {QString(), tr("Community (SNMP v1, v2c)"), tr("User (SNMPv3)")})),
      m_community(addField(tr("Community"), "community", true)),
      m_user(addField(tr("User name"), "user", false)),
      m_authentication(addChoice(tr("Authentication"), "authentication",
                                 QStringList{tr("None")} + site::authenticationNames().mid(1))),
      m_authenticationPassword(addField(tr("Authentication password"), "authenticationPassword", true)),
      m_privacy(addChoice(tr("Privacy"), "privacy", QStringList{tr("None")} + site::privacyNames().mid(1))),
      m_privacyPassword(addField(tr("Privacy password"), "privacyPassword", true)),
      m_flexilinkPassword(addField(tr("Flexilink password"), "flexilinkPassword", true))
{
    m_form->setContentsMargins({});
    m_flexilinkPassword->setPlaceholderText(tr("Only for Flexilink hardware"));
    // The labels keep one width whichever rows are shown.
    QWidget* longest = m_form->labelForField(m_authenticationPassword);
    m_form->labelForField(m_kind)->setMinimumWidth(longest->sizeHint().width());
}

QLineEdit* CredentialEditor::addField(const QString& label, const char* name, bool isSecret)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setEchoMode(isSecret ? QLineEdit::Password : QLineEdit::Normal);
    m_form->addRow(label, field);
    connect(field, &QLineEdit::textEdited, this, &CredentialEditor::edited);
    return field;
}

QComboBox* CredentialEditor::addChoice(const QString& label, const char* name, const QStringList& choices)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(label);
    choice->addItems(choices);
    m_form->addRow(label, choice);
    connect(choice, &QComboBox::activated, this, [this] {
        showFields();
        emit edited();
    });
    return choice;
}

void CredentialEditor::edit(const site::Holder& holder, const std::optional<snmp::Credential>& credential)
{
    const snmp::Credential shown = credential.value_or(snmp::Credential());
    const snmp::User user = shown.user.value_or(snmp::User());
    m_isListener = holder.role == standard::Privilege::Listener;
    m_emptyIsPublic = m_isListener && !shown.withheld;
    m_kind->setItemText(None, holder.unit.isEmpty() ? tr("None") : tr("The same as the site"));
    m_kind->setCurrentIndex(!credential ? None : shown.user ? User : Community);
    const bool hasCommunity = credential && !shown.withheld && !shown.user &&
                              !(m_isListener && shown.community == snmp::Credential().community);
    m_community->setText(hasCommunity ? shown.community : QByteArray());
    m_community->setPlaceholderText(m_emptyIsPublic ? snmp::Credential().community : QByteArray());
    m_user->setText(user.name);
    m_authentication->setCurrentIndex(static_cast<int>(user.authentication));
    m_authenticationPassword->setText(user.authenticationPassword);
    m_privacy->setCurrentIndex(static_cast<int>(user.privacy));
    m_privacyPassword->setText(user.privacyPassword);
    m_flexilinkPassword->setText(shown.password);
    showFields();
}

void CredentialEditor::showFields()
{
    const bool isUser = m_kind->currentIndex() == User;
    const bool signs = isUser && m_authentication->currentIndex() > 0;
    m_form->setRowVisible(m_community, m_kind->currentIndex() == Community);
    m_form->setRowVisible(m_user, isUser);
    m_form->setRowVisible(m_authentication, isUser);
    m_form->setRowVisible(m_authenticationPassword, signs);
    m_form->setRowVisible(m_privacy, signs);
    m_form->setRowVisible(m_privacyPassword, signs && m_privacy->currentIndex() > 0);
    m_form->setRowVisible(m_flexilinkPassword, m_kind->currentIndex() != None && !m_isListener);
}

void CredentialEditor::focusField()
{
    for (QLineEdit* field : {m_community, m_user, m_authenticationPassword, m_privacyPassword}) {
        if (field->isVisibleTo(this) && field->text().isEmpty()) {
            field->setFocus();
            return;
        }
    }
    m_kind->setFocus();
}

Result<std::optional<snmp::Credential>> CredentialEditor::credential() const
{
    if (m_kind->currentIndex() == None)
        return std::nullopt;
    snmp::Credential made{.password = m_flexilinkPassword->text().toUtf8()};
    if (m_kind->currentIndex() == Community) {
        if (m_community->text().isEmpty())
            made.withheld = !m_emptyIsPublic && made.password.isEmpty();
        else
            made.community = m_community->text().toUtf8();
        return made;
    }

    snmp::User user{m_user->text().trimmed().toUtf8(),
                    static_cast<Authentication>(m_authentication->currentIndex()),
                    {},
                    Privacy::None,
                    {}};
    if (user.authentication != Authentication::None) {
        user.authenticationPassword = m_authenticationPassword->text().toUtf8();
        user.privacy = static_cast<Privacy>(m_privacy->currentIndex());
        user.privacyPassword =
            user.privacy == Privacy::None ? QByteArray() : m_privacyPassword->text().toUtf8();
        made.withheld = user.authenticationPassword.isEmpty() && user.privacyPassword.isEmpty();
    }
    made.user = user;
    return site::checkUser(user)
        .and_then([&] { return made.withheld ? Result<void>() : site::checkPasswords(user); })
        .map([&] { return std::optional(made); });
}

} // namespace signalbox::widgets
