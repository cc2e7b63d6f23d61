"""Capacity curves and protocols from files. The exports are invented, in the manner of the programs named."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings

import osbridge
from osbridge import InputError
from osbridge.description.capacity_curve import CapacityCurve
from osbridge.description.protocol import Protocol
from tests.support import example, problems
from tests.support.properties import damaged

CURVE = np.array([[0, 0.03, 0.06, 0.2], [0, 520, 900, 1110]])
EXPORTS = {
    "sap2000": "TABLE:  Pushover Curve - PUSHX\nLoadCase\tStep\tDisplacement\tBaseForce\tAtoB\tTotal\n"
    "Text\tUnitless\tmm\tKN\tUnitless\tUnitless\n"
    "PUSHX\t0\t0.4\t0\t40\t40\nPUSHX\t1\t30.4\t520\t38\t40\nPUSHX\t2\t60.4\t900\t30\t40\nPUSHX\t3\t200.4\t1110\t9\t40\n",
    "etabs": "Output Case,Step Type,Step,Monitored Displ,Base Force\n,,,m,kN\n"
    "Push -Y,Step,0,0,1E-12\nPush -Y,Step,1,-0.03,520\nPush -Y,Step,2,-0.06,900\nPush -Y,Step,3,-0.2,1110\n",
    "3muri": "Analisi n. 12\n\nPasso;Taglio [daN];Spostamento [cm]\n1;-52000;-3,00\n2;-90000;-6,00\n3;-90000;-6,00\n"
    "4;-111000;-20,00\n\nMassimo;-111000;-20,00\nFine della tabella\n",
    "two languages": "Spostamento/Displacement,Force/kN\n0.03,520\n0.06,900\n0.2,1110\n",
    "recorder": "0.03 520\n0.06 900\n0.2 1110\n",
}
BARE = "0,0,0\n1,3,52000\n2,6,90000\n3,20,111000\n"


def curve(tmp_path, text, **keys):
    (tmp_path / "c.csv").write_text(text, encoding="utf-8")
    return CapacityCurve(system="rc_frame", masses=[170, 170], shape=[0.5, 1], file=str(tmp_path / "c.csv"), **keys)


def protocol(tmp_path, text, **keys):
    (tmp_path / "p.csv").write_text(text, encoding="utf-8")
    return Protocol(file=str(tmp_path / "p.csv"), **keys).displacements()


@pytest.mark.parametrize("text", EXPORTS.values(), ids=EXPORTS)
def test_exports(tmp_path, text):
    assert np.array(curve(tmp_path, text).curve()) == pytest.approx(CURVE)


@pytest.mark.parametrize(
    ("heading", "columns"),
    [
        ("", {"displacement": 2, "shear": 3}),
        ("n,Displ X,Displ Y\n", {"displacement": "displ x", "shear": 3}),
        ("n,Roof [cm],Base [daN]\n", {"displacement": "Roof", "shear": "Base [daN]"}),
    ],
)
def test_keys_name_the_columns_and_units(tmp_path, heading, columns):
    (tmp_path / "c.csv").write_text(heading + BARE)
    keys = {"points": None, "file": tmp_path / "c.csv", "columns": columns}
    model = example("external-curve")
    model["capacity_curve"] |= keys | {"units": {"displacement": "cm", "shear": "daN"}}
    assert np.array(osbridge.load(model).capacity_curve.curve()) == pytest.approx(CURVE)


def test_a_step_back_at_a_loss_of_strength_is_a_vertical_drop(tmp_path):
    entry = curve(tmp_path, "d,V\n0,0\n0.05,900\n0.1,1000\n0.097,700\n0.15,720\n")
    assert np.array(entry.curve()).tolist() == [[0, 0.05, 0.1, 0.1, 0.15], [0, 900, 1000, 700, 720]]
    assert "steps back by up to 0.003 m" in entry.adjustments()[0]


@pytest.mark.parametrize(
    ("text", "keys", "words"),
    [
        (BARE, {}, "say which in `columns`"),
        ("Step,d,V\n" + BARE, {"columns": {"displacement": 1, "shear": 2}}, "counts steps"),
        ("Step,d,V\n" + BARE, {"columns": {"displacement": 3}}, "cannot be both"),
        ("Step,d,V\n" + BARE, {"columns": {"shear": "Vb"}}, "no columns of numbers called 'Vb'"),
        ("Step,d,V\n" + BARE, {}, "up to 20 m are implausible"),
        ("Step,d (in),V\n" + BARE, {"units": {"displacement": "cm"}}, "'in' in 'd (in)'"),
        ("Step,d (mm),V\n" + BARE, {"units": {"displacement": "cm"}}, "both in mm and in cm"),
        (BARE, {"sheet": "X"}, "not a workbook"),
        ("Case,d,V\nX,0,0\nX,0.1,900\nY,0,0\nY,0.2,800\n", {}, ":4: the displacement does not rise"),
        ("0,0\n0.1,900\n0.05,100\n", {}, ":3: the displacement does not rise"),
        ("0.2,900\n0.1,800\n0,0\n", {}, ":2: the displacement does not rise"),
        ("0,300\n0.1,900\n", {}, ":1: the displacement does not rise at the origin"),
        ("0,0\n0.05,-300\n0.1,900\n", {}, ":2: the shear changes sign"),
        ("0,0\n0.05,900\n0.1,1.080\n0.2,1110\n", {}, ":3: the shear falls at once from 900 to 1.08 kN"),
        ("Displacement ductility,V\n0,0\n1,900\n3,950\n", {}, "which column is the displacement"),
        ("Normalised displacement,V\n0,0\n0.5,900\n1,950\n", {}, "which column is the displacement"),
        ("d,Shear/W\n0,0\n0.1,90\n0.2,95\n", {}, "which column is the base shear"),
        ("0.1,0\n0.2,900\n", {}, ":1: there is no shear at 0.1 m"),
    ],
)
def test_a_doubtful_curve_is_refused(tmp_path, text, keys, words):
    with pytest.raises(InputError) as caught:
        curve(tmp_path, text, **keys).curve()
    assert words in str(caught.value)


def test_the_keys_of_a_file_do_not_apply_to_points():
    (problem,) = problems(example("external-curve"), {"capacity_curve.units.shear": "daN"})
    assert problem.key == "capacity_curve.units"


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("0.0025\n-0.01\n", {}),
        ("2,5\n-10\n", {"unit": "mm"}),
        ("Spostamento [mm]\n2,5\n-10,0\n", {}),
        ("Step,Time (s),Displacement (mm),Force (kN)\n1,0.1,2.5,7\n2,0.2,-10,-9\n", {}),
        ("0.1 2.5\n0.2 -10\n", {"column": 2, "unit": "mm"}),
    ],
)
def test_protocols(tmp_path, text, keys):
    assert protocol(tmp_path, text, **keys) == pytest.approx([0.0025, -0.01])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0.1 2.5\n0.2 -10\n", "say which in `column`"),
        ("Step\n1\n2\n", "say which in `column`"),
        ("Drift (%)\n0.5\n-0.5\n", "say which in `column`"),
        ("Deriva\n0.5\n-0.5\n", "say which in `column`"),
        ("theta\n0.01\n-0.01\n", "say which in `column`"),
        ("2,5\n-10,0\n", "one number or two"),
        ("Displacement, mm\n2.5\n-10\n", "mentions 'mm'"),
    ],
)
def test_a_doubtful_protocol_is_refused(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        protocol(tmp_path, text)


@settings(max_examples=200)
@given(text=damaged(EXPORTS.values()))
def test_a_damaged_file_gives_a_sound_curve_or_an_input_error(tmp_path, text):
    with suppress(InputError):
        assert np.isfinite(protocol(tmp_path, text)).all()
    with suppress(InputError):
        displacement, shear = curve(tmp_path, text).curve()
        assert np.isfinite(shear).all()
        assert (np.diff(displacement) >= 0).all()
