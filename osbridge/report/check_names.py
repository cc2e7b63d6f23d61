"""What a check is called where its part is not shown."""

from collections.abc import Mapping
from typing import Any

from osbridge.structure.phrases import OUT_OF_PLANE
from osbridge.study.stored_kinds import StoredKinds
from osbridge.text import Text


def check_name(kinds: StoredKinds, check: Mapping[str, Any]) -> str:
    """A wall's check across its thickness must not read as the one along it."""
    kind = kinds[check["id"]].title
    return Text("{kind}, out of plane", kind=kind) if str(check.get("part")).endswith(OUT_OF_PLANE) else kind
