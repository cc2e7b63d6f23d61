"""The law of each kind of brace, from pushing a pair of them in a rig."""

from collections.abc import Sequence
from dataclasses import replace

from osbridge.assess.braces import alike, brace_law
from osbridge.description.model import Model
from osbridge.design.storey_isolation.bracing import BraceLaw
from osbridge.members.brace.member import Brace
from osbridge.members.brace.rig import Mounting, rig
from osbridge.structure.idealisation import idealisation_of
from osbridge.study import jobs
from osbridge.study.run_log import Runner

_NO_HARDENING = 1e-4  # with none at all, a yielded section has no stiffness to iterate on


def brace_laws(
    model: Model, braces: Sequence[Brace], run: Runner, *, hardening: bool = True
) -> dict[Brace, BraceLaw] | None:
    """Those of the first storey's braces, on the fine mesh that their tangent needs; None if a push did not finish."""
    groups = alike(brace for brace in braces if brace.level == 1)
    fine = replace(idealisation_of(model), regularised=False, fine_braces=True)
    rigs = []
    pushes = []
    for number, (brace, *_) in enumerate(groups, start=1):
        kind = brace.kind if hardening else brace.kind.with_hardening(_NO_HARDENING)
        length = brace.chord.length
        rigs.append(
            rig(
                [Mounting("pulled", kind, length, 0.0), Mounting("pushed", kind, -length, 0.0)],
                brace.chord.height,
                fine,
            )
        )
        name = f"isolation_brace_{number}" if hardening else f"isolation_brace_{number}_no_hardening"
        pushes.append(jobs.protocol_job(name, model, rigs[-1], [kind.reach(length)]))
    responses = run(pushes)
    if not all(response.ending.outcome.finished for response in responses):
        return None
    # Without hardening the strain gathers in one section, and says nothing of failure.
    laws = [
        brace_law(pair, response.history, to_failure=hardening) for pair, response in zip(rigs, responses, strict=True)
    ]
    return {brace: law for group, law in zip(groups, laws, strict=True) for brace in group}
