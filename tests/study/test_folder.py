"""What a results folder survives."""

import errno
import os
import shutil

import pytest

import osbridge
from osbridge.study.folder import ResultsFolder
from tests.support import MODELS, WALL_BUILDING

CURVE = MODELS / "external-curve.yaml"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    return osbridge.run(CURVE, tmp_path_factory.mktemp("written"))


@pytest.fixture
def copied(written, tmp_path):
    return shutil.copytree(written.folder, tmp_path / "copy")


def files(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file()}


def test_a_truncated_table_is_not_taken_for_the_whole_but_other_line_endings_are(written, copied):
    table = copied / "tables" / "pushover_curves.csv"
    table.write_bytes(table.read_bytes().replace(b"\n", b"\r\n"))
    assert osbridge.open_results(copied).table("pushover_curves").equals(written.table("pushover_curves"))
    table.write_bytes(b"".join(table.read_bytes().splitlines(keepends=True)[:-1]))
    with pytest.raises(osbridge.InputError, match=r"pushover_curves\.csv has changed"):
        osbridge.open_results(copied)


@pytest.mark.parametrize("damage", [os.remove, lambda path: path.write_bytes(b'["summ')], ids=["lost", "cut"])
def test_without_its_list_a_folder_still_tells_its_own_files_from_others(copied, damage):
    damage(copied / ".osbridge-files")
    (copied / "figures" / "mine.png").write_bytes(b"a picture of mine")
    (copied / "tables" / ".osbridge-0123.partial").write_bytes(b"left by a killed run")
    with ResultsFolder.claim(copied):
        assert files(copied) == {"figures/mine.png"}
    assert not list(copied.rglob("*.partial"))


def test_a_run_does_not_clear_its_own_model_away(tmp_path):
    with ResultsFolder.claim(tmp_path) as folder:
        folder.write("completed-model.yaml", CURVE.read_bytes())
    with pytest.raises(osbridge.InputError, match="copy it elsewhere"):
        osbridge.run(tmp_path / "completed-model.yaml", tmp_path, report=False)
    assert files(tmp_path) == {"completed-model.yaml"}


@pytest.mark.engine
def test_a_full_disk_keeps_the_finished_jobs_and_leaves_no_result(tmp_path, monkeypatch):
    def full_once_a_job_is_stored(_descriptor):
        if list(tmp_path.glob("runs/*.npz")):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full_once_a_job_is_stored)
        with pytest.raises(OSError, match="free some space"):
            osbridge.run(WALL_BUILDING, tmp_path, only="modal", report=False)
    (job,) = tmp_path.glob("runs/*")
    written_at = job.stat().st_mtime_ns
    with pytest.raises(osbridge.InputError, match="interrupted"):
        osbridge.open_results(tmp_path)
    assert osbridge.run(WALL_BUILDING, tmp_path, only="modal", report=False).finished
    assert job.stat().st_mtime_ns == written_at
