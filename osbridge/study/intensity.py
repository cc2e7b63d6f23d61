"""The runs of an incremental dynamic analysis and of stripes. Each is reduced to a few numbers as it ends."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from osbridge.assess.findings import Findings
from osbridge.assess.intensity.damage_states import ScaledRun
from osbridge.assess.intensity.hunt_and_fill import next_intensity
from osbridge.assess.intensity.results import record_ida, record_stripes, site_intensities
from osbridge.assess.intensity.scaling import Motion, scaled_run
from osbridge.assess.linear.modal import Modes
from osbridge.assess.time_history.cases import (
    TimeHistoryCase,
    recorded_pairs,
    time_history_assumptions,
    time_history_case,
    unscaled_pairs,
)
from osbridge.assess.time_history.stepping import stepping_assumptions
from osbridge.assess.time_history.suite_results import record_reading
from osbridge.description.intensity import Ida, ScaledTimeHistories, Stripes
from osbridge.description.model import Model
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError
from osbridge.seismic.copies import named_by_motion, without_copies
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.run_log import RunLog, run_row

_FIRST_SHARE = 0.5  # of the site's intensity


class _Done(NamedTuple):
    run: ScaledRun
    row: dict[str, Any]
    """For the table of runs."""


class IntensityStudy:
    """Creating one reads its records."""

    def __init__(self, model: Model, name: str, options: Ida | Stripes) -> None:
        self.model = model
        self.name = name
        self.options = options
        sets = options.record_sets()
        read = [recorded_pairs(model, records, ("analyses", name, *place)) for place, records in sets.items()]
        # A fragility curve takes each name for an independent motion.
        self._recorded = dict(zip(sets, named_by_motion([without_copies(pairs) for pairs in read]), strict=True))
        for place, pairs in self._recorded.items():
            if still := [part.name for pair in pairs for part in pair.components if not part.pga]:
                message = f"{still[0]} is all zeros, so its pair has no intensity to scale; give two real components"
                raise InputError(model.problem(("analyses", name, *place), message))

    @classmethod
    def all_of(cls, model: Model, tasks: Collection[str]) -> Iterator["IntensityStudy"]:
        for name, options in model.analyses:
            if name in tasks and isinstance(options, Ida | Stripes):
                yield cls(model, name, options)

    def planned_runs(self) -> int:
        sets = self.options.record_sets()
        pairs = {place: records.pairs_run(len(self._recorded[place])) for place, records in sets.items()}
        if isinstance(self.options, Ida):
            return self.options.runs * sum(pairs.values())
        return sum(pairs[self.options.place_of(index)] for index in range(len(self.options.intensities)))

    def run(self, structure: Structure, modes: Modes, run_log: RunLog, findings: Findings) -> None:
        model = self.model
        options = self.options
        shaker = _Shaker(model, self.name, options, structure.with_eccentricity(options.eccentricity), modes, run_log)
        motions = {place: self._motions(place, modes, shaker.period, findings) for place in self._recorded}
        findings.assumptions += time_history_assumptions(options, modes)
        cases = [shaker.case(motion, motion.intensity) for group in motions.values() for motion in group]
        findings.assumptions += stepping_assumptions(model.solver, shaker.structure, cases)
        if isinstance(options, Ida):
            first = options.first or _FIRST_SHARE * site_intensities(model, shaker.period)[options.limit_state]
            curves = run_log.executor.side_by_side(
                lambda motion: shaker.trace(options, first, motion), motions["records",]
            )
            record_ida(model, options, shaker.period, [_noted(curve, run_log) for curve in curves], findings)
        else:
            trials = [
                (motion, stripe.intensity)
                for index, stripe in enumerate(options.intensities)
                for motion in motions[options.place_of(index)]
            ]
            runs = _noted(run_log.executor.side_by_side(lambda trial: shaker.shake(*trial), trials), run_log)
            record_stripes(model, options, shaker.period, runs, findings)

    def _motions(self, place: KeyPath, modes: Modes, period: float, findings: Findings) -> list[Motion]:
        records = self.options.record_sets()[place]
        state = self.options.limit_state
        pairs = unscaled_pairs(self.model, records, state, max(modes.sway_periods), self._recorded[place])
        record_reading(pairs, findings)
        return Motion.all_of(pairs, period)


def _noted(done: list[_Done], run_log: RunLog) -> list[ScaledRun]:
    """Noted afterwards, so that the order of the table does not depend on which job ended first."""
    for finished in done:
        run_log.note(finished.row)
    return [finished.run for finished in done]


@dataclass(frozen=True, eq=False)
class _Shaker:
    model: Model
    name: str
    options: ScaledTimeHistories
    structure: Structure
    modes: Modes
    run_log: RunLog

    @cached_property
    def period(self) -> float:
        """That of the intensity measure; zero for the PGA."""
        if self.options.measure == "pga":
            return 0.0
        return self.options.period or round(sum(self.modes.sway_periods) / 2, 3)

    def case(self, motion: Motion, intensity: float) -> TimeHistoryCase:
        options = self.options
        name = f"{self.name}_{motion.name}_{intensity:.4g}g"
        return time_history_case(
            options, self.modes, name, options.limit_state, motion.pair, motion.scale_to(intensity)
        )

    def shake(self, motion: Motion, intensity: float) -> _Done:
        options = self.options
        executor = self.run_log.executor
        case = self.case(motion, intensity)
        job = jobs.time_history_job(self.model, self.structure, case, light=not options.member_checks)
        executor.run([job])
        with executor.reading:
            executor.raise_if_stopped()
            response = executor.response(job)
            rules = CheckSettings.of(self.model) if options.member_checks else None
            run = scaled_run(self.structure, rules, case, motion.name, intensity, response)
            return _Done(run, run_row(job, response.ending))

    def trace(self, options: Ida, first: float, motion: Motion) -> list[_Done]:
        """One pair's curve. It stops at a crash, so that running again gives the curve that it would have been."""
        done: list[_Done] = []
        while len(done) < options.runs and all(finished.run.outcome.repeatable for finished in done):
            tried = {finished.run.intensity: finished.run.outcome for finished in done}
            intensity = next_intensity(tried, first, options.step_growth, options.resolution)
            if intensity in tried:
                break
            done.append(self.shake(motion, intensity))
        return done
