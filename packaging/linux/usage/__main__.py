"""Writes man pages and shell completion from what the built programs say of themselves.

usage: python3 packaging/linux/usage PROGRAM-FOLDER OUTPUT-FOLDER VERSION DATE
"""
import sys
from pathlib import Path

import bash
import man
import programs
import zsh

if len(sys.argv) != 5:
    sys.exit(__doc__)
built, output = Path(sys.argv[1]), Path(sys.argv[2])
output.mkdir(parents=True, exist_ok=True)
for program in programs.window(built), programs.command_line(built):
    (output / f"{program.name}.1").write_text(man.page(program, *sys.argv[3:]), encoding="utf-8")
    (output / program.name).write_text(bash.script(program), encoding="utf-8")
    (output / f"_{program.name}").write_text(zsh.script(program), encoding="utf-8")
