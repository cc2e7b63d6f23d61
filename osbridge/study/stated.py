"""Which of a structure's models the report states: only those of the analyses that are run."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from osbridge.description.model import Model
from osbridge.structure.idealisation import for_time_history
from osbridge.structure.structure import Structure
from osbridge.text import Text

_PUSHES = {"pushover", "storey_isolation"}
_SHAKINGS = {
    "time_history": Text.in_context("after `In`", "the time histories"),
    "ida": Text.in_context("after `In`", "the incremental dynamic analysis"),
    "stripes": Text.in_context("after `In`", "the stripes"),
}


def stated_structure(model: Model, structure: Structure, tasks: Collection[str]) -> Structure:
    """That of the pushes if there are any, then that which is shaken, and otherwise the elastic one."""
    if model.specimen or not _PUSHES.isdisjoint(tasks):
        return structure
    if any(task in _SHAKINGS for task in tasks):
        return _shaken(model, structure)
    return structure.linearised()


def shaken_differences(model: Model, structure: Structure, tasks: Collection[str]) -> Iterator[str]:
    """What the assumptions of the `stated_structure` leave unsaid of the model that is shaken."""
    analyses = [words for task, words in _SHAKINGS.items() if task in tasks]
    shaken = _shaken(model, structure)
    if not analyses or shaken.assumptions() == structure.assumptions():
        return
    points = shaken.idealisation.integration_points
    if _PUSHES.isdisjoint(tasks):
        yield Text(
            "Beams, columns and walls have {points} Lobatto points, and fewer concrete fibres between their ends.",
            points=points,
        )
        return
    yield Text(
        "The hinges of a set length, and the numbers of points stated with the members, are those of the pushovers."
    )
    for analysis in analyses:
        yield (
            Text(
                "In {analysis}, beams, columns and walls have {points} plain Lobatto points in place of hinges of a "
                "set length, and fewer concrete fibres between their ends.",
                analysis=analysis,
                points=points,
            )
        )


def _shaken(model: Model, structure: Structure) -> Structure:
    return replace(structure, idealisation=for_time_history(structure.idealisation, model.solver))
