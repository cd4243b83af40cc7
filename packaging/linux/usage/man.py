"""A program's page in section 1 of the manual."""
import re

NAMES = {
    "signalbox": "see, meter and route an IEC 62379 audio network",
    "signalboxctl": "manage IEC 62379 networked audio from the command line",
}
EXAMPLES = {
    "signalbox": [
        ("Open a radio station of reference units:", "signalbox --demo"),
        ("Save a picture of its meters, with no display:", "signalbox --demo --view meters --screenshot meters.png"),
    ],
    "signalboxctl": [
        ("Run the demo's units:", "signalboxctl serve --demo"),
        ("From another shell, find them all from the first:", "signalboxctl crawl 127.0.0.1:16100"),
        ("Read the names of its ports:", "signalboxctl get 127.0.0.1:16100 aPortName"),
    ],
}
ENVIRONMENT = [
    ("SIGNALBOX_COMMUNITY", "The community, where none is given. Unlike an option, it stays out of the process list."),
    ("SIGNALBOX_USER, SIGNALBOX_AUTH_PASSWORD, SIGNALBOX_PRIV_PASSWORD", "The same for an SNMPv3 user."),
    ("SIGNALBOX_KEYCHAIN", "If this is \"off\", the system's keychain is left alone."),
    ("SIGNALBOX_LANGUAGE", "The language to speak, such as en, fr or de."),
]


def roff(text):
    text = text.replace("\\", r"\e").replace("-", r"\-")
    text = re.sub(r"[^\x00-\x7f]", lambda found: rf"\[u{ord(found[0]):04X}]", text)
    return r"\&" + text if text.startswith((".", "'")) else text


def sentence(text):
    return roff(text if text.endswith(".") else text + ".")


def term(argument):
    names = ", ".join(rf"\fB{roff(name)}\fR" for name in argument.names)
    value = rf"\fI{roff(argument.value)}\fR" if argument.value else ""
    return f"{names} {value}".strip()


def entries(arguments):
    return [line for argument in arguments for line in (".TP", term(argument), sentence(argument.help))]


def synopsis(name, command):
    words = [rf"\fB{name}\fR"]
    for argument in command.positionals() + [option for option in command.options() if option.required]:
        word = term(argument) + ("..." if argument.repeats and not argument.names else "")
        words.append(word if argument.required else f"[{word}]")
    return " ".join([*words, r"[\fIOPTIONS\fR]"])


def commands(program):
    """Options that most commands share are described once, and named under each command that takes them."""
    everyones = [option for command in program.commands for option in command.options()]
    common = []
    for option in everyones:
        if everyones.count(option) > len(program.commands) / 3 and option not in common:
            common.append(option)
    lines = [".SH COMMANDS"]
    for command in program.commands:
        lines += [f".SS {command.name}", synopsis(f"{program.name} {command.name}", command), ".PP",
                  sentence(command.summary)]
        lines += entries(command.positionals() + [option for option in command.options() if option not in common])
        shared = [rf"\fB{roff(option.names[-1])}\fR" for option in common if option in command.options()]
        lines += [".PP", "Common options:", *(name + "," for name in shared[:-1]), shared[-1] + "."]
    return [*lines, ".SH COMMON OPTIONS", *entries(common)]


def page(program, version, date):
    other, = NAMES.keys() - {program.name}
    lines = [f'.TH {program.name.upper()} 1 {date} "Signalbox {version}" "User Commands"', ".nh", ".ad l",
             ".SH NAME", rf"{program.name} \- {NAMES[program.name]}", ".SH SYNOPSIS",
             rf"\fB{program.name}\fR \fICOMMAND ARGUMENTS\fR [\fIOPTIONS\fR]" if program.commands
             else synopsis(program.name, program),
             ".SH DESCRIPTION", sentence(program.summary), ".PP", sentence(program.footer),
             ".SH OPTIONS", *entries(program.positionals() + program.options())]
    if program.commands:
        lines += commands(program)
    lines.append(".SH ENVIRONMENT")
    for names, text in ENVIRONMENT:
        lines += [".TP", rf"\fB{names}\fR", roff(text)]
    lines.append(".SH EXAMPLES")
    for index, (text, example) in enumerate(EXAMPLES[program.name]):
        lines += [".PP"] * (index > 0) + [roff(text), ".IP", roff(example)]
    lines += [".SH SEE ALSO", f".BR {other} (1)", ".PP", "The manual begins at",
              ".I share/doc/signalbox/README.md", "under the installation's prefix, which is", ".I /usr",
              "for the package."]
    return "\n".join(lines) + "\n"
