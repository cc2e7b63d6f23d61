"""The manual's links and examples. Its tutorials are followed to the end by scripts/run_tutorials.py."""

import ast
import contextlib
import inspect
import re
import shutil

import pytest
import typer
from typer.testing import CliRunner

import osbridge
from osbridge.cli import app
from osbridge.cli.shared import parse_settings
from tests.support import MODELS, ROOT, WALL_BUILDING, key_reference, manual, manual_fragments
from tests.support.manual import PAGES, README, name_of

BLOCKS = [block for page in PAGES for block in manual.blocks(page)]
COMMAND_LINE = typer.main.get_command(app)
CHEAP_COMMANDS = {"init", "check", "spectrum"}

each_page = pytest.mark.parametrize("page", PAGES, ids=name_of)


def each_block(wanted):
    return pytest.mark.parametrize("block", list(filter(wanted, BLOCKS)), ids=lambda block: block.place)


def parsed(arguments):
    """The options that the real command takes from the arguments, without running it."""
    command = COMMAND_LINE
    while hasattr(command, "commands") and arguments and not arguments[0].startswith("-"):
        command, arguments = command.commands[arguments[0]], arguments[1:]
    return command.make_context("osbridge", list(arguments)).params if arguments else {}


def anchors(page):
    titles = re.findall(r"^#+ (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.fixture(scope="module")
def readers_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    manual_fragments.write_named_files(folder)
    return folder


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """The working folder of a reader who has the examples, and a `model.yaml` of their own."""
    shutil.copytree(MODELS, tmp_path / "models")
    shutil.copy(WALL_BUILDING, tmp_path / "model.yaml")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_key_reference_is_current():
    assert key_reference.PAGE.read_text(encoding="utf-8") == key_reference.page(), "run scripts/write_reference.py"


@each_page
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    listed = README.read_text(encoding="utf-8")
    assert [name_of(page) for page in PAGES if page != README and name_of(page) not in listed] == []


@each_page
def test_scripts_and_tests_that_are_named_exist(page):
    named = re.findall(r"\b(?:scripts|tests|models)/[\w/-]+\.(?:py|yaml)", page.read_text(encoding="utf-8"))
    assert [path for path in named if not (ROOT / path).is_file()] == []


@each_block(lambda block: block.language == "yaml" and not block.title)
def test_models_and_their_fragments_are_valid(block, readers_folder):
    if block.text.startswith("osbridge:"):
        block._replace(title="whole.yaml").save_in(readers_folder)
        osbridge.load(readers_folder / "whole.yaml")
        return
    for fragment in manual_fragments.alternatives(block.text):
        refusals = []
        for setting in manual_fragments.SETTINGS.get(block.page.stem, manual_fragments.DEFAULT):
            try:
                osbridge.load(setting.around(fragment, readers_folder))
                break
            except osbridge.InputError as error:
                refusals.append(f"Over {setting.example}: {error}")
        else:
            pytest.fail("\n".join(refusals), pytrace=False)


@each_page
def test_commands_parse_and_the_cheap_ones_run(page, clone):
    for block in manual.blocks(page):
        if block.title:
            block.save_in(clone)
            osbridge.load(block.title)
        for arguments in block.commands():
            options = parsed(arguments)
            if arguments[0] in CHEAP_COMMANDS and not options.get("lat"):  # a location needs the national grid
                result = CliRunner().invoke(app, arguments, catch_exceptions=False)
                assert result.exit_code == 0, f"{block.place}: {result.output}"
            elif arguments[0] == "run" and options["settings"]:
                model = options["model"]
                osbridge.load(
                    model if (clone / model).exists() else MODELS / model, parse_settings(options["settings"])
                )


@each_page
def test_commands_within_sentences_exist_with_their_options(page):
    for span in manual.spans(page):
        if span.startswith("osbridge ") and not span.startswith("osbridge -"):
            # A sentence may leave out an argument, or write N for a number.
            with contextlib.suppress(typer.BadParameter):
                parsed(manual.arguments(span))


@each_block(lambda block: block.language == "python")
def test_python_calls_fit_the_interface(block):
    for node in ast.walk(ast.parse(block.text)):
        if isinstance(node, ast.Call) and (name := re.fullmatch(r"osbridge\.(\w+)", ast.unparse(node.func))):
            signature = inspect.signature(getattr(osbridge, name[1]))
            signature.bind(*node.args, **{keyword.arg: keyword.value for keyword in node.keywords})


@each_block(lambda block: block.language == "python" and "external-curve" in block.text)
def test_python_that_needs_no_analysis_runs(block, clone, capsys):
    exec(block.text, {})
    assert capsys.readouterr().out.startswith(("pass", "fail"))


def test_quoted_output_is_held_to_its_words():
    quoted = manual.Block(README, 1, "text", None, "Verdict:  FAIL. Governed by ... at SLV\nVerdict: PASS\n")
    assert quoted.missing_from("Verdict: FAIL. Governed by\nshear at SLV.") == ["Verdict: PASS"]
