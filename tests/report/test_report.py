import html
import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from matplotlib.text import Text

import osbridge
from osbridge.report import overview, rows
from osbridge.report.figures import projection, spatial, sweep
from osbridge.report.html import rebuild_report
from osbridge.study.folder import ResultsFolder
from tests.support import MODELS


def texts(figure):
    return {each.get_text() for each in figure.findobj(Text)}


def with_checks(results, *checks):
    columns = ["subject", "status", "ratio"]
    table = pd.DataFrame(checks, columns=columns).assign(
        id="shear", limit_state="SLV", note="no rule", analysis="", unit=""
    )
    return replace(results, tables={**results.tables, "checks": table})


@pytest.mark.engine
def test_the_italian_page_opens_on_the_answer_and_keeps_names(portal):
    page = portal.report.read_text(encoding="utf-8")
    first_screen = page[page.index("<body>") : page.index("<figure")]
    index = portal.summary["safety_index"]["SLV"]["value"]
    assert f"{np.floor(100 * index) / 100:.2f}".replace(".", ",") in first_screen
    assert "Che cosa non è stato valutato" in first_screen
    assert html.escape(portal.name) in first_screen
    assert (page.count("</style>"), page.count("</script>")) == (1, 2)
    chapters = [
        "Descrizione dell",
        "Materiali",
        "Analisi dei carichi",
        "Azione sismica",
        "Ipotesi di",
        "Analisi svolte",
        "Verifiche",
    ]
    assert all(f"{number}</span> {title}" in page for number, title in enumerate(chapters, start=1))


@pytest.mark.engine
def test_rebuilding_respects_the_lock_and_other_peoples_files(tmp_path):
    results = osbridge.run(MODELS / "specimen-pier.yaml", tmp_path / "out")
    summary = (results.folder / "summary.json").read_bytes()
    assert rebuild_report(results.folder, "it") == []
    assert '<html lang="it">' in results.report.read_text(encoding="utf-8")
    assert (results.folder / "summary.json").read_bytes() == summary
    with ResultsFolder.reopen(results.folder), pytest.raises(osbridge.InputError, match="another run"):
        rebuild_report(results.folder)
    shutil.copytree(results.folder, tmp_path / "copy", ignore=shutil.ignore_patterns(".*"))
    (tmp_path / "copy" / "figures" / "specimen.png").write_text("mine")
    with pytest.raises(osbridge.InputError, match="not written by osbridge"):
        rebuild_report(tmp_path / "copy")
    with pytest.raises(osbridge.InputError, match="holds no summary"):
        rebuild_report(tmp_path / "nowhere")
    assert not (tmp_path / "nowhere").exists()


@pytest.mark.engine
def test_the_opening_has_the_warnings_and_explains_a_failure_beside_a_good_index(portal):
    def opening_with(index):
        worst = {**portal.summary["checks"][0], "limit_state": "SLV", "status": "fail"}
        indices = {"SLV": {**portal.summary["safety_index"]["SLV"], "value": index}}
        summary = {**portal.summary, "checks": [worst], "safety_index": indices, "warnings": ["Mind the gap."]}
        return replace(portal, summary=summary, lang="en")._repr_html_()

    assert "Mind the gap." in opening_with(1.2)
    assert "can fail with an index" in opening_with(1.2)
    assert "can fail with an index" not in opening_with(0.8)


@pytest.mark.engine
def test_a_swept_index_that_is_only_a_bound_is_hollow(portal):
    variants = pd.DataFrame({"variant": ["a", "b"], "depth": [0.4, 0.5], "ratio": np.nan})
    study = pd.DataFrame(
        [("a", 0.7, ""), ("a", 2.0, "lower_bound"), ("b", 1.5, "lower_bound")], columns=["variant", "value", "outcome"]
    ).assign(analysis="pushover", quantity="safety_index", axis="", limit_state="SLV", subject="")
    summary = {**portal.summary, "sweep": {"paths": [{"path": "depth", "column": "depth", "unit": "m"}]}}
    (axes,) = sweep.sweep(replace(portal, summary=summary, tables={"sweep": variants, "study": study})).axes
    assert [line.get_xydata().tolist() for line in axes.lines if line.get_markerfacecolor() == "white"] == [
        [[0.5, 1.5]]
    ]


def test_the_values_of_a_check_are_parted_and_show_no_nan():
    assert rows.inputs({"inputs": "a = 1, VRd,c = 2 kN, Di = [nan; 3]"}) == ["a = 1", "VRd,c = 2 kN", "Di = [–; 3]"]


def test_only_blank_columns_of_text_are_left_out():
    columns = [("A", "a", "text"), ("B", "b", "number"), ("C", "c", "text"), ("D", "d", "text")]
    records = [{"a": "", "b": np.nan, "c": ""}, {"a": np.nan, "b": np.nan, "c": 0}]
    assert rows.filled_columns(columns, records) == columns[1:3]


@pytest.mark.engine
def test_figures_and_the_notebook_view(portal):
    assert set(portal.figures) == {path.stem for path in (portal.folder / "figures").iterdir()}
    assert {"Pilastro column", "Trave </script> $x^^$ 0.5"} <= texts(portal.figure("building", lang="it"))
    assert "Indice di sicurezza allo SLV" in portal.translated("it")._repr_html_()
    with pytest.raises(KeyError, match="plan"):
        portal.figure("plans")
    with pytest.raises(ValueError, match="step should be"):
        portal.figure("damage_state", step=10_000)


@pytest.mark.engine
def test_a_failure_does_not_hide_what_was_not_assessed(portal):
    results = with_checks(
        portal, ("a", "fail", 1.2), ("a", "not_assessed", np.nan), ("b", "pass", 0.4), ("b", "not_assessed", 0.2)
    )
    assert [gap.subjects for gap in overview.gaps(results)] == [["a", "b"]]
    assert spatial.member_ratios(results, "SLV") == pytest.approx({"a": 1.2, "b": np.nan}, nan_ok=True)


@pytest.mark.engine
def test_a_long_table_keeps_its_worst_rows(portal):
    results = with_checks(portal, *[("x", "pass", each / 100) for each in range(90)], ("y", "not_assessed", np.nan))
    shown = rows.excerpt(rows.Rows(results, "checks"))
    assert (shown.total, shown.rows[-1]["subject"], shown.rows[-2]["ratio"]) == (91, "y", 0.89)
    assert len(shown.rows) < 40


@pytest.mark.engine
def test_every_checked_member_is_drawn_and_the_nearest_last(portal):
    solids = projection.solids_of(portal.tables)
    members = {name for name in portal.checks["subject"] if name.startswith(("column", "beam", "joint"))}
    assert members <= {solid.subject for solid in solids}
    columns = [solid for solid in solids if solid.role == "column"]
    for view, corner in ((projection.FRONT, "B1"), (projection.BACK, "A2")):
        assert projection.faces(columns, view)[-1].solid.subject == f"column {corner}, storey 1"
