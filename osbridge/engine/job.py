"""A job: all that determines one analysis, as plain data."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import resources
from typing import Any

import numpy as np

from osbridge.engine import driver
from osbridge.engine.installation import engine_version


@dataclass(frozen=True, eq=False)
class Job:
    id: str
    """Its name in results. It does not affect them."""
    commands: Sequence[Sequence[Any]]
    monitors: Mapping[str, Sequence[Any]]
    limits: Sequence[Sequence[Any]]
    solver: Mapping[str, Any]
    analysis: Mapping[str, Any]
    """It may hold arrays, so that the jobs of one record share its values."""
    updates: Sequence[Mapping[str, Any]] = ()
    """The members that the driver updates after every step."""

    def settings(self) -> dict[str, Any]:
        """What the driver needs once the model is built."""
        return {
            "solver": self.solver,
            "analysis": self.analysis,
            "monitors": self.monitors,
            "limits": self.limits,
            "updates": self.updates,
        }

    def serialised(self) -> bytes:
        commands = [command for command in self.commands if command[0] != "#"]
        return json.dumps(
            {"commands": commands, **self.settings()}, allow_nan=False, default=np.ndarray.tolist
        ).encode()

    @cached_property
    def key(self) -> str:
        """A hash of the job, the code that drives it and the engine's version."""
        return hashlib.sha256(_engine_fingerprint() + self.serialised()).hexdigest()[:24]


def driver_sources() -> list[str]:
    return [resources.files(driver).joinpath(f"{name}.py").read_text(encoding="utf-8") for name in driver.MODULES]


@cache
def _engine_fingerprint() -> bytes:
    return "\n".join([str(engine_version()), *driver_sources()]).encode()
