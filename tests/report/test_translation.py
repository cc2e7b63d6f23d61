from collections import Counter

import pytest

from osbridge.report.language import Language
from osbridge.report.translation.catalogue import Catalogue, catalogue, catalogue_files
from osbridge.report.translation.page import translate_page
from osbridge.report.translation.symbols import decimal_commas
from osbridge.report.translation.translator import Translator
from scripts.source_text import source_text
from scripts.translations import lacking

ENTRIES = {
    "wall {}": "parete {}",
    "storey {}": "piano {}",
    "shear": "taglio",
    "wall shear": "taglio della parete",
    "It fails in {} at {} kN.": "A {1} kN cede per {0}.",
    "{} is weak.": "{!s} è debole.",
    "{} of {} is lost.": "Il {} si perde, del {}.",
}


def translator(*names):
    return Translator(Catalogue.of(ENTRIES), names)


def test_the_catalogue_keeps_up_with_the_source():
    assert lacking(source_text()) == {}, "run scripts/translations.py, and add what it lists"


def test_each_entry_is_there_once_and_uses_its_values():
    keys = Counter(key for entries in catalogue_files(Language.ITALIAN).values() for key in entries)
    assert max(keys.values()) == 1
    for english, italian in catalogue(Language.ITALIAN).entries.items():
        values = [f"<{index}>" for index in range(english.count("{}"))]
        if values:
            assert all(value in italian.format(*values) for value in values), english


def test_a_list_of_places_loses_nothing():
    translate = Translator(catalogue(Language.ITALIAN), ["north", "west"])
    assert (
        translate("wall north, storeys 1, 2; wall west, storey 2") == "parete north, piani 1, 2; parete west, piano 2"
    )


@pytest.mark.parametrize(
    ("english", "italian"),
    [
        ("It fails in shear at 12.5 kN.", "A 12,5 kN cede per taglio."),
        ("Wall B1, storey 2 (shear)", "Parete B1, piano 2 (taglio)"),
        ("Wall shear, storey 2", "Taglio della parete, piano 2"),
        ("wall shear wall 0.25, storey 1", "parete shear wall 0.25, piano 1"),
        ("shear wall 0.25", "shear wall 0.25"),
        ("old mortar 1.5 is weak.", "old mortar 1.5 è debole."),
        ("80% of 0.5% is lost.", "L'80% si perde, dello 0,5%."),
        ("18% of 11.5% is lost.", "Il 18% si perde, dell'11,5%."),
        ("1% of 110% is lost.", "L'1% si perde, del 110%."),
    ],
)
def test_values_are_translated_and_names_are_not(english, italian):
    translate = translator("shear wall 0.25")
    assert (translate(english), translate.missing) == (italian, set())


def test_a_sentence_with_no_entry_stays_whole_and_is_reported():
    translate = translator()
    assert (
        translate("It fails in torsion at 1.5 kN. Mortar is weak.") == "It fails in torsion at 1.5 kN. Mortar è debole."
    )
    assert translate.missing == {"It fails in torsion at 1.5 kN."}


@pytest.mark.parametrize(
    ("points", "commas"),
    [
        ("min(0.5, 1.25 x)", "min(0,5; 1,25 x)"),
        ("0.5 (NTC18 8.3, 7.3.6.1; C8.7)", "0,5 (NTC18 8.3, 7.3.6.1; C8.7)"),
        ("3.7.1.2", "3.7.1.2"),
        ("Mu-0.5 N", "Mu-0,5 N"),
        ("-0.05", "-0,05"),
    ],
)
def test_decimal_commas_spare_clauses_and_versions(points, commas):
    assert decimal_commas(points) == commas


def test_a_page_keeps_its_markup_code_and_marked_text():
    kept = '<pre>shear &lt;b&gt; 1.5</pre><div translate="no"><div>1.5</div>shear</div><script>1<2</script>'
    assert translate_page(f'{kept}<p title="shear">shear</p>', translator()) == f'{kept}<p title="taglio">taglio</p>'
