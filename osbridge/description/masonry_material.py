"""Masonry among the `materials` of a model file."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, ValidationInfo, model_validator

from osbridge import units
from osbridge.codes.edition import EDITIONS, NTC08, Edition
from osbridge.codes.masonry_tables import STRENGTHS, Survey
from osbridge.codes.ntc08.materials import CONFIDENCE_FACTOR
from osbridge.codes.ntc18.masonry import UNIT_TENSION_SHARE
from osbridge.codes.rules.masonry import MasonryRules
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, OneOrMore, Quantity
from osbridge.description.tree import KeyPath
from osbridge.mechanics.masonry import Masonry

_Compressive = Annotated[float, Quantity(units.STRESS, 0.2, 40)]
_Shear = Annotated[float, Quantity(units.STRESS, 0.005, 3)]
_NEEDED = ("fm", "tau0", "E", "G", "weight")
_BEYOND_THE_TABLE = 1.2  # on its greatest value: the weakest typology in kg/cm2 lies above that
_GREATEST_SHEAR_SHARE = 0.1  # tau0 over fm; no typology has more than 0.075
_TYPOLOGIES = [name for edition in EDITIONS.values() for name in edition.masonry.tables.typologies]
_CORRECTIONS = [name for edition in EDITIONS.values() for name in edition.masonry.tables.corrections]


class MasonryTests(Entry):
    """Strengths measured on the building, for knowledge level LC3."""

    fm: Annotated[tuple[_Compressive, ...], OneOrMore(repeats=True)] = ()
    """Compressive strengths."""
    tau0: Annotated[tuple[_Shear, ...], OneOrMore(repeats=True)] = ()
    """Shear strengths."""
    fv0: Annotated[tuple[_Shear, ...], OneOrMore(repeats=True)] = ()
    """Cohesions of the bed joints, where the edition's table has that column."""
    kappa: dict[Annotated[str, Choice(STRENGTHS)], Annotated[float, Quantity(units.NUMBER, 0.1, 10)]] = Field(
        default_factory=dict
    )
    """By strength, how many tests the table is worth: 1 if not given, 2 for flat jacks or shear tests on a joint."""

    def measured(self) -> dict[str, tuple[float, ...]]:
        return {key: values for key in STRENGTHS if (values := getattr(self, key))}


class MasonryEntry(Entry):
    """Unreinforced masonry, by typology, by mean values, or both. A value that is given is never corrected."""

    type: Literal["masonry"]
    """`masonry`."""
    typology: Annotated[str, Choice(_TYPOLOGIES)] | None = None
    """A row of the edition's table, read as the building's knowledge level says."""
    corrections: Annotated[tuple[Annotated[str, Choice(_CORRECTIONS)], ...], OneOrMore()] = ()
    """Qualities and repairs that scale the typology's values, from the edition's table."""
    tests: MasonryTests | None = None
    """Measured strengths, which LC3 weighs against the typology's range."""
    fm: _Compressive | None = None
    """Mean compressive strength; the typology's if not given."""
    tau0: _Shear | None = None
    """Mean shear strength in diagonal cracking; the typology's if not given."""
    fv0: _Shear | None = None
    """Mean cohesion of the bed joints; if not given, the typology's where it has one, and otherwise tau0."""
    fv_max: _Shear | None = None
    """The greatest mean shear stress in sliding; if not given the edition's, with fm for fb where that is missing."""
    fh: _Compressive | None = None
    """Mean compressive strength along the bed joints, for spandrels; half of fm if not given."""
    E: Annotated[float, Quantity(units.STRESS, 100, 30_000)] | None = None
    """Uncracked modulus; the typology's if not given."""
    G: Annotated[float, Quantity(units.STRESS, 30, 15_000)] | None = None
    """Uncracked shear modulus; the typology's if not given."""
    weight: Annotated[float, Quantity(units.UNIT_WEIGHT, 3, 30)] | None = None
    """Unit weight; the typology's if not given."""
    texture: Annotated[str, Choice(("irregular", "regular"))] | None = None
    """`regular` cracks in steps along the joints, and needs fv0, fb and `interlocking`; otherwise tau0 governs."""
    interlocking: Annotated[float, Quantity(units.NUMBER, 0.1, 5)] | None = None
    """In a regular texture, the units' height over their least overlap."""
    fb: Annotated[float, Quantity(units.STRESS, 0.5, 200)] | None = None
    """The units' normalised compressive strength, which bounds sliding and stepped cracking; fm if not given."""
    mortar: Annotated[float, Quantity(units.STRESS, 2, 30)] | None = None
    """The mortar's mean compressive strength, where the factor for good_mortar follows from it."""
    hollow_blocks: bool | None = None
    """Whether an existing masonry is of modern hollow blocks, which drift less in shear."""

    def resolve(self, name: str, level: str | None, rules: MasonryRules = NTC08.masonry) -> Masonry:
        tests = self.tests or MasonryTests()
        values = dict[str, float]()
        if self.typology:
            survey = Survey(self.typology, self.corrections, self.mortar, tests.measured(), tests.kappa)
            values = rules.tables.mean_properties(survey, level)
        if level == "LC3" and "fv0" in values and not tests.fv0:
            values["fv0"] /= CONFIDENCE_FACTOR["LC2"]  # Circolare 7/2019 C8.5.4: FC is 1 only for what was tested
        values |= {key: value for key in (*_NEEDED, "fv0") if (value := getattr(self, key))}
        fb = self.fb or values["fm"]
        confidence = CONFIDENCE_FACTOR[level] if level else 1.0
        fm = values["fm"] / confidence
        fh = (self.fh or values["fm"] / 2) / confidence
        tau0 = values["tau0"] / confidence
        fv0 = values.get("fv0", values["tau0"]) / confidence
        cap = (self.fv_max or rules.greatest_shear_stress(fb)) / confidence
        fbt = UNIT_TENSION_SHARE * fb / confidence if self.texture == "regular" else None
        return Masonry(
            name=name,
            compressive=fm,
            horizontal=fh,
            shear=tau0,
            cohesion=fv0,
            greatest_shear=cap,
            modulus=values["E"],
            shear_modulus=values["G"],
            weight=values["weight"],
            unit_tension=fbt,
            interlocking=self.interlocking,
        )

    def knowledge_faults(self, level: str | None) -> Iterator[tuple[KeyPath, str]]:
        """What a building of that knowledge level lacks, to use this material."""
        tabled = [key for key in ("fm", "tau0") if getattr(self, key) is None]
        if tabled and level is None:
            yield ("typology",), "describes existing masonry; give building.knowledge_level, or give fm and tau0"
        elif self.tests and level != "LC3":
            yield ("tests",), "count only at knowledge level LC3; remove them, or give their mean as fm or tau0"
        elif level == "LC3" and (untested := [key for key in tabled if not getattr(self.tests, key, ())]):
            yield (), f"knowledge level LC3 rests on tests; give {' and '.join(untested)}, under `tests` or as means"

    def unusual(self, level: str | None, rules: MasonryRules) -> list[str]:
        """The keys whose values look ten times too great, as they do in kg/cm2."""
        rows = rules.tables.typologies.values()
        material = self.resolve("", level, rules)
        found = []
        for key in ("fm", "tau0", "E", "G"):
            given = max((getattr(self, key) or 0.0, *getattr(self.tests, key, ())))
            if given > max(row[key][1] for row in rows) * _BEYOND_THE_TABLE:
                found.append(key)
        if not found and material.shear > _GREATEST_SHEAR_SHARE * material.compressive:
            found.append("tau0")
        return found

    @model_validator(mode="after")
    def _complete(self, info: ValidationInfo) -> Self:
        if self.typology is None:
            if missing := [key for key in _NEEDED if getattr(self, key) is None]:
                raise ValueError(f"give a `typology`, or also {', '.join(missing)}")
            if self.corrections or self.tests:
                raise ValueError("`corrections` and `tests` work on the values of a `typology`; name one")
        if self.E and self.G and self.G >= self.E:
            raise located_error([(("G",), "is not less than E, and is usually a third of it; are the two swapped?")])
        if (edition := _edition(info)) and (faults := [*self._foreign(edition)] or [*self._faults(edition.masonry)]):
            raise located_error(faults)
        return self

    def _foreign(self, edition: Edition) -> Iterator[tuple[KeyPath, str]]:
        """What belongs to another edition."""
        rules = edition.masonry
        name = edition.name
        given = {key for key, value in self if value} | {f"tests.{key}" for key, value in self.tests or () if value}
        for other in EDITIONS.values():
            for key in sorted((given & other.masonry.own_keys) - rules.own_keys):
                yield tuple(key.split(".")), f"is read only by {other.name}; remove it, or write `code: {other.name}`"
        if self.typology and self.typology not in rules.tables.typologies:
            remedy = f"give {', '.join(_NEEDED)} in its place, or choose among {', '.join(rules.tables.typologies)}"
            yield ("typology",), f"the table of {name} has no {self.typology}; {remedy}"
        elif self.typology:
            admitted = rules.tables.admitted_corrections(self.typology)
            remedy = f"it admits {', '.join(admitted)}" if admitted else "modern masonry takes no correction"
            for index, correction in enumerate(self.corrections):
                if correction not in admitted:
                    message = (
                        f"the Circolare gives no factor for {correction} on {self.typology} under {name}; {remedy}"
                    )
                    yield ("corrections", index), message

    def _faults(self, rules: MasonryRules) -> Iterator[tuple[KeyPath, str]]:
        row = rules.tables.typologies.get(self.typology or "", {})
        tests = self.tests or MasonryTests()
        for key in tests.measured():
            if getattr(self, key):
                yield (key,), "is also under `tests`; keep one"
            elif key not in row:
                yield ("tests", key), f"the table has no {key} for {self.typology}; give the tests' mean as {key}"
        for key in sorted(tests.kappa.keys() - tests.measured().keys()):
            yield ("tests", "kappa", key), f"weighs tests of {key}, and there are none; add them, or remove it"
        if {"good_mortar", "poor_mortar"} <= set(self.corrections):
            yield ("corrections",), "the mortar cannot be both good and poor; keep one"
        factor = rules.tables.corrections["good_mortar"]["factors"].get(self.typology)
        by_strength = "good_mortar" in self.corrections and factor == "mortar"
        if by_strength and not self.mortar:
            yield ("corrections",), "good_mortar on solid brick follows from its strength; give `mortar`, from 2 MPa"
        elif self.mortar and not by_strength:
            yield ("mortar",), "only sets the factor of good_mortar on solid_brick_lime; add that, or remove it"
        needed = {"fv0": self.fv0 or "fv0" in row, "fb": self.fb, "interlocking": self.interlocking}
        if self.texture == "regular" and (missing := [key for key, value in needed.items() if not value]):
            yield (
                ("texture",),
                f"a regular texture cracks along its joints or through its units; give {', '.join(missing)}",
            )
        elif self.interlocking and self.texture != "regular":
            yield ("interlocking",), "describes a regular texture; write `texture: regular`, or remove it"


def _edition(info: ValidationInfo) -> Edition | None:
    """That of the model being read; None if its `code` is wrong, which is a fault of its own."""
    return EDITIONS.get(str((info.context or {}).get("code", NTC08.name)).replace(" ", "").upper())
