#include "model/standard/objects/Catalogue.h"

#include "model/standard/codec/StatusBinding.h"

#include <QCoreApplication>

#include <algorithm>
#include <map>

namespace signalbox::standard {
namespace {

using snmp::Oid;

struct CatalogueText {
    Q_DECLARE_TR_FUNCTIONS(Catalogue)
};

std::vector<Column> listColumns(Layout layout)
{
    std::vector<Column> columns;
    for (const ObjectDef* def : catalogue()) {
        if (const auto oid = columnOid(*def, layout))
            columns.push_back({*oid, def});
    }
    std::ranges::sort(columns, {}, &Column::oid);
    return columns;
}

const Column* findColumnOrVariation(const Oid& oid, Layout layout)
{
    static const Column inAnnexD{standardRoot() + Oid{2, 4, 2, 1, 1, 2}, &obj::afmFormat};
    return oid.startsWith(inAnnexD.oid) ? &inAnnexD : findColumn(oid, layout);
}

const Oid& rootOf(const Table& table)
{
    static const Oid own = status::privateRoot();
    return table.root == Root::Private ? own : standardRoot();
}

/// The arcs below the table's root; none where the layout has no such table.
std::span<const Oid::Arc> entryArcs(const Table& table, Layout layout)
{
    const auto arcs = (layout == Layout::Draft ? table.draft : table.published).view();
    return layout == Layout::None && !std::ranges::equal(arcs, table.draft.view()) ? arcs.first(0) : arcs;
}

Oid::Arc columnArc(const ObjectDef& def, Layout layout)
{
    // The only object whose last arc differs between the layouts.
    return &def == &obj::unitNextCallId && layout == Layout::Draft ? 1 : def.column;
}

std::optional<Oid> entryOidWithRoom(const Table& table, Layout layout, std::size_t furtherArcs)
{
    const auto arcs = entryArcs(table, layout);
    if (arcs.empty())
        return std::nullopt;
    Oid oid;
    oid.reserve(rootOf(table).size() + arcs.size() + furtherArcs);
    oid += rootOf(table);
    for (const Oid::Arc arc : arcs)
        oid += arc;
    return oid;
}

/// The audio blocks in the order of their arcs under 1.0.62379.2.1.
constexpr std::array audioKinds{BlockKind::Port,       BlockKind::Mixer,   BlockKind::Crosspoint,
                                BlockKind::ClipPlayer, BlockKind::Limiter, BlockKind::Converter,
                                BlockKind::LevelAlarm};

} // namespace

const Oid& standardRoot()
{
    static const Oid root{1, 0, 62379};
    return root;
}

const Oid& networkRoot()
{
    static const Oid root = standardRoot() + Oid{5, 1, 1};
    return root;
}

const Oid& privateObjectsRoot()
{
    static const Oid root = status::privateRoot() + 5;
    return root;
}

bool isPrivate(const ObjectKey& key)
{
    return key.def && key.def->table->root == Root::Private;
}

std::span<const ObjectDef* const> catalogue()
{
    static const auto all = [] {
        std::vector<const ObjectDef*> objects;
        std::ranges::copy(obj::generalObjects, std::back_inserter(objects));
        std::ranges::copy(obj::audioObjects, std::back_inserter(objects));
        std::ranges::copy(obj::networkObjects, std::back_inserter(objects));
        std::ranges::copy(obj::privateObjects, std::back_inserter(objects));
        return objects;
    }();
    return all;
}

const ObjectDef* findObject(QStringView name)
{
    static const auto byName = [] {
        QHash<QString, const ObjectDef*> names;
        for (const ObjectDef* def : catalogue())
            names.insert(QString(def->name).toLower(), def);
        return names;
    }();
    return byName.value(name.toString().toLower());
}

std::optional<Oid> entryOid(const Table& table, Layout layout)
{
    return entryOidWithRoom(table, layout, 0);
}

std::optional<Oid> columnOid(const ObjectDef& def, Layout layout)
{
    return oidOf({&def, {}}, layout);
}

std::optional<Oid> oidOf(const ObjectKey& key, Layout layout)
{
    if (!key.def)
        return key.index;
    auto oid = entryOidWithRoom(*key.def->table, layout, 1 + key.index.size());
    if (oid)
        (*oid += columnArc(*key.def, layout)) += key.index;
    return oid;
}

bool isUsualOid(const Oid& oid, const ObjectKey& key, Layout layout)
{
    // Every variation differs in length.
    return !key.def || oid.size() == rootOf(*key.def->table).size() +
                                         entryArcs(*key.def->table, layout).size() + 1 + key.index.size();
}

std::span<const Column> columnsOf(Layout layout)
{
    static const std::array lists{listColumns(Layout::None), listColumns(Layout::Published),
                                  listColumns(Layout::Draft)};
    return lists.at(static_cast<std::size_t>(layout));
}

std::span<const Column> columnsUnder(const Oid& root, Layout layout)
{
    const auto columns = columnsOf(layout);
    const auto first = std::ranges::lower_bound(columns, root, {}, &Column::oid);
    return {first, std::partition_point(first, columns.end(), [&root](const Column& column) {
                return column.oid.startsWith(root);
            })};
}

const Column* findColumn(const Oid& oid, Layout layout)
{
    const auto columns = columnsOf(layout);
    // Walks meet a column's rows one after another.
    thread_local std::size_t latest = 0;
    if (latest < columns.size() && oid.startsWith(columns[latest].oid))
        return &columns[latest];
    const auto after = std::ranges::upper_bound(columns, oid, {}, &Column::oid);
    if (after == columns.begin() || !oid.startsWith(std::prev(after)->oid))
        return nullptr;
    latest = static_cast<std::size_t>(after - columns.begin()) - 1;
    return &columns[latest];
}

const ObjectDef* columnOf(const Oid& oid, Layout layout)
{
    const Column* column = findColumnOrVariation(oid, layout);
    return column ? column->def : nullptr;
}

ObjectKey keyOf(const Oid& oid, Layout layout)
{
    const Column* column = findColumnOrVariation(oid, layout);
    if (!column)
        return {nullptr, oid};
    ObjectKey key{column->def, oid.mid(column->oid.size())};
    if (key.def->table->isScalar() && key.index.empty())
        key.index = {0};
    // An OID begins with 0, 1 or 2, and no format is as short as that, so the two forms cannot be confused.
    if (key.is(obj::mEnabled) && key.index.size() > 4 && key.index[2] <= 2) {
        const Oid format = key.index.mid(2);
        key.index = key.index.mid(0, 2);
        appendIndex(key.index, format);
    }
    return hasWellFormedIndex(key) ? key : ObjectKey{nullptr, oid};
}

bool hasWellFormedIndex(const ObjectKey& key)
{
    if (!key.def)
        return key.index.isEncodable();
    if (key.def->table->isScalar())
        return key.index == Oid{0};
    std::size_t position = 0;
    for (const IndexPart& part : key.def->table->index) {
        int number = 0;
        Oid oid;
        QByteArray octets;
        const bool taken = part.syntax->isNumeric()    ? takeIndex(key.index, position, number)
                           : part.syntax->isObjectId() ? takeIndex(key.index, position, oid)
                                                       : takeIndex(key.index, position, octets);
        if (!taken)
            return false;
    }
    return position == key.index.size();
}

Result<ObjectKey> parseKey(QStringView text)
{
    text = text.trimmed();
    if (const auto oid = Oid::parse(text); oid && oid->isEncodable())
        return keyOf(*oid, Layout::None);

    const qsizetype dot = text.indexOf(u'.');
    const QStringView name = dot < 0 ? text : text.first(dot);
    const ObjectDef* def = findObject(name);
    if (!def)
        return failure(CatalogueText::tr("There is no object called \"%1\".").arg(dot == 0 ? text : name));
    if (dot < 0)
        return ObjectKey{def, {}};
    ObjectKey key{def, Oid::parse(text.mid(dot)).value_or(Oid())};
    if (hasWellFormedIndex(key))
        return key;

    QStringList shape{def->name};
    for (const IndexPart& part : def->table->index)
        shape << QStringLiteral("<%1>").arg(part.name);
    if (def->table->isScalar())
        shape << "0";
    return failure(CatalogueText::tr("\"%1\" has the wrong index: write %2.").arg(text, shape.join('.')));
}

Layout layoutShownBy(const Oid& oid)
{
    if (!oid.startsWith(networkRoot()))
        return Layout::None;
    const Oid below = oid.mid(networkRoot().size());
    const bool oneArcIndex = below.size() == 5;
    if ((oneArcIndex && below.startsWith({1, 1, 1, 3})) || below.startsWith({3, 2}) ||
        below.startsWith({3, 3}))
        return Layout::Published;
    if ((oneArcIndex && below.startsWith({2, 1, 1, 3})) || below.startsWith({4}))
        return Layout::Draft;
    return Layout::None;
}

Oid blockTypeOf(BlockKind kind, Layout layout)
{
    if (kind == BlockKind::NetworkPort)
        return networkRoot() + (layout == Layout::Draft ? 2U : 1U);
    const auto found = std::ranges::find(audioKinds, kind);
    if (found == audioKinds.end())
        return {0, 0};
    return standardRoot() + Oid{2, 1, static_cast<Oid::Arc>(found - audioKinds.begin() + 1)};
}

BlockKind blockKindOf(const Oid& blockType)
{
    static const auto kinds = [] {
        std::map<Oid, BlockKind> byType;
        for (const BlockKind kind : audioKinds)
            byType[blockTypeOf(kind, Layout::None)] = kind;
        for (const Layout layout : {Layout::Published, Layout::Draft})
            byType[blockTypeOf(BlockKind::NetworkPort, layout)] = BlockKind::NetworkPort;
        return byType;
    }();
    const auto found = kinds.find(blockType);
    return found == kinds.end() ? BlockKind::Unknown : found->second;
}

} // namespace signalbox::standard
