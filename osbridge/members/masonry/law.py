"""A masonry material with the rules by which its panels fail."""

from collections.abc import Iterator
from typing import NamedTuple

from osbridge.codes.ntc08.masonry import Drifts
from osbridge.codes.rules.masonry import MasonryRules
from osbridge.description.masonry import PanelOptions
from osbridge.description.masonry_material import MasonryEntry
from osbridge.description.model import Model
from osbridge.mechanics.masonry import Masonry
from osbridge.text import Text

OPEN_STIFFNESS = 0.02  # of a pier's axial stiffness, kept in tension; with half of this, iterations stall on uplift
_CRITERIA = {
    "diagonal": Text("diagonal cracking"),
    "sliding": Text("sliding"),
    "both": Text("diagonal cracking and sliding"),
}


class PanelLaw(NamedTuple):
    material: Masonry
    shear_criterion: str
    drifts: Drifts
    drift_measure: str
    spandrels_crack: bool
    """Whether their shear strength follows the piers' criterion."""
    rules: MasonryRules

    @classmethod
    def of(cls, model: Model, options: PanelOptions, name: str) -> "PanelLaw":
        entry = model.materials[name]
        level = model.building.knowledge_level if model.building else None
        assert isinstance(entry, MasonryEntry)
        rules = model.edition.masonry
        existing = bool(level or model.specimen)
        given = options.drift_limits
        slides = entry.fv0 and not level and entry.texture != "regular"
        drifts = rules.ultimate_drifts(existing, bool(entry.hollow_blocks))
        if given.flexure:
            drifts = Drifts(drifts.shear, given.flexure, given.flexure)
        return cls(
            material=entry.resolve(name, level, rules),
            shear_criterion=options.shear_criterion or ("sliding" if slides else "diagonal"),
            drifts=drifts._replace(shear=given.shear or drifts.shear),
            drift_measure=options.drift_measure,
            spandrels_crack=existing and rules.spandrels_crack_diagonally,
            rules=rules,
        )

    def pier_assumptions(self) -> Iterator[str]:
        name = self.material.name
        drifts = self.drifts
        yield (
            Text(
                "Piers of {name} are elastic-perfectly plastic. Their strengths in flexure and in {criteria} follow "
                "the axial force of the last step. Past a drift of {shear:.2%} in shear or {flexure:.2%} in flexure "
                "a panel keeps only its axial stiffness. In tension a pier has {open_stiffness:.0%} of that, and is "
                "checked against ft A.",
                name=name,
                criteria=_CRITERIA[self.shear_criterion],
                shear=drifts.shear,
                flexure=drifts.flexure,
                open_stiffness=OPEN_STIFFNESS,
            )
        )
        if drifts.unloaded:
            yield Text(
                "In flexure a pier's ultimate drift is also at most {unloaded:.2%} times 1 − σ0/fd.",
                unloaded=drifts.unloaded,
            )
        if self.material.interlocking and self.shear_criterion != "sliding":
            yield Text(
                "Masonry {name} has a regular texture, and cracks in steps along its joints or through its units.",
                name=name,
            )
        if self.shear_criterion != "diagonal":
            yield Text(
                "In sliding, the mean shear stress on {name} is at most {greatest_shear:.3g} MPa.",
                name=name,
                greatest_shear=self.material.greatest_shear,
            )

    def spandrel_assumptions(self) -> Iterator[str]:
        yield (
            Text(
                "Spandrels beside a tie or ring beam have the strengths of {clause}, which presume a sound lintel. "
                "The floor takes their axial force; a ring beam's own bending and a tie's pretension are left out.",
                clause=self.rules.clauses["spandrel"],
            )
        )
        if self.spandrels_crack:
            clause = self.rules.clauses["spandrel_cracking"]
            yield (
                Text(
                    "In shear a spandrel follows the piers' criterion with no axial force ({clause}). It fails at a "
                    "drift of {shear:.2%} in shear or {spandrel_flexure:.2%} in flexure. The strength that a lintel "
                    "leaves after that, and that of interlocking, are left out.",
                    clause=clause,
                    shear=self.drifts.shear,
                    spandrel_flexure=self.drifts.spandrel_flexure,
                )
            )
