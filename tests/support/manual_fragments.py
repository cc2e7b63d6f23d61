"""What surrounds the manual's YAML fragments: for each page, the models that they are parts of, and their files."""

import textwrap
from typing import NamedTuple

import openpyxl
import yaml

from tests.support import example, grids, record_files


class Setting(NamedTuple):
    """An example, with `changes` at its dotted paths; None removes a key. The fragment goes `under` a path."""

    example: str
    changes: dict = {}  # noqa: RUF012
    under: str = ""

    def around(self, fragment, folder):
        """A model file that merges the fragment over this setting, as `include` does."""
        model = example(self.example)
        for path, value in self.changes.items():
            *parents, key = path.split(".")
            holder = model
            for parent in parents:
                holder = holder.setdefault(parent, {})
            holder.pop(key) if value is None else holder.update({key: value})
        for key in reversed(self.under.split(".") if self.under else []):
            fragment = f"{key}:\n{textwrap.indent(fragment, '  ')}"
        fragment = fragment.replace(", ...", "")  # the setting has what the page leaves out
        files = {
            "setting": yaml.safe_dump(model),
            "fragment": fragment,
            "both": "include: [setting.yaml, fragment.yaml]",
        }
        for name, text in files.items():
            (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
        return folder / "both.yaml"


_NO_RECORDS = {"analyses.time_history.records": None}
_TUBE = {"type": "steel", "steel": "S275", "profile": "RHS200x100x8"}
_COLUMN = example("rc-frame")["sections"]["C40"]
_WALL = example("wall-building")["sections"]["W240"]
_OLD = {"type": "masonry", "typology": "rubble_stone"}

SETTINGS = {
    "editions": [Setting("rc-frame")],
    "frame-design": [Setting("frame-sized")],
    "frames": [Setting("rc-frame"), Setting("rc-frame", {"sections.C": _COLUMN})],
    "gravity": [Setting("rc-frame")],
    "isolation": [Setting("isolated-storey"), Setting("isolated-storey", under="building")],
    "masonry": [
        Setting("masonry-house"),
        Setting("masonry-house", {"materials.old": _OLD, "analyses": None}),
    ],
    "records": [Setting("wall-building", _NO_RECORDS), Setting("wall-building", _NO_RECORDS, "analyses.time_history")],
    "site": [Setting("external-curve", {"site": {"grid": "grid.csv"}}), Setting("external-curve", {"site": None})],
    "steel": [Setting("isolated-storey", {"design": None, "sections.tube": _TUBE})],
    "tables": [
        Setting("external-curve", {"capacity_curve": None}),
        Setting("specimen-wall", {"specimen.protocol": None}, "specimen"),
    ],
    "walls": [
        Setting("wall-building", {"sections.W240.boundary": None, "sections.W240.web": None}, "sections.W240"),
        Setting(
            "wall-building",
            {"sections.core": _WALL | {"web": {"bars": "d12/200mm", "horizontal": "d12/200mm"}}, "analyses": None},
        ),
    ],
}
"""By the page's name. A page that is not here has its fragments merged over `wall-building`."""
DEFAULT = [Setting("wall-building")]


def alternatives(text):
    """A block whose lines all set one key shows several ways to write it."""
    lines = text.splitlines()
    return lines if len({line.partition(":")[0] for line in lines}) == 1 else [text]


def write_named_files(folder):
    """Stand-ins for the reader's own files, under the names that the fragments use."""
    files = {
        "sld.csv": "T (s),Se (g)\n0,0.1\n0.2,0.25\n0.5,0.25\n1,0.125\n2,0.0625\n4,0.0156\n",
        "history.csv": "Step,Top LVDT\n1,0\n2,20.5\n3,-20.5\n",
        "record-set.yaml": "analyses: {time_history: {records: {folder: records}}}",
    }
    for seed, (pair, axis) in enumerate((pair, axis) for pair in "ab" for axis in "xy"):
        files[f"{pair}-{axis}.txt"] = record_files.table(981 * record_files.motion(seed))
    for name in ("peer", "records", "strong-records"):
        (folder / name).mkdir()
        for seed, (pair, angle) in enumerate((pair, angle) for pair in range(7) for angle in (0, 90)):
            title = f"Quake, 1/2/2000, Town {pair}, {angle}"
            files[f"{name}/{pair}-{angle}.AT2"] = record_files.peer(record_files.motion(seed), title)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    _write_grid_around(folder / "grid.csv", 42.3499, 13.3995)
    _write_workbook(folder / "pushover.xlsx")


def _write_grid_around(path, lat, lon):
    header, *nodes = grids.rows()
    from_lat, from_lon = grids.point(0.5, 0.5)
    moved = [[*row[:2], row[2] + lon - from_lon, row[3] + lat - from_lat, *row[4:]] for row in nodes]
    grids.write(path, [header, *moved])


def _write_workbook(path):
    book = openpyxl.Workbook()
    book.active.title = "Push X"
    book.active.append(["Step", "Roof X", "Roof Y", "Shear"])
    for step, (sway, shear) in enumerate([(0, 0), (0.2, 50_000), (0.5, 80_000), (1.5, 82_000), (1.7, 60_000)]):
        book.active.append([step, sway, sway / 10, shear])
    book.save(path)
