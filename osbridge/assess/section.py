"""A concrete section on its own: its moment-curvature and its interaction diagram, for each way of bending."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.codes.limit_states import LimitState
from osbridge.description.section_reader import Sections
from osbridge.description.sections.beam import BeamSectionEntry
from osbridge.description.sections.column import ColumnSectionEntry
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.errors import InputError, Problem, suggest
from osbridge.mechanics.plane_section import SectionOverloadedError, State
from osbridge.mechanics.rc_section import RcSection, strips
from osbridge.mechanics.resistance_curve import interaction
from osbridge.mechanics.section_capacity import MomentCurvature, moment_curvature
from osbridge.text import Text

_CURVE_POINTS = 30
_STATES = (LimitState.SLD, LimitState.SLV, LimitState.SLC)
_STRENGTHS = {"design": True, "mean": False}
_ASSUMPTIONS = (
    Text(
        "Sections stay plane. Compression is positive, the axial force is constant and acts at the centroid of the "
        "concrete, and the concrete carries no tension. Shear, buckling of the bars and laps are not considered."
    ),
    Text(
        "The moment-curvature has mean strengths, Mander's concrete and King's steel. That steel reaches fu at the "
        "strain of damage control, the lesser of 0.6 eps_su and 0.05, so it hardens sooner than the steel of a "
        "building's model. Its limit states are the strain limits of Priestley, Calvi and Kowalsky (2007): "
        "serviceability for SLD, damage control for SLV and survival for SLC. They are not the code's rotation "
        "limits."
    ),
    Text("The bilinear form runs through first yield to the nominal moment, and on to the SLV point."),
    Text(
        "The interaction diagram has unconfined parabola-rectangle concrete and elastic-plastic steel, and no "
        "minimum eccentricity."
    ),
)


def assess_section(sections: Sections, name: str, axial: float) -> Findings:
    """Raises InputError if that is no concrete section, or cannot carry `axial` kN."""
    findings = Findings(assumptions=list(_ASSUMPTIONS))
    ways = _ways(sections, name)
    try:
        bending = [_bend(way, section, axial, findings) for way, section in ways.items()]
    except SectionOverloadedError as error:
        forces, _ = interaction(next(iter(ways.values())), design=False)
        message = f"{error}; with no moment it carries from {forces.min():.0f} to {forces.max():.0f} kN"
        raise InputError(Problem(f"{message}, compression being positive", key="--axial")) from error
    findings.summarise(section=name, axial=axial, bending=bending)
    return findings


def _ways(sections: Sections, name: str) -> dict[str, RcSection]:
    if name not in sections.entries:
        raise InputError(sections.tree.problem(("sections",), f"has no '{name}'; {suggest(name, sections.entries)}"))
    entry = sections.entries[name]
    library = sections.library
    if getattr(entry, "reinforcement", None):
        message = "has no bars yet; run the model, and give this command the completed-model.yaml of its results"
        raise InputError(sections.tree.problem(("sections", name, "reinforcement"), message))
    if isinstance(entry, WallSectionEntry):
        shape = entry.laid_out(library)
        if shape.flanges:
            along, across = shape.planes
            return dict([*_both_signs(Text("along the web"), along), *_both_signs(Text("along the flanges"), across)])
        return dict(_both_signs(Text("in its plane"), shape.planes[0]))
    if isinstance(entry, ColumnSectionEntry):
        column = entry.resolve(library)
        return dict(
            [
                *_both_signs(Text("along {axis}", axis="x"), column),
                *_both_signs(Text("along {axis}", axis="y"), column.turned),
            ]
        )
    if isinstance(entry, BeamSectionEntry):
        start, end = entry.resolve(library)
        if start is end:
            return {Text("sagging"): start, Text("hogging"): start.flipped}
        return {
            Text("start, sagging"): start,
            Text("start, hogging"): start.flipped,
            Text("end, sagging"): end,
            Text("end, hogging"): end.flipped,
        }
    message = f"is of type {entry.type}, and this command analyses reinforced concrete; name such a section"
    raise InputError(sections.tree.problem(("sections", name, "type"), message))


def _both_signs(plane: str, section: RcSection) -> Iterator[tuple[str, RcSection]]:
    if section.flipped is section:
        yield plane, section
    else:
        yield Text("{plane}, positive", plane=plane), section
        yield Text("{plane}, negative", plane=plane), section.flipped


def _bend(way: str, section: RcSection, axial: float, findings: Findings) -> dict[str, Any]:
    y, area = np.hstack([strips(patch, 1) for patch in section.patches])
    centroid = float(y @ area) / section.area

    def centred(state: State) -> State:
        return replace(state, moment=state.moment - axial * centroid)

    curves = {state: moment_curvature(section, axial, state) for state in _STATES}
    slv = curves[LimitState.SLV]
    curve = replace(
        slv, first_yield=centred(slv.first_yield), nominal=centred(slv.nominal), ultimate=centred(slv.ultimate)
    )
    if curve.first_yield.moment <= 0:
        raise SectionOverloadedError(f"the section has no bending strength left under {axial:.0f} kN")
    points = {
        "first_yield": _point(section, curve.first_yield),
        "nominal": _point(section, curve.nominal),
        **{
            str(state): _point(section, centred(limited.ultimate), _limit(limited)) for state, limited in curves.items()
        },
    }
    marks = sorted(point["curvature"] for point in points.values())
    steps = np.union1d(np.linspace(0, marks[0], _CURVE_POINTS // 3), np.geomspace(marks[0], marks[-1], _CURVE_POINTS))
    for curvature in np.union1d(steps, marks)[1:]:
        point = _point(section, centred(curve.plane.at_curvature(curvature)))
        del point["limit"]
        findings.add_rows("moment_curvature", [{"bending": way} | point])
    resistance = {}
    for strengths, design in _STRENGTHS.items():
        forces, moments = interaction(section, design=design)
        moments = moments - forces * centroid
        findings.add_columns("interaction", bending=way, strengths=strengths, axial=forces, moment=moments)
        resistance[strengths] = float(np.interp(axial, forces, moments, left=np.nan, right=np.nan))
    if not resistance["design"] > 0:
        findings.warnings.append(Text("At design strengths the section cannot carry {axial:.0f} kN.", axial=axial))
    return {"bending": way, "points": points, "bilinear": _bilinear(curve), "resistance": resistance}


def _limit(curve: MomentCurvature) -> str:
    """A section that loses its axial strength before any strain limit is taken no further than its nominal point."""
    return Text("axial force") if curve.ultimate is curve.nominal else curve.failure


def _point(section: RcSection, state: State, limit: str | None = None) -> dict[str, Any]:
    return {
        "curvature": state.curvature,
        "moment": state.moment,
        "neutral_axis": state.neutral_axis,
        "concrete_strain": state.strain(section.top),
        "steel_strain": -state.strain(section.outer_bar.y),
        "limit": limit,
    }


def _bilinear(curve: MomentCurvature) -> dict[str, float]:
    return {
        "yield_curvature": curve.yield_curvature,
        "nominal_moment": curve.nominal.moment,
        "ultimate_curvature": curve.ultimate.curvature,
        "ultimate_moment": curve.ultimate.moment,
        "stiffness": curve.nominal.moment / curve.yield_curvature,
        "ductility": curve.ultimate.curvature / curve.yield_curvature,
    }
