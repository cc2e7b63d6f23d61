"""The manual's examples, as the tests and scripts/run_tutorials.py find them.

A block fenced as `yaml title="NAME"` is a file that the reader saves. One fenced as `text` quotes what the commands
above it print, with `...` for whatever may vary.
"""

import re
import shlex
import textwrap
from pathlib import Path
from typing import NamedTuple

from tests.support import ROOT

README = ROOT / "README.md"
PAGES = [README, *sorted((ROOT / "docs").rglob("*.md"))]
TUTORIALS = [page for page in PAGES if page.parent.name == "tutorials"]

_BLOCK = re.compile(
    r'^```(?P<language>\w*)(?: title="(?P<title>[^"]+)")?\n(?P<fenced>(?s:.*?))^```$'
    r"|(?<=\n\n)(?P<indented>(?: {4}.*\n)+)",
    re.MULTILINE,
)


class Block(NamedTuple):
    page: Path
    line: int
    language: str
    title: str | None
    text: str

    @property
    def place(self):
        return f"{name_of(self.page)}:{self.line}"

    def commands(self):
        """The arguments of each osbridge command. Those in square brackets, which are optional, are included."""
        lines = self.text.replace("\\\n", " ").splitlines() if self.language in ("", "sh") else []
        parts = (part.strip() for line in lines for part in line.split("&&"))
        return [arguments(part) for part in parts if part.startswith("osbridge ")]

    def save_in(self, folder):
        (folder / self.title).write_text(self.text, encoding="utf-8")

    def missing_from(self, output):
        """The quoted lines that the output lacks, whatever their spacing."""
        printed = " ".join(output.split())
        patterns = {line: re.escape(" ".join(line.split())).replace(r"\.\.\.", ".*") for line in self.text.splitlines()}
        return [line for line, pattern in patterns.items() if not re.search(pattern, printed)]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def arguments(command):
    return shlex.split(re.sub(r"(?<= )\[(-[^\]]*|[A-Z]+)\]", r"\1", command), comments=True)[1:]


def blocks(page):
    """Fenced and indented blocks, in order."""
    text = page.read_text(encoding="utf-8")
    return [
        Block(
            page,
            text.count("\n", 0, found.start()) + 1,
            found["language"] or "",
            found["title"],
            textwrap.dedent(found["indented"] or found["fenced"]),
        )
        for found in _BLOCK.finditer(text)
    ]


def spans(page):
    """The code that stands within sentences and tables."""
    return re.findall(r"`([^`]+)`", _BLOCK.sub("", page.read_text(encoding="utf-8")))
