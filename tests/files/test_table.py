import zipfile
from contextlib import suppress

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from osbridge import InputError
from osbridge.files.measures import BASE_SHEAR, DISPLACEMENT
from osbridge.files.table import read_table
from osbridge.files.text import read_text
from tests.support.properties import jumbles


def pairs(path, sheet=None):
    table = read_table(path, sheet)
    first, second = table.choose([(DISPLACEMENT, None), (BASE_SHEAR, None)], "name them")
    return np.column_stack([table.values(first, DISPLACEMENT), table.values(second, BASE_SHEAR)])


def written(tmp_path, text):
    (tmp_path / "t").write_text(text, encoding="utf-8")
    return tmp_path / "t"


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "book.dat")
    return tmp_path / "book.dat"


@pytest.mark.parametrize(
    "text",
    [
        "0,0\n0.5,120.25\n",
        "d,V\n0, 0\n0.5, 120.25\n",
        "Title of the run\n\nd;V\n0;0\n0,5;120,25\n;\n",
        "sep=;\n0;0;\n0,5;120,25;\n",
        "# comment\n  0   0\n  5.0E-01   1.2025e2\n",
        "0\t0\n0,5\t120,25",
        '"d","V"\n"0","0"\n"0,5","120,25"\n',
        "0 0\n0,5 120,25\n",
        ",d,V\n,0,0\n,0.5,120.25\n",
        "# d V\n# 9 9\n0 0\n# a remark\n5D-1 120.25\n",
        "Gamma;1,33\nMass;217\nNodes;12\n\nV;d\n0;0\n120,25;0,5\n",
        "Case,Type,Step,Displ,Force\nPush 1,Max,0,0,0\nPush 1,Max,1,0.5,120.25\n",
        "Step;d;V\n0;0;0\n1;0,5;120,25\nMax;0,5;120,25\nEnd of the table\n",
        "d;V\n0;0\n0,5;120,25\n\nGamma;1,33\n",
        "d,V,Ratio\n0,0,NaN\n0.5,120.25,1\n",
        "Roof displacement (mm) Base shear (kN)\n0 0\n500 120.25\n",
        "Step   Base shear   Roof displacement\n0 0 0\n1 120.25 0.5\n",
        "Step Displ Force\n- cm daN\n0 0 0\n1 50 12025\n",
        '"Displacement\n(mm)","Force\n(N)"\n0,0\n500,"120,250.0"\n',
        "Spostamento [cm];Taglio [daN]\n0;0\n50;12.025,0\n",
        "d [cm];V [daN]\n0;0\n50;12 025\n",
        'Case,d,V\n"26 a, 91 b, 8",0,0\n"two\nlines",0.5,120.25\n',
        "Pushover in X\nd|V\n0|0\n0.5|120.25\n",
    ],
)
def test_tables_as_people_save_them(tmp_path, text):
    assert pairs(written(tmp_path, text)) == pytest.approx(np.array([[0, 0], [0.5, 120.25]]))


@pytest.mark.parametrize(
    "heading",
    [
        "Displacement (mm),Force [daN]",
        "displacement_mm,force_daN",
        "Displ,Force\nmm,daN",
        "Displacement in millimetres,Force/daN",
        "displacementMm,forceDaN",
        "Displacement (roof) [mm],Force (base) [daN]",
        "x (mm),y (daN)",
        "Displ\uff08mm\uff09,Force\uff08daN\uff09",
    ],
)
def test_units_come_from_the_headings(tmp_path, heading):
    assert pairs(written(tmp_path, f"{heading}\n20,300\n"))[0] == pytest.approx([0.02, 3])


@pytest.mark.parametrize(
    "heading",
    [
        "d (in),V",
        "displacement_in,force",
        "Displ,Force kips",
        "Displ,Force\nin,kip",
        "Displ,Force\ncubit,kN",
        "Displ,Force\nin,",
        "Displ,Force kN/m",
        "Displ,Force [10^3 kN]",
        "Displ,Force 10³ kN",
        "Displ x 1000 (m),Force",
        "Displ (mm),Force\ncm,kN",
        "Units: kip-in\nDispl,Force",
        "Units: kN, cm\nDispl,Force",
        "All lengths in cm\nDispl,Force",
    ],
)
def test_another_unit_is_never_read_as_metres_or_kilonewtons(tmp_path, heading):
    with pytest.raises(InputError, match=r"not a known|power of ten|cannot be both|names no unit"):
        pairs(written(tmp_path, f"{heading}\n2,300\n"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0,0\n1,abc\n", ":2: column 2 holds 'abc'"),
        ("0,0\n1,\n", ":2: column 2 is empty"),
        ("0,0\n1\n", ":2: has 1 cells"),
        ("0,0\n0.05,500\n0.1,900\n0.2,1,080\n", ":4: has 3 cells"),
        ("0,0\n0.1,1,000\n0.2,1,080\n", ":1: has 2 cells"),
        ("d,V\nNaN,NaN\n1,2\n", ":2: column 1 ('d') holds 'NaN'"),
        ("d,V\n#DIV/0!,#N/A\n1,2\n", ":2: column 1"),
        ("d,V\n0,oops\n1,2\n", ":2: column 2"),
        ("0,0\n1,inf\n", ":2: column 2"),
        ("0,0\n1,1e999\n", ":2: column 2"),
        ("0,0\n1,1_0\n", ":2: column 2"),
        ("0,0\n1,2\nabc,3\n", ":3: this row could be a point or a footer"),
        ("Step,d,V\n0,0,0\n1,1,2\nPeak,1,2\n", ":4: this row could be"),
        ("d,V\n0,0\n1,2\nd,V\n0,0\n", ":4: words interrupt"),
        ('d,V,Note\n0,0,a\n1,2,"b\n3,4,c\n', ":3: a quotation mark"),
        ("0;0\n1;1,250\n", "could mean 1.250 or 1250"),
        ("0;0\n30;1.250\n", "could mean 1.250 or 1250"),
        ("0,5;0\n1;1.250\n", "could mean 1.250 or 1250"),
        ("d,V\n0 mm,0\n30 mm,5\n", ":2: column 1 ('d') holds '0 mm'"),
        ("d,V\n0.1,5\n(0.2),(9)\n", ":3: column 1 ('d') holds '(0.2)'"),
        ("only words\n", "no rows of numbers"),
        ("Step,Force\n1,5\n2,9\n", "which column is the displacement"),
        ("0,0\n1,5\n2,9\n", "which column is the displacement"),
        ("Time,Force\n0.1,5\n0.2,9\n", "which column is the displacement"),
        ("0,0,0\n1,0.1,5\n", "which column is the displacement"),
        ("d* (m),F* (kN)\n0.1,5\n", "which column is the displacement"),
        ("Displ X,Displ Y,Force\n0.1,0.2,5\n", "could each be the displacement"),
    ],
)
def test_a_doubtful_table_is_refused(tmp_path, text, words):
    with pytest.raises(InputError) as caught:
        pairs(written(tmp_path, text))
    assert words in str(caught.value)


def test_a_workbook_is_known_by_its_content(tmp_path):
    rows = [["Run 4"], [], [None, "Case", "Displ", "Force"], [None, None, "mm", "kN"], [None, "X", 1.125, "2,5"]]
    assert pairs(workbook(tmp_path, X=rows))[0] == pytest.approx([0.001125, 2.5])


def test_one_of_several_sheets_must_be_named(tmp_path):
    path = workbook(tmp_path, PushX=[[0.1, 5]], PushY=[[0.2, 7]])
    assert pairs(path, "pushy").tolist() == [[0.2, 7]]
    with pytest.raises(InputError, match=r"'PushX', 'PushY'.*`sheet`"):
        pairs(path)
    with pytest.raises(InputError, match="did you mean 'PushY'"):
        pairs(path, "Push Y")


@pytest.mark.parametrize("last", [["=A1*2", "=B1*2"], ["#REF!", "#REF!"]])
def test_a_formula_without_a_value_is_not_skipped(tmp_path, last):
    with pytest.raises(InputError, match=":2: column 1"):
        pairs(workbook(tmp_path, X=[[0.1, 5], last]))


def test_another_kind_of_archive_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(InputError, match="save it as xlsx or CSV"):
        pairs(tmp_path / "t.ods")


@settings(max_examples=20)
@given(share=st.floats(0, 1), scrap=st.binary(min_size=2, max_size=2))
def test_a_damaged_workbook_gives_its_numbers_or_an_input_error(tmp_path, share, scrap):
    path = workbook(tmp_path, X=[[0.1, 5]])
    data = path.read_bytes()
    place = round(share * len(data))
    path.write_bytes(data[:place] + scrap + data[place + 2 :])
    with suppress(InputError):
        assert pairs(path).tolist() == [[0.1, 5]]


@given(
    points=st.lists(st.tuples(st.floats(-1e3, 1e3), st.floats(-1e6, 1e6)), min_size=1, max_size=6),
    style=st.sampled_from([".0f", ".1f", ".2f", ".3f", ".6f", ".4e", "+.3E"]),
    dialect=st.sampled_from([",.", ";.", ";,", "\t.", "\t,", " .", " ,", "|."]),
    quote=st.sampled_from(["", '"']),
    title=st.sampled_from(["", "Pushover in X\n\n", "# Run 4\n"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_a_table_is_read_back_however_it_is_saved(tmp_path, points, style, dialect, quote, title, newline, encoding):
    separator, mark = dialect
    cells = [[format(value, style) for value in point] for point in points]
    rows = [["Displacement (mm)", "Force (daN)"], *cells]
    lines = [separator.join(quote + cell.replace(".", mark) + quote for cell in row) + "\n" for row in rows]
    (tmp_path / "t").write_text(title + "".join(lines), encoding=encoding, newline=newline)
    try:
        read = pairs(tmp_path / "t")
    except InputError as error:
        if style == ".3f" and "could mean" in str(error):  # three decimals may be thousands
            return
        raise
    assert read == pytest.approx(np.array(cells, dtype=float) * [0.001, 0.01], rel=1e-12, abs=1e-300)


@given(content=st.binary() | jumbles("d,V\n", "0,0\n", "0.5;120,25\n", "1 2\n", "Displ (mm)").map(str.encode))
def test_any_file_gives_finite_numbers_or_an_input_error(tmp_path, content):
    (tmp_path / "t").write_bytes(content)
    with suppress(InputError):
        assert np.isfinite(pairs(tmp_path / "t")).all()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "t").write_bytes("name: Città\r\nbars: 12Ø20\r\n".encode(encoding))
    assert read_text(tmp_path / "t") == "name: Città\nbars: 12Ø20\n"


@pytest.mark.parametrize("cell", ['""', "about 0.5"])
@pytest.mark.parametrize("place", [0, 1, 3])
def test_a_faulty_cell_of_a_single_column_is_not_passed_over(tmp_path, cell, place):
    cells = ["10.5", "-10.5", "20.25"]
    cells.insert(place, cell)
    (tmp_path / "peaks.csv").write_text("\n".join(["Displacement (mm)", *cells, ""]), encoding="utf-8")
    with pytest.raises(InputError, match=f"peaks.csv:{place + 2}: "):
        read_table(tmp_path / "peaks.csv", single_column=True).numbers(0)


def test_a_file_may_mix_utf8_with_windows_1252(tmp_path):
    (tmp_path / "mixed.csv").write_bytes("Città (m),".encode() + "Perché (kN)\n1.5,2.5\n".encode("cp1252"))
    table = read_table(tmp_path / "mixed.csv")
    assert [table.headings(0), table.headings(1)] == [["Città (m)"], ["Perché (kN)"]]
