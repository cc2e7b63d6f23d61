"""The results as users get them: with their figures, and a display for notebooks."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Self

from osbridge.errors import suggest
from osbridge.report.language import Language
from osbridge.report.translated import prepared
from osbridge.study import results

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class Results(results.StoredResults):
    """The outcome of a run. A table that does not apply to it is an empty DataFrame."""

    lang: str = "en"
    """That of its figures and of its display in a notebook."""

    def translated(self, lang: str) -> Self:
        """The same results, whose figures and display are in another language."""
        return replace(self, lang=Language.named(lang).value)

    @property
    def figures(self) -> Mapping[str, "Figure"]:
        """The report's figures by name. Each is drawn when it is asked for."""
        return _Figures(self)

    def figure(self, name: str, lang: str | None = None, **options: Any) -> "Figure":
        """One of `figures`, drawn afresh.

        `damage_state` takes `run`, and `step` or `displacement`; `demand_over_capacity` takes `limit_state`;
        `mode_shapes` takes `modes`.
        """
        from osbridge.report.figures import available, styled  # matplotlib is slow to import

        marked, translator = prepared(self, lang or self.lang)
        known = available(marked)
        if name not in known:
            raise KeyError(f"these results have no figure '{name}'; {suggest(name, known)}")
        return styled(known[name], translator, **options)

    def _repr_html_(self) -> str:
        from osbridge.report.html import notebook_view

        return notebook_view(self, self.lang)


class _Figures(Mapping[str, "Figure"]):
    def __init__(self, source: Results) -> None:
        from osbridge.report.figures import available

        self._source = source
        self._names = list(available(source))

    def __getitem__(self, name: str) -> "Figure":
        return self._source.figure(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __repr__(self) -> str:
        return f"<figures: {', '.join(self._names)}>"
