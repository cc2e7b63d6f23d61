"""A frame member known by its elastic properties alone."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from osbridge.codes.limit_states import ULTIMATE
from osbridge.description.sections.elastic import ElasticSectionEntry
from osbridge.members.frame.check_kinds import UNKNOWN_BENDING
from osbridge.members.frame.member import CrossSection, FrameMember
from osbridge.members.frame.static_forces import StaticForces
from osbridge.structure.common_checks import STATIC_BENDING
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

_TORSION_SHARE = 1e-3  # of the lesser inertia: as little as an open section has


@dataclass(frozen=True, eq=False)
class ElasticSection(CrossSection):
    name: str
    entry: ElasticSectionEntry

    @property
    def size(self) -> tuple[float, float]:
        return math.sqrt(self.entry.area), math.sqrt(self.entry.area)

    @property
    def weight(self) -> float:
        return 0.0

    def elastic(self, idealisation: Idealisation) -> ElasticProperties:
        modulus = self.entry.E * KPA_PER_MPA
        inertias = (self.entry.inertia, self.entry.inertia_across or self.entry.inertia)
        return ElasticProperties(
            modulus,
            self.entry.area,
            inertias=inertias,
            shear_modulus=modulus / 2.6,
            torsion_constant=_TORSION_SHARE * min(inertias),
        )

    @property
    def _unknown_strength(self) -> Text:
        return Text("section {section} is elastic, so its strength is not known", section=self.name)

    def criteria(self, member: FrameMember, context: CheckContext) -> Iterator[Criterion]:
        moment = np.abs(context.history[member.forces][:, 1:5]).max(axis=1)
        unknown = dict.fromkeys(ULTIMATE, np.nan)
        yield Criterion(
            UNKNOWN_BENDING,
            subject=member.name,
            demand=moment,
            capacity=unknown,
            clause=context.settings.edition.clauses["coverage"],
            note=self._unknown_strength,
        )

    def static_criteria(self, member: FrameMember, run: StaticRun) -> Iterator[StaticCriterion]:
        forces = StaticForces(member, run)
        yield forces.criterion(
            STATIC_BENDING,
            demand=abs(forces.basic[:, 1:5]).max(axis=1),
            capacity=math.nan,
            clause=run.settings.edition.clauses["static_combination"],
            note=self._unknown_strength,
        )

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "Section {name} stays elastic and uncracked, with no shear deformation, no weight and little torsion.",
                name=self.name,
            )
        )
