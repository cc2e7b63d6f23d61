"""What a member of another package must do. Each rule stands against a wrong or missing number that would not show."""

import math
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

from osbridge.codes.limit_states import LimitState
from osbridge.errors import OsbridgeError
from osbridge.structure.assembly import Assembly
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.member import Member
from osbridge.text import Text

_LINEAR_MATERIALS = ("Elastic", "Parallel", "Series")
_ONLY_AT_SLV = Text("its family gives this check at SLV and not at SLC, so the verdict needs SLV")


@dataclass(frozen=True, kw_only=True)
class Contract:
    """That of one installed family, in one model."""

    kinds: Collection[CheckKind]
    """Those that the family declares."""
    slc_alone: bool
    """Whether the building is verified at SLC in place of SLV."""
    error: Callable[[str], OsbridgeError]
    """Names the package in a fault."""

    def emit(self, member: Member, assembly: Assembly) -> None:
        first_command = len(assembly.commands)
        first_load = len(assembly.loads)
        first_replaced = len(assembly.replaced_monitors)
        member.emit(assembly)
        if replaced := assembly.replaced_monitors[first_replaced:]:
            raise self.error(f"records two queries as '{replaced[0]}', and must give each a name of its own")
        # The modes and the check under gravity superpose the responses of the linear model.
        for command in assembly.commands[first_command:] if assembly.idealisation.linear else ():
            if command[0] == "uniaxialMaterial" and command[1] not in _LINEAR_MATERIALS:
                raise self.error(
                    f"gives {member.name} the material {command[1]} in the linear model, and must give an Elastic one "
                    "where `assembly.idealisation.linear` is true"
                )
        is_loaded = any(assembly.gravity.line_loads.get(line) for line in member.support_lines())
        if is_loaded and len(assembly.loads) == first_load:
            raise self.error(f"gives {member.name} a support line, and does not add its load to `assembly.loads`")

    def criteria(self, member: Member, context: CheckContext) -> Iterator[Criterion]:
        for criterion in member.criteria(context):
            kind = criterion.kind
            if not any(kind is declared for declared in self.kinds):
                raise self.error(f"makes a check '{kind.id}' that is not among its `checks`")
            if kind.events and criterion.in_pushover and criterion.location is None:
                raise self.error(f"gives its check '{kind.id}' no `location`, which the events of a pushover need")
            lacks_slc = LimitState.SLV in criterion.capacity and LimitState.SLC not in criterion.capacity
            yield _unknown_at_slc(criterion) if self.slc_alone and lacks_slc else criterion


def _unknown_at_slc(criterion: Criterion) -> Criterion:
    """Otherwise the check would drop out of the verdict."""
    calculations = {state: criterion.calculation_at(state) for state in criterion.capacity}
    return replace(
        criterion,
        capacity={**criterion.capacity, LimitState.SLC: math.nan},
        calculation={**calculations, LimitState.SLC: calculations[LimitState.SLV]},
        note=_ONLY_AT_SLV,
    )
