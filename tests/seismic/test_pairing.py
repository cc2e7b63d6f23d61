import pytest

from osbridge.errors import InputError
from osbridge.seismic.formats.source import Given
from osbridge.seismic.pairing import read_folder, read_pair
from tests.support.record_files import DT, GAL, MOTION, csmip, dyna, knet, peer, table, write_pairs


def write(folder, files):
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def file_names(pairs):
    return [(pair.x.path.name, pair.y.path.name) for pair in pairs]


@pytest.mark.parametrize(
    ("x", "y", "vertical", "name"),
    [
        ("kobe-x.txt", "kobe-y.txt", "kobe-z.txt", "kobe"),
        ("KobeX.txt", "KobeY.txt", "KobeZ.txt", "Kobe"),
        ("G03000.dat", "G03090.dat", "G03-UP.dat", "G03"),
        ("A_EW_acc.txt", "A_NS_acc.txt", "A_UD_acc.txt", "A_acc"),
        ("IT.A..HGE.D.txt", "IT.A..HGN.D.txt", "IT.A..HGZ.D.txt", "IT.A..HG.D"),
        ("Taft_N21E.txt", "Taft_S69E.txt", "Taft_vert.txt", "Taft"),
        ("ABBAR--L.txt", "ABBAR--T.txt", "ABBAR--V.txt", "ABBAR"),
        ("site.EW", "site.NS", "site.UD", "site"),
    ],
)
def test_names_pair_bare_files(tmp_path, x, y, vertical, name):
    pairs = read_folder(write(tmp_path, dict.fromkeys((x, y, vertical), table(MOTION))), Given(DT, "g"))
    assert (file_names(pairs), pairs[0].name) == ([(x, y)], name)
    assert "(vertical)" in pairs[0].notes[0]


def test_headers_pair_files_whatever_their_names(tmp_path):
    files = {"a": dyna(), "b": knet(), "c": dyna(STREAM="HNZ"), "d": knet("N-S"), "e": dyna(STREAM="HNN")}
    files |= {"f": peer(title="Q, 2000, Town, 10"), "g": peer(title="Q, 2000, Town, 280")}
    assert file_names(read_folder(write(tmp_path, files))) == [("a", "e"), ("b", "d"), ("f", "g")]


def test_a_file_of_three_channels_is_a_pair(tmp_path):
    path = write(tmp_path, {"all.V2": csmip([("360 Deg", GAL), ("Up", GAL / 4), ("90 Deg", GAL / 2)])}) / "all.V2"
    for pair in (*read_folder(tmp_path), read_pair(path, path)):
        assert [pair.x.pga, pair.y.pga] == pytest.approx([0.3, 0.15])


def test_strangers_are_skipped_and_named(tmp_path):
    strangers = {
        "metadata.csv": "name,magnitude\ntown0,6.5\n",
        "distances.csv": "rsn,mw,km\n" + table([1, 5, 20, 21], [6.5, 6, 7, 6], [10, 20, 5, 8], separator=","),
        "README": "Records of\n2000\nfor a school.\nSee the report.\n",
        "plot.png": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)),
        "town0.VT2": peer(content="VELOCITY TIME SERIES IN UNITS OF CM/S"),
        "lonely.AT2": peer(title="Q, 2000, Elsewhere, 0"),
    }
    (pair,) = read_folder(write(write_pairs(tmp_path, 1), strangers))
    assert [name for name in strangers if name.removesuffix(".AT2") not in pair.notes[0]] == []


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("b.AT2", peer()[:-200]),
        ("b.AT2", ""),
        ("b-x.txt", "<html>Not found</html>"),
        ("b", peer()[:-200] + "\0" * 200),
        ("b", "t a(g)\n0 0\n0.01 NaN\n0.02 0.1\n0.03 -0.1\n"),
    ],
    ids=["cut", "empty", "failed download", "zeroed", "nan"],
)
def test_a_damaged_record_stops_the_folder(tmp_path, name, content):
    with pytest.raises(InputError) as caught:
        read_folder(write(write_pairs(tmp_path, 1), {name: content}))
    assert {problem.file.name for problem in caught.value.problems} == {name}


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (dict.fromkeys(("rec001.txt", "rec002.txt"), table(MOTION)), "not at right angles"),
        (dict.fromkeys(("rec_1.txt", "rec_2.txt"), table(MOTION)), "no partner"),
        (dict.fromkeys(("a-000.txt", "a-090.txt", "a-180.txt"), table(MOTION)), "more than one way"),
        ({"a-x": dyna(), "a-y": dyna(STREAM="HNN", STATION_CODE="FAR")}, "different recordings"),
        ({}, "no pair"),
    ],
)
def test_doubtful_pairs_are_never_guessed(tmp_path, files, cause):
    with pytest.raises(InputError, match=cause):
        read_folder(write(tmp_path, files), Given(DT, "g"))


def test_named_files_are_checked(tmp_path):
    write(tmp_path, {"e": dyna(), "also-e": dyna(), "up": dyna(STREAM="HNZ")})
    assert "right angles" in read_pair(tmp_path / "e", tmp_path / "also-e").notes[0]
    assert "both x and y" in read_pair(tmp_path / "e", tmp_path / "e").notes[0]
    with pytest.raises(InputError, match="is a vertical component"):
        read_pair(tmp_path / "e", tmp_path / "up")
