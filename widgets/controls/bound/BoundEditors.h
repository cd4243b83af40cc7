#pragma once

#include "widgets/controls/Fader.h"
#include "widgets/controls/bound/Binding.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

/// Controls that show a Binding and write through it. None keeps a value of its own, so each springs back
/// when a change is refused.
namespace signalbox::widgets {

/// Text or a quantity. Enter sends it, and Esc or leaving the field puts the unit's value back.
/// What only prepares a cross-fade is sent on leaving too, or the fade would go ahead without it.
class BoundEntry final : public QLineEdit {
    Q_OBJECT

public:
    /// A compact entry shows a level without its unit, to fit a strip.
    explicit BoundEntry(Binding& binding, bool compact = false);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void showValue();
    Result<snmp::Value> typed() const;
    void commit();

    Binding& m_binding;
    bool m_compact;
    bool m_selectOnPress = false;
};

class BoundChoice final : public QComboBox {
    Q_OBJECT

public:
    explicit BoundChoice(Binding& binding);

    void hidePopup() override;

protected:
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showValue();

    Binding& m_binding;
};

class BoundToggle final : public QCheckBox {
    Q_OBJECT

public:
    explicit BoundToggle(Binding& binding);

protected:
    void nextCheckState() override;

private:
    Binding& m_binding;
};

/// A button that is lit by what the unit holds, never by having been clicked.
class LampButton : public QPushButton {
    Q_OBJECT

public:
    explicit LampButton(const QString& text = {});

protected:
    void nextCheckState() override {}
};

/// Writes one value on every click, whatever the unit is thought to hold.
QPushButton* makeActionButton(Binding& binding, const snmp::Value& value, const QString& text);
/// The same, lit while the unit holds that value.
QPushButton* makeStateButton(Binding& binding, const snmp::Value& value, const QString& text);

/// Each drag is one gesture, and so one undo step.
class BoundFader final : public Fader {
    Q_OBJECT

public:
    explicit BoundFader(Binding& binding);

private:
    std::uint64_t m_gesture = 0;
};

} // namespace signalbox::widgets
