"""Words that several assessments share, and ways of joining them that keep each part a `Text`."""

from collections.abc import Sequence

from osbridge.text import Text

BUILDING = Text("building")
ROOF = Text("roof")


def joined_notes(*notes: str) -> str:
    """Those that are not empty, parted by semicolons."""
    said = [note for note in notes if note]
    if len(said) > 1:
        return Text.joined(said, "; ")
    return said[0] if said else ""


def joined_by_or(parts: Sequence[str]) -> str:
    *earlier, last = parts
    return Text("{first} or {second}", first=joined_by_or(earlier), second=last) if earlier else last


def joined_by_and(parts: Sequence[str]) -> str:
    *earlier, last = parts
    return Text("{first} and {second}", first=joined_by_and(earlier), second=last) if earlier else last
