"""A program's completion for zsh."""
import re
import shlex

import programs

ACTIONS = {"file": "_files", "folder": "_files -/", "host": "_hosts", "object": "compadd -S \"\" -a objects",
           "assignment": "compadd -S \"\" -a objects", "": " "}


def escaped(text):
    return re.sub(r"([][:\\$`])", r"\\\1", text)


def value(argument):
    action = f"({' '.join(argument.choices())})" if argument.choices() else ACTIONS[argument.kind()]
    if not argument.names:
        return f":{escaped(argument.help)}:{action}"
    return "".join(f":{escaped(name)}:{action}" for name in argument.value.split())


def specifications(command):
    for option in command.options():
        for name in option.names:
            joins = "=" if name.startswith("--") and len(option.value.split()) == 1 else ""
            yield f"{'*' * option.repeats}{name}{joins}[{escaped(option.help)}]{value(option)}"
    for argument in command.positionals():
        yield ("*" if argument.repeats else "" if argument.required else ":") + value(argument)


def call(words, indent):
    return indent + f" \\\n{indent}    ".join(["_arguments", *map(shlex.quote, words)])


def script(program):
    lines = [f"#compdef {program.name}", "# Generated from the program's own help.", ""]
    if not program.commands:
        return "\n".join([*lines, call(specifications(program), ""), ""])
    lines += ["local context state state_descr line", "local -A opt_args",
              f"local -a objects=({' '.join(programs.object_names())})", "local -a subcommands=(",
              *("    " + shlex.quote(f"{command.name}:{command.summary}") for command in program.commands), ")", "",
              call([*specifications(program), ":command:->command", "*::argument:->argument"], "") + " && return",
              "case $state:$words[1] in", "command:*)", "    _describe command subcommands ;;"]
    for command in program.commands:
        lines += [f"argument:{command.name})", call(specifications(command), "    ") + " ;;"]
    return "\n".join([*lines, "*)", "    return 1 ;;", "esac", ""])
