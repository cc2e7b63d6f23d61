"""The whole model."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, Self, get_args

from pydantic import Field, PrivateAttr, ValidationInfo, create_model, field_validator, model_validator

from osbridge.codes.edition import EDITIONS, Edition
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.materials import CONFIDENCE_FACTOR
from osbridge.description.analyses import Analyses, Static
from osbridge.description.building import Building
from osbridge.description.capacity_curve import CapacityCurve
from osbridge.description.compose import FormatVersion
from osbridge.description.design import Design
from osbridge.description.entry import Entry, located_error
from osbridge.description.families import installed_families
from osbridge.description.fields import Choice, OneOrMore
from osbridge.description.masonry_material import MasonryEntry
from osbridge.description.materials import Material, MaterialLibrary
from osbridge.description.sections import Section
from osbridge.description.settings import Checks, Solver
from osbridge.description.site import Site
from osbridge.description.specimen import Specimen
from osbridge.description.tree import KeyPath, Origin, YamlNode
from osbridge.errors import Problem, suggest
from osbridge.seismic.hazard import Action

SUBJECTS = ("building", "specimen", "capacity_curve")
MAX_JOINTS = 20_000


def _joint_count(building: Building) -> int:
    return len(building.grid.x) * len(building.grid.y) * sum(storey.repeat for storey in building.storeys)


@dataclass(frozen=True)
class ModelSource:
    """What a model was read from. It plays no part in comparing models."""

    tree: YamlNode = field(compare=False)


class Setting(Entry):
    """The part of a model that gives its earthquakes. A library file may hold nothing else."""

    osbridge: FormatVersion
    """The format of the file: write `osbridge: 1`."""
    name: str | None = None
    """The title of the report; the file's name if not given."""
    code: Annotated[str, Choice(EDITIONS)] = "NTC08"
    """The code edition."""
    site: Site | None = None
    """Soil and hazard."""

    @property
    def edition(self) -> Edition:
        return EDITIONS[self.code]

    def actions(self) -> dict[LimitState, Action]:
        return self.site.actions() if self.site else {}


class Model(Setting):
    """An osbridge model: a building, a specimen or a capacity curve, and what to do with it."""

    materials: dict[str, Material] = Field(default_factory=dict)
    """Materials by name."""
    sections: dict[str, Section] = Field(default_factory=dict)
    """Sections by name."""
    building: Building | None = None
    """Storeys and members on a grid."""
    specimen: Specimen | None = None
    """One member under a displacement protocol."""
    capacity_curve: CapacityCurve | None = None
    """A pushover curve from another program."""
    design: Design = Field(default_factory=Design)
    """Design methods, for a building."""
    analyses: Analyses = Field(default_factory=Analyses)
    """Analyses, for a building."""
    checks: Checks = Field(default_factory=Checks)
    """Options of the code checks."""
    solver: Solver = Field(default_factory=Solver)
    """Numerical settings of the analyses."""
    sweep: dict[str, Annotated[tuple[Any, ...], OneOrMore()]] = Field(default_factory=dict)
    """Dotted paths, each with a list of values; every combination is analysed."""

    _source: ModelSource = PrivateAttr(ModelSource(YamlNode({}, Origin())))

    @staticmethod
    def from_tree(tree: YamlNode) -> "Model":
        data = tree.data()
        model = model_class().model_validate(data, context=data)
        model._source = ModelSource(tree)
        return model

    @property
    def tree(self) -> YamlNode:
        """The input as written, with its includes merged."""
        return self._source.tree

    @property
    def stem(self) -> str:
        """The file's name without its extension."""
        return getattr(self.tree.origin.file, "stem", "model")

    @property
    def title(self) -> str:
        return self.name or self.stem

    @property
    def library(self) -> MaterialLibrary:
        level = self.building.knowledge_level if self.building else None
        return MaterialLibrary(
            self.materials,
            CONFIDENCE_FACTOR[level] if level else 1.0,
            self.building is None or self.building.detailed,
            self.edition,
            existing=level is not None,
        )

    @property
    def is_masonry(self) -> bool:
        """Whether its capacity curves are verified by the rules for masonry."""
        if self.capacity_curve:
            return self.capacity_curve.system == "masonry"
        return bool(self.building and self.building.masonry_walls)

    def tasks(self) -> list[str]:
        """The keys of `design` and `analyses` that are asked for."""
        given = [name for group in (self.design, self.analyses) for name, options in group if options is not None]
        return [name for name in given if name != "static" or self.static_options.enabled]

    @property
    def static_options(self) -> Static:
        """Those of the check under gravity, asked for or not."""
        return self.analyses.static or Static()

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A fault found after validation, placed in the file."""
        return self.tree.problem(path, message)

    @field_validator("analyses")
    @classmethod
    def _with_masonry_defaults(cls, analyses: Analyses, info: ValidationInfo) -> Analyses:
        if analyses.pushover and (building := info.data.get("building")) and building.masonry_walls:
            return analyses.model_copy(update={"pushover": analyses.pushover.for_masonry()})
        return analyses

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if faults := [*self._faults(), *(self._masonry_faults(self.building) if self.building else ())]:
            raise located_error(faults)
        return self

    def _masonry_faults(self, building: Building) -> Iterator[tuple[KeyPath, str]]:
        walls = {wall.name: wall for wall in building.masonry_walls}
        used = {name for wall in walls.values() for name in wall.material}
        used |= {panel.material for wall in walls.values() for panel in wall.panels.values() if panel.material}
        for name, entry in self.materials.items():
            if name in used and isinstance(entry, MasonryEntry):
                for path, text in entry.knowledge_faults(building.knowledge_level):
                    yield ("materials", name, *path), text
        for index, mechanism in enumerate(self.analyses.local_mechanisms or ()):
            if mechanism.wall not in walls:
                message = f"there is no masonry wall '{mechanism.wall}'; {suggest(mechanism.wall, walls)}"
                yield ("analyses", "local_mechanisms", index, "wall"), message

    def _faults(self) -> Iterator[tuple[KeyPath, str]]:
        subjects = [key for key in SUBJECTS if getattr(self, key)]
        if len(subjects) != 1:
            yield subjects[1:2], "a model has exactly one of `building`, `specimen` and `capacity_curve`"
        elif self.tasks() and not self.building:
            yield (
                ("analyses", "design"),
                f"`design` and `analyses` are for a building; remove them from this {subjects[0]}",
            )
        if (building := self.building) and (joints := _joint_count(building)) > MAX_JOINTS:
            message = (
                f"has {joints} points over all storeys, and the limit is {MAX_JOINTS}; remove the lines "
                "that no member uses"
            )
            yield ("building", "grid"), message
        if self.checks.intervention and self.building and not self.building.knowledge_level:
            yield ("checks", "intervention"), "is work on an existing building; give building.knowledge_level"
        if "static" in self.tasks() and self.building and not self.building.gives_loads:
            yield (
                ("analyses", "static"),
                "needs to know G1, G2 and Q; give the storeys' `loads` in place of their `mass`",
            )
        ddbd = self.design.ddbd
        histories = self.analyses.time_history
        wanted: list[tuple[KeyPath, LimitState]] = []
        if ddbd and not ddbd.corner:
            wanted += [(("design", "ddbd", "limit_state"), state) for state in ddbd.limit_states]
        if self.design.force_based:
            wanted.append((("design", "force_based"), LimitState.SLV))
        if self.analyses.response_spectrum:
            wanted.append(
                (("analyses", "response_spectrum", "limit_state"), self.analyses.response_spectrum.limit_state)
            )
        if self.analyses.local_mechanisms:
            wanted.append((("analyses", "local_mechanisms"), LimitState.SLV))
        if histories:
            wanted += [(("analyses", "time_history", "limit_state"), state) for state in histories.limit_state]
        for name, scaled in (("ida", self.analyses.ida), ("stripes", self.analyses.stripes)):
            if scaled and scaled.needs_spectrum:
                wanted.append((("analyses", name, "limit_state"), scaled.limit_state))
        if self.site is None:
            if wanted or self.capacity_curve or self.analyses.pushover or self.analyses.local_mechanisms:
                yield (), "the seismic demand needs a `site`, with its soil and hazard; add one"
            return
        for path, state in wanted:
            if state not in self.actions():
                yield path, f"the site has no hazard for {state}; add it to site.hazard, or choose another limit state"


@cache
def model_class() -> type[Model]:
    """`Model`, whose building also takes the keys of the installed families."""
    entries = {installed.family.key: installed.family.entry for installed in installed_families()}
    if not entries:
        return Model
    keys: dict[str, Any] = {
        key: (tuple[entry, ...], Field((), description=entry.__doc__))  # type: ignore[valid-type]
        for key, entry in entries.items()
    }
    building = create_model("ExtendedBuilding", __base__=Building, __doc__=Building.__doc__, **keys)
    described = Field(None, description=Model.model_fields["building"].description)
    return create_model("ExtendedModel", __base__=Model, __doc__=Model.__doc__, building=(building | None, described))


def __getattr__(name: str) -> type:
    # Where `pickle` looks for the two classes that `model_class` makes.
    if name == "ExtendedModel":
        return model_class()
    if name == "ExtendedBuilding":
        building: type = get_args(model_class().model_fields["building"].annotation)[0]
        return building
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
