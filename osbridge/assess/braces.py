"""What can be said of braces without an analysis, and their laws from a rig."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.checks import Check
from osbridge.assess.demands import Demands, rows_until
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import joined_notes
from osbridge.codes.limit_states import LimitState
from osbridge.design.storey_isolation.bracing import BraceLaw
from osbridge.members.brace.check_kinds import CRESCENT_BUCKLING
from osbridge.members.brace.member import Brace
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure
from osbridge.text import Text


def alike(braces: Iterable[Brace]) -> list[list[Brace]]:
    """Grouped by entry and length."""
    groups = defaultdict(list)
    for brace in braces:
        groups[brace.kind, round(brace.chord.length, 6)].append(brace)
    return list(groups.values())


def brace_checks(braces: Sequence[Brace], state: LimitState | None) -> list[Check]:
    """One of each kind for all the braces that are alike."""
    checks = []
    for first, *others in alike(braces):
        for requirement in first.kind.requirements(first.chord.length):
            notes: list[str] = (
                [Text.plural("and {count} like it", "and {count} like it", count=len(others))] if others else []
            )
            if requirement.demand > requirement.capacity:
                notes.append(requirement.remedy)
            checks.append(
                Check(
                    requirement.kind,
                    analysis="closed_form",
                    subject=first.name,
                    limit_state=state,
                    clause=requirement.clause,
                    demand=requirement.demand,
                    capacity=requirement.capacity,
                    note=joined_notes(*notes),
                    part=requirement.part,
                    calculation=requirement.calculation,
                )
            )
    return checks


def record_braces(braces: Sequence[Brace], state: LimitState | None, findings: Findings) -> None:
    findings.checks += brace_checks(braces, state)
    findings.warnings += _unpaired(braces)
    tabulate_braces(braces, findings)


def tabulate_braces(braces: Sequence[Brace], findings: Findings) -> None:
    """Along their chords."""
    rows = []
    yields = []
    for first, *others in alike(braces):
        kind = first.kind
        length = first.chord.length
        rows.append(
            {
                "section": kind.name,
                "profile": kind.bar.profile.name if kind.bar else "",
                "length": length,
                "stiffness": kind.working_stiffness(length),
                "resistance": kind.resistance(length),
                "count": 1 + len(others),
            }
        )
        if forces := kind.second_order_yields(length):
            yields.append({"section": kind.name, "length": length, **forces})
    findings.add_rows("braces", rows)
    findings.add_rows("brace_first_yield", yields)


def _unpaired(braces: Sequence[Brace]) -> Iterator[str]:
    leaning: dict[object, tuple[list[Brace], list[Brace]]] = defaultdict(lambda: ([], []))
    for brace in braces:
        if not brace.kind.symmetric:
            x, y = (round(part, 6) for part in brace.chord.direction)
            looks = round(brace.stiffness), round(brace.kind.resistance(brace.chord.length))
            leaning[brace.level, max((x, y), (-x, -y)), looks][(x, y) > (-x, -y)].append(brace)
    for ways in leaning.values():
        fewer, more = sorted(ways, key=len)
        if len(more) > len(fewer):
            yield Text.plural(
                "Unpaired brace: of those like {brace}, {count} leans one way and {opposite} the other. "
                "They are weaker in compression, so the storey will drift to one side. Mirror them in pairs.",
                "Unpaired brace: of those like {brace}, {count} lean one way and {opposite} the other. "
                "They are weaker in compression, so the storey will drift to one side. Mirror them in pairs.",
                count=len(more),
                opposite=len(fewer),
                brace=more[-1].name,
            )


def brace_law(pair: Structure, history: History, *, to_failure: bool = True) -> BraceLaw:
    """From a rig that lengthens one brace and shortens another, each up to its first failure at SLC."""
    halves = []
    for brace in pair.members_of(Brace):
        # A crescent's stability is a check of its own, and would hide the rest of its curve.
        criteria = (
            criterion for criterion in brace.kind.criteria(brace, history) if criterion.kind != CRESCENT_BUCKLING
        )
        steps = np.transpose(brace.response(history))
        failure = Demands.at(LimitState.SLC, criteria).crossings.min(initial=len(steps) - 1)
        halves.append(rows_until(steps, failure) if to_failure else steps)
    extensions, tensions = np.vstack([halves[1][::-1], halves[0]]).T
    return BraceLaw(extensions, tensions)


def record_brace_specimen(structure: Structure, head: Array, history: History, findings: Findings) -> dict[str, Any]:
    """Their table, and what they add to the specimen's summary."""
    braces = structure.members_of(Brace)
    if not braces:
        return {}
    first = braces[0]
    sways = np.linspace(head.min(), head.max(), 201)
    laws = [brace.kind.closed_form(brace.chord.length, brace.chord.share(0) * sways) for brace in braces]
    if all(law is not None for law in laws):
        force = sum(brace.chord.share(0) * law for brace, law in zip(braces, laws, strict=True) if law is not None)
        findings.add_columns("specimen_closed_form", displacement=sways, force=force)
    tabulate_braces(braces, findings)
    for check in brace_checks(braces, None):
        if check.status == "fail":
            findings.warnings.append(
                Text(
                    "The brace fails its check of {kind} ({clause}) by a ratio of {ratio:.2f}. Its plane model "
                    "cannot show that.",
                    kind=check.kind.title,
                    clause=check.clause,
                    ratio=check.ratio,
                )
            )
    damages = [damage for brace in braces if (damage := brace.fatigue_damage(history)) is not None]
    strain = max(
        np.abs(strains).max() for brace in braces if (strains := brace.kind.strains(brace, history)) is not None
    )
    if max(damages, default=0.0) >= 1:
        findings.warnings.append(
            Text(
                "The fatigue damage is {damage:.2f}: the brace would break, which its model does not.",
                damage=max(damages),
            )
        )
    if strain > first.kind.steel.ultimate_strain:
        findings.warnings.append(
            Text(
                "The strain reaches {strain:.1%}, past the steel's limit of {ultimate_strain:.1%}.",
                strain=strain,
                ultimate_strain=first.kind.steel.ultimate_strain,
            )
        )
    return {"peak_strain": strain, "fatigue_damage": max(damages, default=np.nan)}
