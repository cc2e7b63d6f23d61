"""The checks under gravity, ζV and the admissible load of each floor."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from osbridge.assess.check_kinds import STATIC_LOADS, STATIC_SWAY
from osbridge.assess.checks import Check, missing_check
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import BUILDING
from osbridge.assess.static.combinations import Combinations, Combined, StaticResponse
from osbridge.assess.static.index import GREATEST_INDEX, CheckedPlace, GravityIndex, IndexSearch, Source
from osbridge.codes.calculation import Calculation
from osbridge.description.building import Building
from osbridge.description.model import Model
from osbridge.description.tasks import STATIC
from osbridge.mechanics.polygon import AXES
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.text import Text

_NEGLIGIBLE_SHARE = 0.01  # of a floor, that may rest on no member


@dataclass(frozen=True, kw_only=True)
class GravityResult:
    """The floors, by level, whose load the check could not take in whole."""

    floors_without_loads: Sequence[int] = ()
    floors_not_carried: Sequence[int] = ()


def assess_gravity(model: Model, response: StaticResponse, findings: Findings) -> GravityResult:
    combinations = response.combinations
    structure = combinations.structure
    sources: list[Source] = [member.static_criteria for member in structure.members]
    if response.histories:
        sources.append(_sway_criteria)
    # A variable load may be absent, and a column may be worse off without it.
    design = response.at([1.0, 0.0])
    criteria = [criterion for source in sources for criterion in source(design.run)]
    checks = [_check(criterion, design) for criterion in criteria]
    findings.checks += checks

    gaps = _record_gaps(model, combinations, findings)
    unsure = gaps or any(check.status == "not_assessed" for check in checks)
    indices = IndexSearch(response, sources).by_place()
    floors = list(_floors(combinations, indices, unsure=unsure))
    least = min(indices.values(), key=lambda index: index.value, default=GravityIndex(GREATEST_INDEX, None))
    result = GravityResult(
        floors_without_loads=_floors_without_loads(combinations.loads.building),
        floors_not_carried=list(_uncarried_shares(combinations)),
    )
    entry = {
        **_described(least, unsure=unsure, imposed=any(floor["Q"] for floor in floors)),
        "clause": model.edition.clauses["static_index"],
        "floors": floors,
        "floors_without_loads": result.floors_without_loads,
        "floors_not_carried": result.floors_not_carried,
    }
    findings.summarise(static=entry)
    findings.add_rows("static_floors", floors)
    findings.add_rows("static_combinations", _combination_rows(combinations))
    findings.warnings += _floor_warnings(combinations)
    findings.assumptions += _assumptions(model, response)
    return result


def _sway_criteria(run: StaticRun) -> Iterator[StaticCriterion]:
    for axis, name in enumerate(AXES):
        index = run.sway_index[:, axis]
        yield StaticCriterion(
            STATIC_SWAY,
            subject=BUILDING,
            part=Text("along {axis}", axis=name),
            level=1,
            carries_above=True,
            demand=index,
            capacity=1.0,
            clause=run.settings.edition.clauses["static_sway"],
            calculation=Calculation(formula="1/αcr ≤ 1", inputs={"αcr = {:.4g}": 1 / np.maximum(index, 1e-9)}),
        )


def _check(criterion: StaticCriterion, design: Combined) -> Check:
    """In its worst combination. One with no capacity ranks above all that pass, and below all that fail."""
    row = int(np.nan_to_num(criterion.ratios, nan=1.0).round(9).argmax())

    def in_row(values: Any) -> float:
        return float(np.broadcast_to(values, criterion.demand.shape)[row])

    return Check(
        criterion.kind,
        analysis=STATIC,
        subject=criterion.subject,
        limit_state=None,
        clause=criterion.clause,
        demand=in_row(criterion.demand),
        capacity=in_row(criterion.capacity),
        run=design.names[row] if design.shares[row] else Text("{combination}, Q = 0", combination=design.names[row]),
        note=criterion.note,
        part=criterion.part,
        calculation=Calculation(
            formula=criterion.calculation.formula,
            inputs={form: in_row(values) for form, values in criterion.calculation.inputs.items()},
        ),
    )


def _floors(
    combinations: Combinations, indices: Mapping[CheckedPlace, GravityIndex], *, unsure: bool
) -> Iterator[dict[str, Any]]:
    """A floor is limited by its own beams, and by all that takes its load to the ground."""
    transfer_levels = {
        joint.level
        for member in combinations.structure.members
        if any(member.holds_up())
        for joint in member.joints()
        if joint not in combinations.supported
    }
    for level, storey in enumerate(combinations.loads.building.each_storey(), start=1):
        if storey.loads is None:
            continue
        limiting = [
            index
            for place, index in indices.items()
            if place.level == level or (place.level < level and (place.carries_above or place.level in transfer_levels))
        ]
        least = min(limiting, key=lambda index: index.value, default=GravityIndex(GREATEST_INDEX, None))
        imposed = storey.loads.Q
        yield {
            "floor": level,
            "Q": imposed,
            "snow": storey.loads.snow,
            **_described(least, unsure=unsure, imposed=bool(imposed)),
            "admissible_Q": round(least.value * imposed, 6) if imposed else None,
        }


def _described(index: GravityIndex, *, unsure: bool, imposed: bool) -> dict[str, Any]:
    """With no `imposed` load there is no index, unless the check fails."""
    criterion = index.criterion
    if (not imposed and index.value >= 1) or (unsure and criterion is None):
        return {"zeta_V": None, "bound": None, "subject": None, "part": None, "mechanism": None}
    if criterion is None:
        return {"zeta_V": index.value, "bound": "lower", "subject": None, "part": None, "mechanism": None}
    return {
        "zeta_V": index.value,
        "bound": "upper" if unsure and index.value else None,
        "subject": criterion.subject,
        "part": criterion.part,
        "mechanism": criterion.kind.id,
    }


def _floors_without_loads(building: Building) -> list[int]:
    return [level for level, storey in enumerate(building.each_storey(), start=1) if storey.loads is None]


def _uncarried_shares(combinations: Combinations) -> dict[int, float]:
    """By level, for the floors of which some part rests on no member."""
    shares = {floor.level: combinations.loads.uncarried_share(floor.level) for floor in combinations.structure.floors}
    return {level: share for level, share in shares.items() if share > _NEGLIGIBLE_SHARE}


def _record_gaps(model: Model, combinations: Combinations, findings: Findings) -> bool:
    """Returns whether some load is unknown, or on no member. An existing building then cannot pass (NTC 8.3)."""
    building = combinations.loads.building
    gaps = []
    if levels := _floors_without_loads(building):
        gaps.append(
            Text(
                "the check under gravity lacks the loads of the floors that give only a mass ({floors})",
                floors=Text.joined(levels),
            )
        )
    if shares := _uncarried_shares(combinations):
        levels = list(shares)
        share = max(shares.values())
        gaps.append(
            Text(
                "up to {share:.0%} of some floors ({floors}) rests on no modelled member, and what carries it is not "
                "checked under gravity",
                share=share,
                floors=Text.joined(levels),
            )
        )
    for gap in gaps:
        if building.knowledge_level:
            findings.checks.append(missing_check(STATIC_LOADS, clause=model.edition.clauses["existing"], doubt=gap))
        else:
            findings.warnings.append(Text("{gap!c}.", gap=gap))
    return bool(gaps)


def _floor_warnings(combinations: Combinations) -> Iterator[str]:
    """Where the floors, which are outside the model, may well decide the result."""
    areas = combinations.loads.areas
    storeys = enumerate(combinations.loads.building.each_storey(), start=1)
    unstated = [
        level
        for level, storey in storeys
        if storey.loads and "span" not in storey.model_fields_set and areas[level].support_lines
    ]
    if unstated:
        yield (
            Text(
                "Some floors ({floors}) give no span, and are checked under gravity as two-way slabs. Joists load "
                "the beams or walls that they rest on much more: give span: x, y or both.",
                floors=Text.joined(unstated),
            )
        )
    beamless = [
        floor.level
        for floor in combinations.structure.floors
        if sum(areas[floor.level].heads.values()) > _NEGLIGIBLE_SHARE * floor.outline.area
    ]
    if beamless:
        yield (
            Text(
                "Some floors ({floors}) rest directly on columns. Punching is not checked, and the columns take no "
                "moment from the slab: check both by other means.",
                floors=Text.joined(beamless),
            )
        )


def _combination_rows(combinations: Combinations) -> Iterator[dict[str, Any]]:
    names = [case.name for case in combinations.loads.cases]
    for name, factors in combinations.factors.items():
        terms = [
            Text("{factor:g} {case}", factor=round(factor, 4), case=case)
            for case, factor in zip(names, factors, strict=True)
            if factor
        ]
        yield {"combination": name, "loads": Text.joined(terms, " + ")}


def _assumptions(model: Model, response: StaticResponse) -> Iterator[str]:
    combinations = response.combinations
    clause = model.edition.clauses["static_combination"]
    yield (
        Text(
            "The check under gravity takes the fundamental combinations ({clause}), with no wind. Members' weight is "
            "G1, and a line load G2. Permanent loads are never taken as favourable.",
            clause=clause,
        )
    )
    yield Text("ζV multiplies Q on all the floors at once, and leaves the snow whole.")
    if response.histories:
        yield (
            Text(
                "Under gravity the structure is linear, leans by 1/200 each way in turn, and always has P-delta. Q "
                "is on all the spans, and on alternate ones."
            )
        )
    if any(areas.support_lines for areas in combinations.loads.areas.values()):
        yield (
            Text(
                "Under gravity each part of a two-way floor goes to the nearest side of its panel. A beam carries its "
                "real load. Only the restraint of its fixed ends comes from the even load that gives the same moment "
                "at midspan."
            )
        )
    if _floors_without_loads(combinations.loads.building):
        yield Text("Under gravity a storey's mass counts as G1, which understates its load.")
    members = combinations.structure.members
    yield from dict.fromkeys(text for member in members for text in member.static_assumptions(combinations.options))
