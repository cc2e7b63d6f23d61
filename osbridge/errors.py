"""The errors that users see. Each names the place, the cause and the remedy."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from pathlib import Path


class OsbridgeError(Exception):
    """Base of every error that osbridge raises on purpose."""


@dataclass(frozen=True)
class Problem:
    """One fault in the input, with as much of its place as is known."""

    message: str
    file: Path | str | None = None
    line: int | None = None
    key: str | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return ": ".join(part for part in (place, self.key, self.message) if part)


class InputError(OsbridgeError):
    """The input cannot be used. `problems` lists every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class AnalysisError(OsbridgeError):
    """An analysis that the request depends on did not finish."""


def suggest(word: str, choices: Iterable[str]) -> str:
    """The remedy for a name that is not among `choices`: the likeliest, or all of them."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    word = word.lower()
    shuffled = [choice for choice in by_lower_case if sorted(choice) == sorted(word)]
    if close := shuffled or get_close_matches(word, by_lower_case, n=3, cutoff=0.7):
        likeness = {choice: SequenceMatcher(None, choice, word).ratio() for choice in sorted(close)}
        best = max(likeness.values())
        closest = (f"'{by_lower_case[choice]}'" for choice in likeness if likeness[choice] == best)
        return f"did you mean {' or '.join(closest)}?"
    return "use one of " + ", ".join(by_lower_case.values()) if by_lower_case else "none is defined"
