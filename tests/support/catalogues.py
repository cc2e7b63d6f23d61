"""What the source marks for translation, and whether the Italian catalogues keep up with it."""

import ast
import io
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

from babel.messages import pofile
from jinja2 import nodes

import osbridge
from osbridge.description import defaults
from osbridge.description.entry import Entry
from osbridge.report.html import environment
from osbridge.report.translation.catalogue import as_forms
from osbridge.text import FORMULA, has_wording, pieces

PACKAGE = Path(osbridge.__file__).parent
LOCALE = PACKAGE / "report" / "locale" / "it"
MODEL_KEYS = "model_keys"
MARKERS = {"Text": 1, "Text.plural": 2, "Text.in_context": 2}
"""The number of leading arguments that must be written out. In a page's template, `_` is `Text`."""

HEADER = """msgid ""
msgstr ""
"Language: it\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\\n"

"""


@cache
def extracted():
    """By name, a catalogue with no translations. Babel's own scanner loses a `Text` among another's values."""
    catalogues = defaultdict(lambda: pofile.read_po(io.StringIO(HEADER)))
    for path in sorted([*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.html")]):
        file = path.relative_to(PACKAGE)
        source = path.read_text(encoding="utf-8")
        for marker, strings, given in _python_calls(source) if path.suffix == ".py" else _template_calls(source):
            if len(strings) < MARKERS[marker] or not all(isinstance(string, str) for string in strings):
                raise ValueError(f"{file}: a template must be written out in its call to {marker}, with no `f`")
            context = strings.pop(0) if marker == "Text.in_context" else None
            if given is not None and (lacking := {name for form in strings for name in _names(form)} - given):
                raise ValueError(f"{file}: no value for {sorted(lacking)} in {strings[0]!r}")
            if any(map(has_wording, strings)):
                name = ".".join(file.parent.parts[:2]) or "osbridge"
                template = tuple(strings) if marker == "Text.plural" else strings[0]
                catalogues[name].add(template, context=context, locations=[(file.as_posix(), None)])
    for meaning in _meanings(Entry):
        catalogues[MODEL_KEYS].add(" ".join(meaning.template.split()))
    return dict(catalogues)


def update(names=()):
    """A template takes its translation from whichever catalogue has one. One that the source has lost is dropped."""
    known = {}
    for name in sorted(_names_of(()), key=lambda name: name in names):
        known |= {_key(message): message.string for message in _stored(name) if all(as_forms(message.string))}
    for name in _names_of(names):
        messages = extracted().get(name)
        if messages is None:
            (LOCALE / f"{name}.po").unlink(missing_ok=True)
            continue
        own = {_key(message): message.string for message in _stored(name) if all(as_forms(message.string))}
        for message in messages:
            message.string = own.get(_key(message)) or known.get(_key(message), message.string)
        write(name, messages)


def write(name, messages):
    for message in messages:
        message.flags.clear()
    stream = io.BytesIO()
    pofile.write_po(stream, messages, width=0, omit_header=True, include_lineno=False)
    (LOCALE / f"{name}.po").write_bytes(HEADER.encode() + stream.getvalue().rstrip() + b"\n")


def faults(names=()):
    stored = {name: {_key(message): message for message in _stored(name)} for name in _names_of(())}
    for name in _names_of(names):
        wanted = {_key(message) for message in extracted().get(name, ()) if message.id}
        for key in sorted(wanted - stored[name].keys(), key=str):
            yield f"{name}: missing: {key[1][0]}"
        for key, message in stored[name].items():
            english = key[1]
            italian = as_forms(message.string)
            others = [other for other in stored if key in stored[other] and any(as_forms(stored[other][key].string))]
            if key not in wanted:
                yield f"{name}: no longer in the source: {english[0]}"
            elif not all(italian) or message.fuzzy:
                yield f"{name}: not translated: {english[0]}"
            elif not same_fields(english, italian):
                yield f"{name}: its fields differ from the English: {italian[0]}"
            elif rivals := [other for other in others if as_forms(stored[other][key].string) != italian]:
                yield f"{name}: translated otherwise in {rivals[0]}; agree, or give one a context: {english[0]}"


def same_fields(english, italian):
    """Each form has the same values, in the same formats. Capitals are free, and a singular may drop its count."""
    if len(english) != len(italian):
        return False
    optional = {("count", "", False)} if len(english) > 1 else set()
    try:
        singulars_agree = _fields(english[0]) - optional == _fields(italian[0]) - optional
        return singulars_agree and _fields(english[-1]) == _fields(italian[-1])
    except ValueError:  # a stray brace
        return False


def _fields(template):
    return {(piece.name, piece.spec, piece.conversion == FORMULA) for piece in pieces(template) if piece.name}


def _names(template):
    return {piece.name for piece in pieces(template) if piece.name is not None}


def _key(message):
    return message.context, as_forms(message.id)


def _names_of(names):
    return list(names) or sorted({*extracted(), *(path.stem for path in LOCALE.glob("*.po"))})


def _stored(name):
    path = LOCALE / f"{name}.po"
    if not path.exists():
        return []
    with path.open("rb") as stream:
        return [message for message in pofile.read_po(stream, abort_invalid=True) if message.id]


def _python_calls(source):
    """The marker, its leading arguments, and the names of its values, if they are all written out."""
    if "osbridge.text" not in source:
        return
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.func, ast.Name | ast.Attribute) and (marker := ast.unparse(call.func)) in MARKERS:
            strings = [argument.value if isinstance(argument, ast.Constant) else None for argument in call.args]
            given = {keyword.arg for keyword in call.keywords}
            yield marker, strings, None if None in given else given


def _template_calls(source):
    for call in environment().parse(source).find_all(nodes.Call):
        match call.node:
            case nodes.Name(name="_"):
                marker = "Text"
            case nodes.Getattr(node=nodes.Name(name="Text"), attr=method) if f"Text.{method}" in MARKERS:
                marker = f"Text.{method}"
            case _:
                continue
        strings = [argument.value if isinstance(argument, nodes.Const) else None for argument in call.args]
        yield marker, strings, None if call.dyn_kwargs else {keyword.key for keyword in call.kwargs}


def _meanings(base):
    """The docstrings of the keys that a report can list among the defaults."""
    for entry in sorted(base.__subclasses__(), key=lambda entry: (entry.__module__, entry.__name__)):
        # A class made at run time holds the keys of another package's family.
        in_source = entry.__module__.startswith("osbridge.") and entry in vars(sys.modules[entry.__module__]).values()
        if in_source and entry.__name__ != "CapacityCurve":  # it lists no defaults
            entry.model_rebuild()
            for name, field in entry.model_fields.items():
                is_choice = name not in defaults.NO_CHOICE or entry.__name__ == "DriftLimits"
                if is_choice and field.description and not field.is_required():
                    yield defaults.meaning_of(field)
        yield from _meanings(entry)
