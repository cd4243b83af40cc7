#pragma once

#include "widgets/controls/bound/Binding.h"

#include <QWidget>

class QHBoxLayout;

namespace signalbox::widgets {

class Glyph;
class Label;
class Note;

/// One line of a form: a caption, then its controls.
class FormRow : public QWidget {
    Q_OBJECT

public:
    static constexpr int captionWidth = 128;

    explicit FormRow(const QString& caption, QWidget* control = nullptr);

    void addControl(QWidget* control, int stretch = 0);
    /// Gives the caption the room that the control does not need.
    void widenCaption();
    Label& caption() const { return *m_caption; }

protected:
    Glyph& mark() const { return *m_mark; }

private:
    QHBoxLayout* m_line;
    Label* m_caption;
    Glyph* m_mark;
};

/// A label for a value in a FormRow. It wraps instead of widening the form.
Label* makeValueLabel();

/// The row of one object: the control that suits its syntax, a mark for pending, confirmed or locked, and the
/// reason for a refusal. It is left out while the unit lacks the object.
class Field : public FormRow {
    Q_OBJECT

public:
    using Wording = std::function<QString(const snmp::Value&)>;

    /// An object that nobody may write is shown as text.
    Field(network::Terminal& terminal, network::Unit& unit, const standard::ObjectKey& key);
    /// Shows the value as text in any case.
    Field(network::Terminal& terminal, network::Unit& unit, const standard::ObjectKey& key,
          const Wording& wording);

    Binding& binding() const { return *m_binding; }
    /// For a row whose catalogue label says too little, as in a list.
    void setCaption(const QString& text);
    /// False leaves the row out even if its object is mandatory, as for a table that the block has no row in.
    void setApplicable(bool applicable);

private:
    QWidget* makeEditor();
    QWidget* makeReading(const Wording& wording);
    void refresh();

    Binding* m_binding;
    QWidget* m_control;
    Note* m_reason;
    bool m_applicable = true;
};

/// "3 d 4 h", "12 min 5 s"
QString spanInWords(const snmp::Value& seconds);

} // namespace signalbox::widgets
