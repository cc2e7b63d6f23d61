"""Install osbridge into clean environments outside the checkout, run the examples there, and compare the results.

    python scripts/check_installation.py --wheel python3.11 python3.13 --git python3.12 --lowest python3.11

The git installation takes the last commit, and the wheel the files as they are. `--lowest` installs the wheel with each
dependency at the lowest version that pyproject.toml allows; give it the oldest Python, for which those versions exist.
With none of the three, this Python tries both the newest and the lowest versions.
"""

import argparse
import csv
import json
import math
import os
import re
import subprocess
import sys
import tempfile
import time
import tomllib
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
AGREEMENT = 0.01
ROUNDING = 1e-6  # a residual drift that should be zero, for one
KEYS = ("variant", "analysis", "quantity", "axis", "limit_state", "run")


@dataclass(frozen=True)
class Installation:
    python: str
    title: str
    requirements: list[str]


def lowest_versions() -> list[str]:
    """Each dependency, pinned to its lower bound."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pins = []
    for dependency in project["dependencies"]:
        bound = re.fullmatch(r"(?P<name>[\w-]+)>=(?P<version>[\d.]+)[^;]*(?P<condition>;.*)?", dependency)
        if bound is None:
            sys.exit(f"pyproject.toml: give '{dependency}' a lower bound, as NAME>=VERSION")
        pins.append(f"{bound['name']}=={bound['version']}{bound['condition'] or ''}")
    return pins


def call(*command: object, cwd: Path) -> str:
    clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.run(
        list(map(str, command)), cwd=cwd, env=clean, capture_output=True, encoding="utf-8", check=True
    ).stdout


def install(installation: Installation, folder: Path) -> Path:
    """Returns the folder of the environment's commands."""
    folder.mkdir(exist_ok=True)
    call(installation.python, "-m", "venv", "--clear", "environment", cwd=folder)
    commands = folder / "environment" / ("Scripts" if os.name == "nt" else "bin")
    call(commands / "python", "-m", "pip", "install", "--quiet", *installation.requirements, cwd=folder)
    return commands


def run_example(commands: Path, name: str, folder: Path) -> tuple[dict, dict[tuple, float]]:
    """Its summary, and the values of its tidy table."""
    folder.mkdir(exist_ok=True)
    call(commands / "osbridge", "init", name, cwd=folder)
    call(commands / "osbridge", "run", f"{name}.yaml", "-o", "results", cwd=folder)
    values: dict[tuple, float] = {}
    with (folder / "results" / "tables" / "study.csv").open(encoding="utf-8-sig", newline="") as table:
        for row in csv.DictReader(table):
            # Which of two members that are alike governs a check may differ.
            governing = row["quantity"].endswith(("_ratio", "_index"))
            values[(*(row.get(key, "") for key in KEYS), "" if governing else row["subject"])] = float(
                row["value"] or "nan"
            )
    return json.loads((folder / "results" / "summary.json").read_bytes()), values


def differences(first: dict[tuple, float], second: dict[tuple, float]) -> dict[tuple, float]:
    found = {}
    for key in first.keys() | second.keys():
        a = first.get(key, math.nan)
        b = second.get(key, math.nan)
        if math.isnan(a) != math.isnan(b):
            found[key] = math.inf
        elif abs(a - b) > ROUNDING:
            found[key] = abs(a - b) / max(abs(a), abs(b))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--wheel", nargs="*", default=[], metavar="PYTHON", help="interpreters that install the wheel")
    parser.add_argument("--git", nargs="*", default=[], metavar="PYTHON", help="interpreters that install from git")
    parser.add_argument("--lowest", nargs="*", default=[], metavar="PYTHON", help="those that try the lowest versions")
    parser.add_argument("--examples", nargs="*", default=sorted(path.stem for path in ROOT.glob("models/*.yaml")))
    parser.add_argument("--keep", type=Path, metavar="DIR", help="work there, and keep the environments and results")
    options = parser.parse_args()
    if not (options.wheel or options.git or options.lowest):
        options.wheel = [sys.executable]
        options.lowest = [sys.executable]
    with tempfile.TemporaryDirectory() as scratch:
        work = (options.keep or Path(scratch)).resolve()
        work.mkdir(exist_ok=True)
        call(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", scratch, ROOT, cwd=work)
        wheel = str(next(Path(scratch).glob("*.whl")))
        wanted = [
            *(Installation(python, "from the wheel", [wheel]) for python in options.wheel),
            *(Installation(python, "from git", [f"git+{ROOT.as_uri()}"]) for python in options.git),
            *(Installation(python, "lowest versions", [wheel, *lowest_versions()]) for python in options.lowest),
        ]
        sys.exit(0 if compare(wanted, options.examples, work) else 1)


def compare(wanted: list[Installation], examples: list[str], work: Path) -> bool:
    """Whether every installation works, and agrees with the first."""
    first = {}
    agreed = True
    for number, installation in enumerate(wanted, start=1):
        try:
            commands = install(installation, work / str(number))
            call(commands / "osbridge", "--help", cwd=work)
        except subprocess.CalledProcessError as error:
            print(f"{installation.python}, {installation.title}: FAILED: {error.stderr[-600:]}", flush=True)
            agreed = False
            continue
        start = time.perf_counter()
        call(commands / "osbridge", "--help", cwd=work)
        help_time = time.perf_counter() - start
        version = call(commands / "python", "--version", cwd=work).strip()
        print(f"{version}, {installation.title}: --help takes {help_time:.2f} s")
        for name in examples:
            start = time.perf_counter()
            try:
                summary, values = run_example(commands, name, work / str(number) / name)
            except subprocess.CalledProcessError as error:
                print(f"  {name:26} FAILED with status {error.returncode}: {error.stderr[-300:]}", flush=True)
                agreed = False
                continue
            verdict, reference = first.setdefault(name, (summary["verdict"], values))
            found = differences(reference, values)
            worst = max(found, key=found.__getitem__, default=None)
            same = verdict == summary["verdict"] and found.get(worst, 0) <= AGREEMENT
            agreed &= same
            print(
                f"  {name:26} {time.perf_counter() - start:5.0f} s  engine {summary['versions']['opensees']}  "
                f"{summary['verdict']:10}  {len(values):4} values, within {found.get(worst, 0):.2%}"
                + ("" if same else f"  MISS: {' '.join(filter(None, worst or ()))}"),
                flush=True,
            )
    return agreed


if __name__ == "__main__":
    main()
