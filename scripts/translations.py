"""Lists the English that the Italian catalogue lacks, as TOML to be filled in and added to it.

    python scripts/translations.py            what the source can say, and the entries that it no longer says
    python scripts/translations.py DIR ...    what the reports of these results folders do say

Exits with 1 if it lists anything.
"""

import json
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from osbridge.report.html import write_report
from osbridge.report.language import Language
from osbridge.report.translation.catalogue import PLACEHOLDER, catalogue, catalogue_files
from osbridge.report.translation.translator import Translator
from osbridge.study.folder import ResultsFolder
from osbridge.study.results import StoredResults
from scripts.source_text import source_text

LANGUAGE = Language.ITALIAN
ASSEMBLED = "assembled.toml"
"""Words and phrases that the program makes from keys and pieces, so that the source does not show them."""
_GENERIC = 12  # letters
NEVER_SHOWN = Path(__file__).with_name("never_shown.txt")


def lacking(source: dict[str, str]) -> dict[str, str]:
    """With the file that has each."""
    known = catalogue(LANGUAGE)
    never_shown = NEVER_SHOWN.read_text(encoding="utf-8").splitlines()

    # `column {}` would make nonsense of a new kind of check, such as `column gravity`.
    specific = replace(known, patterns=[each for each in known.patterns if len("".join(each.literals)) > _GENERIC])

    def translated(text: str) -> bool:
        translator = Translator(known if PLACEHOLDER in text else specific)
        translator(text.replace(PLACEHOLDER, "1"))
        return not translator.missing

    return {
        text: file
        for text, file in source.items()
        if not (text in known.entries or text in never_shown or translated(text))
    }


def unused(source: dict[str, str]) -> list[str]:
    files = catalogue_files(LANGUAGE)
    return [text for name, entries in files.items() if name != ASSEMBLED for text in entries if text not in source]


def lacking_in_report(results: Path) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as scratch, ResultsFolder.claim(Path(scratch)) as folder:
        return dict.fromkeys(write_report(StoredResults.open(results), folder, LANGUAGE), str(results))


def main(folders: list[str]) -> int:
    source = {} if folders else source_text()
    missing = lacking(source) | {
        text: place for each in folders for text, place in lacking_in_report(Path(each)).items()
    }
    stale = [] if folders else unused(source)
    for text, place in missing.items():
        print(f'{json.dumps(text, ensure_ascii=False)} = ""  # {place}')
    for text in stale:
        print(f"# No longer in the source: {text}")
    return int(bool(missing or stale))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
