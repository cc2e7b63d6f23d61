"""The report: one HTML file that needs nothing else."""

import base64
import re
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2
from jinja2.runtime import Context
from markupsafe import Markup, escape

from osbridge.codes.edition import EDITIONS
from osbridge.report import gravity, outline, overview, ranking, rows, verdict, wording
from osbridge.report.check_names import check_name
from osbridge.report.figures import progression, render_all
from osbridge.report.keys import event_label, kind_label
from osbridge.report.language import Language
from osbridge.report.run_names import run_name, run_names
from osbridge.report.states import shown_state
from osbridge.report.translated import prepared
from osbridge.report.translation.translator import Translator
from osbridge.report.wording import mechanism_sentences
from osbridge.study.folder import REPORT, ResultsFolder
from osbridge.study.results import StoredResults, require_results
from osbridge.text import Text


@jinja2.pass_context
def _translated(context: Context, value: Any) -> Any:
    """Whatever a template prints. It marks its own sentences as `_("...", name=value)`, which is a `Text`."""
    return context["translate"](value)


def _with_kinds(function: Callable[..., str]) -> Callable[..., str]:
    """As a filter, which is handed the kinds of check of the results on the page."""
    return jinja2.pass_context(lambda context, *values: function(context["results"].kinds, *values))


@cache
def environment() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader("osbridge.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=["jinja2.ext.do"],
        finalize=_translated,
    )
    templates.globals |= {"_": Text, "Text": Text, "sentences": wording.sentences, "translate": Translator()}
    templates.filters |= {
        "words": wording.words,
        "label": wording.label,
        "check_name": _with_kinds(check_name),
        "check_label": _with_kinds(lambda kinds, name: kind_label(kinds[name])),
        "event_label": _with_kinds(event_label),
        "number": wording.number,
        "fixed": wording.fixed,
        "amount": _with_kinds(wording.amount),
        "ratio": wording.ratio,
        "excerpt": rows.excerpt,
        "demoted": lambda markup: Markup(outline.demoted(markup)),
        "with_code": _with_code,
        "css_string": _css_string,
    }
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return templates


def write_report(results: StoredResults, folder: ResultsFolder, lang: str = "en") -> list[str]:
    """Writes the page and its figures. Returns the statements that the language's catalogue lacks."""
    results, translator = prepared(results, lang)
    images = dict(render_all(results, translator))
    figures = {name: base64.b64encode(image).decode() for name, image in images.items()}
    page = _page("report.html", results, translator, figures=figures, lang=Language.named(lang))
    for name, image in images.items():
        folder.write(f"figures/{name}.png", image)
    folder.write(REPORT, outline.outlined(page).encode())
    return sorted(translator.missing)


def rebuild_report(path: Path, lang: str = "en") -> list[str]:
    """As `write_report`, for the results that a folder holds once no run is writing there."""
    require_results(path)  # before a lock is left in a folder that is not ours
    with ResultsFolder.reopen(path) as folder:
        return write_report(StoredResults.open(path), folder, lang)


def notebook_view(results: StoredResults, lang: str) -> str:
    return _page("notebook.html", *prepared(results, lang))


def _page(template: str, results: StoredResults, translator: Translator, **context: Any) -> str:
    return (
        environment()
        .get_template(template)
        .render(
            results=results,
            summary=results.summary,
            rows=partial(rows.Rows, results),
            checks=ranking.listed(results),
            shown_state=partial(shown_state, results),
            run_name=partial(run_name, results),
            run_names=partial(run_names, results),
            damage_data=partial(progression.page_data, results, translator),
            damage_legend=partial(progression.legend, results),
            mechanism_sentences=mechanism_sentences(results),
            translate=translator,
            editions=EDITIONS,
            wording=wording,
            verdict=verdict,
            in_verdict=ranking.in_verdict,
            lacks_hazard=ranking.lacks_hazard,
            overview=overview,
            gravity=gravity,
            views=rows,
            **context,
        )
    )


def _with_code(text: str) -> Markup:
    return Markup(re.sub("`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _css_string(text: str) -> Markup:
    """Quoted, with everything but letters and digits escaped, so that a name cannot end the string or the style."""
    return Markup('"{}"'.format("".join(sign if sign.isalnum() else f"\\{ord(sign):06x}" for sign in text)))
