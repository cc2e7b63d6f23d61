"""The jobs of a building, which depend on its modes."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from osbridge.assess.check_kinds import GRAVITY
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes, UnstableError, find_modes
from osbridge.assess.phrases import BUILDING
from osbridge.assess.pushover.cases import PushCase, push_cases
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.time_history.cases import TimeHistoryCase, time_history_cases
from osbridge.assess.time_history.stepping import stepping_assumptions
from osbridge.description.model import Model
from osbridge.engine.job import Job
from osbridge.engine.response import Outcome, Response
from osbridge.errors import InputError
from osbridge.mechanics.polygon import ALONG
from osbridge.seismic.accelerogram import Pair
from osbridge.structure.stability import unbraced
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.text import Text

MAX_JOBS = 200_000
_MECHANISM_PERIOD = 60.0  # s; the token stiffness of pins is all that holds such a building


@dataclass(frozen=True)
class Plan:
    pushovers: dict[PushCase, Job] = field(default_factory=dict)
    time_histories: dict[TimeHistoryCase, Job] = field(default_factory=dict)
    whole_pushover_set: bool = True

    def jobs(self) -> list[Job]:
        return [*self.pushovers.values(), *self.time_histories.values()]

    def longest_first(self) -> list[Job]:
        """So that no core is left waiting for one long job at the end."""
        time_histories = sorted(
            self.time_histories.values(), key=lambda job: sum(count for _, count in job.analysis["steps"]), reverse=True
        )
        return [*time_histories, *self.pushovers.values()]


def require_few_enough(model: Model, key: str, planned: Mapping[str, int]) -> None:
    if (count := sum(planned.values())) > MAX_JOBS:
        message = f"asks for {count} runs, and the limit is {MAX_JOBS}; split the study"
        raise InputError(model.problem((key,), message))


def gravity_failure(model: Model, analysis: str, cause: str) -> Check:
    """The failed check of a structure that does not carry its weight."""
    subject = Text("specimen") if model.specimen else BUILDING
    return Check(
        GRAVITY,
        analysis=analysis,
        subject=subject,
        limit_state=None,
        clause=model.edition.clauses["gravity"],
        demand=1,
        capacity=0,
        note=cause,
    )


def modes_or_diagnosis(model: Model, structure: Structure, response: Response, findings: Findings) -> Modes | None:
    """Where there are no modes, `findings` is told why, and nothing else can be analysed."""
    clause = model.edition.clauses["gravity"]
    ending = response.ending
    if ending.outcome is Outcome.COLLAPSED:
        findings.checks.append(gravity_failure(model, "modal", ending.message))
    elif ending.outcome is not Outcome.COMPLETED:
        findings.checks.append(
            Check(
                GRAVITY,
                analysis="modal",
                subject=BUILDING,
                limit_state=None,
                clause=clause,
                doubt=ending.account,
            )
        )
    else:
        try:
            modes = find_modes(structure.floors, response.history)
        except UnstableError:
            note = Text(
                "the building cannot carry its weight: P-delta outweighs its lateral stiffness, and it would "
                "sway over with no earthquake; check the masses, and that members resist both directions and "
                "twist"
            )
        else:
            # Masonry walls that are all parallel are still verified in their plane.
            period = modes.periods[0]
            if period < _MECHANISM_PERIOD or unbraced(structure, *ALONG):
                return modes
            note = Text(
                "the building is a mechanism, with a period of {period:.0f} s; check that members resist both "
                "directions and twist",
                period=period,
            )
        findings.checks.append(gravity_failure(model, "modal", note))
    findings.unfinished.append("modal")
    return None


def plan_building(
    model: Model,
    rules: CurveRules,
    structure: Structure,
    modes: Modes,
    tasks: Collection[str],
    recorded: list[Pair],
    findings: Findings,
) -> Plan:
    pushes, whole = push_cases(model, rules, structure, modes, findings) if "pushover" in tasks else ([], True)
    time_histories = time_history_cases(model, modes, recorded, findings) if "time_history" in tasks else []
    if time_histories:
        findings.assumptions += stepping_assumptions(model.solver, structure, time_histories)
    shaken = shaken_structure(model, structure) if time_histories else structure
    return Plan(
        pushovers={case: jobs.pushover_job(model, structure, case) for case in pushes},
        time_histories={case: jobs.time_history_job(model, shaken, case) for case in time_histories},
        whole_pushover_set=whole,
    )


def shaken_structure(model: Model, structure: Structure) -> Structure:
    assert model.analyses.time_history is not None
    return structure.with_eccentricity(model.analyses.time_history.eccentricity)
