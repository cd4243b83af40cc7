#pragma once

#include "widgets/window/Recent.h"

#include <QWidget>

#include <vector>

class QLineEdit;
class QListWidget;

namespace signalbox::widgets {

class Label;

/// What the window shows until it has a network: the demo, this computer, an address, or something recent.
class StartScreen final : public QWidget {
    Q_OBJECT

public:
    explicit StartScreen(QWidget* parent = nullptr);

    /// However they are separated.
    static QStringList splitAddresses(const QString& text);

    void focusAddress();
    void setAddresses(const QString& addresses);
    /// How opening a network is going. Empty text clears it.
    void setStatus(const QString& text, bool isTrouble);
    QString status() const;

signals:
    void demoRequested();
    void exerciseRequested();
    void thisComputerRequested();
    void connectRequested(const QStringList& addresses, const QString& community);
    /// For SNMPv3, or for more roles than the listener's.
    void newSiteRequested(const QString& addresses);
    /// With no path, the person has still to choose one.
    void fileRequested(const QString& path);

private:
    QWidget* demoChoice();
    QWidget* computerChoice();
    QWidget* connectChoice();
    QWidget* recentChoice();
    void requestConnection();
    void openRecent(int row);
    void showEvent(QShowEvent* event) override;

    QLineEdit* m_address;
    QLineEdit* m_community;
    QListWidget* m_recentList;
    Label* m_noRecent;
    Label* m_status;
    std::vector<Recent> m_recent;
};

} // namespace signalbox::widgets
