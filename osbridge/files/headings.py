"""What the heading of a column says: which quantity it holds, and in which unit."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from osbridge import units
from osbridge.units import Dimension

_BRACKETED = re.compile(r"[(\[{]([^)\]}]*)[)\]}]")
_STEP = re.compile(
    r"(?:load ?)?(?:step|passo|incr)\w*(?: (?:no|n|num|number))?|n|no|nr|num|id|index|indice|point|punto"
)
_DIVISOR = re.compile(r"\w ?/ ?([^\W\d]\w{0,4})\s*$")
_SCALED = re.compile(r"(?<![a-z])[x×*/] ?10|10 ?\^|\b1e[+-]?\d|\b10{3,}\b", re.IGNORECASE)
_SPELLINGS = {
    r"met(?:er|re|r)[soi]?": "m",
    r"centimet(?:er|re|r)[soi]?": "cm",
    r"millimet(?:er|re|r)[soi]?": "mm",
    r"newtons?": "N",
    r"kilonewtons?": "kN",
    r"second[si]?": "s",
    r"kg": "kgf",
    r"t|tonf": "tf",
}
# Units that must be recognised in order to be refused, since a bare word is otherwise just part of a name.
_FOREIGN = re.compile(
    r"in|inch(?:es)?|pollici|ft|feet|foot|yd|mils?|dm|km|[uµμ]m|microns?|kips?|k?lb[fs]?|pounds?|kp|tons?|tonnes?"
    r"|tonnellate|knm|nm|m?rad|deg|hz|%|‰|percent",
    re.IGNORECASE,
)
_ALSO_WORDS = ("in", "t", "n", "m", "s", "g", "h", "min", "second", "foot")
_DIMENSIONS = (units.LENGTH, units.FORCE, units.TIME, units.ACCELERATION)


@dataclass(frozen=True)
class Measure:
    """A quantity to look for in a table."""

    name: str
    dimension: Dimension
    words: str
    """A pattern for what its heading holds, in lower case with spaces between words."""
    symbols: tuple[str, ...] = ()
    """Whole headings that stand for it."""
    unlike: str = "(?!)"
    """A pattern for headings that resemble its own, but are of something else."""
    must_be_named: bool = False
    """Whether a heading that is not understood rules a column out, even where it is the only one left."""

    def is_named_by(self, heading: str) -> bool:
        name = bare_name(heading)
        return bool(re.search(self.words, name)) or name.replace(" ", "") in self.symbols

    def is_ruled_out_by(self, heading: str) -> bool:
        return is_step(heading) or _is_ratio(heading) or bool(re.search(self.unlike, bare_name(heading)))


def tidied(text: str) -> str:
    """With single spaces, and plain letters and brackets in place of typographic ones."""
    return " ".join(unicodedata.normalize("NFKC", re.sub(r"(?<=10)(?=[²³⁶⁻])", "^", text)).split())


def bare_name(heading: str) -> str:
    """A heading in lower case, without its unit and punctuation."""
    words = re.findall(r"[^\W_]+|\*", _BRACKETED.sub(" ", heading).lower())
    return " ".join(words[:-1] if len(words) > 1 and _is_unit(words[-1]) else words)


def is_step(heading: str) -> bool:
    return heading != "N" and bool(_STEP.fullmatch(bare_name(heading)))


def _is_ratio(heading: str) -> bool:
    """As 'Shear/W' and 'd/dy' are, but not 'Force/kN' or 'Taglio/Base shear'."""
    divisor = _DIVISOR.search(_BRACKETED.sub(" ", heading))
    return bool(divisor and not _is_unit(divisor[1]))


def size_of(unit: str, dimension: Dimension) -> float | None:
    spelt = (symbol for pattern, symbol in _SPELLINGS.items() if re.fullmatch(pattern, unit, re.IGNORECASE))
    return dimension.factor(next(spelt, unit))


def units_in(heading: str) -> Iterator[str]:
    """The units that a heading names, of any kind, whether or not osbridge converts them."""
    yield from (inner.strip() for inner in _BRACKETED.findall(heading) if _is_unit(inner.strip()))
    words = _words(_BRACKETED.sub(" ", heading))
    for word in words:
        # 'in' and 't' are units only where nothing follows them.
        if _is_unit(word) and (
            word.lower() not in _ALSO_WORDS or (word is words[-1] and not _BRACKETED.search(heading))
        ):
            yield word


def unit_size(headings: Sequence[str], measure: Measure, given: str | None) -> float | None:
    """The size of a column's unit, from its heading rows or as `given`; None if neither names one."""
    dimension = measure.dimension
    whole = " ".join(headings)
    # A lone 'T' or 'N' that names the column is a symbol, not a unit.
    found = [unit for part in headings for unit in units_in(part) if not (unit == part and measure.is_named_by(part))]
    convert = f"convert the column to {', '.join(dimension.factors)}"
    if _SCALED.search(whole):
        raise ValueError(f"'{whole}' seems to be scaled by a power of ten; {convert}")
    for unit in found:
        if size_of(unit, dimension) is None:
            raise ValueError(f"'{unit}' in '{whole}' is not a known {dimension.name} unit; {convert}")
    stated = [*found, *([given] if given else [])]
    if len({size_of(unit, dimension) for unit in stated}) > 1:
        raise ValueError(f"'{whole}' cannot be both in {' and in '.join(dict.fromkeys(stated))}; correct one of them")
    if stated:
        return size_of(stated[0], dimension)
    below = [part for part in headings[1:][-1:] if not measure.is_named_by(part)]
    for text in [*_BRACKETED.findall(whole), *below]:
        if text.strip():
            raise ValueError(
                f"'{text}' in '{whole}' is not a known {dimension.name} unit; {convert}, and name that unit"
            )
    return None


def other_unit_in(note: str, dimension: Dimension) -> str | None:
    """A unit in a title or footer that may be a column's, and is not the one that would be assumed."""
    about_units = re.search(r"\bunit", note, re.IGNORECASE)
    bracketed = {word for inner in _BRACKETED.findall(note) for word in _words(inner)[-1:]}
    for word in _words(note):
        if about_units or word in bracketed or word.lower() not in _ALSO_WORDS or word == note:
            size = size_of(word, dimension)
            if size not in (None, 1.0) or (size is None and _FOREIGN.fullmatch(word) and word not in "%‰"):
                return word
    return None


def _words(text: str) -> list[str]:
    """'Force/kN' is two words, but 'kN/m' is one."""
    words = [word for word in re.split(r"[\s_,;:=()\[\]{}\"'-]+", text) if word.strip(".")]
    parts = (
        [word] if _is_unit(word.strip(".")) else re.split(r"[/.]|(?<=[a-z]{4})(?=[A-Z%])", word, maxsplit=1)
        for word in words
    )
    return [part.strip(".") for group in parts for part in group if part]


def _is_unit(text: str) -> bool:
    """A unit, or a product or ratio of them."""
    parts = re.split(r"[/*·]", text)
    return any(size_of(text, dimension) for dimension in _DIMENSIONS) or all(
        _FOREIGN.fullmatch(part) or any(size_of(part, dimension) for dimension in _DIMENSIONS)
        for part in (part.rstrip("^23²³") for part in parts)
    )
