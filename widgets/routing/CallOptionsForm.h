#pragma once

#include "model/network/calls/Call.h"
#include "snmp/Clock.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QLineEdit;
class QSpinBox;

namespace signalbox::widgets {

/// What to say about the next calls. Whatever is left alone is kept from the call that is replaced.
class CallOptionsForm final : public QWidget {
    Q_OBJECT

public:
    explicit CallOptionsForm(const Clock& clock);

    network::CallOptions options() const;
    /// A booking is for one take: the next one is for now, unless a person says otherwise.
    void forgetTimes();
    /// Sets Remembered to Yes, unless a person has already chosen.
    void suggestRemembering();

signals:
    void changed();

private:
    struct Time {
        QCheckBox* wanted;
        QDateTimeEdit* when;
    };

    Time makeTime(const QString& caption, const char* name, std::chrono::minutes ahead);

    const Clock& m_clock;
    QLineEdit* m_service;
    QSpinBox* m_importance;
    QSpinBox* m_priority;
    QComboBox* m_remembered;
    bool m_isRememberedChosen = false;
    Time m_start;
    Time m_end;
};

} // namespace signalbox::widgets
