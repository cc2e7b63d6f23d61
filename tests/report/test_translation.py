"""`Text`, from where it is written to the Italian page."""

import html
import json
import pickle
import re
from importlib import metadata
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from jinja2 import nodes

from osbridge.report import overview, wording
from osbridge.report.html import environment
from osbridge.report.language import Language
from osbridge.report.translated import prepared
from osbridge.report.translation.catalogue import Catalogue, catalogue
from osbridge.report.translation.first_release import Lookup, has_words
from osbridge.report.translation.translator import Translator, decimal_commas
from osbridge.study.results import StoredResults
from osbridge.study.texts import StoredTexts
from osbridge.text import Text
from tests.support.catalogues import HEADER

ENTRIES = """
msgid "shear"
msgstr "taglio"

msgid "top"
msgstr "sommità"

msgctxt "of a section"
msgid "top"
msgstr "lembo superiore"

msgid "{name} fails in {mode} at {force:.1f} kN ({clause})."
msgstr "A {force:.1f} kN, {name} cede per {mode} ({clause})."

msgid "{first:g}% of {second:g}% is lost."
msgstr "Il {first:g}% si perde, del {second:g}%."

msgid "{count} wall"
msgid_plural "{count} walls"
msgstr[0] "una parete"
msgstr[1] "{count} pareti"
"""
SHEAR = Text("shear")


def failure(name):
    template = "{name} fails in {mode} at {force:.1f} kN ({clause})."
    return Text(template, name=name, mode=SHEAR, force=np.float64(12.54), clause="CNR-DT 200 4.3")


def loss(first, second):
    return Text("{first:g}% of {second:g}% is lost.", first=first, second=second)


@pytest.fixture
def translate(tmp_path):
    (tmp_path / "it.po").write_text(HEADER + ENTRIES, encoding="utf-8")
    return Translator(Catalogue([tmp_path / "it.po"]))


@pytest.mark.parametrize(
    ("text", "english", "italian"),
    [
        (
            failure("top 0.25"),
            "top 0.25 fails in shear at 12.5 kN (CNR-DT 200 4.3).",
            "A 12,5 kN, top 0.25 cede per taglio (CNR-DT 200 4.3).",
        ),
        (loss(80, 0.5), "80% of 0.5% is lost.", "L'80% si perde, dello 0,5%."),
        (loss(18, 11.5), "18% of 11.5% is lost.", "Il 18% si perde, dell'11,5%."),
        (loss(1, 110), "1% of 110% is lost.", "L'1% si perde, del 110%."),
        (Text.plural("{count} wall", "{count} walls", count=1), "1 wall", "una parete"),
        (Text.plural("{count} wall", "{count} walls", count=0), "0 walls", "0 pareti"),
        (Text.joined([Text("top"), "top", SHEAR]), "top, top, shear", "sommità, top, taglio"),
        (Text.in_context("of a section", "top"), "top", "lembo superiore"),
        (Text.capitalised(SHEAR), "Shear", "Taglio"),
        (Text.joined([0.5, 1.25]), "0.5, 1.25", "0,5; 1,25"),
        (Text.formula("1.3 G1 + 1.5 Q"), "1.3 G1 + 1.5 Q", "1,3 G1 + 1,5 Q"),
        (wording.number(0.012345), "0.0123", "0,0123"),
    ],
)
def test_a_text_in_both_languages_also_once_stored(text, english, italian, translate):
    stored = StoredTexts.from_bytes(StoredTexts.of({"warnings": [text]}, {}).to_bytes())
    (restored,) = stored.marked_summary(json.loads(json.dumps({"warnings": [text]})))["warnings"]
    for copy in (text, restored, pickle.loads(pickle.dumps(text))):
        assert copy == english
        assert translate(copy) == italian
    assert translate.missing == set()


def test_a_name_that_equals_a_phrase_stays_in_its_row(translate):
    stored = StoredTexts.of({}, {"checks": {"subject": [SHEAR, "shear", None]}})
    table = stored.marked_table("checks", pd.DataFrame({"subject": ["shear", "shear", ""]}))
    assert [translate(cell) for cell in table["subject"]] == ["taglio", "shear", ""]


def test_a_sentence_with_no_entry_stays_whole_and_is_reported(translate):
    assert translate(Text("It fails in {mode} at {force} kN.", mode=SHEAR, force=1.5)) == "It fails in shear at 1.5 kN."
    assert translate.missing == {"It fails in shear at 1.5 kN."}


def test_an_installed_family_brings_its_catalogue(tmp_path, monkeypatch):
    locale = tmp_path / "some_family" / "locale" / "it"
    locale.mkdir(parents=True)
    (tmp_path / "some_family" / "__init__.py").touch()
    (locale / "family.po").write_text(HEADER + 'msgid "stroke of a widget"\nmsgstr "corsa"\n', encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    entry = metadata.EntryPoint("widgets", "some_family.widgets:FAMILY", "osbridge.members")
    monkeypatch.setattr(metadata, "entry_points", lambda group: [entry] if group == entry.group else [])
    assert Translator(catalogue.__wrapped__(Language.ITALIAN))(Text("stroke of a widget")) == "corsa"


def test_notes_that_differ_by_their_state_are_one_text():
    notes = [Text("no hazard at {state}", state=state) for state in ("SLO", "SLC")]
    (reason,) = overview._reasons(pd.DataFrame({"note": notes, "limit_state": ["SLO", "SLC"]}, dtype=object))
    assert reason == "no hazard at SLO, SLC"
    assert reason.template == "no hazard at {state}"


@pytest.mark.parametrize(("value", "shown"), [(0.0, "0.00"), (0.5, "at most 0.50")])
def test_an_upper_bound_of_zero_is_the_index(value, shown):
    assert wording.index_value({"value": value, "bound": "upper"}) == shown


@pytest.mark.parametrize(
    ("points", "commas"),
    [
        ("min(0.5, 1.25 x)", "min(0,5; 1,25 x)"),
        ("0.5 (NTC18 8.3, 7.3.6.1; C8.7)", "0,5 (NTC18 8.3, 7.3.6.1; C8.7)"),
        ("max(μ − 2, 0)", "max(μ − 2; 0)"),
        ("3.7.1.2", "3.7.1.2"),
        ("Mu-0.5 N", "Mu-0,5 N"),
        ("-0.05", "-0,05"),
    ],
)
def test_decimal_commas_spare_clauses_and_versions(points, commas):
    assert decimal_commas(points) == commas


@pytest.mark.parametrize("name", [name for name in environment().list_templates(["html"]) if name != "comparison.html"])
def test_a_page_has_no_unmarked_words(name):
    """A comparison is in English alone."""
    source, _, _ = environment().loader.get_source(environment(), name)
    markup = " ".join(data.data for data in environment().parse(source).find_all(nodes.TemplateData))
    prose = re.sub(r"<(script|style|code)\b.*?</\1>|<[^>]*>", " ", markup, flags=re.DOTALL)
    assert not has_words(html.unescape(prose))


@pytest.mark.parametrize(
    ("english", "italian"),
    [
        ("wall north, storeys 1, 2; wall west, storey 2", "parete north, piani 1, 2; parete west, piano 2"),
        ("wall shear wall 0.25, storey 1", "parete shear wall 0.25, piano 1"),
        ("0.75 of the displacement at a 20 % loss of strength", "3/4 dello spostamento al decadimento del 20 %"),
        (
            "linear check; the wall stands only by its ties",
            "verifica lineare: la parete è in equilibrio solo grazie alle catene",
        ),
        (
            "The walls are not designed to the whole of the code, because of these options: eccentricity.",
            "Il progetto delle pareti non segue per intero la norma, a causa di queste opzioni: eccentricity.",
        ),
        ("first_mode or linear or modal_shear", "primo modo o lineare o tagli di piano modali"),
        ("Nothing like this was ever said.", None),
    ],
)
def test_the_first_releases_sentences_are_looked_up(english, italian):
    assert Lookup(["north", "west", "shear wall 0.25"])(english) == italian


def test_a_pushover_that_a_sentence_quotes_is_named_in_words():
    push = {"id": "y+_modal_shear_e+5", "angle": 90.0, "pattern": "modal_shear", "eccentricity": 0.05}
    results = StoredResults(Path(), {"name": "house", "pushover": [push], "tables": {}}, tables={})
    _, translate = prepared(results, "it")
    quoted = translate(Text("{first}; {second}.", first=push["id"], second="x+_mine_e+5"))
    assert " ".join(quoted.split()) == "«+y, tagli di piano modali, e = +5 %»; x+_mine_e+5."
