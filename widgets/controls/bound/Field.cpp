#include "widgets/controls/bound/Field.h"

#include "model/standard/objects/Syntaxes.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/access/Naming.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>

namespace signalbox::widgets {

using theme::Token;

FormRow::FormRow(const QString& caption, QWidget* control)
    : m_line(new QHBoxLayout),
      m_caption(new Label(caption, theme::Font::Body, Token::Muted)),
      m_mark(new Glyph)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme::grid / 2);
    layout->addLayout(m_line);
    m_caption->setFixedWidth(captionWidth);
    m_caption->setMinimumHeight(3 * theme::grid);
    m_line->setSpacing(theme::grid);
    m_line->addWidget(m_caption);
    m_line->addWidget(m_mark);
    if (control)
        addControl(control, 1);
}

void FormRow::addControl(QWidget* control, int stretch)
{
    m_line->insertWidget(m_line->count() - 1, control, stretch);
}

void FormRow::widenCaption()
{
    m_caption->setMaximumWidth(QWIDGETSIZE_MAX);
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_caption->setTone(Token::Text);
    m_line->setStretch(0, 1);
    m_line->setStretch(1, 0);
    m_line->itemAt(1)->widget()->setMinimumWidth(7 * theme::grid);
}

Label* makeValueLabel()
{
    auto* label = new Label;
    label->setWordWrap(true);
    label->setMinimumWidth(4 * theme::grid);
    return label;
}

Field::Field(network::Terminal& terminal, network::Unit& unit, const standard::ObjectKey& key)
    : Field(terminal, unit, key, {})
{
}

Field::Field(network::Terminal& terminal, network::Unit& unit, const standard::ObjectKey& key,
             const Wording& wording)
    : FormRow(standard::labelOf(*key.def)),
      m_binding(new Binding(terminal, unit, key, this)),
      m_control(wording || !key.def->write ? makeReading(wording) : makeEditor()),
      m_reason(new Note)
{
    addControl(m_control, 1);
    layout()->addWidget(m_reason);
    connect(m_binding, &Binding::changed, this, &Field::refresh);
    refresh();
}

void Field::setCaption(const QString& text)
{
    caption().setText(text);
    updateAccessibleName(*m_control, text);
}

void Field::setApplicable(bool applicable)
{
    m_applicable = applicable;
    refresh();
}

QWidget* Field::makeEditor()
{
    const standard::Syntax* syntax = m_binding->def().syntax;
    if (syntax == &standard::syntax::truth)
        return new BoundToggle(*m_binding);
    if (!syntax->enumerators.empty())
        return new BoundChoice(*m_binding);
    return new BoundEntry(*m_binding);
}

QWidget* Field::makeReading(const Wording& wording)
{
    Label* label = makeValueLabel();
    label->setObjectName(m_binding->key().toString());
    const auto follow = [this, label, wording] {
        const snmp::Value* held = m_binding->unit().objects().find(m_binding->key());
        label->setText(held && wording
                           ? wording(*held)
                           : standard::displayValue(&m_binding->def(), held ? *held : snmp::Value()));
        updateAccessibleDescription(
            *label, m_binding->unit().isOnline() ? QString() : Binding::tr("The unit is not answering."));
        label->setTone(held && m_binding->unit().isOnline() ? Token::Text : Token::Muted);
    };
    connect(m_binding, &Binding::changed, label, follow);
    follow();
    return label;
}

void Field::refresh()
{
    // Showing a row that has no parent yet would open it as a window.
    if (const bool present = m_applicable && !m_binding->isLacking(); !present || parentWidget())
        setVisible(present);
    m_reason->say(Note::Kind::Failure, m_binding->reason());
    const bool locked = m_binding->roleNeeded().has_value();
    mark().setToolTip(locked ? plainToolTip(m_binding->obstacle()) : QString());
    if (m_binding->state() == Binding::State::Pending)
        mark().setIcon("states/pending", Token::Accent);
    else if (m_binding->state() == Binding::State::Confirmed)
        mark().setIcon("states/ok", Token::Good);
    else
        mark().setIcon(locked ? "states/locked" : "", Token::Muted);
}

QString spanInWords(const snmp::Value& seconds)
{
    constexpr std::int64_t minute = 60;
    constexpr std::int64_t hour = 60 * minute;
    constexpr std::int64_t day = 24 * hour;
    if (!seconds.number())
        return Field::tr("Unknown");
    const std::int64_t span = *seconds.number();
    if (span >= day)
        return Field::tr("%1 d %2 h").arg(span / day).arg(span % day / hour);
    if (span >= hour)
        return Field::tr("%1 h %2 min").arg(span / hour).arg(span % hour / minute);
    if (span >= minute)
        return Field::tr("%1 min %2 s").arg(span / minute).arg(span % minute);
    return Field::tr("%1 s").arg(span);
}

} // namespace signalbox::widgets
