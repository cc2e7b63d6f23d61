"""Which keys of a model's `design` and `analyses` a run takes."""

from collections.abc import Collection

from osbridge.description.model import Model
from osbridge.errors import InputError, Problem, suggest


def chosen_tasks(model: Model, only: str | Collection[str] | None) -> list[str]:
    """As text, `only` is separated by commas."""
    asked = model.tasks()
    if only is None:
        return asked
    only = [key.strip() for key in only.split(",") if key.strip()] if isinstance(only, str) else only
    unknown = [
        f"'{key}' is not a key of this model's design or analyses; {suggest(key, asked)}"
        for key in only
        if key not in asked
    ]
    if unknown or not only:
        raise InputError(
            *(Problem(text, key="--only") for text in unknown or ["names nothing; give keys such as modal"])
        )
    return [task for task in asked if task in only]
