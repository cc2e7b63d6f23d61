"""The kinds of check that a results folder names, from the folder alone."""

from collections.abc import Mapping
from typing import Any, Self

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Display
from osbridge.text import Text, escaped


class StoredKinds(dict[str, CheckKind]):
    """By id."""

    @classmethod
    def of(cls, summary: Mapping[str, Any]) -> Self:
        if "check_kinds" in summary:
            return cls({name: CheckKind.restored(name, record) for name, record in summary["check_kinds"].items()})
        checks = summary["checks"]
        sizes = {check["id"] for check in checks if check["analysis"] == "force_based" and check["unit"] in _SIZES}
        return cls({name: _of_first_release(name, is_size=True) for name in sizes})

    def __missing__(self, name: str) -> CheckKind:
        return _of_first_release(name)


# Results of the first release keep no kinds. What follows is for them alone, and never grows.
_SIZES = ("m", "mm", "mm²", "mm²/m", "°")
_PRESCRIPTIONS = (
    *("behaviour_factor", "frame_behaviour_factor", "frame_concrete", "frame_rebar", "section_class"),
    *("beam_support_bars", "column_held_bars", "wall_concrete", "wall_proportion", "wall_rebar", "wall_thickness"),
    *("bar_diameter", "bar_spacing", "boundary_least_steel", "boundary_length", "boundary_most_steel", "cross_ties"),
    *("free_bar_distance", "hoop_diameter", "hoop_hooks", "hoop_spacing", "hoop_volume", "restrained_bar_gap"),
    *("restrained_bars", "web_steel"),
)
_DRIFTS = ("storey_drift", "design_drift", "objective_drift")
_DISPLAYS = {**dict.fromkeys((*_DRIFTS, "pier_drift"), Display.PERCENT), "gravity": Display.NO_AMOUNT}
_TITLES = {
    "coverage": Text("completeness of the analyses"),
    "ddbd": Text("DDBD"),
    "unreached_line": Text("frame line that the push does not reach"),
    "static_axial": Text("axial force under gravity"),
    "static_axial_bending": Text("axial force and bending under gravity"),
    "static_bending": Text("bending under gravity"),
    "static_masonry": Text("compression of masonry under gravity"),
    "static_shear": Text("shear under gravity"),
    "static_slenderness": Text("slenderness of masonry"),
    "static_stability": Text("stability under gravity"),
    "static_sway": Text("sway stability under gravity"),
    "static_torsion": Text("torsion under gravity"),
    "static_loads": Text("check under gravity"),
    "q_star": Text("q*"),
    "shear_sliding": Text("shear, sliding"),
    "shear_strut": Text("shear, strut"),
    "shear_ties": Text("shear, ties"),
}


def _of_first_release(name: str, *, is_size: bool = False) -> CheckKind:
    """A report tells only detailing and drift from the other natures."""
    nature = Nature.DRIFT if name in _DRIFTS else Nature.BRITTLE
    return CheckKind(
        id=name,
        title=_TITLES.get(name) or Text.restored(escaped(name.replace("_", " ")), {}),
        nature=Nature.DETAILING if is_size or name in _PRESCRIPTIONS else nature,
        event={},
        display=_DISPLAYS.get(name, Display.NUMBER),
        sets_index=name not in ("design_drift", "objective_drift"),
    )
