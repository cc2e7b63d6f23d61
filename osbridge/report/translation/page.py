"""The translation of a finished page."""

import html
from html.parser import HTMLParser

from osbridge.report.translation.translator import Translator

_READ_OUT = ("alt", "title", "aria-label")
_NOT_PROSE = ("script", "style", "pre", "code")


def translate_page(page: str, translator: Translator) -> str:
    """All its text, but for code and what has the standard attribute `translate="no"`."""
    if not translator.translates:
        return page
    rewriter = _Rewriter(translator)
    rewriter.feed(page)
    rewriter.close()
    return "".join(rewriter.output)


class _Rewriter(HTMLParser):
    def __init__(self, translator: Translator) -> None:
        super().__init__()
        self._translator = translator
        self._kept: list[str] = []
        """The outermost element that stays as it is, once for each time that its tag is open."""
        self.output: list[str] = []

    def handle_decl(self, decl: str) -> None:
        self.output.append(f"<!{decl}>")

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in self._kept or (not self._kept and (tag in _NOT_PROSE or ("translate", "no") in attrs)):
            self._kept.append(tag)
        self.output += [f"<{tag}", *(self._attribute(*each) for each in attrs), ">"]

    def handle_endtag(self, tag: str) -> None:
        if tag in self._kept:
            self._kept.pop()
        self.output.append(f"</{tag}>")

    def handle_data(self, data: str) -> None:
        if self._kept:
            self.output.append(data if self._kept[0] in ("script", "style") else html.escape(data, quote=False))
        elif words := " ".join(data.split()):
            self.output.append(data.replace(data.strip(), "\0").replace("\0", html.escape(self._translator(words))))
        else:
            self.output.append(data)

    def _attribute(self, name: str, value: str | None) -> str:
        if value is None:
            return f" {name}"
        return f' {name}="{html.escape(self._translator(value) if name in _READ_OUT and not self._kept else value)}"'
