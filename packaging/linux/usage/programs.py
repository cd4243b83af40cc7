"""Asks the two programs for their commands and options."""
import json
import os
import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

MIBS = Path(__file__).resolve().parents[3] / "resources" / "mibs"

# Choices that the help does not list in full. tests/packaging checks them against the programs.
CHOICES = {
    "--view": ["map", "unit", "routing", "meters", "alarms", "loopback", "presets"],
    "--role": ["listener", "operator", "supervisor", "maintenance"],
}


@dataclass
class Argument:
    """An option if it has names, and else a positional argument. A flag has no value."""
    names: list
    value: str
    help: str
    required: bool = False
    repeats: bool = False

    def choices(self):
        if self.names and self.names[-1] in CHOICES:
            return CHOICES[self.names[-1]]
        if re.fullmatch(r"[a-z0-9]+(\|[a-z0-9]+)+", self.value):
            return self.value.split("|")
        # As in "save, diff or recall", or "Use this theme: dark, light."
        listed = (re.match(r"((?:[\w-]+, )+[\w-]+ or [\w-]+)(?: \(|$)", self.help)
                  or re.search(r": ((?:[a-z]+, )+[a-z]+)\.$", self.help))
        return re.split(", | or ", listed[1]) if listed and self.value else []

    def kind(self):
        """What a shell can offer for the value: choice, file, folder, object, assignment, host or nothing."""
        if self.choices():
            return "choice"
        if "FILE" in self.value:
            return "file"
        return {"FOLDER": "folder", "OBJECT": "object", "ASSIGNMENT": "assignment", "UNIT": "host"}.get(self.value, "")


@dataclass
class Command:
    name: str
    summary: str
    arguments: list
    commands: list = field(default_factory=list)
    footer: str = ""

    def options(self):
        return [argument for argument in self.arguments if argument.names]

    def positionals(self):
        return [argument for argument in self.arguments if not argument.names]


def object_names():
    modules = "".join(path.read_text(encoding="utf-8") for path in sorted(MIBS.glob("*.txt")))
    objects = re.findall(r"^(\w+) OBJECT-TYPE\b.*?MAX-ACCESS\s+(\S+)", modules, re.MULTILINE | re.DOTALL)
    return sorted(name for name, access in objects if access != "not-accessible")


def output_of(program, option):
    in_english = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "en", "SIGNALBOX_LANGUAGE": "en"}
    return subprocess.check_output([program, option], env=in_english, encoding="utf-8")


def command_line(folder):
    def command(described):
        return Command(described["name"], described["summary"], [Argument(**one) for one in described["arguments"]],
                       [command(one) for one in described["commands"]], described["footer"])

    return command(json.loads(output_of(folder / "signalboxctl", "--describe")))


def window(folder):
    """Reads QCommandLineParser's help, whose layout is the same in every release of Qt."""
    head, options, positionals = re.split(r"\n\n\w+:\n", output_of(folder / "signalbox", "--help"))
    usage, summary, *remarks = head.splitlines()
    arguments = []
    for entry in re.split(r"\n(?=  -)", options):
        names, value, text = re.fullmatch(r"  (-[-\w?]+(?:, -[-\w?]+)*)(?: <(\S+)>)? +(.*)", entry, re.DOTALL).groups("")
        arguments.append(Argument(names.split(", "), value, " ".join(text.split())))
    source = re.search(r"\[options\] \[(.*)\]$", usage)[1]
    arguments.append(Argument([], source, " ".join(positionals.split()[1:])))
    return Command("signalbox", summary, arguments, footer=" ".join(remarks))
