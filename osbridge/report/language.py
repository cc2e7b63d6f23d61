"""The languages of a report."""

from enum import StrEnum

from osbridge.errors import InputError, Problem


class Language(StrEnum):
    """Each but English has a catalogue in `locale/`."""

    ENGLISH = "en"
    ITALIAN = "it"

    @classmethod
    def named(cls, code: str) -> "Language":
        try:
            return cls(str(code).lower())
        except ValueError:
            raise InputError(Problem(f"there is no language '{code}'; choose {' or '.join(cls)}", key="lang")) from None
