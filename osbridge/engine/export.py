"""A job as a script that needs only OpenSeesPy."""

import ast
import json
import pprint
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from osbridge.engine.job import Job, driver_sources
from osbridge.version import __version__

_MAIN = """
def main():
    ops = load_opensees()
    build_model(ops)
    report, recorder = analyse(ops, JOB)
    print(report["outcome"], report["message"], file=sys.stderr)
    columns = []
    for terms in COLUMNS.values() if recorder.steps else ():
        parts = [[factor * value for value in recorder.column(name, index)] for name, index, factor in terms]
        totals = [sum(step) for step in zip(*parts)]
        columns.append([total - totals[0] for total in totals])
    writer = csv.writer(sys.stdout, lineterminator="\\n")
    writer.writerow(COLUMNS)
    writer.writerows(zip(*columns))
    return 0 if report["outcome"] in ("completed", "collapsed") else 3


if __name__ == "__main__":
    sys.exit(main())
"""


def script(job: Job, title: str, columns: Mapping[str, Sequence[Any]]) -> str:
    """`columns` are printed as CSV; each is a sum of (monitor, index, factor), measured from gravity."""
    imports = {"import csv", "import sys"}
    bodies = []
    for source in driver_sources():
        header = [node for node in ast.parse(source).body if isinstance(node, ast.Import | ast.ImportFrom)]
        imports |= {ast.unparse(node) for node in header if "osbridge" not in ast.unparse(node)}
        bodies.append("\n".join(source.splitlines()[header[-1].end_lineno :]).strip())
    parts = [
        "\n".join(
            [
                f"# Written by osbridge {__version__}. Needs only OpenSeesPy; prints its results as CSV.",
                _comment(f"Model: {title}"),
                _comment(f"Job: {job.id}"),
                "# Units: kN, m, t, s.",
                "",
                *sorted(imports, key=lambda line: (line.startswith("from"), line)),
            ]
        ),
        "\n".join(["def build_model(ops):", "    ops.wipe()", *map(_statement, job.commands)]),
        f"JOB = {_literal(job.settings())}",
        f"COLUMNS = {_literal(columns)}",
        *bodies,
        _MAIN.strip(),
    ]
    return "\n\n\n".join(parts) + "\n"


def _statement(command: Sequence[Any]) -> str:
    name, *arguments = command
    return (
        f"\n    {_comment(arguments[0])}" if name == "#" else f"    ops.{name}({', '.join(map(_literal, arguments))})"
    )


def _comment(text: str) -> str:
    """Users' text on one line, where it cannot become code."""
    return "# " + "".join(character if character.isprintable() else " " for character in text)


def _literal(value: object) -> str:
    return pprint.pformat(
        json.loads(json.dumps(value, default=np.ndarray.tolist)), width=120, compact=True, sort_dicts=False
    )
