#pragma once

#include "snmp/Result.h"

#include <QDialog>

#include <functional>

namespace signalbox::widgets {

/// Asks for one line of text. What is refused stays in the field, with the reason under it.
class Prompt final : public QDialog {
    Q_OBJECT

public:
    struct Wording {
        QString title;
        QString explanation;
        QString verb;
        QString text;
        bool secret = false;
    };
    using Commit = std::function<Result<void>(const QString&)>;

    /// Returns at once; the prompt deletes itself.
    static Prompt* ask(QWidget* parent, const Wording& wording, const Commit& commit);

private:
    Prompt(QWidget* parent, const Wording& wording, const Commit& commit);
};

} // namespace signalbox::widgets
