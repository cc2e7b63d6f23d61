"""A language's gettext catalogues: osbridge's own, and those of the installed families of members."""

import gettext
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib import metadata, resources
from importlib.resources.abc import Traversable
from typing import NamedTuple, TypeAlias

from osbridge.report.language import Language
from osbridge.text import Text

Key: TypeAlias = tuple[str | None, str]
"""A template's context, and the template."""


class _Translation(NamedTuple):
    forms: tuple[str, ...]
    form_for: Callable[[int], int]
    """Which of the forms goes with a count."""


class Catalogue:
    """`.po` files, read as they are. Of two translations of one template, the first stands."""

    def __init__(self, files: Iterable[Traversable]) -> None:
        from babel.messages import pofile  # an English report has no need of it

        self._translations: dict[Key, _Translation] = {}
        for file in files:
            with file.open("rb") as stream:
                messages = pofile.read_po(stream, ignore_obsolete=True)
            form_for = gettext.c2py(messages.plural_expr)
            for message in messages:
                forms = as_forms(message.string)
                if message.id and all(forms) and not message.fuzzy:
                    key = (message.context, as_forms(message.id)[0])
                    self._translations.setdefault(key, _Translation(forms, form_for))

    def template_for(self, text: Text) -> str | None:
        on_one_line = " ".join(text.template.split())  # a docstring's line breaks mean nothing
        known = self._translations
        found = known.get((text.context, text.template)) or known.get((text.context, on_one_line))
        if found is None:
            return None
        return found.forms[found.form_for(int(text.values.get("count", 1))) if len(found.forms) > 1 else 0]


def as_forms(string: str | Iterable[str] | None) -> tuple[str, ...]:
    """Babel gives one string, or the singular and the plural."""
    return (string or "",) if string is None or isinstance(string, str) else tuple(string)


@cache
def catalogue(language: Language) -> Catalogue:
    families = sorted({entry.module.partition(".")[0] for entry in metadata.entry_points(group="osbridge.members")})
    packages = ["osbridge.report", *families]
    return Catalogue([file for package in packages for file in _files(package, language)])


def _files(package: str, language: Language) -> Iterator[Traversable]:
    try:
        folder = resources.files(package) / "locale" / language.value
    except TypeError:  # a family that is a single module has no folder
        return
    if folder.is_dir():
        yield from sorted((file for file in folder.iterdir() if file.name.endswith(".po")), key=lambda file: file.name)
