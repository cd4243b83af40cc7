#pragma once

#include "model/standard/objects/ObjectDef.h"
#include "snmp/Oid.h"

#include <QStringList>

#include <map>
#include <set>
#include <span>

namespace signalbox::standard {

/// Writes one SMIv2 module (RFC 2578 to 2580). A node's parent has to be written, or imported, before it.
class MibWriter {
public:
    /// The module that holds the roots and the textual conventions, from which the others import.
    static constexpr QLatin1String baseModule{"SIGNALBOX-BASE-MIB"};

    /// `stem` opens the names that the module makes up, and `arc` is its place among our modules.
    MibWriter(QString module, QString stem, snmp::Oid::Arc arc, QString description);

    void node(const QString& name, const snmp::Oid& oid, const QString& description = {});
    void convention(const Syntax& syntax);
    /// The table or the group of scalars that these objects make up.
    void table(std::span<const ObjectDef* const> objects, Layout layout);
    QByteArray finish();

private:
    /// Every clause but the last, which this adds.
    void define(const QString& name, const QString& macro, const QStringList& clauses, const snmp::Oid& oid);
    void column(const ObjectDef& def, const snmp::Oid& oid);
    void rows(std::span<const ObjectDef* const> objects, const snmp::Oid& entry);
    void conformance();
    QString typeOf(const Syntax& syntax);
    QString use(const QString& module, const QString& symbol);

    QString m_module;
    QString m_stem;
    snmp::Oid m_identity;
    QString m_description;
    QString m_body;
    std::map<snmp::Oid, QString> m_names;
    std::map<QString, std::set<QString>> m_imports;
    QStringList m_mandatory;
    QStringList m_optional;
};

} // namespace signalbox::standard
