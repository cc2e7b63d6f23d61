"""Keeps the mark `engine` true: a test that starts OpenSees without it fails.

Such a test, its fixtures and every process that they start find a stand-in for OpenSeesPy, which leaves a file as a
sign. An error alone would not do, since osbridge turns a crash of the engine into an outcome that a test may accept.
"""

import os
import sys
import tempfile
from pathlib import Path

import pytest

STAND_IN = Path(__file__).parent / "no_engine"
_SIGN = pytest.StashKey[Path]()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    if item.get_closest_marker("engine"):
        return (yield)
    with tempfile.TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        item.stash[_SIGN] = Path(folder, "started")
        patch.setenv("OSBRIDGE_TEST_ENGINE_SIGN", str(item.stash[_SIGN]))
        patch.setenv("PYTHONPATH", str(STAND_IN), prepend=os.pathsep)
        patch.setattr(sys, "path", [str(STAND_IN), *sys.path])
        for name in ("openseespy", "openseespy.opensees"):
            patch.delitem(sys.modules, name, raising=False)
        return (yield)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    sign = item.stash.get(_SIGN, None)
    if sign and sign.exists():
        sign.unlink()
        report.outcome = "failed"
        report.longrepr = "This test, or a fixture of it, starts OpenSees: give it @pytest.mark.engine."
    return report
