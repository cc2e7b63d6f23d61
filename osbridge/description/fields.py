"""The kinds of value that a model file holds: quantities with units, choices, lists and paths."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, TypeAlias, get_args

from pydantic import (
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from osbridge import units
from osbridge.codes.limit_states import LimitState
from osbridge.description.compose import resolve_path
from osbridge.description.entry import located_error, shown, without_tags
from osbridge.description.tree import comma_fault
from osbridge.errors import suggest


class Parsed:
    """An annotation that turns what was typed into the field's value, and says so in the JSON Schema."""

    def parse(self, value: object) -> Any:
        raise NotImplementedError

    def json_schema(self) -> JsonSchemaValue:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, _source: Any, _handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.parse)

    def __get_pydantic_json_schema__(self, _schema: CoreSchema, _handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return self.json_schema()


@dataclass(frozen=True, eq=False)
class Quantity(Parsed):
    """A number with an optional unit, within the bounds that real structures have."""

    dimension: units.Dimension
    least: float
    most: float

    def parse(self, value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, str | int | float) or value == "":
            raise ValueError(f"should be {self.dimension.noun}, not {shown(value)}")
        if split := getattr(value, "split_from", ""):
            raise ValueError(comma_fault(split))
        number = self.dimension.parse(str(value))
        if self.least <= number <= self.most:
            return number
        unit = f" {self.dimension.unit}".rstrip()
        message = f"{number:g}{unit} is outside the plausible range, {self.least:g} to {self.most:g}{unit}"
        bare = str(value).strip()[-1].isdigit() and " " not in str(value).strip()
        likely = [name for name, size in self.dimension.factors.items() if self.least <= number * size <= self.most]
        likely.sort(key=lambda name: name != "mm")
        if bare and number and likely:
            raise ValueError(f"{message}; did you mean " + " or ".join(f"'{number:g} {u}'" for u in likely[:2]) + "?")
        raise ValueError(f"{message}; check the value and its unit")

    def json_schema(self) -> JsonSchemaValue:
        number = {"type": "number", "minimum": self.least, "maximum": self.most}
        return {"anyOf": [number, {"type": "string", "pattern": r"^\s*[-+.,\d]"}], "x-unit": self.dimension.unit}


def quantity_of(annotation: Any) -> Quantity | None:
    """The first that a field's annotation holds, however deep."""
    if isinstance(annotation, Quantity):
        return annotation
    return next(filter(None, map(quantity_of, get_args(annotation))), None)


class Choice(Parsed):
    """One of a few names, in any letter case."""

    def __init__(self, options: Iterable[str]) -> None:
        self._options = {option.lower(): option for option in options}

    def parse(self, value: object) -> str:
        key = str(value).replace(" ", "").lower()
        if key not in self._options:
            raise ValueError(f"{shown(value)} is not allowed here; {suggest(str(value), self._options.values())}")
        return self._options[key]

    def json_schema(self) -> JsonSchemaValue:
        return {"enum": [str(option) for option in self._options.values()]}


class OneOrMore:
    """An annotation for a tuple: a single value stands for a list of one, and an empty list is refused."""

    def __init__(self, *, repeats: bool = False) -> None:
        self._repeats = repeats

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_wrap_validator_function(self._validate, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        many = handler(schema["schema"])
        return {"anyOf": [many["items"], many]}

    def _validate(self, value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> tuple[object, ...]:
        items: tuple[object, ...] = validate(value if isinstance(value, list | tuple) else [value])
        if not items:
            raise ValueError("is empty; give at least one item")
        again = [] if self._repeats else [index for index, item in enumerate(items) if item in items[:index]]
        if again:
            raise located_error(((index,), "repeats an earlier item; keep one") for index in again)
        return items


class OneForAll:
    """An annotation for an entry: a single value stands for the same value under each of `keys`."""

    def __init__(self, *keys: str) -> None:
        self._keys = keys

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self._spread, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"anyOf": [{"type": ["string", "number"]}, handler(schema)]}

    def _spread(self, value: object) -> object:
        return value if isinstance(value, dict) else dict.fromkeys(self._keys, value)


class _FilePath(Parsed):
    def parse(self, value: object) -> Path:
        if not isinstance(value, str) or not value:
            raise ValueError(f"should be a path, not {shown(value)}")
        path = resolve_path(value, getattr(value, "folder", Path()))
        if not path.exists():
            raise ValueError(f"there is no {path}; paths are relative to the file that holds them")
        return path.resolve()

    def json_schema(self) -> JsonSchemaValue:
        return {"type": "string"}


def _by_type(data: object, handler: ValidatorFunctionWrapHandler) -> object:
    typed = {**data, "type": str(data["type"]).lower()} if isinstance(data, dict) and "type" in data else data
    try:
        return handler(typed)
    except ValidationError as error:
        raise without_tags(error) from None


ANY_CASE_TYPE = WrapValidator(_by_type)

ExistingPath: TypeAlias = Annotated[Path, _FilePath()]
LimitStateName: TypeAlias = Annotated[LimitState, Choice(LimitState)]
Axis: TypeAlias = Annotated[str, Choice("xy")]
Coordinate: TypeAlias = Annotated[float, Quantity(units.LENGTH, -500, 500)]
Displacement: TypeAlias = Annotated[float, Quantity(units.LENGTH, -3, 3)]
AxialLoad: TypeAlias = Annotated[float, Quantity(units.FORCE, 0, 1e7)]
Mass: TypeAlias = Annotated[float, Quantity(units.MASS, 0.01, 50_000)]
Period: TypeAlias = Annotated[float, Quantity(units.TIME, 0.01, 20)]
Drift: TypeAlias = Annotated[float, Quantity(units.RATIO, 0.0005, 0.2)]
Eccentricity: TypeAlias = Annotated[float, Quantity(units.RATIO, -0.3, 0.3)]
