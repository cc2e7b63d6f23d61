"""Which keys of a model's `design` and `analyses` a run takes."""

from collections.abc import Collection

from osbridge.description.model import Model
from osbridge.errors import InputError, Problem, suggest

STATIC = "static"
MAKE_NO_CHECKS = ("modal", "ida", "stripes")


def chosen_tasks(model: Model, only: str | Collection[str] | None) -> list[str]:
    """As text, `only` is separated by commas. The check under gravity joins any other check."""
    known = model.tasks()
    joins = model.building is not None and model.building.gives_loads and model.static_options.enabled
    offered = [*known, STATIC] if joins else known
    names = known if only is None else _named(only, offered)
    chosen = [task for task in known if task in names and task != STATIC]
    if joins and any(name not in MAKE_NO_CHECKS for name in names):
        chosen.append(STATIC)
    return chosen


def _named(only: str | Collection[str], known: list[str]) -> Collection[str]:
    only = [key.strip() for key in only.split(",") if key.strip()] if isinstance(only, str) else only
    unknown = [
        f"'{key}' is not a key of this model's design or analyses; {suggest(key, known)}"
        for key in only
        if key not in known
    ]
    if unknown or not only:
        raise InputError(
            *(Problem(text, key="--only") for text in unknown or ["names nothing; give keys such as modal"])
        )
    return only
