"""Which OpenSees is installed, and why it may not serve on this computer.

The package `openseespy` only imports that of the platform, which holds the engine and may have another version.
"""

import platform
import re
from functools import cache
from importlib import metadata

from osbridge.text import Text

_PLATFORM_PACKAGES = {"Linux": "openseespylinux", "Windows": "openseespywin", "Darwin": "openseespymac"}
_OLDEST_ENGINE = (3, 7)
_WINDOWS_PYTHON = "3.12."


@cache
def engine_version() -> str | None:
    """That of the package that holds the engine, found without importing it."""
    for package in (_PLATFORM_PACKAGES.get(platform.system(), "openseespy"), "openseespy"):
        try:
            return metadata.version(package)
        except metadata.PackageNotFoundError:
            continue
    return None


def old_engine_fault() -> str | None:
    """An old engine may load, and pass over an option that it lacks, so it must not be run."""
    version = engine_version()
    if version is None or tuple(map(int, re.findall(r"\d+", version)[:2])) >= _OLDEST_ENGINE:
        return None
    cause = Text("the installed OpenSees is {version}, and osbridge needs 3.7 or later", version=version)
    if platform.system() == "Darwin":
        return Text(
            "{cause}. An Intel Mac gets only OpenSees 3.4: use Linux, Windows, or Apple silicon with macOS 13 or "
            "later and a Python for arm64",
            cause=cause,
        )
    return platform_fault() or Text(
        "{cause}; reinstall it with `pip install --force-reinstall openseespy`", cause=cause
    )


def platform_fault() -> str | None:
    """The known reason, if there is one, for which the engine did not load."""
    if platform.system() == "Windows" and not platform.python_version().startswith(_WINDOWS_PYTHON):
        return Text(
            "on Windows, OpenSeesPy loads only in Python 3.12, and this is {python_version}; install osbridge in "
            "64-bit Python 3.12",
            python_version=platform.python_version(),
        )
    if platform.system() != "Darwin" and platform.machine().lower() not in ("x86_64", "amd64"):
        return Text(
            "OpenSeesPy has no package for {system} on {machine}; use an x86-64 computer",
            system=platform.system(),
            machine=platform.machine(),
        )
    return None
