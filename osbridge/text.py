"""A sentence that is marked where it is written, so that a report can give it whole in another language."""

from collections.abc import Iterable, Mapping
from typing import Any, Self, SupportsIndex


class Text(str):
    """An English sentence or phrase that keeps its template and values. Anywhere else it is the English string.

        Text("{kind} of wall {wall}: the index is {index:.2f}.", kind=mechanism.title, wall=wall.name, index=index)

    A `Text` among the values is translated, a plain string stays as the user typed it, and a number gets the
    language's decimal mark. The template must be written out in the call, where Babel finds it. Adding or formatting
    strings gives a plain string, so build longer text from templates or with `joined`.
    """

    template: str
    values: Mapping[str, Any]
    plural_template: str | None
    """For a `count` other than 1."""

    def __new__(cls, template: str, /, **values: Any) -> Self:
        return cls.restored(template, values)

    @classmethod
    def plural(cls, singular: str, plural: str, /, *, count: int, **values: Any) -> Self:
        """A sentence whose form follows `count`."""
        return cls.restored(singular, {"count": count, **values}, plural)

    @classmethod
    def joined(cls, parts: Iterable[object], separator: str = ", ") -> Self:
        """A list, or with a space as the separator, sentences one after another. Each part is translated on its own."""
        values = {f"part{number}": part for number, part in enumerate(parts)}
        return cls.restored(separator.join(f"{{{name}}}" for name in values), values)

    @classmethod
    def restored(cls, template: str, values: Mapping[str, Any], plural_template: str | None = None) -> Self:
        """From a template that was marked elsewhere, such as one in stored results."""
        form = plural_template if plural_template and values["count"] != 1 else template
        text = super().__new__(cls, form.format_map(values))
        text.template = template
        text.values = values
        text.plural_template = plural_template
        return text

    def __str__(self) -> str:
        """Itself, so that it survives a library that calls `str` on a label."""
        return self

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return self.restored, (self.template, self.values, self.plural_template)
