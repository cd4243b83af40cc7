#include "widgets/loopback/LimitsDialog.h"

#include "widgets/access/Announce.h"
#include "widgets/theme/Label.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace signalbox::widgets {
namespace {

/// Takes a point for the decimal mark in any locale, as every other field does.
class DecimalSpinBox final : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override
    {
        const qsizetype point = text.indexOf(u'.');
        if (point >= 0 && point < text.size() - (text.endsWith(suffix()) ? suffix().size() : 0))
            text.replace(point, 1, locale().decimalPoint());
        return QDoubleSpinBox::validate(text, position);
    }
};

} // namespace

LimitsDialog::LimitsDialog(const loopback::Limits& limits, QWidget* parent)
    : QDialog(parent),
      m_transparent(new QCheckBox(tr("Every sample must come back bit for bit"))),
      m_problem(new Label({}, theme::Font::Body, theme::Token::Failure))
{
    setWindowTitle(tr("Limits"));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(2 * theme::grid, 2 * theme::grid, 2 * theme::grid, 2 * theme::grid);
    form->setVerticalSpacing(theme::grid / 2);
    form->addRow(
        new Label(tr("A limit without a tick is not checked."), theme::Font::Body, theme::Token::Muted));
    for (const loopback::LimitField& field : loopback::limitFields()) {
        const Field& row =
            m_fields.emplace_back(Field{new QCheckBox(field.translatedLabel()), new DecimalSpinBox});
        const std::optional<double>& value = limits.*field.member;
        row.value->setAccessibleName(field.translatedLabel());
        row.value->setDecimals(field.decimals);
        row.value->setRange(field.lowest, field.highest);
        row.value->setSingleStep(field.decimals == 2 ? 0.1 : 1);
        row.value->setSuffix(u' ' + QCoreApplication::translate("LimitText", field.unit));
        row.value->setValue(value.value_or((loopback::Limits().*field.member).value_or(0)));
        row.value->setEnabled(value.has_value());
        row.used->setChecked(value.has_value());
        connect(row.used, &QCheckBox::toggled, row.value, &QWidget::setEnabled);
        form->addRow(row.used, row.value);
    }
    m_transparent->setChecked(limits.bitTransparent);
    m_problem->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &LimitsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &LimitsDialog::reject);
    form->addRow(m_transparent);
    form->addRow(m_problem);
    form->addRow(buttons);
}

loopback::Limits LimitsDialog::limits() const
{
    loopback::Limits limits{.bitTransparent = m_transparent->isChecked()};
    auto row = m_fields.begin();
    for (const loopback::LimitField& field : loopback::limitFields()) {
        limits.*field.member = row->used->isChecked() ? std::optional(row->value->value()) : std::nullopt;
        ++row;
    }
    return limits;
}

void LimitsDialog::accept()
{
    const auto sound = limits().check();
    if (sound)
        return QDialog::accept();
    m_problem->setText(sound.error());
    announce(*this, sound.error());
}

} // namespace signalbox::widgets
