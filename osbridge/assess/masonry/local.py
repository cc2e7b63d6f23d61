"""The local mechanisms of a masonry building: their checks, their indices and the ties that they need."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from osbridge.assess.check_kinds import LOCAL_MECHANISM, OVERTURNING, OVERTURNING_WITH_WEDGES, VERTICAL_BENDING
from osbridge.assess.checks import Check, missing_check
from osbridge.assess.findings import Findings
from osbridge.assess.masonry.mechanism import HingeTrial, trials
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.pushover.safety_index import Candidate, Failure, scaled_index
from osbridge.codes.limit_states import LimitState
from osbridge.codes.spectrum import Spectrum
from osbridge.description.local_mechanisms import LocalMechanism
from osbridge.description.model import Model
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError
from osbridge.members.masonry.blocks import Facade
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.structure import Structure
from osbridge.text import Text
from osbridge.units import G

ANALYSIS = "local_mechanisms"
_KINDS = {kind.id: kind for kind in (OVERTURNING, OVERTURNING_WITH_WEDGES, VERTICAL_BENDING)}
_OVERTURNING = "overturning", "overturning_with_wedges"
_ASSUMPTION = Text(
    "A local mechanism is a chain of rigid blocks that neither slide nor crumble, held by nothing but its "
    "weights and the ties listed for it. The wall's storeys are flush outside, and floors rest on the middle of "
    "its thickness."
)


@dataclass(frozen=True, kw_only=True)
class LocalMechanismsResult:
    """Empty if none was examined."""

    types: Sequence[str] = ()
    """Of the mechanisms that were examined."""
    candidates: Mapping[LimitState, Sequence[Candidate]] = field(default_factory=dict)
    """For the building's safety index."""
    overturning_left_out: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """By wall, the storeys at whose foot no overturning was tried."""

    @property
    def has_overturning(self) -> bool:
        return any(kind in _OVERTURNING for kind in self.types)


def require_sound_mechanisms(model: Model, structure: Structure) -> None:
    """Raises InputError for what only the built walls can show."""
    problems = [
        model.problem(("analyses", ANALYSIS, index, *path), text)
        for index, entry in enumerate(model.analyses.local_mechanisms or ())
        for path, text in _faults(_facade(structure, entry), entry)
    ]
    if problems:
        raise InputError(*problems)


def assess_local_mechanisms(
    model: Model, curve_rules: CurveRules, structure: Structure, findings: Findings
) -> LocalMechanismsResult:
    assert model.building is not None
    assert model.site is not None
    rules = model.edition.masonry.mechanisms
    states = LimitState.SLD, *rules.thresholds
    spectra = {state: action.spectrum for state, action in model.actions().items() if state in states}
    candidates = defaultdict(list)
    entries = model.analyses.local_mechanisms or ()
    governing = []
    for entry in entries:
        facade = _facade(structure, entry)
        rows = []
        for storey in entry.storeys.among(len(facade.wall.lifts)):
            tried = list(trials(facade, entry, model.building.knowledge_level, storey, rules))
            for state, spectrum in spectra.items():
                worst = min(tried, key=lambda trial: _reserve(trial, entry, state, spectrum))
                ties = (trial.tie_force(state, spectrum) for trial in tried if state is not LimitState.SLC)
                rows.append(_row(entry, worst, state, spectrum) | {"tie_force": max(ties, default=None)})
                findings.checks.append(_check(model, entry, facade.wall.name, worst, state))
                index = scaled_index(
                    model.site, state, partial(_reserve, worst, entry, state), curve_rules.index_method
                )
                candidates[state].append(
                    Candidate(ANALYSIS, Failure(_KINDS[entry.type], facade.wall.name, part=_part(worst)), index)
                )
        findings.add_rows(ANALYSIS, rows)
        governing.append(_governing(rows))
    findings.assumptions += [_ASSUMPTION, rules.assumption]
    left_out = _left_out(structure, entries)
    findings.extend_summary(ANALYSIS, governing)
    findings.summarise(overturning_left_out=left_out)
    if left_out:
        places = (
            Text.plural(
                "wall {wall}, storey {storeys}",
                "wall {wall}, storeys {storeys}",
                count=len(storeys),
                wall=wall,
                storeys=Text.joined(storeys),
            )
            for wall, storeys in left_out.items()
        )
        findings.warnings.append(Text("Overturning was not examined for: {places}.", places=Text.joined(places, "; ")))
    return LocalMechanismsResult(
        types=[entry.type for entry in entries], candidates=candidates, overturning_left_out=left_out
    )


def _left_out(structure: Structure, entries: Sequence[LocalMechanism]) -> dict[str, list[int]]:
    """By wall, the storeys at whose foot no overturning was tried. Vertical bending presumes that there is none."""
    left_out = {}
    for wall in structure.members_of(MasonryWall):
        storeys = set(range(1, len(wall.lifts) + 1))
        for entry in entries:
            if entry.wall == wall.label and entry.type in _OVERTURNING:
                storeys -= set(entry.storeys.among(len(wall.lifts)))
        if storeys:
            left_out[wall.label] = sorted(storeys)
    return left_out


def record_unexamined(model: Model, examined: LocalMechanismsResult, findings: Findings) -> None:
    """A global analysis presumes that the walls stay in their planes, so alone it cannot prove a pass."""
    if examined.has_overturning:
        return
    if examined.types:
        doubt = Text("no overturning was examined, and a wall may overturn first; add it to analyses.local_mechanisms")
    else:
        findings.summarise(local_mechanisms=[])
        doubt = Text("no local mechanism was examined, and a wall may overturn first; run analyses.local_mechanisms")
        findings.warnings.append(
            Text("No local mechanism was examined: the results hold only for the walls in their planes.")
        )
    clause = model.edition.clauses["local_mechanism"]
    findings.checks.append(missing_check(LOCAL_MECHANISM, clause=clause, doubt=doubt))


def _facade(structure: Structure, entry: LocalMechanism) -> Facade:
    (wall,) = (wall for wall in structure.members_of(MasonryWall) if wall.label == entry.wall)
    return Facade(structure, wall, entry.finite_strength)


def _faults(facade: Facade, entry: LocalMechanism) -> Iterator[tuple[KeyPath, str]]:
    wall = facade.wall
    chosen: list[tuple[KeyPath, frozenset[int]]] = [((), entry.storeys.named)]
    chosen += [
        ((key, at), force.storeys.named) for key in ("ties", "thrusts") for at, force in enumerate(getattr(entry, key))
    ]
    for path, named in chosen:
        if max(named, default=0) > len(wall.lifts):
            yield (*path, "storeys"), f"{wall.name} does not reach storey {max(named)}; choose among its storeys"
    if entry.wedge_angle and not facade.side_walls():
        yield ("type",), f"no bonded wall runs in from {wall.name} to give it wedges; use the type overturning"


def _reserve(trial: HingeTrial, entry: LocalMechanism, state: LimitState, spectrum: Spectrum) -> float:
    return trial.compared(entry.method, state, spectrum).reserve


def _part(trial: HingeTrial) -> str:
    return Text("storey {storey}, hinge at {hinge:.2f} m", storey=trial.storey, hinge=trial.hinge)


def _note(trial: HingeTrial, method: str) -> Text:
    if trial.chain().multiplier <= 0:
        remark = Text("the wall does not stand under its static loads")
    elif trial.untied.multiplier <= 0:
        remark = Text("the wall stands only by its ties")
    else:
        return Text("linear check") if method == "linear" else Text("nonlinear check")
    if method == "linear":
        return Text("linear check; {remark}", remark=remark)
    return Text("nonlinear check; {remark}", remark=remark)


def _check(model: Model, entry: LocalMechanism, subject: str, trial: HingeTrial, state: LimitState) -> Check:
    found = trial.compared(entry.method, state, model.actions()[state].spectrum)
    return Check(
        replace(_KINDS[entry.type], unit=found.unit),
        analysis=ANALYSIS,
        subject=subject,
        limit_state=state,
        clause=model.edition.clauses["local_mechanism"],
        demand=found.demand,
        capacity=max(found.capacity, 0.0),
        note=_note(trial, found.method),
        part=_part(trial),
        calculation=found.calculation,
    )


def _row(entry: LocalMechanism, trial: HingeTrial, state: LimitState, spectrum: Spectrum) -> dict[str, Any]:
    chain = trial.chain()
    linear = None if state is LimitState.SLC else trial.linear(state, spectrum)
    nonlinear = trial.nonlinear(spectrum, state) if state.ultimate else None
    return {
        "wall": entry.wall,
        "type": entry.type,
        "method": entry.method,
        "limit_state": state,
        "storey": trial.storey,
        "hinge": trial.hinge,
        "alpha0": chain.multiplier,
        "M_star": chain.mass,
        "e_star": chain.mass_share,
        "a0_star": chain.acceleration / G,
        "acceleration_demand": linear and linear.demand,
        "linear_index": linear and linear.reserve,
        "du_star": nonlinear and nonlinear.capacity,
        "Ts": nonlinear and nonlinear.period,
        "displacement_demand": nonlinear and nonlinear.demand,
        "nonlinear_index": nonlinear and nonlinear.reserve,
        "index": _reserve(trial, entry, state, spectrum),
    }


def _governing(rows: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """The worst hinge at SLV, with the tie that meets the linear check at every hinge and limit state."""
    worst = min((row for row in rows if row["limit_state"] is LimitState.SLV), key=lambda row: row["index"])
    return {**worst, "tie_force": max(row["tie_force"] or 0.0 for row in rows)}
