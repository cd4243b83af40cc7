#include "widgets/panels/blocks/ModeList.h"

#include "model/standard/codec/AudioFormat.h"
#include "widgets/theme/Label.h"

namespace signalbox::widgets {

void ModeList::refresh()
{
    std::vector<snmp::Oid> indexes;
    for (const auto& [key, value] : m_subject.objects().column(standard::obj::mEnabled, m_subject.block))
        if (standard::obj::mEnabled.split(key.index))
            indexes.push_back(key.index);
    m_rows.reconcile(m_section.rows(), indexes, [this](const snmp::Oid& index) { return makeRow(index); });
}

QWidget* ModeList::makeRow(const snmp::Oid& index) const
{
    const auto [block, output, format] = *standard::obj::mEnabled.split(index);
    const QString name = standard::formatName(format);
    Field* field = m_subject.field(standard::obj::mEnabled.inRow(index));
    field->setCaption(output > 1 ? Panel::tr("Output %1: %2").arg(output).arg(name) : name);
    field->widenCaption();
    return field;
}

} // namespace signalbox::widgets
