#include "app/cli/Arguments.h"

#include <QCoreApplication>
#include <QJsonArray>

#include <CLI/CLI.hpp>

#include <cmath>

namespace signalbox::app {
namespace {

struct ArgumentsText {
    Q_DECLARE_TR_FUNCTIONS(ArgumentsText)
};

using Words = std::vector<std::string>;

/// CLI11 would read a word such as "[::1]" as a list in brackets,
/// so this is put behind it while it is parsed.
constexpr char bracketGuard = '\x1F';

QString unguarded(const std::string& word)
{
    return QString::fromStdString(word.ends_with(bracketGuard) ? word.substr(0, word.size() - 1) : word);
}

template <typename Target>
std::function<void(const std::string&)> assignTo(Target& target)
{
    return [&target](const std::string& word) { target = unguarded(word); };
}

CLI::callback_t appendTo(QStringList& target)
{
    return [&target](const Words& words) {
        for (const std::string& word : words)
            target << unguarded(word);
        return true;
    };
}

template <typename Number>
std::function<void(const std::string&)> numberInto(std::optional<Number>& target, const QString& names,
                                                   Number least, Number most)
{
    return [&target, names, least, most](const std::string& word) {
        bool readable = false;
        const double number = QString::fromStdString(word).replace(',', '.').toDouble(&readable);
        constexpr bool whole = std::is_integral_v<Number>;
        if (!readable || !(number >= least && number <= most) || (whole && number != std::floor(number))) {
            const QString text = whole ? ArgumentsText::tr("%1 must be a whole number from %2 to %3")
                                       : ArgumentsText::tr("%1 must be a number from %2 to %3");
            throw CLI::ValidationError(text.arg(names.section(',', 0, 0)).arg(least).arg(most).toStdString());
        }
        target = static_cast<Number>(number);
    };
}

/// CLI11 has only English, and gives the argument at fault nowhere but in its sentence.
QString inOurWords(const CLI::ParseError& error)
{
    QString said = QString::fromStdString(error.what()).remove(bracketGuard);
    if (dynamic_cast<const CLI::RequiredError*>(&error))
        return ArgumentsText::tr("%1 is required").arg(said.section(' ', 0, 0));
    if (dynamic_cast<const CLI::ExtrasError*>(&error))
        return ArgumentsText::tr("This was not expected: %1").arg(said.section("expected: ", 1));
    if (dynamic_cast<const CLI::ArgumentMismatch*>(&error))
        return ArgumentsText::tr("%1 has the wrong number of values").arg(said.section(':', 0, 0));
    return said;
}

QJsonObject describeArgument(const CLI::Option& option)
{
    QJsonArray names;
    for (const std::string& name : option.get_snames())
        names << '-' + QString::fromStdString(name);
    for (const std::string& name : option.get_lnames())
        names << "--" + QString::fromStdString(name);
    const bool repeats =
        option.get_expected_max() > 1 || option.get_multi_option_policy() == CLI::MultiOptionPolicy::TakeAll;
    return {{"names", names},
            {"value", QString::fromStdString(names.isEmpty() ? option.get_name() : option.get_type_name())},
            {"help", QString::fromStdString(option.get_description())},
            {"required", option.get_required()},
            {"repeats", repeats}};
}

QJsonObject describeCommand(const CLI::App& command)
{
    QJsonArray arguments;
    for (const CLI::Option* option : command.get_options())
        arguments << describeArgument(*option);
    QJsonArray commands;
    for (const CLI::App* each : command.get_subcommands({}))
        commands << describeCommand(*each);
    return {{"name", QString::fromStdString(command.get_name())},
            {"summary", QString::fromStdString(command.get_description())},
            {"footer", QString::fromStdString(command.get_footer())},
            {"arguments", arguments},
            {"commands", commands}};
}

} // namespace

Arguments::Arguments(const QString& description, const QString& footer, const QString& version)
    : m_app(std::make_shared<CLI::App>(description.toStdString(), "signalboxctl"))
{
    m_app->footer(footer.toStdString());
    // Commands inherit these.
    m_app->group(ArgumentsText::tr("Subcommands").toStdString());
    m_app->option_defaults()->group(ArgumentsText::tr("Options").toStdString());
    for (const auto& [label, words] : {std::pair("Usage", ArgumentsText::tr("Usage")),
                                       std::pair("Positionals", ArgumentsText::tr("Positionals")),
                                       std::pair("REQUIRED", ArgumentsText::tr("REQUIRED"))})
        m_app->get_formatter()->label(label, words.toStdString());
    m_app->set_help_flag("-h,--help", ArgumentsText::tr("Print this help message and exit").toStdString());
    m_app->set_version_flag("--version", version.toStdString(),
                            ArgumentsText::tr("Display program version information and exit").toStdString());
    m_app->require_subcommand(0, 1);
}

Arguments Arguments::command(const char* name, const QString& summary, const std::function<void()>& chosen)
{
    CLI::App* command = m_app->add_subcommand(name, summary.toStdString());
    command->callback(chosen);
    return Arguments(std::shared_ptr<CLI::App>(m_app, command));
}

Result<bool> Arguments::parse(const QStringList& words)
{
    Words reversed;
    for (const QString& word : words)
        reversed.insert(reversed.begin(), (word.endsWith(']') ? word + bracketGuard : word).toStdString());
    QString problem;
    try {
        m_app->parse(std::move(reversed));
    } catch (const CLI::Success& request) {
        m_app->exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        problem = inOurWords(error);
    }
    if (m_app->get_subcommands().empty())
        return failure(words.isEmpty()
                           ? ArgumentsText::tr("Name a command: \"signalboxctl --help\" lists them.")
                           : ArgumentsText::tr("\"%1\" is not a command: \"signalboxctl --help\" lists them.")
                                 .arg(words.first()));
    if (!problem.isEmpty())
        return failure(
            ArgumentsText::tr("%1: see \"signalboxctl %2 --help\".")
                .arg(problem, QString::fromStdString(m_app->get_subcommands().front()->get_name())));
    return true;
}

QJsonObject Arguments::description() const
{
    return describeCommand(*m_app);
}

void Arguments::positional(const char* name, QString& value, const QString& help, Need need)
{
    m_app->add_option_function<std::string>(name, assignTo(value), help.toStdString())
        ->type_name("")
        ->required(need == Need::Required);
}

void Arguments::positional(const char* name, QStringList& values, const QString& help, Need need)
{
    m_app->add_option(name, appendTo(values), help.toStdString())
        ->expected(1, -1)
        ->allow_extra_args()
        ->required(need == Need::Required);
}

void Arguments::flag(const char* names, bool& value, const QString& help)
{
    m_app->add_flag_callback(names, [&value] { value = true; }, help.toStdString());
}

void Arguments::option(const char* names, const char* valueName, std::optional<QString>& value,
                       const QString& help)
{
    m_app->add_option_function<std::string>(names, assignTo(value), help.toStdString())
        ->type_name(valueName)
        ->take_last();
}

void Arguments::option(const char* names, const char* valueName, QStringList& values, const QString& help)
{
    m_app->add_option(names, appendTo(values), help.toStdString())->type_name(valueName)->take_all();
}

void Arguments::option(const char* names, const char* valueName, std::optional<int>& value, int least,
                       int most, const QString& help)
{
    m_app->add_option_function<std::string>(names, numberInto(value, names, least, most), help.toStdString())
        ->type_name(valueName)
        ->take_last();
}

void Arguments::option(const char* names, const char* valueName, std::optional<double>& value, double least,
                       double most, const QString& help)
{
    m_app->add_option_function<std::string>(names, numberInto(value, names, least, most), help.toStdString())
        ->type_name(valueName)
        ->take_last();
}

void Arguments::pair(const char* names, const char* valueNames, QStringList& values, const QString& help)
{
    m_app->add_option(names, appendTo(values), help.toStdString())
        ->type_name(valueNames)
        ->type_size(2)
        ->required();
}

} // namespace signalbox::app
