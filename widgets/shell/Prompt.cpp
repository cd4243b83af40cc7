#include "widgets/shell/Prompt.h"

#include "widgets/access/Announce.h"
#include "widgets/theme/Label.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace signalbox::widgets {

Prompt* Prompt::ask(QWidget* parent, const Wording& wording, const Commit& commit)
{
    auto* prompt = new Prompt(parent, wording, commit);
    prompt->open();
    return prompt;
}

Prompt::Prompt(QWidget* parent, const Wording& wording, const Commit& commit) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(wording.title);
    auto* explanation = new Label(wording.explanation);
    explanation->setWordWrap(true);
    explanation->setFixedWidth(48 * theme::grid);
    auto* field = new QLineEdit(wording.text);
    field->setAccessibleName(wording.title);
    field->setAccessibleDescription(wording.explanation);
    field->setEchoMode(wording.secret ? QLineEdit::Password : QLineEdit::Normal);
    field->selectAll();
    auto* refusal = new Label({}, theme::Font::Body, theme::Token::Failure);
    refusal->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(wording.verb, QDialogButtonBox::AcceptRole)->setDefault(true);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * theme::grid, 2 * theme::grid, 2 * theme::grid, 2 * theme::grid);
    column->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* part : std::initializer_list<QWidget*>{explanation, field, refusal, buttons})
        column->addWidget(part);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, field, refusal, commit] {
        const Result<void> done = commit(field->text());
        if (done)
            return accept();
        refusal->setText(done.error());
        announce(*this, done.error());
    });
}

} // namespace signalbox::widgets
