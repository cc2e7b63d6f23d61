"""The defaults that a model relies on, for the report."""

from collections.abc import Iterator
from typing import NamedTuple

from pydantic.fields import FieldInfo

from osbridge.description.building import Building
from osbridge.description.entry import Entry
from osbridge.description.fields import quantity_of
from osbridge.description.model import Model
from osbridge.description.tasks import STATIC, chosen_tasks
from osbridge.text import Text, escaped
from osbridge.units import YEARS, Dimension

# Leaving one of these out chooses its alternative, or asks for nothing; it assumes no value.
NO_CHOICE = {
    *(
        "name",
        "repeat",
        "reinforcement",
        "rebar",
        "hoop_rebar",
        "grade",
        "width",
        "depth",
        "diameter",
        "flange",
        "mass",
        "loads",
    ),
    *("at", "lines", "bays", "base", "location", "island", "grid", "soil", "corner", "peaks", "points", "file"),
    *("files", "folder", "generate", "select", "max_scale", "dt", "unit", "units", "sheet", "column", "columns"),
    *("cycles", "baseline", "highpass", "lowpass", "displacement", "shear"),
    *("typology", "tests", "tie", "ring_beam", "wedge_angle"),
    *("profile", "rectangle", "plates", "section", "steel", "length", "bay", "fingers"),
    *("drift", "ductility", "acceleration", "residual_drift"),
    *("lap", "intervention", "index_before", "mid_hoops", "redesign", "mid", "bent_bars", "end_zone", "enabled"),
    *("texture", "interlocking", "fb", "mortar", "hollow_blocks"),
}
_MASONRY_KEYS = ("analyses.static.gamma_M", "analyses.static.floor_eccentricity")
_METHOD_KEYS = ("checks.target_method", "checks.dissipation")


class Default(NamedTuple):
    key: str
    value: str
    meaning: str


def defaults_used(model: Model) -> list[Default]:
    """Every key that was left out and has a bearing on the results."""
    unused = []
    if model.specimen:
        unused += ["checks."]
    elif model.capacity_curve:
        unused += ["checks.", "solver.", "capacity_curve."]
    if not model.is_masonry:
        unused += ["building.masonry.", *_MASONRY_KEYS]
    by_method = model.edition.assessment.has_method_b and not model.specimen
    found = list(_walk(model, ()))
    if STATIC in chosen_tasks(model, None) and not model.analyses.static:
        found += _walk(model.static_options, ("analyses", STATIC))

    def has_bearing(key: str) -> bool:
        return by_method if key in _METHOD_KEYS else not key.startswith(tuple(unused))

    return [default for default in found if has_bearing(default.key)]


def _walk(value: object, path: tuple[str, ...]) -> Iterator[Default]:
    if isinstance(value, dict | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _walk(item, (*path, str(key)))
    if not isinstance(value, Entry):
        return
    lists_parts = path in ((), ("design",), ("analyses",))
    of_another_package = len(path) > 1 and path[0] == "building" and path[1] not in Building.model_fields
    for name, field in type(value).model_fields.items():
        item = getattr(value, name)
        if name in value.model_fields_set or isinstance(item, Entry):
            yield from _walk(item, (*path, name))
        elif (
            item not in ((), {})
            and not (item is None and lists_parts)
            and (name not in NO_CHOICE or path[-1:] == ("drift_limits",) or of_another_package)
        ):
            quantity = quantity_of(field.rebuild_annotation()) if isinstance(item, float) else None
            typed = _with_unit(_typed(item), quantity.dimension) if quantity else _typed(item)
            yield Default(".".join((*path, name)), typed, meaning_of(field))


def meaning_of(field: FieldInfo) -> Text:
    """A key's docstring, which the catalogues hold on one line."""
    return Text.restored(escaped(field.description or ""), {})


def _with_unit(value: str, dimension: Dimension) -> str:
    return Text("{value} years", value=value) if dimension is YEARS else f"{value} {dimension.unit}".strip()


def _typed(value: object) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(_typed, value))
    if isinstance(value, bool):
        return str(value).lower()
    if value is None:
        return Text("not given")
    return f"{value:g}" if isinstance(value, float) else str(value)
