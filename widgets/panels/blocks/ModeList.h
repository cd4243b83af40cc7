#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/panels/Panel.h"

namespace signalbox::widgets {

/// Keeps a row in a section for each of a block's modes: the format in words, and whether it is enabled.
class ModeList {
public:
    ModeList(const Subject& subject, Section& section) : m_subject(subject), m_section(section) {}

    void refresh();

private:
    QWidget* makeRow(const snmp::Oid& index) const;

    Subject m_subject;
    Section& m_section;
    KeyedWidgets<snmp::Oid> m_rows;
};

} // namespace signalbox::widgets
