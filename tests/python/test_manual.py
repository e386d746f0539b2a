"""The manual's quick examples run as written, and its links lead somewhere.

Blocks marked `sh` or `python` are run, in order, in one folder for each page. Those marked `bash`
take long or install things.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@each_page
def test_examples_run(page):
    Path("bench").symlink_to(ROOT / "bench")
    path = os.environ["BIX_PROGRAMS"] + os.pathsep + os.environ["PATH"]
    programs = {"sh": ["bash", "-eo", "pipefail", "-c"], "python": [sys.executable, "-c"]}
    printed = None
    for language, text in BLOCK.findall(page.read_text()):
        if language == "text" and printed is not None:
            for line in re.findall(r"^(?:status|length|weight) .*", text, re.MULTILINE):
                assert line in printed.splitlines()
        printed = None
        if language in programs:
            environment = {**os.environ, "PATH": path}
            run = subprocess.run(
                [*programs[language], text], env=environment, capture_output=True, text=True
            )
            assert run.returncode == 0, text + run.stderr
            printed = run.stdout


def prose(page):
    return BLOCK.sub("", page.read_text())


@each_page
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose(target), re.MULTILINE)
            slugs = [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]
            assert anchor in slugs, target
