"""Whatever a file states is read or is warned of, and a format that is not read is named."""

import struct
from dataclasses import replace

import numpy as np
import pytest

from osbridge.errors import InputError
from osbridge.report.language import Language
from osbridge.report.translation.catalogue import catalogue
from osbridge.report.translation.translator import Translator
from osbridge.seismic.accelerogram import Pair
from osbridge.seismic.assumed import reading_assumptions
from osbridge.seismic.formats import read_components
from osbridge.seismic.formats.source import Given
from osbridge.seismic.pairing import read_folder
from osbridge.seismic.processing import pair_warnings
from tests.support.record_files import DT, GAL, MOTION, TIMES, geonet, peer, smc, table, wrapped, write_pairs

COLUMN = table(MOTION)
ROWS = wrapped(MOTION, 5, "15.6e")
THREE = table(TIMES, GAL / 4, GAL, GAL / 2)


@pytest.fixture
def read(tmp_path):
    def _read(content, given=None):
        (tmp_path / "record").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_components(tmp_path / "record", given)

    return _read


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{line}\n{COLUMN}"
            for line in (
                "# Ground acceleration (g), dt=0.01 s",
                "acc (g);dt = 0,01",
                "Corrected data at 0.010 sec intervals",
                "Values at intervals of 0.01 s",
                "One value every 10 ms",
                "fs = 100 Hz",
                "Fs=100",
                "Sampled at 0.1 kHz",
                "#SampleRate(Hz): 100",
                "SAMPLING_RATE_HZ: 100",
                "TIMESERIES IV_TWN__HNE_D, 400 samples, 100 sps",
                "100 samples per second",
                "Samples/s: 100",
                "Δt = 1/100 s",
                "dt_ms = 10",
                "step: 0.01",
                "Intervallo di campionamento [s]: 0,01",
                "Freq. camp. 100 Hz",
            )
        ),
        "Adjusted motion, pass 3\n   400  0.0100     0\n" + ROWS,
        "0.01 400\n" + COLUMN,
        "400\n0.01\n" + COLUMN,
        COLUMN + "# dt = 0.01\n",
        "acc (g),dt\n" + COLUMN.replace("\n", ",0.01\n", 1),
        "Accelerogram of Town, 2000\nNPTS= 400, DT= .0100 SEC\n" + ROWS,
        "Accelerogram of Town, 2000\n" + peer(content="IN UNITS OF G"),
        "Accelerogram of Town, 2000\n" + peer(),
    ],
    ids=lambda text: text[:30],
)
def test_a_stated_step_wins_and_says_so(read, text):
    (record,) = read(text, Given(0.005, "g"))
    assert record.dt == pytest.approx(DT)
    assert record.notes == ("states a time step of 0.01 s, which is used instead of the 0.005 s given",)
    np.testing.assert_allclose(record.values, MOTION, atol=1e-6)


@pytest.mark.parametrize(
    "line",
    [
        "Ground acceleration (cm/s2), dt=0.01 s",
        "Ground acceleration (cm/s2), PGA = 0.3 g",
        "PGA = 0.3 g, units: cm/s2",
        "#AmplitudeUnit:  gal. DCoffset(corr)",
        "Town, east, cm/s/s",
        "Town, FLOAT, CM/S**2",
    ],
)
def test_a_stated_unit_is_read(read, line):
    assert read(f"{line}\n{table(GAL)}", Given(DT))[0].pga == pytest.approx(0.3)


@pytest.mark.parametrize("line", ["Town, PGA 294 cm/s2", "Peak acceleration, in gal: 294", "g = 9.81 m/s2"])
def test_the_unit_of_another_number_is_not_that_of_the_samples(read, line):
    with pytest.raises(InputError, match="does not state its units"):
        read(f"{line}\n{COLUMN}", Given(DT))


@pytest.mark.parametrize(
    "line", ["Accelerogram of Town, 2000\nNPTS= 405, DT= .01", "405 0.01", "Samples: 405", "Town, 405 points"]
)
def test_a_stated_count_shows_lost_samples(read, line):
    with pytest.raises(InputError, match="its header says 405, and it holds 400"):
        read(f"{line}\n{ROWS}", Given(DT, "g"))


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("Town, 0.01 s", "has '0.01 s' in its header"),
        ("Town, 100 Hz", "has '100 Hz' in its header"),
        ("400 3.99", "numbers that were not understood"),
        ("Town, PGA 30 cm/s2", "has 'cm/s2' in its header"),
        ("Town, 200 Hz", None),
        ("Low-pass filter at 25 Hz", None),
    ],
)
def test_what_may_contradict_the_given_values_is_noted(read, line, note):
    notes = read(f"{line}\n{COLUMN}", Given(0.005, "g"))[0].notes
    assert [note in found for found in notes] == ([True] if note else [])


def test_the_user_chooses_between_two_stated_steps(read):
    text = "Original dt = 0.005 s\nResampled to dt = 0.01 s\n" + COLUMN
    with pytest.raises(InputError, match=r"0\.005 s or of 0\.01 s"):
        read(text, Given(units="g"))
    assert read(text, Given(DT, "g"))[0].dt == DT


@pytest.mark.parametrize(
    "headings",
    [
        "#DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3",
        "time U N E",
        "t accZ accN accE",
        "Tempo;Verticale;Nord;Est",
        "Time Up-Down North-South East-West",
        "# Columns: time, UD, NS, EW",
        "# Column 1: time\n# Column 2: up\n# Column 3: north\n# Column 4: east",
        "time V H1 H2\n----------",
        "time,U,N,E\ns,-,-,-",
        "time HHZ HHN HHE",
        "time,U,N,E\nabout 0.00,-0.0001,0.0002,0.0003",
    ],
)
def test_components_follow_their_headings(read, headings):
    components = read(f"# units: gal\n{headings}\n{THREE}")
    assert [part.vertical for part in components] == [True, False, False]
    assert [part.pga for part in components] == pytest.approx([0.075, 0.3, 0.15])


def test_headings_cannot_make_a_vertical_horizontal(read):
    with pytest.raises(InputError, match="calls one column both"):
        read(f"#DataSequence: Time U(+); N(+); E(+)\ntime x y z\n{THREE}", Given(units="gal"))
    with pytest.raises(InputError, match="in the file's own order"):
        read(THREE, Given(units="gal"))
    assert read(f"Component: UP\n{COLUMN}", Given(DT, "g"))[0].vertical


def test_a_title_of_three_words_heads_no_columns(read):
    (record,) = read("Acc NS (g)\n" + wrapped(MOTION[:399], 3, "12.6f"), Given(DT))
    assert len(record.values) == 399


@pytest.mark.parametrize("newline", ["\n", "  \r\n"])
@pytest.mark.parametrize("text", [smc(), smc().replace("TWN", "TW\0\0"), geonet()], ids=["smc", "nulls", "geonet"])
def test_smc_and_geonet_give_the_motion(read, text, newline):
    (record,) = read(text.replace("\n", newline))
    assert (record.dt, record.notes, record.vertical) == (DT, (), False)
    np.testing.assert_allclose(record.values, MOTION, atol=1e-6)


def test_smc_and_geonet_pair_by_their_headers(tmp_path):
    files = {
        "0111a.smc": smc(),
        "0111b.smc": smc(component="", angle_from_up=0),
        "0111c.smc": smc(component="", changes={14: 270}),
        "town.V2A": geonet([("S16W", GAL), ("S74E", GAL / 2), ("Up", GAL / 4)]),
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    usgs, new_zealand = read_folder(tmp_path)
    assert [usgs.x.name, usgs.y.name] == ["0111a", "0111c"]
    assert [new_zealand.x.pga, new_zealand.y.pga] == pytest.approx([0.3, 0.15], abs=1e-6)


def test_smc_flags_are_noted(read):
    first, second = read(smc(changes={18: 1, 19: 1}))[0].notes
    assert ["having a problem" in first, "from a building" in second] == [True, True]


SAC = struct.pack("<70f6ii33i", 0.01, *[-12345.0] * 69, *[-12345] * 6, 6, *[-12345] * 33) + 24 * b"-12345  "
MINISEED = b"000001D TWN    HNEIV" + struct.pack(">HH", 2000, 2) + bytes(488)
REFUSED = {
    "smc velocity": (smc("3 VELOCITY"), "holds a velocity"),
    "smc unknown": (smc("0 UNKNOWN"), "does not say what it holds"),
    "smc uneven": (smc("1 UNCORRECTED ACCELEROGRAM", rate=1.7e38), "no even time step"),
    "smc no step": (smc(rate=1.7e38), "USGS SMC file that does not state its time step"),
    "smc cut": (smc()[:-81], "wrong sample count"),
    "geonet raw": (geonet().replace("Corrected acc", "Uncorrected acc"), "use the record's V2A"),
    "geonet cut": (geonet()[:-81], "wrong sample count"),
    "sac": (SAC + MOTION.astype("<f4").tobytes(), "SAC format, which is not supported; read it with ObsPy"),
    "sac as text": (
        wrapped([-12345.0] * 70, 5, "#15.7g") + wrapped([-12345] * 40, 5, "10d") + "-12345  TWN\n" + ROWS,
        "SAC format",
    ),
    "miniseed": (MINISEED, "miniSEED format, which is not supported; read it with ObsPy"),
    "archive": (b"PK\x03\x04" + bytes(60), "ZIP format.*unpack it"),
    "other binary": (bytes(range(256)), "not an accelerogram in a known format.*not supported; save it as text"),
    "numbers above words": ("Town\n1 2 3\nAccelerations follow\n" + ROWS, "record:3: .*known format.*USGS SMC"),
    "header of numbers": ("Town\n1 2 3\n4 5\n" + ROWS, "known format"),
    "channels in blocks": (f"First\n{ROWS}Second\n{ROWS}Third\n{ROWS}", "known format"),
    "components end to end": (f"# North\n{ROWS}# East\n{ROWS}", "record:82: .*another component starts"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_the_format(read, name):
    content, cause = REFUSED[name]
    with pytest.raises(InputError, match=cause):
        read(content, Given(units="g"))


def test_a_folder_names_its_unsupported_files(tmp_path):
    (tmp_path / "town.mseed").write_bytes(MINISEED)
    with pytest.raises(InputError, match="read it with ObsPy"):
        read_folder(tmp_path)
    (pair,) = read_folder(write_pairs(tmp_path, 1))
    assert "town.mseed (the miniSEED format is not supported)" in pair.notes[0]


@pytest.mark.parametrize(
    ("x", "y", "name"),
    [
        ("TownHallN20E", "TownHallN70W", "TownHall"),
        ("Town_N20E_acc", "Town_S70E_acc", "Town_acc"),
        ("N20E-Town", "N70W-Town", "Town"),
        ("Town_000_scaled", "Town_090_scaled", "Town_scaled"),
        ("TownEast", "TownNorth", "Town"),
        ("Town_E_001", "Town_N_001", "Town_001"),
        ("TownFN", "TownFP", "Town"),
        ("Town_longitudinal", "Town_transverse", "Town"),
        ("town-HHE", "town-HHN", "town"),
        ("townew", "townns", "town"),
        ("townx", "towny", "town"),
    ],
)
def test_a_direction_pairs_files_wherever_it_stands_in_their_names(tmp_path, x, y, name):
    for stem in (x, y, "Village_E_002", "Village_E_1"):
        (tmp_path / f"{stem}.txt").write_text(COLUMN)
    (pair,) = read_folder(tmp_path, Given(DT, "g"))
    assert (pair.name, pair.x.name, pair.y.name) == (name, x, y)


def test_what_a_file_does_not_state_is_said(tmp_path):
    (tmp_path / "a-x").write_text(COLUMN)
    (tmp_path / "a-y").write_text(table(TIMES, MOTION))
    assert reading_assumptions(read_folder(write_pairs(tmp_path, 1), Given(DT, "g"))) == [
        "For the records a-x, a-y, the unit is taken to be g, as given.",
        "For the record a-x, the time step is taken to be 0.01 s, as given.",
        "For the record a-y, times are taken to be in seconds.",
    ]


def test_what_is_said_of_a_record_has_its_italian(read):
    (flagged,) = read(smc(changes={18: 1, 19: 1}), Given(0.02, "g"))
    (bare,) = read(f"Town, 0.02 s, PGA 30 cm/s2, scale factor 2\n{COLUMN}", Given(DT, "g"))
    pairs = [Pair("town", flagged, replace(bare, unprocessed=True))]
    translator = Translator(catalogue(Language.ITALIAN))
    sentences = [*pair_warnings(pairs), *reading_assumptions(pairs)]
    assert len({translator(sentence) for sentence in sentences}) == 11
    assert translator.missing == set()
