"""Pairs of horizontal components from a folder or from named files."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from osbridge.errors import InputError, Problem
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.assumed import listed
from osbridge.seismic.direction import plain_name, possible_splits, split_name
from osbridge.seismic.formats import read_components
from osbridge.seismic.formats.foreign import Unsupported
from osbridge.seismic.formats.source import Given, OtherQuantity, Unrecognised
from osbridge.text import Text

_RECORD_SUFFIXES = {".at2", ".acc", ".v2", ".v2a", ".v2c", ".smc", ".ew", ".ns", ".ew2", ".ns2"}
_TEXT_SUFFIXES = {".asc", ".csv", ".dat", ".txt"}
_BY_HAND = "list the pairs under `records.files`"


def read_pair(x: Path, y: Path, given: Given | None = None) -> Pair:
    """The components of two files. A file that holds both is named twice."""
    if x == y:
        both = _horizontals(x, given, most=2)
        pair = _pair(both[0], both[-1])
    else:
        pair = _pair(_horizontals(x, given, most=1)[0], _horizontals(y, given, most=1)[0])
    if pair.x is pair.y:
        return replace(
            pair,
            notes=(
                Text("{record} acts along both x and y, which is one motion along the diagonal.", record=pair.x.name),
            ),
        )
    if _oblique(pair.x, pair.y):
        return replace(
            pair,
            notes=(
                Text("{first} and {second} do not seem to be at right angles.", first=pair.x.name, second=pair.y.name),
            ),
        )
    return pair


def read_folder(folder: Path, given: Given | None = None) -> list[Pair]:
    """Every pair in a folder, matched by header or else by name. Each carries a note of what was left out."""
    skipped: dict[str, list[str]] = defaultdict(list)
    components = _folder_components(folder, given, skipped)
    pairs = []
    rest = []
    for key, group in _grouped(components, lambda component: component.recording).items():
        if key and len(group) == 2 and not _oblique(*group):
            pairs.append(_pair(*group))
        else:
            rest += group
    unpaired = []
    for group in _grouped(rest, _family).values():
        if len(group) == 2 and not _pairing_fault(group):
            pairs.append(_pair(*group))
        else:
            unpaired += group
    pairs += _pairs_by_any_word(unpaired)
    taken = {part.path for pair in pairs for part in pair.components}
    problems = []
    for group in _grouped((part for part in unpaired if part.path not in taken), _family).values():
        if len(group) == 1:
            skipped[Text("no partner for the other direction")].append(group[0].name)
        elif fault := _pairing_fault(group):
            problems.append(Problem(f"{listed([part.name for part in group])} {fault}; {_BY_HAND}", folder))
        else:
            pairs.append(_pair(*group))
    left_out = Text.joined(
        (Text("{files} ({reason})", files=listed(names), reason=reason) for reason, names in skipped.items()), "; "
    )
    if not (pairs or problems):
        remedy = f"name each pair's files like NAME-x and NAME-y, or {_BY_HAND}"
        problems.append(
            Problem(f"holds no pair of horizontal accelerograms, only {left_out or 'nothing'}; {remedy}", folder)
        )
    if problems:
        raise InputError(*problems)
    notes = (Text("Skipped in {folder}: {files}.", folder=folder.resolve().name, files=left_out),) if left_out else ()
    places = {(part.path, part.name): place for place, part in enumerate(components)}
    pairs.sort(key=lambda pair: places[pair.x.path, pair.x.name])
    return [replace(pair, notes=notes) for pair in pairs]


def _pairs_by_any_word(components: list[Accelerogram]) -> list[Pair]:
    """Files whose names differ in one word, wherever it stands, that gives two directions at right angles."""
    groups = defaultdict(list)
    for part in sorted(components, key=lambda part: part.name):
        assert part.path is not None
        from_content = part.direction != split_name(part.path)[1]
        for (before, behind), direction in possible_splits(part.path):
            if not direction.vertical:
                groups[before, behind].append(replace(part, direction=part.direction if from_content else direction))
    found = {}
    for (before, behind), group in groups.items():
        frames = {part.direction.frame for part in group if part.direction}
        if len({part.path for part in group}) == 2 and len(frames) == 1 and not _pairing_fault(group):
            name = (before.rstrip("-_. ") + behind).strip("-_. ")
            found[group[0].path, group[1].path] = Pair(name or group[0].name, group[0], group[1])
    uses = Counter(path for paths in found for path in paths)
    return [pair for paths, pair in found.items() if all(uses[path] == 1 for path in paths)]


def _folder_components(folder: Path, given: Given | None, skipped: dict[str, list[str]]) -> list[Accelerogram]:
    try:
        paths = sorted((path for path in folder.iterdir() if not path.name.startswith(".")), key=lambda path: path.name)
    except OSError as error:
        raise InputError(Problem(f"cannot be read as a folder: {error.strerror}; check the path", folder)) from error
    components: list[Accelerogram] = []
    problems: list[Problem] = []
    unsupported: list[Problem] = []
    for path in paths:
        if path.is_dir():
            skipped[Text("folder")].append(path.name)
            continue
        try:
            components += read_components(path, given)
        except OtherQuantity as error:
            skipped[error.quantity].append(path.name)
        except InputError as error:
            if isinstance(error, Unsupported) and not _named_as_record(path):
                skipped[Text("the {format} format is not supported", format=error.format)].append(path.name)
                unsupported += error.problems
            elif isinstance(error, Unrecognised) and not _named_as_record(path):
                skipped[Text("not an accelerogram")].append(path.name)
            else:
                problems += error.problems
    if problems or (unsupported and not components):
        raise InputError(*(problems or unsupported[:1]))
    if verticals := [component.name for component in components if component.vertical]:
        skipped[Text.in_context("of an accelerogram", "vertical")] = verticals
    return [component for component in components if not component.vertical]


def _named_as_record(path: Path) -> bool:
    """Such a file is a failed download, not a stranger in the folder."""
    suffix = path.suffix.lower()
    return suffix in _RECORD_SUFFIXES or (suffix in _TEXT_SUFFIXES and split_name(path)[1] is not None)


def _horizontals(path: Path, given: Given | None, most: int) -> list[Accelerogram]:
    found = [component for component in read_components(path, given) if not component.vertical]
    if not found:
        raise InputError(Problem("is a vertical component; name the two horizontal ones", path))
    if len(found) > most:
        remedy = (
            "name it for both x and y" if len(found) == 2 else "save the two that act together as files of their own"
        )
        raise InputError(Problem(f"holds {len(found)} horizontal components; {remedy}", path))
    return found


def _grouped(
    components: Iterable[Accelerogram], key: Callable[[Accelerogram], str | None]
) -> dict[str | None, list[Accelerogram]]:
    groups = defaultdict(list)
    for component in components:
        groups[key(component)].append(component)
    return groups


def _family(component: Accelerogram) -> str:
    return split_name(component.path)[0] if component.path else component.name


def _oblique(first: Accelerogram, second: Accelerogram) -> bool:
    return bool(first.direction and second.direction and first.direction.is_oblique_to(second.direction))


def _pairing_fault(group: list[Accelerogram]) -> str | None:
    first, second, *others = group
    if others:
        return "could pair in more than one way"
    if first.path != second.path and not (first.direction and second.direction):
        return "do not both say their direction"
    if first.recording and second.recording and first.recording != second.recording:
        return "are named alike, but their headers name different recordings"
    return "are not at right angles" if _oblique(first, second) else None


def _pair(x: Accelerogram, y: Accelerogram) -> Pair:
    """Named by what the two files' names share."""
    assert x.path is not None
    return Pair(_family(x) if x.path != y.path and _family(x) == _family(y) else plain_name(x.path), x, y)
