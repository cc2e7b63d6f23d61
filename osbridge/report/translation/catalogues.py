"""A language's gettext catalogues: osbridge's own, and those of the installed families of members."""

import gettext
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import metadata, resources
from importlib.resources.abc import Traversable
from typing import TypeAlias

from osbridge.report.language import Language
from osbridge.text import Text

Key: TypeAlias = tuple[str | None, str]
"""A template's context, and the template."""


class Catalogue:
    """`.po` files, read as they are. Of two translations of one template, the first stands."""

    def __init__(self, language: Language, files: Iterable[Traversable]) -> None:
        from babel.messages import Catalog, pofile  # an English report has no need of it

        self._plural_form = gettext.c2py(Catalog(locale=language.value).plural_expr)
        self.forms: dict[Key, tuple[str, ...]] = {}
        """Each template's translation, or with a plural, its translations."""
        for file in files:
            with file.open("rb") as stream:
                messages = pofile.read_po(stream, ignore_obsolete=True)
            for message in messages:
                forms = as_forms(message.string)
                if message.id and all(forms) and not message.fuzzy:
                    self.forms.setdefault((message.context, as_forms(message.id)[0]), forms)

    def template_for(self, text: Text) -> str | None:
        on_one_line = " ".join(text.template.split())  # a docstring's line breaks mean nothing
        forms = self.forms.get((text.context, text.template)) or self.forms.get((text.context, on_one_line))
        if forms and len(forms) > 1:
            return forms[self._plural_form(int(text.values.get("count", 1)))]
        return forms[0] if forms else None


def as_forms(string: str | Iterable[str] | None) -> tuple[str, ...]:
    """Babel gives one string, or the singular and the plural."""
    return (string or "",) if string is None or isinstance(string, str) else tuple(string)


@cache
def catalogue(language: Language) -> Catalogue:
    families = sorted({entry.module.partition(".")[0] for entry in metadata.entry_points(group="osbridge.members")})
    packages = ["osbridge.report", *families]
    return Catalogue(language, [file for package in packages for file in _files(package, language)])


def _files(package: str, language: Language) -> Iterator[Traversable]:
    try:
        folder = resources.files(package) / "locale" / language.value
    except TypeError:  # a family that is a single module has no folder
        return
    if folder.is_dir():
        yield from sorted((file for file in folder.iterdir() if file.name.endswith(".po")), key=lambda file: file.name)
