#pragma once

#include "model/standard/Types.h"
#include "snmp/Oid.h"

#include <array>
#include <span>

/// The shape of the catalogue's entries. Labels are translated in the context "Catalogue".
namespace signalbox::standard {

/// How a value travels and how it is shown.
enum class Form {
    Number,
    Enumeration, ///< A number that must be one of the enumerators.
    Decibels,
    Degrees,
    Text,
    Octets,
    DateTime,
    ObjectId,
    MediaFormat,
    Transport,
};

enum class Measure { None, Seconds, Milliseconds, Microseconds, Millivolts };

struct Enumerator {
    int value;
    const char* name;  ///< As in the standard, and as typed: "stopAtEnd".
    const char* label; ///< "Stop at end"
};

struct Syntax {
    const char* name;
    Form form;
    std::int64_t minimum = 0; ///< Of the value, or of its length in octets.
    std::int64_t maximum = 0;
    std::span<const Enumerator> enumerators = {};

    constexpr bool isNumeric() const { return form <= Form::Degrees; }
    constexpr bool isObjectId() const { return form >= Form::ObjectId; }
};

/// One part of a table's index. Octets and OIDs are length-prefixed.
struct IndexPart {
    const char* name;
    const Syntax* syntax;
};

enum class Root {
    Standard, ///< 1.0.62379
    Private,  ///< Our own arc.
};

/// Arcs below a root; none where a layout lacks the table.
class Arcs {
public:
    constexpr Arcs() = default;
    constexpr Arcs(std::initializer_list<snmp::Oid::Arc> arcs)
    {
        for (const snmp::Oid::Arc arc : arcs)
            m_arcs.at(m_size++) = arc;
    }
    constexpr std::span<const snmp::Oid::Arc> view() const { return {m_arcs.data(), m_size}; }

private:
    std::array<snmp::Oid::Arc, 8> m_arcs{};
    std::size_t m_size = 0;
};

/// A conceptual table, or with no index a group of scalars.
struct Table {
    int rank; ///< Unique; orders tables as people read them.
    const char* name;
    const char* entryName;
    std::span<const IndexPart> index;
    /// The kind of block whose id is the first part of the index, if only one kind has rows here.
    BlockKind blockKind;
    Arcs published; ///< Of the entry, or of the group.
    Arcs draft = published;
    Root root = Root::Standard;

    constexpr bool isScalar() const { return index.empty(); }
};

enum Trait : unsigned {
    Volatile = 1U << 0,
    Optional = 1U << 1,
    /// Writing it makes something happen, so it is never repeated, undone or stored in a preset.
    Action = 1U << 2,
    WriteOnly = 1U << 3,
    /// A Get of it makes a row, so only a take may send one.
    CreatesRow = 1U << 4,
    /// Who may write it depends on the call's privilege and state (Part 5-1, 6.1 and 6.3).
    CallRules = 1U << 5,
};

constexpr std::optional<Privilege> readOnly;

/// One managed object. Every listener may read it, unless it is WriteOnly.
struct ObjectDef {
    const char* name;
    const Table* table;
    snmp::Oid::Arc column;
    const Syntax* syntax;
    std::optional<Privilege> write; ///< The least privilege that may write it.
    unsigned traits;
    const char* clause;
    const char* label;
    const char* description;
    Measure measure = Measure::None;

    constexpr bool is(Trait trait) const { return (traits & trait) != 0; }
    constexpr int rank() const { return table->rank * 100 + static_cast<int>(column); }
};

/// Translated.
QString labelOf(const ObjectDef& def);
QString labelOf(const Enumerator& enumerator);

} // namespace signalbox::standard
