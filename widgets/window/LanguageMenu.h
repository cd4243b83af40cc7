#pragma once

#include <QMenu>

namespace signalbox::widgets {

/// Chooses the language for the next start. Views are worded when they are made, and an open network is not
/// something to close for the sake of it.
class LanguageMenu final : public QMenu {
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget& window);

    /// The code that was last chosen here; empty for the system's language.
    static QString choice();

private:
    void choose(const QString& code);
};

} // namespace signalbox::widgets
