"""All that is read and checked before anything is run or written."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

from osbridge.description.model import Model
from osbridge.study.study import Study

if TYPE_CHECKING:
    from osbridge.study.sweep import Sweep


def prepare(model: Model, only: str | Collection[str] | None = None) -> Study | Sweep:
    """Raises InputError, sooner than pandas would load."""
    if not model.sweep:
        return Study(model, only)
    from osbridge.study.sweep import Sweep

    return Sweep(model, only)
