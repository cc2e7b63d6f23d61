import json

import pytest

from tests.support import MODELS, WALL_BUILDING, cli, cli_in_process


def test_check_says_what_it_understood():
    output = cli_in_process("check", WALL_BUILDING, "--set", "building.storeys.0.mass=200").stdout
    assert "Total mass: 600 t" in output
    assert "wall C2" in output
    assert "2 modal, 16 pushover, 7 time history" in output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("run", "absent.yaml"), "absent.yaml: no such file"),
        (("run", WALL_BUILDING, "--set", "site.soil=Z"), "--set: site.soil"),
        (("run", WALL_BUILDING, "--set", "soil"), "PATH=VALUE"),
        (("run", WALL_BUILDING, "--only", "pushovers"), "did you mean 'pushover'"),
        (("run", WALL_BUILDING, "--records", "absent"), "no folder"),
        (("export", MODELS / "external-curve.yaml"), "no structure to export"),
        (("init", "wall-buildng"), "did you mean 'wall-building'"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(tmp_path, arguments, words):
    process = cli_in_process(*arguments, cwd=tmp_path)
    assert (process.returncode, process.stdout) == (2, "")
    assert words in process.stderr
    assert "Traceback" not in process.stderr
    assert list(tmp_path.iterdir()) == []


def test_init_then_run_and_strict(tmp_path):
    assert cli_in_process("init", "external-curve", cwd=tmp_path).returncode == 0
    assert cli_in_process("run", "external-curve.yaml", "--strict", cwd=tmp_path).returncode == 0
    assert (tmp_path / "results" / "external-curve" / "report.html").exists()
    too_weak = ("--set", "capacity_curve.capacity.SLV=0.05")
    assert cli_in_process("run", "external-curve.yaml", "--strict", *too_weak, cwd=tmp_path).returncode == 1


def test_init_does_not_overwrite(tmp_path):
    (tmp_path / "wall-building.yaml").write_text("mine")
    assert cli("init", cwd=tmp_path).returncode == 2
    assert (tmp_path / "wall-building.yaml").read_text() == "mine"


def test_draw(tmp_path):
    assert cli_in_process("draw", MODELS / "rc-frame.yaml", cwd=tmp_path).returncode == 0
    assert {path.name for path in (tmp_path / "drawings" / "rc-frame").iterdir()} == {
        "building.png",
        "plan.png",
        "elevations.png",
        "sections.png",
    }


def test_schema():
    assert "building" in json.loads(cli_in_process("schema").stdout)["properties"]
