"""All that a model leaves to be chosen."""

from collections.abc import Iterator

from osbridge.assess.findings import Findings
from osbridge.description.completion import COMPLETED_MODEL, has_unsized_braces, portable_text, unsized_sections
from osbridge.description.model import Model
from osbridge.errors import Problem
from osbridge.sizing.analyst import Analyst
from osbridge.sizing.braces import size_braces
from osbridge.sizing.frames import size_frames
from osbridge.sizing.walls import size_walls


def unsizable(model: Model) -> Iterator[Problem]:
    for name in unsized_sections(model):
        is_wall = model.sections[name].type == "rc_wall"
        if not (model.design.force_based or (is_wall and model.design.ddbd)):
            methods = "`design.force_based` or `design.ddbd`" if is_wall else "`design.force_based`"
            message = f"only a building's design can choose the steel; add {methods}, or give the bars and hoops"
            yield model.problem(("sections", name, "reinforcement"), message)


def needs_sizing(model: Model) -> bool:
    return bool(unsized_sections(model)) or has_unsized_braces(model)


def complete(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """With its walls sized, then its frames, then its braces."""
    if unsized_sections(model, "rc_wall"):
        model = size_walls(model, analyst, findings)
    if unsized_sections(model):
        model = size_frames(model, analyst, findings)
    if has_unsized_braces(model):
        model = size_braces(model, analyst)
    findings.files[COMPLETED_MODEL] = portable_text(model)
    return model
