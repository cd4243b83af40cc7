"""Holds the man pages against --help, and types at the real bash and zsh to see what Tab does."""
import os
import pty
import re
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

BUILD = Path(os.environ["BUILD_FOLDER"])
USAGE = BUILD / "packaging" / "usage"


def run(program, *arguments):
    return subprocess.run([BUILD / "bin" / program, *arguments], capture_output=True, encoding="utf-8",
                          env={**os.environ, "QT_QPA_PLATFORM": "offscreen"})


def options_in(text):
    return set(re.findall(r"(?<![\w-])(?:--[a-z][a-z-]+|-[a-zA-Z]\b)", text))


def commands():
    return re.findall(r"^  (\w+)  ", run("signalboxctl", "--help").stdout.lower().split("subcommands:")[1], re.MULTILINE)


def man_page(program):
    shown = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=200n", USAGE / f"{program}.1"],
                           capture_output=True, encoding="utf-8", check=True)
    return shown.stdout, shown.stderr


class ManPages(unittest.TestCase):
    def test_they_set_without_a_warning(self):
        for program in "signalbox", "signalboxctl":
            self.assertEqual(man_page(program)[1], "")

    def test_the_window_has_every_option(self):
        listed = man_page("signalbox")[0].split("\nOPTIONS")[1].split("\nENVIRONMENT")[0]
        self.assertEqual(options_in(listed), options_in(run("signalbox", "--help").stdout))
        self.assertIn("--screenshot", listed)

    def test_each_command_has_every_option(self):
        listed = man_page("signalboxctl")[0].split("\nCOMMANDS")[1].split("\nCOMMON OPTIONS")[0]
        _, *parts = re.split(r"^   (\w+)\n", listed, flags=re.MULTILINE)
        self.assertEqual(parts[::2], commands())
        self.assertIn("crawl", parts)
        for command, text in zip(parts[::2], parts[1::2]):
            self.assertEqual(options_in(text) | {"-h"}, options_in(run("signalboxctl", command, "--help").stdout), command)


class Completion:
    """A subclass starts its shell, and makes Ctrl+G print the line being edited between two marks."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "station.signalbox").touch()
        self.assertTrue(shutil.which(self.shell[0]), f"This test needs {self.shell[0]}.")
        child, self.terminal = pty.fork()
        if child == 0:
            os.chdir(self.folder)
            os.execvpe(self.shell[0], self.shell, {**os.environ, "HOME": folder.name, "TERM": "dumb", "PS1": ""})
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.waitpid, child, 0)
        self.addCleanup(os.kill, child, signal.SIGKILL)
        self.answer_to(self.start + "; PS1='<''<ready>''>'\n")

    def answer_to(self, keys):
        os.write(self.terminal, keys.encode())
        shown = ""
        while not (found := re.search(r"<<(.*?)>>", shown)):
            shown += os.read(self.terminal, 4096).decode()
        return found[1]

    def completed(self, typed):
        return self.answer_to("\x15" + typed + "\t\x07").rstrip()

    def test_tab(self):
        self.answer_to("PS1=; echo '<''<quiet>''>'\n")
        for typed, added in [
            ("signalboxctl cra", "wl"),
            ("signalboxctl serve --synth", "etic"),
            ("signalboxctl crawl --synth", ""),
            ("signalboxctl serve sta", "tion.signalbox"),
            ("signalboxctl preset rec", "all"),
            ("signalboxctl preset -c operator rec", "all"),
            ("signalboxctl preset recall sta", "tion.signalbox"),
            ("signalboxctl get 127.0.0.1:16100 aMixerInputLe", "vel"),
            ("signalboxctl set 127.0.0.1:16100 aPortName.1=Guest aMixerInputLe", "vel"),
            ("signalboxctl get 127.0.0.1:16100 -l authP", "riv"),
            ("signalboxctl get 127.0.0.1:16100 -c sta", ""),
            ("signalboxctl take 127.0.0.1:16100 1 --from 127.0.0.1:16101 2 --role sup", "ervisor"),
            ("signalbox --view loo", "pback"),
            ("signalbox --view=loo", "pback"),
            ("signalbox --hel", "p"),
            ("signalbox --theme li", "ght"),
            ("signalbox --demo --screens", "hot"),
            ("signalbox sta", "tion.signalbox"),
        ]:
            with self.subTest(typed):
                self.assertEqual(self.completed(typed).removesuffix("="), typed + added)

    def test_the_choices_are_the_programs(self):
        """These are the two that the generator is told, because the help does not list them."""
        site = Path(__file__).parent.parent / "data" / "site.json"
        script = (USAGE / (self.prefix + "signalbox")).read_text() + (USAGE / (self.prefix + "signalboxctl")).read_text()
        for refusal in (run("signalbox", "--demo", "--view", "none", "--screenshot", self.folder / "unused.png"),
                        run("signalboxctl", "get", "127.0.0.1:9", "unitName", "--site", site, "--role", "none")):
            choices = re.split(", | or ", re.search(r"(?:from|be) (\w+(?:(?:, | or )\w+)+)\.$", refusal.stderr)[1])
            self.assertIn(set(choices), [set(offered.split()) for offered in re.findall(r"[:(]([a-z ]+)[')]", script)])


class Bash(Completion, unittest.TestCase):
    shell = ["bash", "--norc", "--noprofile", "-i"]
    prefix = ""
    start = (f"source '{USAGE}/signalbox'; source '{USAGE}/signalboxctl'; "
             r"""show() { printf '<%s%s%s>\n' '<' "$READLINE_LINE" '>'; }; bind -x '"\C-g": show'""")


class Zsh(Completion, unittest.TestCase):
    shell = ["zsh", "-f", "-i"]
    prefix = "_"
    start = (f"fpath=('{USAGE}' $fpath); autoload compinit; compinit -u -D; bindkey -e; "
             r"""show() { printf '<%s%s%s>\n' '<' "$BUFFER" '>'; }; zle -N show; bindkey '^G' show""")


unittest.main()
