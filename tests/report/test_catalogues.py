"""The Italian catalogues against the source."""

import ast
import re

import pytest

from osbridge.engine import messages
from osbridge.engine.job import Job, driver_sources
from osbridge.text import Text
from tests.support.catalogues import faults, same_fields


def test_no_translation_is_missing_stale_or_wrongly_parameterised():
    assert list(faults()) == [], "run scripts/update_catalogues.py, and mend what it lists"


@pytest.mark.parametrize(
    ("english", "italian", "agree"),
    [
        (["{a} of {b:.2f}"], ["{b:.2f} di {a!c}"], True),
        (["{a} of {b:.2f}"], ["{a} di {b}"], False),
        (["{a} of {b}"], ["{a}"], False),
        (["{a}"], ["{a} {c}"], False),
        (["{a}"], ["{a"], False),
        (["{count} run", "{count} runs"], ["un'analisi", "{count} analisi"], True),
        (["{count} run", "{count} runs"], ["un'analisi", "analisi"], False),
    ],
)
def test_a_translation_must_keep_the_values(english, italian, agree):
    assert same_fields(english, italian) is agree


def driver_prose(node):
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Raise():
            return
        case ast.JoinedStr(values=parts):
            yield "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in parts)
        case ast.Constant(value=str(text)):
            yield text
        case _:
            for child in ast.iter_child_nodes(node):
                yield from driver_prose(child)


def test_every_message_of_the_driver_is_listed():
    said = {text for source in driver_sources() for text in driver_prose(ast.parse(source))}
    listed = {re.sub(r"\{.*?\}", "{}", message.template) for message in messages.MESSAGES}
    assert {text for text in said if re.search(r"[a-z]{2} \S|\S [a-z]{2}", text)} == listed


def test_a_message_keeps_what_it_quotes_from_its_job():
    reason = Text.restored("storey {storey} sways", {"storey": 2})
    job = Job("run", commands=[], monitors={}, limits=[[reason, 1.0]], solver={}, analysis={})
    message = messages.marked("storey 2 sways, at 3.25 s", job)
    assert message == "storey 2 sways, at 3.25 s"
    assert message.values["reason"] is reason
