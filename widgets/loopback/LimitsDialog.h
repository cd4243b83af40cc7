#pragma once

#include "model/loopback/Limits.h"

#include <QDialog>

#include <vector>

class QCheckBox;
class QDoubleSpinBox;

namespace signalbox::widgets {

class Label;

/// Every limit, with a tick to say whether it is checked.
class LimitsDialog final : public QDialog {
    Q_OBJECT

public:
    LimitsDialog(const loopback::Limits& limits, QWidget* parent);

    loopback::Limits limits() const;
    void accept() override;

private:
    struct Field {
        QCheckBox* used;
        QDoubleSpinBox* value;
    };

    std::vector<Field> m_fields; ///< In the order of limitFields().
    QCheckBox* m_transparent;
    Label* m_problem;
};

} // namespace signalbox::widgets
