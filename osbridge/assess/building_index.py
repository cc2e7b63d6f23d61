"""The building's safety index: the least over its capacity curves and its local mechanisms."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.result import PushoverResult
from osbridge.assess.pushover.safety_index import Candidate, SafetyIndex, least_index
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model


def find_safety_indices(
    model: Model,
    pushovers: PushoverResult,
    findings: Findings,
    *,
    local: Mapping[LimitState, Sequence[Candidate]] | None = None,
    may_overturn: bool = False,
) -> dict[LimitState, SafetyIndex]:
    """With no pushover beside them, the `local` mechanisms only bound the index from above.

    `may_overturn` if there are walls whose overturning was not examined.
    """
    if model.site is None:
        return {}
    indices = {}
    for state in model.actions():
        candidates = [*pushovers.candidates.get(state, ()), *(local or {}).get(state, ())]
        index = least_index(model.site, state, candidates, findings, incomplete=state not in pushovers.conclusive)
        if index is None:
            continue
        if not (may_overturn and state.ultimate):
            indices[state] = index
        elif index.bound != "lower":  # overturning could be worse than a lower bound: then nothing is known
            indices[state] = replace(index, bound="upper")
    if indices:
        findings.summarise(safety_index={state: index.record() for state, index in indices.items()})
    return indices
