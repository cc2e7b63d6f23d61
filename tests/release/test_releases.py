"""What was released keeps working. `scripts/store_release.py` wrote each release's folder, with that release."""

import csv
import json
import shutil
from pathlib import Path

import pytest

import osbridge
from osbridge.report import figures, html
from tests.release.names import FOLDER, MODELS, STORED, interface_names, result_names
from tests.support.unmarked import left_in_english

RELEASES = sorted(path.parent for path in FOLDER.glob("*/names.txt"))

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
each_model = pytest.mark.parametrize("model", STORED)


def unpacked(release, model, into):
    shutil.unpack_archive(release / f"{model}.zip", into)
    return Path(into)


def result_folders(folder):
    """A sweep has one for each variant too."""
    return sorted(summary.parent for summary in folder.rglob("summary.json"))


def row_count(table):
    with table.open(encoding="utf-8", newline="") as lines:
        return len(list(csv.DictReader(lines)))


def names_in(folder):
    return {name for part in result_folders(folder) for name in result_names(osbridge.open_results(part))}


def test_the_first_release_is_stored():
    assert FOLDER / "ba9e747" in RELEASES


@each_release
def test_no_command_flag_function_or_model_key_is_lost(release):
    released = (release / "names.txt").read_text(encoding="utf-8").splitlines()
    assert set(released) - set(interface_names()) == set()


@each_release
@each_model
def test_stored_results_open_whole(release, model, tmp_path):
    for folder in result_folders(unpacked(release, model, tmp_path)):
        results = osbridge.open_results(folder)
        assert results.summary == json.loads((folder / "summary.json").read_bytes())
        rows = {path.stem: row_count(path) for path in folder.glob("tables/*.csv")}
        assert {name: len(table) for name, table in results.tables.items()} == rows


@each_release
@each_model
@pytest.mark.parametrize(("lang", "heading"), [("en", "Calculation report"), ("it", "Relazione di calcolo")])
def test_their_reports_rebuild(release, model, lang, heading, tmp_path, monkeypatch):
    if lang == "en":  # the Italian report draws the same figures, and then translates them
        monkeypatch.setattr(figures, "render", lambda *_, **__: b"")
    folder = unpacked(release, model, tmp_path)
    untranslated = html.rebuild_report(folder, lang)
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert untranslated == []
    assert heading in page
    assert f'class="verdict {osbridge.open_results(folder).verdict}"' in page


@pytest.fixture(scope="module", params=STORED)
def today(request, tmp_path_factory):
    """A stored model's results by today's code, in a folder with the model's name."""
    folder = tmp_path_factory.mktemp("today") / request.param
    osbridge.run(MODELS / f"{request.param}.yaml", folder, jobs=1, report=False)
    return folder


@pytest.mark.engine
def test_no_summary_key_or_table_column_is_lost(today, tmp_path):
    for release in RELEASES:
        assert names_in(unpacked(release, today.name, tmp_path / release.name)) - names_in(today) == set()


@pytest.mark.engine
def test_todays_results_are_wholly_in_italian(today):
    for folder in result_folders(today):
        assert left_in_english(folder) == {}


def test_a_fault_in_the_report_is_not_blamed_on_the_folder(tmp_path, monkeypatch):
    def faulty(*_):
        raise KeyError("misspelt")

    monkeypatch.setattr(html, "render_all", faulty)
    with pytest.raises(KeyError, match="misspelt"):
        html.rebuild_report(unpacked(RELEASES[0], "curve", tmp_path))
