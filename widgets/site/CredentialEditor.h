#pragma once

#include "model/site/credentials/Keyring.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace signalbox::widgets {

/// The fields of one credential. Secrets are masked.
class CredentialEditor final : public QWidget {
    Q_OBJECT

public:
    explicit CredentialEditor(QWidget* parent = nullptr);

    void edit(const site::Holder& holder, const std::optional<snmp::Credential>& credential);
    /// Unset for none. One whose secrets are all left empty is withheld.
    Result<std::optional<snmp::Credential>> credential() const;
    /// To the first field that is empty.
    void focusField();

signals:
    void edited();

private:
    enum Kind { None, Community, User };

    QLineEdit* addField(const QString& label, const char* name, bool isSecret);
    QComboBox* addChoice(const QString& label, const char* name, const QStringList& choices);
    void showFields();

    QFormLayout* m_form;
    QComboBox* m_kind;
    QLineEdit* m_community;
    QLineEdit* m_user;
    QComboBox* m_authentication;
    QLineEdit* m_authenticationPassword;
    QComboBox* m_privacy;
    QLineEdit* m_privacyPassword;
    QLineEdit* m_flexilinkPassword;
    bool m_isListener = true;
    bool m_emptyIsPublic = false;
};

} // namespace signalbox::widgets
