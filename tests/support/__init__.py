"""Helpers that several test modules share."""

import contextlib
import io
import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
import yaml

import osbridge
import osbridge.cli

ROOT = Path(__file__).resolve().parents[2]
MODELS = ROOT / "models"
WALL_BUILDING = MODELS / "wall-building.yaml"
COMPARED = []
"""Each reference case that was checked, with our values for it, which the validation page gathers."""


def command(*arguments):
    return [sys.executable, "-m", "osbridge", *map(str, arguments)]


def environment(**extra):
    search_path = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    return os.environ | {"PYTHONPATH": search_path, "OSBRIDGE_TRACEBACK": "1", "PYTHONUTF8": "1"} | extra


def cli(*arguments, cwd=None, **extra_environment):
    """Run the command line as a user would."""
    return subprocess.run(
        command(*arguments), cwd=cwd, env=environment(**extra_environment), capture_output=True, encoding="utf-8"
    )


def cli_in_process(*arguments, cwd="."):
    """As `cli`, without the second or two that Python and the imports take to start."""
    stdout = io.StringIO()
    stderr = io.StringIO()
    with pytest.MonkeyPatch.context() as patch, contextlib.chdir(cwd):
        patch.setattr(sys, "argv", ["osbridge", *map(str, arguments)])
        patch.setattr(sys, "stdout", stdout)
        patch.setattr(sys, "stderr", stderr)
        patch.setenv("OSBRIDGE_TRACEBACK", "1")
        with pytest.raises(SystemExit) as ending:
            osbridge.cli.main()
    return subprocess.CompletedProcess(arguments, ending.value.code, stdout.getvalue(), stderr.getvalue())


def run_in_a_copy(results, model, folder, **options):
    """Another run with the stored analyses of `results`, whose own folder other tests still read."""
    return osbridge.run(model, shutil.copytree(results.folder, folder / "copy"), **options)


def example(name="wall-building"):
    """An example model as data that a test may change."""
    return yaml.safe_load((MODELS / f"{name}.yaml").read_text(encoding="utf-8"))


def problems(source, overrides=None):
    """The faults for which a model is refused."""
    with pytest.raises(osbridge.InputError) as caught:
        osbridge.load(source, overrides)
    return caught.value.problems


@cache
def reference(name):
    return yaml.safe_load((ROOT / "tests" / "cases" / "reference" / f"{name}.yaml").read_text(encoding="utf-8"))


def cases_of(name, prefix):
    """The reference cases whose ids start with `prefix`."""
    found = {key: case for key, case in reference(name)["cases"].items() if key.startswith(prefix)}
    assert found, f"no case starts with {prefix}"
    return found


def cases(name, prefix):
    """Parametrise a test with those cases."""
    found = cases_of(name, prefix)
    return pytest.mark.parametrize("case", found.values(), ids=found.keys())


def assert_matches(case, values):
    """Every expected value of a case, each a word or [number, relative tolerance]."""
    COMPARED.append((case, values))
    expected = {
        key: pytest.approx(value[0], rel=value[1]) if isinstance(value, list) else value
        for key, value in case["expected"].items()
    }
    assert {key: values[key] for key in expected} == expected
