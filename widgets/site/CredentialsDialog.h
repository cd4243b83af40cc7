#pragma once

#include "model/site/credentials/Keyring.h"

#include <QDialog>

#include <functional>

class QComboBox;
class QLineEdit;
class QTreeWidget;

namespace signalbox::widgets {

class CredentialEditor;
class Note;

/// Edits a credential for each role, for the site and for single units. Nothing changes until it is accepted.
class CredentialsDialog final : public QDialog {
    Q_OBJECT

public:
    struct Request {
        QString title;
        QString explanation;
        QString verb;
        site::Keyring keyring;
        /// The address and the name of each unit that may have credentials of its own.
        std::map<QString, QString> units;
        /// It opens at this role, and insists on a whole credential for it.
        std::optional<standard::Privilege> needed;
        /// Where set, it asks for addresses too, and begins with these.
        std::optional<QString> addresses;
    };
    /// What is refused stays in the dialog, with the reason.
    using Commit = std::function<Result<void>(const site::Keyring& keyring, const QString& addresses)>;

    /// Deletes itself when it is closed.
    CredentialsDialog(QWidget* parent, const Request& request, const Commit& commit);

private:
    void layOut(const Request& request);
    void listHolders(const std::map<QString, QString>& units);
    void showHolder(const site::Holder& holder);
    void followChoice();
    Result<void> takeEdits();
    void summarise();
    Result<void> checkNeeded(standard::Privilege role) const;

    site::Keyring m_keyring;
    site::Holder m_holder;
    QLineEdit* m_addresses;
    QComboBox* m_unit;
    QTreeWidget* m_roles;
    CredentialEditor* m_editor;
    Note* m_refusal;
};

} // namespace signalbox::widgets
