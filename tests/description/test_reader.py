import json
import re

import jsonschema
import pytest
import yaml

import osbridge
from osbridge.description import yaml_source
from osbridge.description.defaults import defaults_used
from osbridge.description.schema import json_schema
from tests.support import MODELS, WALL_BUILDING, example, problems

TEXT = WALL_BUILDING.read_text(encoding="utf-8")
EXAMPLES = sorted(MODELS.glob("*.yaml"))


def edited(tmp_path, *changes):
    text = TEXT
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    (tmp_path / "model.yaml").write_text(text, encoding="utf-8")
    return tmp_path / "model.yaml"


def line_of(text):
    return TEXT[: TEXT.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("length: 2.4", "length: 240 cm"),
        ("length: 2.4", "length: 2,4 m"),
        ("thickness: 0.25", "thickness: 250mm"),
        ("cover: 30 mm", "cover: 3e-2"),
        ("mass: 180", "mass: 180000 kg"),
        ("axial_load: 540", "axial_load: 54000 daN"),
        ("nominal_life: 50", "nominal_life: 050"),
        ("drift_limit: 0.022", "drift_limit: 2.2 %"),
        ("12d20", "12φ20"),
        ("12d20", "8Ø20 + 4d20"),
        ("d10/100mm", "d10/10 cm"),
        ("C25/30", "c25/30"),
        ("limit_state: SLV", "limit_state: slv"),
        ("type: rc_wall", "type: RC_wall"),
        ("at: [B1, B3]", "at: [b1, b3]"),
        ("modal: {}", "modal:"),
        ("length: 2.4", "length:\t2.4\t# typed with tabs"),
        ("x: [0, 7.5, 15]", "x: [0,7.5,15]"),
        ("x: [0, 7.5, 15]", "x: [0, '7,5', 15]"),
        ("repeat: 3", "repeat: 03"),
    ],
)
def test_other_ways_to_write_the_same_model(tmp_path, old, new):
    assert osbridge.load(edited(tmp_path, (old, new))) == osbridge.load(WALL_BUILDING)


@pytest.mark.parametrize(
    ("old", "new", "key", "words"),
    [
        ("thickness: 0.25", "thickness: 250", "sections.W240.thickness", "did you mean '250 mm'"),
        ("thickness: 0.25", "thikness: 0.25", "sections.W240.thikness", "did you mean 'thickness'"),
        ("thickness: 0.25", "thickness: 25 kN", "sections.W240.thickness", "not a unit of length"),
        ("thickness: 0.25", "thickness: .nan", "sections.W240.thickness", "not a number"),
        ("thickness: 0.25", "length: 2.5", "sections.W240.length", "given twice"),
        ("mass: 180", "mass: 1,800", "building.storeys.0.800", "decimal comma"),
        ("mass: 180", "mass: 1766", "building.storeys.0.mass", "weight in kN"),
        ("height: 4.0", "height: 0", "building.storeys.0.height", "plausible range"),
        ("ag: 0.259", "ag: 2.54", "site.hazard.SLV.ag", "m/s2"),
        ("[B1, B3]", "[B1, B4]", "building.walls.0.at.1", "from A1 to C3"),
        ("[B1, B3]", "[B1, {x: 8, y: 0}]", "building.walls.0.at", "overlaps"),
        ("section: W240", "section: W241", "building.walls.0.section", "did you mean 'W240'"),
        ("axial_load: 540", "storeys: 2-3", "building.walls.0.storeys", "down to the ground"),
        ("axial_load: 540", "storeys: 4", "building.walls.0.storeys", "no storey 4"),
        ("axial_load: 540", "axial_load: 54000", "building.walls.0.axial_load", "cannot carry its weight"),
        ("C25/30", "C25/35", "sections.W240.concrete", "did you mean"),
        ("12d20", "12x20", "sections.W240.boundary.bars", "such as 12d20"),
        ("d10/100mm", "d10/100", "sections.W240.boundary.hoops", "100 mm"),
        ("x: [0, 7.5, 15]", "x: [0, 15, 7.5]", "building.grid.x", "should rise"),
        ("limit_state: SLV,", "limit_state: SLC,", "design.ddbd.limit_state", "no hazard for SLC"),
        ("x: [0, 7.5, 15]", "x: [0, 7,9, 15]", "building.grid.x.1", "write 7.9 or '7, 9'"),
        ("y: [0, 7.5, 15]", "y: [3,5]", "building.grid.y.0", "decimal comma"),
        ("height: 4.0", "height: 3,5", "building.storeys.0.5", "decimal comma"),
        ("height: 4.0", "height: 1:30", "building.storeys.0.height", "not a unit of length"),
        ("height: 4.0", "height:4.0", "building.storeys.0.height:4.0", "space after its colon"),
        ("length: 2.4", "length:2.4", None, "then a space"),
        ("axial_load: 540", "axial_load: 54.000 daN", "building.walls.0.axial_load", "or 54000"),
        ("d10/100mm", "d20/20mm", "sections.W240.boundary.hoops", "no room"),
        ("x: [0, 7.5, 15]", f"x: {[n / 10 for n in range(2300)]}", "building.grid", "the limit is 20000"),
        ("osbridge: 1", "osbridge: 2", "osbridge", "reads format 1"),
        ("soil: D", "soil: !!python/object/apply:os.getcwd []", "site.soil", "not allowed"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_fault_is_located_and_explained(tmp_path, old, new, key, words):
    path = edited(tmp_path, (old, new))
    found = [problem for problem in problems(path) if problem.key == key and words in problem.message]
    assert [(problem.file, problem.line) for problem in found[:1]] == [(path, line_of(old))], problems(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_as_windows_saves_it_and_indented_with_tabs(tmp_path, encoding):
    path = tmp_path / "Città di prova" / "modello è.yaml"
    path.parent.mkdir()
    path.write_bytes(f"# Località\n{TEXT}".replace("  ", "\t").replace("\n", "\r\n").encode(encoding))
    assert osbridge.load(path) == osbridge.load(WALL_BUILDING)


@pytest.mark.parametrize(("encoding", "name"), [("cp1251", "Жилой дом"), ("cp1253", "Σχολείο"), ("gbk", "学校大楼")])
def test_a_name_in_another_code_page_is_not_garbled(tmp_path, encoding, name):
    path, body = tmp_path / "model.yaml", re.sub(r"(?m)^name:.*\n", "", TEXT)
    path.write_bytes(f"# {name}\nname: {name}\n{body}".encode(encoding))
    (problem,) = problems(path)
    assert (problem.line, "save the file as UTF-8" in problem.message) == (2, True)
    path.write_bytes(f"# {name}\n{TEXT}".encode(encoding))
    assert osbridge.load(path) == osbridge.load(WALL_BUILDING)


@pytest.mark.parametrize("name", ["«Università»\xa0–\xa0Roma", "“Libertà”\xa0– blocco A"])
def test_windows_punctuation_is_not_taken_for_another_code_page(tmp_path, name):
    path = tmp_path / "model.yaml"
    path.write_bytes(re.sub(r"(?m)^name:.*", f"name: {name}", TEXT).encode("cp1252"))
    assert osbridge.load(path).name == name.replace("\xa0", " ")


def test_every_fault_is_reported_in_one_pass(tmp_path):
    changes = ("soil: D", "soil: Z"), ("12d20", "40d20"), ("[A2, C2]", "[A2, D2]"), ("seed: 1", "sead: 1")
    found = problems(edited(tmp_path, *changes))
    keys = ["site.soil", "sections.W240", "building.walls.1.at.1", "analyses.time_history.records.sead"]
    assert [problem.key for problem in found] == keys
    assert "do not fit" in found[1].message


def test_walls_cannot_carry_more_than_the_building_weighs():
    assert "lower their axial_load" in problems(WALL_BUILDING, {"building.walls.0.axial_load": 4000})[0].message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "osbridge init"),
        ("osbridge: 1\nsite:\n  soil: A\n\tuse_class: II\n", "tab"),
        ("osbridge: 1\nsite: {soil: A\n", "not valid YAML"),
        ("osbridge: 1\n", "exactly one of"),
        ("a: &a [*a]\n", "aliases"),
        ("a0: &a0 [1]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(9)), "aliases"),
        ("a: " + "[" * 2000, "nested"),
        ("include: model.yaml\n", "cycle"),
        ("include: missing.yaml\n", "no file"),
    ],
    ids=range(9),
)
def test_an_unreadable_file(tmp_path, text, words):
    (tmp_path / "model.yaml").write_text(text)
    assert words in problems(tmp_path / "model.yaml")[0].message


def test_includes_merge_mappings_replace_lists_and_keep_their_own_folder(tmp_path):
    library = example("specimen-wall")
    library["specimen"]["protocol"] = {"file": "history.csv"}
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib" / "wall.yaml").write_text(yaml.safe_dump(library))
    (tmp_path / "lib" / "history.csv").write_text("displacement (mm)\n10\n-10\n")
    (tmp_path / "model.yaml").write_text("include: lib\\wall.yaml\nspecimen: {height: 6}\n")
    specimen = osbridge.load(tmp_path / "model.yaml").specimen
    assert (specimen.height, specimen.axial_load, specimen.protocol.displacements()) == (6, 540, [0.01, -0.01])

    local = {"include": str(WALL_BUILDING), "building": {"storeys": [{"height": 3, "mass": 400}]}}
    assert [storey.mass for storey in osbridge.load(local).building.each_storey()] == [400]


def test_a_fault_in_an_included_file_names_that_file(tmp_path):
    library = edited(tmp_path, ("soil: D", "soil: Z"))
    (tmp_path / "top.yaml").write_text("include: [model.yaml]\nname: Top\n")
    assert [(p.file, p.line) for p in problems(tmp_path / "top.yaml")] == [(library, line_of("soil: D"))]


def test_overrides():
    model = osbridge.load(
        WALL_BUILDING, {"building.storeys.0.mass": "200 t", "checks.gamma_el": 2, "design.ddbd": "null"}
    )
    assert (model.building.storeys[0].mass, model.checks.gamma_el, model.design.ddbd) == (200, 2, None)
    assert "count from 0" in str(problems(WALL_BUILDING, {"building.storeys.1.mass": 200})[0])
    assert str(problems(WALL_BUILDING, {"site.soyl": "C"})[0]).startswith("--set: site.soyl: unknown key")


def test_a_model_is_immutable_and_the_same_from_a_dict():
    model = osbridge.load(example())
    assert model == osbridge.load(WALL_BUILDING)
    with pytest.raises(ValueError, match="frozen"):
        model.building.p_delta = False


def test_defaults_are_listed_until_they_are_given():
    assert ("checks.gamma_el", "1.5") in [default[:2] for default in defaults_used(osbridge.load(WALL_BUILDING))]
    assert "checks.gamma_el" not in [
        d.key for d in defaults_used(osbridge.load(WALL_BUILDING, {"checks.gamma_el": 1.5}))
    ]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_input_kept_with_results_is_the_model(path, tmp_path):
    model = osbridge.load(path)
    (tmp_path / "kept.yaml").write_text(yaml_source.dump(model.tree), encoding="utf-8")
    assert osbridge.load(tmp_path / "kept.yaml") == model


def test_the_schema_accepts_the_examples_and_refuses_an_unknown_or_missing_key():
    validator = jsonschema.Draft202012Validator(json_schema())
    validator.check_schema(validator.schema)
    for path in EXAMPLES:
        data = json.loads(json.dumps(example(path.stem)))
        assert [error.message for error in validator.iter_errors(data)] == [], path.name
    thicker = {"osbridge": 1, "sections": {"W240": {"thickness": 0.3}}}
    assert validator.is_valid(thicker | {"include": "a.yaml"})
    assert not validator.is_valid(thicker)
    assert not validator.is_valid(thicker | {"include": "a.yaml", "sight": {}})
