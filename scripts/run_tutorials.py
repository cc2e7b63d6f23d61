"""Follow each tutorial from an empty folder, and exit with 1 unless it prints what its page says.

python scripts/run_tutorials.py [NAME ...]   # such as rc-walls; all of them take a few minutes
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tests.support import command, environment, manual


def faults(page: Path, folder: Path) -> Iterator[str]:
    output = ""
    for block in manual.blocks(page):
        if block.title:
            block.save_in(folder)
        elif block.language == "text":
            yield from (f"{block.place}: '{line}' is not in:\n{output}" for line in block.missing_from(output))
        else:
            output = ""
            python = [[sys.executable, "-c", block.text]] if block.language == "python" else []
            for step in python or [command(*arguments) for arguments in block.commands()]:
                done = subprocess.run(step, cwd=folder, env=environment(), capture_output=True, encoding="utf-8")
                output += done.stdout + done.stderr
                if done.returncode:
                    yield f"{block.place}: ended with status {done.returncode}:\n{output}"
                    return
    yield from (f"{manual.name_of(page)}: there is no '{name}'" for name in never_written(page, folder))


def never_written(page: Path, folder: Path) -> Iterator[str]:
    """The files that the page names, and the headings of the report that it has in italics, if they are missing."""
    files = [span for span in manual.spans(page) if span.endswith((".png", ".html", ".yaml"))]
    yield from (name for name in files if not any(folder.rglob(name)))
    reports = "".join(path.read_text(encoding="utf-8") for path in folder.rglob("report.html"))
    headings = " ".join(re.findall(r"<h\d.*?</h\d>", reports))
    italics = re.findall(r"\*([A-Z][^*]+)\*", " ".join(page.read_text(encoding="utf-8").split()))
    yield from (heading for heading in italics if heading not in headings)


def follow(page: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        found = list(faults(page, Path(folder)))
    print("\n".join(found) or f"{manual.name_of(page)}: as written", flush=True)
    return not found


if __name__ == "__main__":
    pages = {page.stem: page for page in manual.TUTORIALS}
    if not set(sys.argv[1:]) <= set(pages):
        sys.exit(f"The tutorials are {', '.join(pages)}.")
    followed = [follow(pages[name]) for name in sys.argv[1:] or pages]
    sys.exit(int(not all(followed)))
