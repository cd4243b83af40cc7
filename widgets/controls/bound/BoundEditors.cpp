#include "widgets/controls/bound/BoundEditors.h"

#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/controls/LevelEntry.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/controls/bound/Caution.h"
#include "widgets/theme/Label.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QPointer>

namespace signalbox::widgets {
namespace {

using standard::Form;
using standard::Level;

void writeWithCaution(QWidget& control, Binding& binding, const snmp::Value& value)
{
    // The panel may be gone by the time that the question is answered.
    const QPointer alive(&binding);
    if (mayProceed(control.window(), binding.terminal(), binding.unit(), {binding.key(), value}) && alive)
        binding.write(value);
}

bool onlyPreparesAFade(const standard::ObjectKey& key)
{
    return key.is(standard::obj::aMixerInputFadeToLevel) || key.is(standard::obj::aMixerFadeDuration);
}

} // namespace

BoundEntry::BoundEntry(Binding& binding, bool compact) : m_binding(binding), m_compact(compact)
{
    if (binding.def().syntax->isNumeric())
        setFont(theme::font(compact ? theme::Font::SmallFigures : theme::Font::Figures));
    if (compact) {
        setAlignment(Qt::AlignCenter);
        setTextMargins(-4, 0, -4, 0);
        setFixedHeight(3 * theme::grid);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    binding.attach(*this, [this] {
        if (!isModified() || !isEnabled())
            showValue();
    });
}

void BoundEntry::showValue()
{
    const auto value = m_binding.shown();
    const auto level =
        m_binding.def().syntax->form == Form::Decibels ? m_binding.shownAs<Level>() : std::nullopt;
    const QString shown = m_compact && level ? levelReadout(*level)
                          : value            ? standard::displayValue(&m_binding.def(), *value)
                                             : QString();
    setPlaceholderText(value ? tr("Not set") : tr("Unknown"));
    if (shown != text()) {
        setText(shown);
        setCursorPosition(0);
        if (hasFocus())
            selectAll();
    }
    setModified(false);
}

Result<snmp::Value> BoundEntry::typed() const
{
    const standard::ObjectDef& def = m_binding.def();
    if (def.syntax->form == Form::Decibels && &def != &standard::obj::aLimiterGainMakeup)
        return parseFaderEntry(text()).map(standard::toValue<Level>);
    // Voltages are shown in volts, so that is what a bare number means here.
    const QString entry = text().trimmed();
    if (def.measure == standard::Measure::Millivolts && !entry.isEmpty() && entry.back().isDigit())
        return standard::parseValue(def, entry + 'V');
    return standard::parseValue(def, entry);
}

void BoundEntry::commit()
{
    // What is shown may have been trimmed or read as Latin-1, so only what was typed is ever written.
    if (!isModified())
        return;
    const Result<snmp::Value> value = typed();
    if (!value) {
        m_binding.reject(value.error());
        return;
    }
    showValue();
    selectAll();
    writeWithCaution(*this, m_binding, *value);
}

void BoundEntry::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        // The panel may be gone by the time that a question about the value is answered.
        const QPointer alive(this);
        commit();
        if (alive && !isModified())
            emit returnPressed();
    } else if (event->key() == Qt::Key_Escape && isModified()) {
        showValue();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void BoundEntry::focusInEvent(QFocusEvent* event)
{
    m_selectOnPress = event->reason() == Qt::MouseFocusReason && m_binding.def().syntax->isNumeric();
    QLineEdit::focusInEvent(event);
}

void BoundEntry::mousePressEvent(QMouseEvent* event)
{
    if (std::exchange(m_selectOnPress, false))
        selectAll();
    else
        QLineEdit::mousePressEvent(event);
}

void BoundEntry::mouseDoubleClickEvent(QMouseEvent* event)
{
    // Qt would select the "10" of "-10.0", and typing would then make another number of the rest.
    if (m_binding.def().syntax->isNumeric())
        selectAll();
    else
        QLineEdit::mouseDoubleClickEvent(event);
}

void BoundEntry::focusOutEvent(QFocusEvent* event)
{
    QLineEdit::focusOutEvent(event);
    if (!isModified() || event->reason() == Qt::PopupFocusReason ||
        event->reason() == Qt::ActiveWindowFocusReason)
        return;
    const bool movedOn =
        QList{Qt::TabFocusReason, Qt::BacktabFocusReason, Qt::MouseFocusReason}.contains(event->reason());
    if (movedOn && onlyPreparesAFade(m_binding.key()) && typed()) {
        commit();
        return deselect();
    }
    const QString abandoned = text();
    showValue();
    if (abandoned != text())
        m_binding.reject(tr("\"%1\" was not sent. Press Enter to send what you type.").arg(abandoned));
}

BoundChoice::BoundChoice(Binding& binding) : m_binding(binding)
{
    setFocusPolicy(Qt::StrongFocus);
    for (const standard::Enumerator& enumerator : binding.def().syntax->enumerators)
        addItem(standard::labelOf(enumerator), enumerator.value);
    connect(this, &QComboBox::activated, this, [this](int row) {
        const snmp::Value chosen(itemData(row).toInt());
        showValue();
        writeWithCaution(*this, m_binding, chosen);
    });
    binding.attach(*this, [this] {
        if (!view()->isVisible())
            showValue();
    });
}

void BoundChoice::showValue()
{
    const auto value = m_binding.shown();
    const auto number = value ? value->number() : std::nullopt;
    // A unit may hold a value that has no name.
    setPlaceholderText(standard::displayValue(&m_binding.def(), value.value_or(snmp::Value())));
    setCurrentIndex(number ? findData(qint64{*number}) : -1);
}

void BoundChoice::hidePopup()
{
    QComboBox::hidePopup();
    // Queued: the box reads the chosen row after it has closed.
    QMetaObject::invokeMethod(this, &BoundChoice::showValue, Qt::QueuedConnection);
}

void BoundChoice::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

void BoundChoice::keyPressEvent(QKeyEvent* event)
{
    // A closed box would otherwise send every choice that the keys pass over.
    if (QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_Space, Qt::Key_F4}.contains(event->key()))
        showPopup();
    else
        event->ignore();
}

BoundToggle::BoundToggle(Binding& binding) : m_binding(binding)
{
    binding.attach(*this, [this] {
        const auto on = m_binding.shownAs<bool>();
        setCheckState(!on ? Qt::PartiallyChecked : *on ? Qt::Checked : Qt::Unchecked);
        setText(!on ? tr("Unknown") : *on ? tr("On") : tr("Off"));
    });
}

void BoundToggle::nextCheckState()
{
    // Queued, so that a question does not open inside the button's own handling of the click.
    const snmp::Value wanted = standard::toValue(checkState() != Qt::Checked);
    QMetaObject::invokeMethod(
        this, [this, wanted] { writeWithCaution(*this, m_binding, wanted); }, Qt::QueuedConnection);
}

LampButton::LampButton(const QString& text) : QPushButton(text)
{
    setCheckable(true);
}

namespace {

void makeButtonWrite(QPushButton& button, Binding& binding, const snmp::Value& value)
{
    button.setAccessibleName(button.text());
    QObject::connect(&button, &QPushButton::clicked, &binding,
                     [&button, &binding, value] { writeWithCaution(button, binding, value); });
}

} // namespace

QPushButton* makeActionButton(Binding& binding, const snmp::Value& value, const QString& text)
{
    auto* button = new QPushButton(text);
    makeButtonWrite(*button, binding, value);
    binding.attach(*button, [] {});
    return button;
}

QPushButton* makeStateButton(Binding& binding, const snmp::Value& value, const QString& text)
{
    auto* button = new LampButton(text);
    makeButtonWrite(*button, binding, value);
    binding.attach(*button, [button, &binding, value] {
        const snmp::Value* held = binding.unit().objects().find(binding.key());
        button->setChecked(held && held->number() == value.number());
    });
    return button;
}

BoundFader::BoundFader(Binding& binding)
{
    connect(this, &Fader::grabbed, this,
            [this, &binding] { m_gesture = binding.terminal().changes().newGesture(); });
    connect(this, &Fader::released, this, [this, &binding] {
        m_gesture = 0;
        setLevel(binding.shownAs<Level>());
    });
    connect(this, &Fader::levelRequested, this,
            [this, &binding](Level level) { binding.write(standard::toValue(level), m_gesture); });
    connect(this, &Fader::entryRejected, &binding, &Binding::reject);
    binding.attach(*this, [this, &binding] {
        constexpr std::array marks{Mark::None, Mark::Pending, Mark::Confirmed,
                                   Mark::Refused}; // As Binding::State.
        setStale(!binding.unit().isOnline());
        setMark(marks.at(static_cast<std::size_t>(binding.state())));
        setLevel(binding.shownAs<Level>());
    });
}

} // namespace signalbox::widgets
