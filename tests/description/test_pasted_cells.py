"""Cells pasted into a model file, curves side by side, and tables of amplitudes."""

import numpy as np
import openpyxl
import pytest

import osbridge
from osbridge import InputError
from osbridge.description.capacity_curve import CapacityCurve
from osbridge.description.completion import portable_text
from osbridge.description.protocol import Protocol
from osbridge.study.study import Study
from tests.support import example, problems

HEAD = """osbridge: 1
site: {soil: B, hazard: {SLV: {ag: 0.24, F0: 2.40, Tc_star: 0.33}}}
capacity_curve:
  system: masonry
  masses: [190, 170, 110]
  shape: [0.4, 0.78, 1]
"""
CELLS = "  points: |\n    0\t0\n    0,0012\t412\n    0,0062\t1318\n    0,022\t1210\n"
LONG = [[0, 0], [1.2, 412], [6.2, 1318], [13, 1445], [22, 1210], [23, 1080]]
SHORT = [[0, 0], [1.44, 317], [7.44, 1014]]


def saved(tmp_path, text):
    (tmp_path / "model.yaml").write_text(text, encoding="utf-8")
    return tmp_path / "model.yaml"


@pytest.mark.parametrize(
    "text",
    [
        HEAD + CELLS,
        (HEAD + CELLS).replace("  ", "\t"),
        (HEAD + CELLS).replace("\n", "\r\n"),
        HEAD + CELLS.replace("\t", "   "),
        HEAD + CELLS.replace("\t", ";").replace("|", "|-  # from the spreadsheet"),
        HEAD + "  points: |\n    \tTaglio alla base [daN]\tSpost. in cima [mm]\n    a\t41200\t1,2\n"
        "    \t131800\t6,2\n    b\t121000\t22\nname:\tAfter the cells\n",
        HEAD + "  units: {displacement: mm}\n  columns: {displacement: 3, shear: 4}\n  points: |\n"
        "    1\t9\t1,2\t412\n    2\t9\t6,2\t1318\n    \t\t22\t1210\n",
    ],
)
def test_pasted_cells_are_a_table(tmp_path, text):
    model = osbridge.load(saved(tmp_path, text))
    expected = np.array([[0, 0.0012, 0.0062, 0.022], [0, 412, 1318, 1210]])
    assert np.array(model.capacity_curve.curve()) == pytest.approx(expected)
    written_again = osbridge.load(saved(tmp_path, portable_text(model)))
    assert np.array(written_again.capacity_curve.curve()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (CELLS.replace("1318", "#REF!"), "capacity_curve.points: line 10: column 2 holds '#REF!'"),
        (CELLS.replace(" |", ""), "write | after the colon"),
        (CELLS.replace(" |", " >"), "write | after the colon"),
        (CELLS.replace("    0,", "0,"), "indent them all alike"),
    ],
)
def test_a_fault_in_pasted_cells_is_placed(tmp_path, cells, words):
    assert words in str(problems(saved(tmp_path, HEAD + cells))[0])


def assumed_units(model):
    return [warning for warning in Study(model).describe().warnings if "names no unit" in warning]


def test_a_pasted_spectrum_says_which_unit_was_assumed():
    cells = "T (s)\tSe\n0\t0,4\n0,12\t1\n0,6\t1\n1\t0,6\n2\t0,3\n4\t0,075\n"
    model = osbridge.load(example("external-curve") | {"site": {"spectrum": {"SLV": {"points": cells}}}})
    assert model.actions()["SLV"].spectrum.acceleration(1.5) == pytest.approx(0.45)
    assert assumed_units(model) == [
        "The SLV spectrum names no unit for its accelerations, so they are taken to be in g."
    ]


def test_a_pasted_outline():
    source = example("wall-building")
    source["building"]["storeys"][0]["outline"] = "x [cm]\ty [cm]\n0\t0\n1500\t0\n1500\t1500\n0\t1500\n"
    corners = osbridge.load(source).building.storeys[0].outline
    assert [(corner.x, corner.y) for corner in corners] == [(0, 0), (15, 0), (15, 15), (0, 15)]


def test_a_pasted_protocol_says_which_unit_was_assumed():
    model = osbridge.load(example("specimen-wall"), {"specimen.protocol": {"peaks": "0,01\n-0,01\n0\n"}})
    assert model.specimen.protocol.displacements() == [0.01, -0.01, 0]
    assert assumed_units(model) == ["The protocol's table names no unit, so its displacements are taken to be in m."]


def side_by_side(left, right):
    rows = [["d[mm]", "Fb[kN]"] * 2]
    for index in range(max(len(left), len(right))):
        rows.append([cell for curve in (left, right) for cell in (curve[index] if index < len(curve) else ("", ""))])
    return rows


WRITERS = {
    "commas": lambda row: ",".join(map(str, row)),
    "trimmed": lambda row: ",".join(map(str, row)).rstrip(","),
    "semicolons": lambda row: ";".join(map(str, row)).replace(".", ","),
    "tabs": lambda row: "\t".join(map(str, row)).rstrip(),
    "spaces": lambda row: " ".join(map(str, row)),
    "aligned right": lambda row: "".join(f"{cell:>10}" for cell in row).rstrip(),
    "aligned left": lambda row: "".join(f"{cell:<10}" for cell in row).rstrip(),
    "padded": lambda row: " ".join("NaN" if cell == "" else str(cell) for cell in row),
    "xlsx": None,
}


@pytest.mark.parametrize("writer", WRITERS.values(), ids=WRITERS)
@pytest.mark.parametrize("curves", [(LONG, SHORT), (SHORT, LONG)], ids=["long first", "short first"])
def test_curves_of_unequal_length_stand_side_by_side(tmp_path, writer, curves):
    path = tmp_path / "curves"
    if writer:
        path.write_text("\n".join(map(writer, side_by_side(*curves))))
    else:
        book = openpyxl.Workbook()
        for row in [["X+", None, "Y+"], *side_by_side(*curves)]:
            book.active.append(row)
        book.save(path)
    for first, points in zip((1, 3), curves, strict=True):
        columns = {"displacement": first, "shear": first + 1}
        entry = CapacityCurve(system="masonry", gamma=1.3, m_star=320, file=str(path), columns=columns)
        assert np.transpose(entry.curve()) == pytest.approx(np.array(points) * [0.001, 1])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0 0 0 0\n0.001 412 0.0015 317\n0.02 1210\n", ":3: is shorter than the rows above"),
        ("0,0,0,0\n0.001,412,0.001,317\n,,0.002,400\n0.02,1210,0.003,450\n", ":3: column 1 is empty"),
        ("0,0,0,0\n0.001,412,0.001,317\n0.002,,0.002,400\n", ":3: column 2 is empty"),
    ],
)
def test_a_gap_that_is_not_the_end_of_a_curve_is_refused(tmp_path, text, words):
    (tmp_path / "c").write_text(text)
    columns = {"displacement": 1, "shear": 2}
    with pytest.raises(InputError, match=words):
        CapacityCurve(system="masonry", gamma=1.3, m_star=320, file=str(tmp_path / "c"), columns=columns).curve()


def millimetres(tmp_path, text, **keys):
    (tmp_path / "p.csv").write_text(text)
    protocol = Protocol(file=str(tmp_path / "p.csv"), unit="mm", **keys)
    return [round(1000 * displacement, 6) for displacement in protocol.displacements()]


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("Block,Displacement (mm),Cycles\n1,5,2\n2,10,1\n", {}),
        ("N. cicli;Ampiezza [mm]\n2;5\n1;10\n", {}),
        ("Amplitude\tRepetitions\n0\t0\n5\t2\n10\t1\n", {}),
        ("Displacement,Number of cycles\n5,2\n10,1\n", {}),
        ("Displacement,n\n5,2\n10,1\n", {"cycles": "n"}),
        ("5;2\n10;1\n", {"column": 1, "cycles": 2}),
    ],
)
def test_amplitudes_with_their_numbers_of_cycles(tmp_path, text, keys):
    assert millimetres(tmp_path, text, **keys) == [5, -5, 5, -5, 10, -10, 0]


@pytest.mark.parametrize(
    ("text", "keys", "expected"),
    [
        ("Cycle,Displacement\n1,5\n1,-5\n2,10\n", {}, [5, -5, 10]),
        ("Cycles,Displacement\n1,5\n1,0\n2,10\n", {}, [5, 0, 10]),
        ("Amplitude\n5\n-5\n10\n", {}, [5, -5, 10]),
        ("Cycle,Displacement\n1,5\n2,10\n", {"cycles": "none"}, [5, 10]),
    ],
)
def test_a_history_whose_cycles_are_numbered(tmp_path, text, keys, expected):
    assert millimetres(tmp_path, text, **keys) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Cycle,Displacement\n1,5\n2,10\n", "could count the cycles, or only number them"),
        ("Cycles,Displacement\n3,5\n3,-5\n", "could count the cycles, or only number them"),
        ("Amplitude\n5\n10\n", "but not their numbers of cycles"),
        ("Amplitude,Cycles\n5,3\n10,2.5\n", ":3: 2.5 is no number of cycles"),
        ("Amplitude,Cycles\n5,3\n10,\n", ":3: column 2 .* is empty"),
    ],
)
def test_doubtful_cycles_are_refused(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        millimetres(tmp_path, text)
