"""The search for the lightest braces that pass the checks of storey isolation."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from osbridge.assess.braces import brace_checks
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.storey_isolation.checks import AsBuilt, objective_curves, target_checks
from osbridge.description.braces import CrescentEntry, StraightEntry
from osbridge.description.completion import COMPLETED_MODEL, Size, sized_entries, with_sizes
from osbridge.description.model import Model
from osbridge.description.sections.steel import named_steel
from osbridge.description.steel_profiles import rolled_profiles
from osbridge.design.storey_isolation.bracing import Bracing
from osbridge.design.storey_isolation.superstructure import truss_period
from osbridge.errors import AnalysisError, InputError
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import Profile
from osbridge.members.brace.crescent import CrescentKind
from osbridge.members.brace.member import Brace, BraceKind
from osbridge.members.brace.placement import brace_places
from osbridge.members.brace.straight import ElasticKind
from osbridge.members.build import build_structure
from osbridge.sizing.analyst import Analyst
from osbridge.structure.layout import Layout
from osbridge.text import Text

RISE_RATIOS = tuple(hundredths / 100 for hundredths in range(7, 16))
_MOST_PASSES = 4


def size_braces(model: Model, analyst: Analyst) -> Model:
    """Braces add to the mass for which they are sized, so the search is repeated until it settles."""
    search = _Search(model, analyst)
    sizes: dict[int, Size] = {}
    for _ in range(_MOST_PASSES):
        found = search.sizes(with_sizes(model, sizes))
        if found == sizes or not search.layout.building.self_weight:
            break
        sizes = found
    return with_sizes(model, found)


class _Search:
    """All the crescents that have no section get one profile and rise, and all such diagonals one profile."""

    def __init__(self, model: Model, analyst: Analyst) -> None:
        self.model = model
        self.layout = Layout.of(model)
        self._analyst = analyst
        entries = list(enumerate(self.layout.building.braces))
        self.crescents = {index: entry for index, entry in entries if isinstance(entry, CrescentEntry) and entry.steel}
        self.diagonals = {index: entry for index, entry in entries if isinstance(entry, StraightEntry) and entry.steel}

    def sizes(self, so_far: Model) -> dict[int, Size]:
        self.structure = build_structure(so_far)
        self.objectives = objective_curves(self.model, self.structure)
        to_size = self.crescents | self.diagonals
        given = [brace for brace in self.structure.members_of(Brace) if brace.source[-1] not in to_size]
        size, built = self._crescent_size(given)
        sizes = dict.fromkeys(self.crescents, size)
        if self.diagonals:
            sizes |= dict.fromkeys(self.diagonals, self._diagonal_size(given, built))
        return sizes

    @cached_property
    def _unsized(self) -> list[tuple[int, Brace]]:
        """With a stand-in for their kind."""
        stand_in = ElasticKind("", self._bar("S355", rolled_profiles("UPN")[0]))
        return [(index, Brace(name, (), stand_in, chord)) for index, name, chord in brace_places(self.layout)]

    def _placed(self, kinds: Mapping[int, BraceKind]) -> list[Brace]:
        return [replace(brace, kind=kinds[index]) for index, brace in self._unsized if index in kinds]

    def _bar(self, steel: str | None, profile: Profile) -> SteelBar:
        assert steel is not None
        return SteelBar(profile, named_steel(self.model.library, steel, profile.thickness))

    def _crescent_trials(self) -> Iterator[tuple[Size, list[Brace]]]:
        """No braces at all, then the lightest first."""
        yield Size(None), []
        if not self.crescents:
            return
        rise_is_free = any(entry.rise_ratio is None for entry in self.crescents.values())
        ratios = RISE_RATIOS if rise_is_free else (None,)
        trials = []
        for profile in rolled_profiles("IPE", "HE"):
            for ratio in ratios:
                kinds = {
                    index: CrescentKind(
                        "",
                        self._bar(entry.steel, profile),
                        entry.model_copy(update={"rise_ratio": entry.rise_ratio or ratio}),
                    )
                    for index, entry in self.crescents.items()
                }
                trials.append((Size(profile.name, ratio), self._placed(kinds)))
        yield from sorted(trials, key=lambda trial: sum(brace.weight for brace in trial[1]))

    def _crescent_size(self, given: Sequence[Brace]) -> tuple[Size, list[AsBuilt]]:
        """The closed forms screen each trial; only those that pass are pushed by the engine."""
        shortfalls: Counter[str] = Counter()
        for size, braces in self._crescent_trials():
            bracings = [
                Bracing.of(objective.storey, axis, [*given, *braces]) for axis, objective in enumerate(self.objectives)
            ]
            by_axis = list(zip(self.objectives, bracings, strict=True))
            failed = _failed(check for objective, bracing in by_axis for check in target_checks(objective, bracing))
            if not failed and braces:
                failed = _failed(brace_checks(braces, None))
                if not all(brace.kind.fits(brace.chord) for brace in braces if isinstance(brace.kind, CrescentKind)):
                    failed.add("fit in the bay")
            if not failed or not self.crescents:
                laws = self._analyst.brace_laws(self.model, [*given, *braces])
                if laws is None:
                    raise AnalysisError(f"the push of a brace for sizing ({size.profile or 'as given'}) did not finish")
                built = [AsBuilt(objective, bracing, laws) for objective, bracing in by_axis]
                failed = _failed(check for storey in built for check in storey.checks())
                if not failed or not self.crescents:
                    return size, built
            shortfalls.update(failed)
        causes = ", ".join(f"{kind} ({count})" for kind, count in shortfalls.most_common())
        message = (
            f"no IPE or HE profile passes; the trials fail on {causes}. Change the number of braces, restrain their "
            "knees with `knee_restraint: true`, or use more slender columns"
        )
        raise InputError(self.layout.problem(("braces", min(self.crescents)), message))

    def _diagonal_size(self, given: Sequence[Brace], built: Sequence[AsBuilt]) -> Size:
        least = self.objectives[0].options.isolation_ratio
        ratio = 0.0
        for profile in rolled_profiles("UPN", "HE"):
            kinds = {
                index: ElasticKind("", self._bar(entry.steel, profile), entry.slackens)
                for index, entry in self.diagonals.items()
            }
            braces = [*(brace for brace in given if brace.level > 1), *self._placed(kinds)]
            ratio = min(
                storey.bracing.period / truss_period(self.structure, braces, axis) for axis, storey in enumerate(built)
            )
            checks = (check for storey in built for check in storey.upper_checks(self.structure, braces))
            if ratio >= least and not _failed(checks):
                return Size(profile.name)
        shortfall = (
            f"reaches an isolation ratio of only {ratio:.2f}, as the columns stretch"
            if ratio < least
            else "is too weak"
        )
        message = f"even the heaviest profile {shortfall}; brace more bays, along both axes and in every upper storey"
        raise InputError(self.layout.problem(("braces", min(self.diagonals)), message))


def _failed(checks: Iterable[Check]) -> set[str]:
    return {check.kind.title for check in checks if check.status != "pass"}


def record_sizes(model: Model, findings: Findings) -> None:
    assert model.building is not None
    entries = {index: model.building.braces[index] for index in sized_entries(model)}
    if not entries:
        return
    findings.add_rows(
        "sizing",
        (
            {
                "entry": index,
                "type": entry.type,
                "profile": getattr(model.sections.get(entry.section or ""), "profile", Text("none needed")),
                "rise_ratio": getattr(entry, "rise_ratio", None) or math.nan,
            }
            for index, entry in entries.items()
        ),
    )
    findings.assumptions.append(
        Text(
            "Braces with no section were sized, and are in {file}: the lightest IPE or HE crescents, with a rise ratio "
            "from {least:g} to {greatest:g}, and the lightest UPN or HE diagonals, that pass the closed forms and the "
            "capacity curve. The other analyses check them, and do not change them.",
            file=COMPLETED_MODEL,
            least=RISE_RATIOS[0],
            greatest=RISE_RATIOS[-1],
        )
    )
