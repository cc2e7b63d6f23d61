"""What the verdict covers, and the checks that were not made, so that their absence cannot read as a pass."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.check_kinds import COVERAGE, HAZARD, STATIC_LOADS, STEEL_CAPACITY_DESIGN
from osbridge.assess.checks import Check, missing_check
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import joined_by_and
from osbridge.assess.verdict_states import (
    chosen_states,
    is_existing,
    is_typed_by_state,
    required_states,
    verdict_states,
)
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.accelerograms import LEAST_GROUPS
from osbridge.description.model import Model
from osbridge.description.site import Site
from osbridge.description.tasks import MAKE_NO_CHECKS, STATIC
from osbridge.structure.check_kind import CheckKind
from osbridge.text import Text

_COVERING = ("ddbd", "force_based", "pushover", "time_history")


class Coverage(NamedTuple):
    limit_states: Sequence[LimitState]
    """Those that the verdict covers."""
    checks: Sequence[Check]
    """Those that were made and those that are missing, each marked as in the verdict or not."""


def find_coverage(
    model: Model, tasks: Collection[str], results: AnalysisResults, made: Sequence[Check], findings: Findings
) -> Coverage:
    """`made` are the checks of all the designs and analyses."""
    if not made or model.specimen:
        return Coverage([], made)
    asked = verdict_states(model)
    excused = _excused_states(model, asked, results, made, findings)
    covered = [state for state in asked if state not in excused]
    checks = list(made)
    for state in covered:
        if doubt := _what_is_missing(model, state, results, made, findings):
            checks.append(_not_made(model, COVERAGE, state, doubt))
    for state in LimitState:
        if state not in covered and state not in model.actions():
            checks.append(_not_made(model, HAZARD, state, Text("the site has no hazard for {state}", state=state)))
    if left_out := [task for task in model.tasks() if task not in (*tasks, *MAKE_NO_CHECKS)]:
        doubt = Text("the model also asks for {tasks}, which this run left out", tasks=joined_by_and(left_out))
        checks.append(_not_made(model, COVERAGE, None, doubt))
    checks += _missing_gravity(model, tasks)
    checks += _missing_steel_capacity_design(model, made, findings)
    findings.summarise(limit_states=covered)
    if model.site:
        _explain_states(model, model.site, asked, findings)
    marked = [check if check.limit_state in (None, *covered) else replace(check, in_verdict=False) for check in checks]
    return Coverage(covered, marked)


def _not_made(model: Model, kind: CheckKind, state: LimitState | None, doubt: str) -> Check:
    return missing_check(kind, limit_state=state, clause=model.edition.clauses[kind.id], doubt=doubt)


def _analyses_at(state: LimitState, made: Sequence[Check]) -> set[str]:
    return {check.analysis for check in made if check.limit_state is state}


def _what_is_missing(
    model: Model, state: LimitState, results: AnalysisResults, made: Sequence[Check], findings: Findings
) -> str:
    """Why the analyses cannot give a pass at a limit state; empty if they can."""
    analyses = _analyses_at(state, made)
    pairs = results.time_histories.motions(state)
    if state not in model.actions() and "ddbd" not in analyses:
        return Text("the site has no hazard for {state}", state=state)
    if "force_based" in analyses or ("pushover" in analyses and results.pushovers.whole_set):
        return ""
    if pairs >= LEAST_GROUPS:
        _caution_centred_masses(model, findings)
        return ""
    if pairs:
        return Text(
            "time histories need at least {least} pairs of records, and have {pairs}",
            least=LEAST_GROUPS,
            pairs=pairs,
        )
    if "pushover" in analyses:
        return Text("the pushovers lack a direction, pattern or eccentricity of the code's set")
    return Text("no pushover or time history was assessed at {state}", state=state)


def _excused_states(
    model: Model, asked: Collection[LimitState], results: AnalysisResults, made: Sequence[Check], findings: Findings
) -> list[LimitState]:
    """Those that nothing examined, because the code asks nothing there of the method that was used."""
    if model.site is None:
        return []
    unexamined = [state for state in asked if _analyses_at(state, made).isdisjoint(_COVERING)]
    if len(unexamined) == len(asked):
        return []
    if any(check.analysis == "force_based" for check in made):
        needed = (LimitState.SLV, *model.edition.assessment.drift_states(model.site.use_class))
        excused = [state for state in unexamined if state not in needed]
        findings.assumptions += (
            Text(
                "A force-based design needs no check at {state}, so the verdict does not cover that limit state.",
                state=state,
            )
            for state in excused
        )
        return excused
    # A pushover makes every check that there is, at every limit state that has a hazard.
    pushed = bool(results.pushovers.runs)
    excused = [state for state in unexamined if pushed and state in model.actions() and not _analyses_at(state, made)]
    findings.assumptions += (
        Text(
            "The code has no check for this building at {state}, so the verdict does not cover that limit state.",
            state=state,
        )
        for state in excused
    )
    return excused


def _explain_states(model: Model, site: Site, asked: Collection[LimitState], findings: Findings) -> None:
    required = required_states(model, site)
    states = Text.joined(required)
    findings.summarise(required_limit_states=required)
    if is_existing(model):
        clause = model.edition.clauses["existing"]
        findings.assumptions.append(
            Text(
                "An existing building of use class {use_class} need only be assessed at {states} ({clause}).",
                use_class=site.use_class,
                states=states,
                clause=clause,
            )
        )
    else:
        clause = model.edition.clauses["coverage"]
        findings.assumptions.append(
            Text(
                "A new building of use class {use_class} is verified at {states} ({clause}).",
                use_class=site.use_class,
                states=states,
                clause=clause,
            )
        )
    if model.capacity_curve:
        findings.assumptions.append(Text("An imported curve is taken as that of an existing building."))

    if model.checks.limit_states:
        findings.assumptions.append(Text("The engineer chose the limit states of the verdict."))
    elif is_typed_by_state(site):
        findings.assumptions.append(Text("The verdict covers the limit states whose hazard the engineer gave."))
    if LimitState.SLV in asked and LimitState.SLV not in chosen_states(model):
        findings.assumptions.append(Text("Some checks exist only at SLV, so the verdict covers SLV as well as SLC."))

    left_out = [state for state in required if state not in asked]
    if no_hazard := Text.joined(state for state in left_out if state not in model.actions()):
        findings.warnings.append(
            Text(
                "{clause} requires this building to be assessed at {no_hazard}, for which the site has no hazard.",
                clause=clause,
                no_hazard=no_hazard,
            )
        )
    if not_chosen := Text.joined(state for state in left_out if state in model.actions()):
        findings.warnings.append(
            Text(
                "{clause} requires this building to be assessed at {not_chosen}, which checks.limit_states leaves out.",
                clause=clause,
                not_chosen=not_chosen,
            )
        )


def _missing_gravity(model: Model, tasks: Collection[str]) -> Iterator[Check]:
    """The assessment of an existing building includes the combinations with no earthquake (NTC 8.3)."""
    building = model.building
    if building is None or not building.knowledge_level or STATIC in tasks:
        return
    doubt = Text("the storeys give only their masses; the check under gravity needs their loads")
    if building.gives_loads:
        doubt = Text("analyses.static turns it off, and the assessment of an existing building needs it")
    yield missing_check(STATIC_LOADS, clause=model.edition.clauses["existing"], doubt=doubt)


def _missing_steel_capacity_design(model: Model, made: Sequence[Check], findings: Findings) -> Iterator[Check]:
    """A new building may count on the ductility of steel frames and diagonals only if they are capacity designed."""
    clauses = model.edition.clauses
    ductile = clauses["steel_rotation"], clauses["brace_deformation"]
    is_new = model.building and not model.building.knowledge_level
    if not is_new or all(check.clause not in ductile for check in made):
        return
    clause = clauses[STEEL_CAPACITY_DESIGN.id]
    if model.edition.steel.verdict_awaits_capacity_design:
        doubt = Text(
            "the capacity design of steel frames, diagonals and connections is not implemented; check it by other means"
        )
        yield missing_check(STEEL_CAPACITY_DESIGN, clause=clause, doubt=doubt)
    else:
        findings.warnings.append(
            Text(
                "The capacity design of steel frames, diagonals and connections is not checked ({clause}).",
                clause=clause,
            )
        )


def _caution_centred_masses(model: Model, findings: Findings) -> None:
    if model.analyses.time_history and not model.analyses.time_history.eccentricity:
        findings.warnings.append(
            Text(
                "The time histories stand without the code's pushovers and have no accidental eccentricity "
                "({clause}). Run them again with analyses.time_history.eccentricity at 0.05 and at -0.05.",
                clause=model.edition.clauses["eccentricity"],
            )
        )
