"""A study of each variant of a model, and their results side by side."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial

from osbridge.assess.findings import Findings
from osbridge.assess.sweep import Digest, record_sweep
from osbridge.description.model import Model
from osbridge.description.sweep import Variant, variants
from osbridge.errors import InputError, OsbridgeError, Problem
from osbridge.study import storage
from osbridge.study.executor import Executor
from osbridge.study.folder import ResultsFolder
from osbridge.study.plan import require_few_enough
from osbridge.study.study import Study

_MOST_IN_HAND = 32  # each holds its structure and its jobs
_MOST_FAULTS = 20


class Sweep:
    """Creating one checks every variant, and raises InputError before anything is run or written."""

    def __init__(self, model: Model, only: str | Collection[str] | None = None) -> None:
        self.model = model
        self.variants = variants(model)
        self._only = only
        self._planned: Counter[str] = Counter()
        self._timeouts: set[float] = set()
        faults: dict[Problem, Problem] = {}
        for variant in self.variants:
            for fault in self._faults(variant):
                faults.setdefault(fault, replace(fault, message=f"{fault.message} (with {variant.label})"))
            require_few_enough(model, "sweep", self._planned)
            if len(faults) >= _MOST_FAULTS:
                break
        if faults:
            raise InputError(*faults.values())

    def planned_runs(self) -> dict[str, int]:
        """At most: variants share the jobs that they have in common."""
        return dict(self._planned)

    def run(self, executor: Executor, folder: ResultsFolder) -> Findings:
        findings = Findings()
        executor.timeout = max(self._timeouts)  # one for all, since variants share jobs
        digests = executor.side_by_side(partial(self._run_one, executor, folder), self.variants, _MOST_IN_HAND)
        record_sweep(self.model, digests, findings)
        return findings

    def _faults(self, variant: Variant) -> Iterator[Problem]:
        try:
            model = variant.model(self.model)
            self._planned.update(Study(model, self._only).planned_runs())
            self._timeouts.add(model.solver.timeout)
        except InputError as error:
            yield from error.problems

    def _run_one(self, executor: Executor, folder: ResultsFolder, variant: Variant) -> Digest:
        model = variant.model(self.model)
        findings = Findings()
        try:
            assessment = Study(model, self._only).assess(executor, findings)
        except OsbridgeError as error:  # a variant that cannot be sized is a result of the sweep
            executor.raise_if_stopped()
            return Digest.of_fault(variant.id, variant.swept(model), model, str(error))
        name = f"variants/{variant.id}"
        storage.save(model, findings, folder.part(name), title=f"{model.title} ({variant.label})")
        return Digest.of(
            variant.id,
            variant.swept(model),
            model,
            findings,
            folder=name,
            assessment=assessment,
            observations=storage.observations(findings),
        )
