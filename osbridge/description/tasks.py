"""Which keys of a model's `design` and `analyses` a run takes."""

from collections.abc import Collection

from osbridge.description.model import Model
from osbridge.errors import InputError, Problem, suggest

STATIC = "static"
MAKE_NO_CHECKS = ("modal", "ida", "stripes")


def chosen_tasks(model: Model, only: str | Collection[str] | None) -> list[str]:
    """As text, `only` is separated by commas. The check under gravity, if the model leaves it out, joins any other."""
    asked = model.tasks()
    unasked = [STATIC] if STATIC not in asked and model.building and model.building.gives_loads else []
    names = asked if only is None else _named(only, [*asked, *unasked])
    makes_checks = any(name not in MAKE_NO_CHECKS for name in names)
    return [task for task in asked if task in names] + (unasked if makes_checks else [])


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
