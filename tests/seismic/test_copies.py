"""Only distinct motions count in a set, however their copies are disguised."""

from dataclasses import replace

import numpy as np
import pytest

import osbridge
from osbridge.assess.time_history.cases import recorded_pairs
from osbridge.errors import InputError
from osbridge.report.terminal.results import print_results
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.copies import named_by_motion, originals, with_copies_marked
from osbridge.seismic.formats import peer
from osbridge.seismic.pairing import read_folder
from osbridge.seismic.processing import Processing
from osbridge.seismic.suite import scale_suite
from osbridge.study.study import Study
from tests.cases.pulses import pulse_files, pulsed_building
from tests.cases.walls import GEMONA
from tests.support import ROOT
from tests.support.record_files import DT, motion

SHIPPED = read_folder(ROOT / "records" / "gemona-slv")
X = SHIPPED[0].x.values
Y = SHIPPED[0].y.values
OTHER = SHIPPED[1].x.values


def pair(x, y, dt=DT, name="copy"):
    return Pair(name, Accelerogram("x", dt, x), Accelerogram("y", dt, y))


def finer(values):
    return np.interp(np.arange(0, len(values) - 1, 0.4), np.arange(len(values)), values)


COPIES = {
    "renamed": pair(X, Y),
    "scaled apart": pair(0.01 * X, 3 * Y),
    "reversed in sign": pair(-X, -Y),
    "swapped": pair(Y, -X),
    "swapped and padded apart": pair(np.pad(Y, (333, 0)), np.pad(X, (0, 2000))),
    "rotated": pair(X + Y, X - Y),
    "cut": pair(X[200:1800], Y[200:1800]),
    "rounded and offset": pair(X.round(2) + 0.05, Y.round(2) - 0.05),
    "finer": pair(finer(X), finer(Y), dt=0.4 * DT),
    "coarser": pair(X[::2], Y[::2], dt=2 * DT),
    "filtered": Processing(highpass=0.3, lowpass=12).apply_to_pair(pair(X, Y)),
    "the same along one axis": pair(X, OTHER),
}


@pytest.mark.parametrize("disguise", COPIES)
def test_a_copy_is_found(disguise):
    assert originals([SHIPPED[2], SHIPPED[0], COPIES[disguise]]) == [None, None, 1]


def test_other_motions_are_not_copies(tmp_path):
    assert originals(SHIPPED) == [None] * 7
    assert originals([pair(X, Y), pair(Y, OTHER), pair(OTHER, X)]) == [None] * 3
    pulse_files(tmp_path, 7)
    assert originals(read_folder(tmp_path)) == [None] * 7


def test_a_pulse_has_copies_too():
    pulse = np.sin(np.linspace(0, 2 * np.pi, 41))
    assert originals([pair(pulse, pulse), pair(np.pad(pulse, 77), -2 * pulse)]) == [None, 0]


def test_copies_do_not_move_the_mean_spectrum():
    once = scale_suite(SHIPPED[:2], GEMONA, (0.15, 2.0), [1.0, 3.0])
    repeated = with_copies_marked([SHIPPED[0], SHIPPED[1], SHIPPED[1], SHIPPED[1]])
    thrice = scale_suite(repeated, GEMONA, (0.15, 2.0), [1.0, 3.0, 3.0, 3.0])
    assert thrice.motions == 2
    assert thrice.ratio_range == pytest.approx(once.ratio_range)
    assert thrice.axis_ratios == pytest.approx(once.axis_ratios)


def test_stripes_know_a_motion_by_its_samples_and_not_by_its_name():
    first = [replace(SHIPPED[0], name="a"), replace(SHIPPED[1], name="b")]
    second = [replace(SHIPPED[1], name="c"), replace(SHIPPED[2], name="a")]
    names = [[pair.name for pair in pairs] for pairs in named_by_motion([first, second])]
    assert names == [["a-1", "b"], ["b", "a-3"]]


def write_set(folder, seeds):
    """A pair for each seed, under names of its own."""
    files = []
    for number, seed in enumerate(seeds):
        files.append([str(folder / f"set{number}-{axis}.AT2") for axis in "xy"])
        for axis, values in zip("xy", (motion(2 * seed), motion(2 * seed + 1)), strict=True):
            text = peer.write(Accelerogram("made up", DT, values), "A test")
            (folder / f"set{number}-{axis}.AT2").write_text(text)
    return files


def test_copies_are_not_offered_for_selection(tmp_path):
    records = {"files": write_set(tmp_path, [0, 0, 1]), "select": 3}
    with pytest.raises(InputError, match="3 pairs out of 2 distinct"):
        recorded_pairs(osbridge.load(pulsed_building(time_history={"records": records})))


@pytest.mark.parametrize(("analysis", "options"), [("ida", {"runs": 4}), ("stripes", {"intensities": [1, 2, 3, 4]})])
def test_copies_are_left_out_of_a_fragility(tmp_path, analysis, options):
    model = pulsed_building(**{analysis: options | {"records": {"files": write_set(tmp_path, [0, 1, 0])}}})
    assert Study(osbridge.load(model)).planned_runs()[analysis] == 2 * 4


def shaken(folder, records):
    model = pulsed_building(time_history={"records": records | {"scale": 0.1}})
    return osbridge.run(model, folder / "out", jobs=1, report=False)


@pytest.mark.engine
def test_three_copies_are_one_pair(tmp_path, capsys):
    files = write_set(tmp_path, [0, 0, 0])
    np.savetxt(files[2][0], 981 * motion(0))  # in another format and unit
    results = shaken(tmp_path, {"files": files, "dt": DT, "units": "gal"})
    print_results(results)
    assert "For the record set2-x, the unit is taken to be gal, as given." in capsys.readouterr().out
    assert results.summary["records"]["SLV"]["pairs"] == 1
    assert "need at least 3 pairs of records, and have 1" in results.checks.to_csv()
    assert "set2 is the same motion as set0, so they count as one, with the worse result." in results.warnings


@pytest.mark.engine
def test_a_copy_does_not_make_up_the_seven_that_allow_a_mean(tmp_path):
    results = shaken(tmp_path, {"files": write_set(tmp_path, [0, 1, 2, 3, 4, 5, 0])})
    each_run = results.table("time_history_checks").query("id == 'chord_rotation'")["ratio"]
    of_the_set = results.checks.query("id == 'chord_rotation'")["ratio"]
    assert of_the_set.max() == pytest.approx(each_run.max())
