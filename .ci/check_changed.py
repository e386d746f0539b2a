"""Runs a check on each C++ file named on standard input, unless it has passed on the same text.

Usage: check_changed.py SETTING COMMAND...

A pass is remembered under a digest of the command, the file, every header of the project that it
can include, and SETTING, which stands for all else that the check depends on.
"""

import hashlib
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = [ROOT / name for name in ("include", "src", "tools", "bench", "tests")]
PASSES = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "bix-checks"
INCLUDE = re.compile(rb'^\s*#\s*include\s*["<](.+?)[">]', re.MULTILINE)


@cache
def headers_of(file: Path) -> list[Path]:
    """Every file that an include could name, whichever of them the compiler would take."""
    names = [name.decode() for name in INCLUDE.findall(file.read_bytes())]
    places = (folder / name for name in names for folder in (file.parent, *FOLDERS))
    return [place.resolve() for place in places if place.is_file()]


def digest_of(file: Path, words: list[str]) -> str:
    reached = {file}
    pending = [file]
    while pending:
        new = set(headers_of(pending.pop())) - reached
        reached |= new
        pending += new
    digest = hashlib.sha256(repr(words).encode())
    for each in sorted(reached):
        digest.update(repr((each, each.read_bytes())).encode())
    return digest.hexdigest()


def passes(name: str, setting: str, command: list[str]) -> bool:
    record = PASSES / digest_of(Path(name).resolve(), [setting, *command, name])
    if not record.exists() and subprocess.run([*command, name], check=False).returncode == 0:
        record.touch()
    return record.exists()


def main(setting: str, *command: str) -> int:
    PASSES.mkdir(parents=True, exist_ok=True)
    names = sys.stdin.read().splitlines()
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda name: passes(name, setting, list(command)), names))
    return 0 if names and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
