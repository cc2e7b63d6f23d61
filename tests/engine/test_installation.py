"""The engine that is really installed is the one named, and a computer that cannot run it is told why."""

import platform
from importlib import metadata

import pytest

from osbridge.engine import installation, job, launch
from osbridge.engine.response import Outcome


def forget_the_engine():
    installation.engine_version.cache_clear()
    job._engine_fingerprint.cache_clear()


def empty_job():
    return job.Job("empty", commands=[], monitors={}, limits=[], solver={}, analysis={})


@pytest.fixture
def pretend(monkeypatch):
    def _pretend(system, machine="x86_64", python="3.12.1", **packages):
        def version(name):
            if name not in packages:
                raise metadata.PackageNotFoundError(name)
            return packages[name]

        monkeypatch.setattr(platform, "system", lambda: system)
        monkeypatch.setattr(platform, "machine", lambda: machine)
        monkeypatch.setattr(platform, "python_version", lambda: python)
        monkeypatch.setattr(metadata, "version", version)
        forget_the_engine()

    yield _pretend
    forget_the_engine()


@pytest.mark.parametrize(
    ("system", "package"), [("Linux", "openseespylinux"), ("Windows", "openseespywin"), ("Darwin", "openseespymac")]
)
def test_the_platforms_package_gives_the_version_and_enters_the_key(pretend, system, package):
    keys = set()
    for version in ("3.7.1.2", "3.8.0.0"):
        pretend(system, openseespy="3.7.1.2", **{package: version})
        assert installation.engine_version() == version
        keys.add(empty_job().key)
    assert len(keys) == 2


def test_the_engine_of_an_intel_mac_is_not_run(pretend):
    pretend("Darwin", openseespy="3.8.0.0", openseespymac="3.4.0.2")
    ending = launch.run_job(empty_job(), 60).ending
    assert ending.outcome is Outcome.CRASHED
    assert "3.4.0.2" in ending.message
    assert "Intel Mac" in ending.message


@pytest.mark.parametrize(("python", "engine"), [("3.13.0", "3.8.0.0"), ("3.11.7", "3.5.1.12")])
def test_windows_is_told_which_python_to_use(pretend, monkeypatch, python, engine):
    pretend("Windows", machine="AMD64", python=python, openseespywin=engine)
    monkeypatch.setattr(launch, "_run_worker", lambda *_: launch.ENGINE_UNAVAILABLE)
    assert f"only in Python 3.12, and this is {python}" in launch.run_job(empty_job(), 60).ending.message


@pytest.mark.parametrize(("system", "machine"), [("Windows", "AMD64"), ("Linux", "x86_64"), ("Darwin", "arm64")])
def test_a_computer_that_serves_is_not_blamed(pretend, system, machine):
    pretend(system, machine=machine, openseespy="3.8.0.0")
    assert installation.old_engine_fault() is None
    assert installation.platform_fault() is None
