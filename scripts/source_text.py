"""Finds in the source the English that can reach a report, with `{}` where the program puts a value."""

import ast
import html
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from jinja2 import nodes

from osbridge.codes.edition import EDITIONS
from osbridge.description.defaults import NO_CHOICE
from osbridge.description.entry import Entry
from osbridge.report import wording
from osbridge.report.html import environment
from osbridge.report.translation.symbols import has_words

PACKAGE = Path(wording.__file__).parent.parent
# These speak only to the terminal, or of faults in the input, which end a run before it has a report.
SILENT_MODULES = re.compile(
    r"^(cli|files|api|errors|examples|units|__|seismic/formats|report/(translation|terminal|record_|comparison|outline|language|results)"
    r"|codes/differences|structure/stability|assess/section|report/figures/section|study/comparison|engine/(export|driver/loader)|study/(export|folder|results|storage)"
    r"|description/(bars|compose|entry|fields|pasted|places|reader|references|schema|site_reader|tree|yaml_source))"
)
SILENT_FUNCTIONS = re.compile(r"(?<!de)fault|problem|overload|^print_|^parse$|^__repr__$")
SILENT_CALLS = re.compile(
    r"(?i)problem$|(input|value|key|type|located_)error$|^(comment|monitor|query|compile|sub|split|fullmatch|match|print|print_table|echo|getattr)$"
)
SILENT_NAMES = re.compile(r"^(message|faults|problems|remedy)$")
NAMED_BY_A_KEY = {"Bound", "Check", "Criterion", "Failure", "Requirement", "check", "_check", "rule"}
"""The first argument of these is a key that the report shows as words."""

_SENTENCE_END = re.compile(r"(?<!\bal\.)(?<!Tab\.)(?<!\beq\.)(?<=\.) (?=[A-Z{`])|\n")
_NEIGHBOUR = re.compile(r"(?<=[a-z}]\.)(?<!capacity\.)\{\}$|^\{\} (?=The )")  # another sentence
_MARKUP = re.compile(r"<(script|style|pre|code)\b.*?</\1>|<[^>]*>|^[^<]*>|<[^>]*$", re.DOTALL)


def source_text() -> dict[str, str]:
    """Each sentence or phrase, with the first file that has it."""
    found: dict[str, str] = {}
    for path in sorted(PACKAGE.rglob("*")):
        name = path.relative_to(PACKAGE).as_posix()
        if path.suffix == ".html" and path.stem != "comparison":
            texts = _template_text(path)
        elif path.suffix == ".py" and not SILENT_MODULES.match(name):
            texts = _python_text(ast.parse(path.read_text(encoding="utf-8")), labels=name.startswith("report/"))
        else:
            continue
        for text in texts:
            for sentence in _sentences(text):
                found.setdefault(sentence, name)
    kinds = (wording.words(kind) for edition in EDITIONS.values() for kind in edition.clauses)
    return found | {kind: "codes/edition.py" for kind in kinds if kind not in found and has_words(kind)}


def _sentences(text: str) -> Iterator[str]:
    for piece in _SENTENCE_END.split(text):
        sentence = re.sub(r"\{(:[^{}]*)?\}", "{}", " ".join(piece.split())).lstrip(",;:. ").rstrip(",;")
        sentence = _NEIGHBOUR.sub("", sentence)
        if has_words(sentence) and not sentence.startswith("@page"):
            yield sentence


def _python_text(node: ast.AST, labels: bool) -> Iterator[str]:
    """With `labels`, also single words that have a capital."""
    if isinstance(node, ast.ClassDef):
        yield from _meanings(node)
    if _is_silent(node):
        return
    match node:
        case ast.Call(args=[first, *_]) if _called(node) in NAMED_BY_A_KEY:
            match first:
                case (
                    ast.Constant(value=str(key)) | ast.Starred(value=ast.Tuple(elts=[ast.Constant(value=str(key)), *_]))
                ):
                    yield wording.words(key)
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.JoinedStr):
        children = [part.value for part in node.values if isinstance(part, ast.FormattedValue)]
        text = "".join(str(part.value) if isinstance(part, ast.Constant) else "{}" for part in node.values)
    else:
        text = node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""
    if " " in text.strip() or (labels and text.istitle()):
        yield text
    for child in children:
        yield from _python_text(child, labels)


def _is_silent(node: ast.AST) -> bool:
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Assert():
            return True
        case ast.FunctionDef(name=name, decorator_list=decorators):
            return bool(SILENT_FUNCTIONS.search(name)) or any("validator" in ast.unparse(each) for each in decorators)
        case ast.Call():
            return bool(SILENT_CALLS.search(_called(node)))
        case ast.Assign(targets=[ast.Name(id=name)]) | ast.AugAssign(target=ast.Name(id=name)):
            return bool(SILENT_NAMES.match(name))
        case ast.keyword(arg=name):
            return name in ("formula", "inputs", "loc", "layout")
    return False


def _called(call: ast.Call) -> str:
    return call.func.attr if isinstance(call.func, ast.Attribute) else getattr(call.func, "id", "")


def _meanings(entry: ast.ClassDef) -> Iterator[str]:
    """The docstrings of the model file's keys that have a default, which the report lists."""
    if entry.name in _subclass_names(Entry) and entry.name != "CapacityCurve":  # it has no defaults to list
        for field, following in zip(entry.body, entry.body[1:], strict=False):
            match field, following:
                case ast.AnnAssign(target=ast.Name(id=key), value=ast.expr()), ast.Expr(
                    value=ast.Constant(value=str(text))
                ):
                    if key not in NO_CHOICE or entry.name == "DriftLimits":
                        yield " ".join(text.split())


@cache
def _subclass_names(base: type) -> frozenset[str]:
    return frozenset(name for each in base.__subclasses__() for name in (each.__name__, *_subclass_names(each)))


def _template_text(path: Path) -> Iterator[str]:
    tree = environment().parse(path.read_text(encoding="utf-8"))
    for output in tree.find_all(nodes.Output):
        markup = "".join(each.data if isinstance(each, nodes.TemplateData) else "{}" for each in output.nodes)
        yield from (" ".join(html.unescape(text).split()) for text in _MARKUP.sub("\0", markup).split("\0"))
    yield from _template_strings(tree)


def _template_strings(node: nodes.Node) -> Iterator[str]:
    children = list(node.iter_child_nodes())
    text = ""
    if isinstance(node, nodes.Concat):
        text = "".join(str(each.value) if isinstance(each, nodes.Const) else "{}" for each in children)
        children = [each for each in children if not isinstance(each, nodes.Const)]
    elif isinstance(node, nodes.Const) and isinstance(node.value, str):
        text = node.value
    if " " in text.strip() or text.istitle():
        yield text
    for child in children:
        yield from _template_strings(child)
