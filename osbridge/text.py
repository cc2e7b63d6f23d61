"""A sentence that is marked where it is written, so that a report can give it whole in another language."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from string import Formatter
from typing import Any, NamedTuple, Self, SupportsIndex

CAPITAL = "c"
"""`{kind!c}` gives its value a capital."""
FORMULA = "f"
"""`{loads!f}` marks a plain string as symbols and numbers, which get the language's decimal mark."""


class Text(str):
    """An English sentence or phrase that keeps its template and values. Anywhere else it is the English string.

        Text("{kind!c} of wall {wall}: the index is {index:.2f}.", kind=mechanism.title, wall=wall.name, index=index)

    A `Text` among the values is translated, a plain string stays as the user typed it, and a number gets the
    language's decimal mark. The template must be written out in the call, where it is found for the catalogues. Adding
    or formatting strings gives a plain string, so build longer text from templates or with `joined`.
    """

    template: str
    values: Mapping[str, Any]
    plural_template: str | None
    """For a `count` other than 1."""
    context: str | None
    """What tells it from another phrase with the same English."""

    def __new__(cls, template: str, /, **values: Any) -> Self:
        return cls.restored(template, values)

    @classmethod
    def plural(cls, singular: str, plural: str, /, *, count: int, **values: Any) -> Self:
        """A sentence whose form follows `count`."""
        return cls.restored(singular, {"count": count, **values}, plural)

    @classmethod
    def in_context(cls, context: str, template: str, /, **values: Any) -> Self:
        """For English that has several translations: `top` of a wall, and `top` of a beam's section."""
        return cls.restored(template, values, context=context)

    @classmethod
    def joined(cls, parts: Iterable[object], separator: str = ", ") -> Self:
        """A list, or with a space as the separator, sentences one after another. Each part is translated on its own."""
        values = {f"part{number}": part for number, part in enumerate(parts)}
        return cls.restored(separator.join(f"{{{name}}}" for name in values), values)

    @classmethod
    def capitalised(cls, phrase: str) -> Self:
        """With a capital, in each language."""
        return cls.restored("{phrase!c}", {"phrase": phrase})

    @classmethod
    def formula(cls, symbols: str) -> Self:
        """Symbols and numbers, such as `1.3 G1 + 1.5 G2`. Only the decimal mark follows the language."""
        return cls.restored("{symbols!f}", {"symbols": symbols})

    @classmethod
    def restored(
        cls, template: str, values: Mapping[str, Any], plural_template: str | None = None, context: str | None = None
    ) -> Self:
        """From a template that was marked elsewhere, such as one in stored results."""
        form = plural_template if plural_template and values["count"] != 1 else template
        text = super().__new__(cls, "".join(_english(form, values)))
        text.template = template
        text.values = values
        text.plural_template = plural_template
        text.context = context
        return text

    def __str__(self) -> str:
        """Itself, so that it survives a library that calls `str` on a label."""
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return self.restored, (self.template, self.values, self.plural_template, self.context)


class Piece(NamedTuple):
    """Words of a template, and the field that follows them, if any."""

    words: str
    name: str | None
    spec: str | None
    conversion: str | None

    def formatted(self, values: Mapping[str, Any]) -> str:
        """The field's value in English. Its format may take a value too, as in `{force:.{decimals}f}`."""
        if self.name is None:
            return ""
        spec = self.spec or ""
        return format(values[self.name], "".join(_english(spec, values)) if "{" in spec else spec)


@lru_cache(maxsize=8192)
def pieces(template: str) -> tuple[Piece, ...]:
    return tuple(Piece(*piece) for piece in Formatter().parse(template))


def with_capital(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:]


def has_wording(template: str) -> bool:
    """Whether there is anything to translate. `{place}: {cause}` has nothing."""
    return any(character.isalnum() for piece in pieces(template) for character in piece.words)


def escaped(prose: str) -> str:
    """Prose as a template with no fields."""
    return prose.replace("{", "{{").replace("}", "}}")


def _english(template: str, values: Mapping[str, Any]) -> Iterator[str]:
    for piece in pieces(template):
        yield piece.words
        yield with_capital(piece.formatted(values)) if piece.conversion == CAPITAL else piece.formatted(values)
