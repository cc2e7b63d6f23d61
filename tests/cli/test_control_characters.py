"""No control character of a user's text reaches the terminal."""

import json

import pytest

from osbridge.files.printable import printable
from osbridge.report.terminal.console import console, print_table
from tests.support import cli, example

NASTY = "A\x1b[31m\x1b]0;title\x07\x9b2J\x08\u202eZ"
SHOWN = r"A\x1b[31m\x1b]0;title\x07\x9b2J\x08\u202eZ"


def test_only_controls_are_spelt_out():
    assert printable(f"{NASTY}\r") == SHOWN + r"\r"
    assert printable("Città 12Ø20\tζ\n") == "Città 12Ø20\tζ\n"


@pytest.mark.parametrize(("command", "keys"), [("check", {"name": NASTY}), ("check", {NASTY: 1})])
def test_a_name_or_a_wrong_key_is_shown_as_text(tmp_path, command, keys):
    (tmp_path / "model.yaml").write_text(json.dumps(example("external-curve") | keys))
    done = cli(command, "model.yaml", cwd=tmp_path)
    assert done.returncode == (0 if "name" in keys else 2)
    assert SHOWN in done.stdout + done.stderr
    assert not set("\x1b\x07\x9b\x08\u202e") & set(done.stdout + done.stderr)


def test_the_usage_errors_of_the_command_line_too():
    assert r"\x07" in cli("check", "model.yaml", "extra\x07").stderr


def test_a_terminal_keeps_its_own_colours(monkeypatch, capsys):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    print_table(console(), ["Name", "Result"], [[NASTY, "pass"]])
    printed = capsys.readouterr().out
    assert SHOWN in printed
    assert "\x1b[32mpass" in printed
