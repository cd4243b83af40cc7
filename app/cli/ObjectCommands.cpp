#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

namespace signalbox::app {
namespace {

using namespace standard;
using network::Unit;
using snmp::Reply;

/// Reads only the unit's identity, and Part 5-1 if a key lies there: its layout must be known first.
network::TerminalOptions optionsFor(const std::vector<ObjectKey>& keys)
{
    network::TerminalOptions options = Connection::namedUnitsOnly();
    options.firstRead = {*entryOid(obj::unitInformation, Layout::None)};
    const auto needsLayout = [](const ObjectKey& key) {
        return oidOf(key, Layout::Draft)->startsWith(networkRoot());
    };
    if (std::ranges::any_of(keys, needsLayout))
        options.firstRead.push_back(networkRoot());
    return options;
}

/// A numeric OID under Part 5-1 gets its name once the layout is known.
ObjectKey namedFor(const Unit& unit, const ObjectKey& key)
{
    return key.def ? key : keyOf(key.index, unit.layout());
}

void printValues(const Console& console, const Assignments& values)
{
    QVariantMap json;
    for (const auto& [key, value] : values) {
        const Form form = key.def ? key.def->syntax->form : Form::Octets;
        const QString words = form == Form::MediaFormat || form == Form::Transport
                                  ? " (" + displayValue(key.def, value) + ')'
                                  : QString();
        if (console.json)
            json.insert(key.toString(), toJson(key.def, value));
        else
            Console::print(key.toString() + " = " + typedValue(key.def, value) + words);
    }
    if (console.json)
        Console::printJson(QJsonObject::fromVariantMap(json));
}

class GetCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(GetCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_address, tr("host[:port], [IPv6]:port or flexilink://host[/EUI-64]"));
        arguments.positional("OBJECT", m_names,
                             tr("name.index, as in aPortName.1; a name alone reads the column"));
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        std::vector<ObjectKey> keys;
        for (const QString& name : m_names) {
            const auto key = parseKey(name);
            if (!key)
                return stop(ExitStatus::BadInput, key.error());
            if (key->def && key->def->is(WriteOnly))
                return stop(ExitStatus::BadInput, tr("%1 can only be written.").arg(key->def->name));
            keys.push_back(*key);
        }
        if (Ending opened = m_connection.open({m_address}, optionsFor(keys)); !opened)
            return opened;

        Unit& unit = m_connection.unit(m_address);
        Assignments values;
        QStringList missing;
        for (const ObjectKey& key : keys) {
            const std::size_t before = values.size();
            if (Ending read = readInto(values, unit, namedFor(unit, key)); !read)
                return read;
            if (values.size() == before)
                missing << key.toString();
        }
        printValues(console, values);
        if (!missing.isEmpty())
            return stop(ExitStatus::Failed,
                        tr("%1 has no readable %2.").arg(unit.name(), missing.join(", ")));
        return {};
    }

private:
    static Ending readInto(Assignments& values, Unit& unit, const ObjectKey& key)
    {
        const auto oid = unit.oidOf(key);
        if (!oid)
            return {};
        std::optional<Reply> reply;
        const auto keep = [&reply](const Reply& given) { reply = given; };
        if (key.index.empty())
            unit.walk(key.is(obj::afmFormat) ? oid->mid(0, 5) : *oid, snmp::Priority::Read, keep);
        else
            unit.read({key}, snmp::Priority::Read, keep);
        Console::waitUntil([&] { return reply.has_value(); });
        if (!reply->isDone())
            return stop(reply->outcome == Reply::Outcome::NoAnswer ? ExitStatus::NoAnswer
                                                                   : ExitStatus::Failed,
                        reply->reason());

        if (key.index.empty()) {
            for (const auto& [row, value] : unit.objects().column(*key.def))
                values.push_back({row, value});
        } else if (const snmp::Value* value = unit.objects().find(key)) {
            values.push_back({key, *value});
        } else if (const snmp::Binding& last = reply->bindings.back();
                   !key.def && last.oid == *oid && last.value.exists()) {
            values.push_back({key, last.value}); // Outside 1.0.62379, so not in the picture.
        }
        return {};
    }

    Connection m_connection;
    QString m_address;
    QStringList m_names;
};

class SetCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(SetCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_address, tr("host[:port], [IPv6]:port or flexilink://host[/EUI-64]"));
        arguments.positional("ASSIGNMENT", m_texts, tr("OBJECT=VALUE, as in aMixerInputLevel.3.1=-6dB"));
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        network::Change change;
        std::vector<ObjectKey> keys;
        for (const QString& text : m_texts) {
            const auto assignment = parseAssignment(text);
            if (!assignment)
                return stop(ExitStatus::BadInput, assignment.error());
            if (std::ranges::find(keys, assignment->key) != keys.end())
                return stop(ExitStatus::BadInput, tr("%1 is given twice.").arg(assignment->key.toString()));
            keys.push_back(assignment->key);
            change.values.push_back(*assignment);
        }
        if (keys.size() > network::Changes::mostValuesInRequest)
            return stop(
                ExitStatus::BadInput,
                tr("One request holds at most %1 values.").arg(network::Changes::mostValuesInRequest));
        if (Ending opened = m_connection.open({m_address}, optionsFor(keys)); !opened)
            return opened;

        change.unit = m_connection.unit(m_address).id();
        std::optional<network::Outcome> outcome;
        m_connection.terminal().changes().submit(change, nullptr,
                                                 [&](const network::Outcome& given) { outcome = given; });
        Console::waitUntil([&] { return outcome.has_value(); });
        if (!outcome->isConfirmed()) {
            const bool silent = outcome->unanswered || outcome->kind == network::Outcome::Kind::Unknown;
            return stop(silent ? ExitStatus::NoAnswer : ExitStatus::Failed, outcome->reason);
        }
        printValues(console, outcome->adopted);
        if (!outcome->reason.isEmpty())
            Console::warn(outcome->reason);
        return {};
    }

private:
    static Result<Assignment> parseAssignment(const QString& text)
    {
        const qsizetype equals = text.indexOf('=');
        if (equals < 0)
            return failure(tr("\"%1\" has no value: write OBJECT=VALUE.").arg(text));
        auto key = parseKey(text.first(equals));
        if (!key)
            return failure(key.error());
        if (!key->def)
            return failure(tr("The type of %1 is not known: give the object by name.").arg(key->toString()));
        if (key->index.empty() && !key->def->table->isScalar())
            return failure(tr("\"%1\" needs an index.").arg(key->def->name));
        if (key->index.empty())
            key->index = {0};
        return parseValue(*key->def, text.sliced(equals + 1)).map([&](const snmp::Value& value) {
            return Assignment{*key, value};
        });
    }

    Connection m_connection;
    QString m_address;
    QStringList m_texts;
};

} // namespace

std::unique_ptr<Command> makeGetCommand()
{
    return std::make_unique<GetCommand>();
}

std::unique_ptr<Command> makeSetCommand()
{
    return std::make_unique<SetCommand>();
}

} // namespace signalbox::app
