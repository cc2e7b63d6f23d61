"""The results of a sweep: each variant in brief, and the worst of their checks."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from osbridge.assess import study_table
from osbridge.assess.analyses import Assessment
from osbridge.assess.check_kinds import COVERAGE
from osbridge.assess.checks import Check, governing, missing_check
from osbridge.assess.findings import Findings
from osbridge.assess.omissions import Omissions
from osbridge.codes.edition import EDITIONS
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.description.sweep import Swept
from osbridge.mechanics.polygon import AXES
from osbridge.text import Text

_NO_CHECK = Check(COVERAGE, analysis="", subject="", limit_state=None, clause="")
_MOST_NAMED = 6
_MOST_WARNINGS = 5


@dataclass(frozen=True)
class Digest:
    """What a sweep keeps of a variant, whose whole results are in its own folder."""

    id: str
    values: Mapping[str, Swept]
    code: str
    folder: str
    brief: Findings
    observations: Sequence[study_table.Observation] = ()
    defaults: Sequence[tuple[str, str, str]] = ()
    limits: Mapping[str, str] = field(default_factory=dict)
    """What governs each displacement-based design."""
    omissions: Omissions = field(default_factory=Omissions)
    limit_states: Sequence[LimitState] = ()
    """Those that its verdict covers."""

    @classmethod
    def of(
        cls,
        name: str,
        values: Mapping[str, Swept],
        model: Model,
        findings: Findings,
        *,
        folder: str,
        assessment: Assessment,
        observations: Sequence[study_table.Observation] = (),
    ) -> "Digest":
        brief = Findings(
            checks=governing(findings.checks),
            warnings=findings.warnings,
            assumptions=list(dict.fromkeys(findings.assumptions)),
            unfinished=findings.unfinished,
        )
        brief.add_rows("runs", (run for run in _rows(findings, "runs") if not run["outcome"].finished))
        defaults = [tuple(row.values()) for row in _rows(findings, "defaults")]
        designs = assessment.results.wall_designs
        return cls(
            id=name,
            values=values,
            code=model.code,
            folder=folder,
            brief=brief,
            observations=observations,
            defaults=defaults,
            limits={AXES[design.axis]: design.governing_limit for design in designs if design.governing_limit},
            omissions=assessment.results.omissions,
            limit_states=assessment.limit_states,
        )

    @classmethod
    def of_fault(cls, name: str, values: Mapping[str, Swept], model: Model, cause: str) -> "Digest":
        brief = Findings(checks=[_missing(model.code, cause)], unfinished=["design"])
        return cls(id=name, values=values, code=model.code, folder="", brief=brief)


def record_sweep(model: Model, digests: Sequence[Digest], findings: Findings) -> None:
    warned: dict[str, list[str]] = {}
    variants = []
    for digest in digests:
        brief = digest.brief
        values = {path: swept.value for path, swept in digest.values.items()}
        identity = {"variant": digest.id} | {_column(path): value for path, value in values.items()}
        about = {"verdict": brief.verdict, **_worst(_of_verdict(brief)), "folder": digest.folder}
        variants.append({"id": digest.id, "values": values, **about, "unfinished": brief.unfinished})
        limits = {f"ddbd_limit_{axis}": digest.limits.get(axis, "") for axis in "xy" if model.design.ddbd}
        findings.add_rows("sweep", [identity | about | limits])
        findings.add_rows(study_table.TABLE, (identity | observation._asdict() for observation in digest.observations))
        findings.checks += (replace(check, run=_in_variant(digest.id, check.run)) for check in brief.checks)
        findings.add_rows("runs", (run | {"id": f"{digest.id} {run['id']}"} for run in _rows(brief, "runs")))
        findings.unfinished += (f"{digest.id} {run}" for run in brief.unfinished)
        for warning in dict.fromkeys(brief.warnings):
            warned.setdefault(warning, []).append(digest.id)
    units = {path: max(digest.values[path].unit for digest in digests) for path in digests[0].values}
    paths = [{"path": path, "column": _column(path), "unit": unit} for path, unit in units.items()]
    omissions = Omissions.of_any([digest.omissions for digest in digests])
    findings.summarise(sweep={"paths": paths, "variants": variants, "omissions": omissions._asdict()})
    _record_coverage(digests, findings)
    _record_editions(model, digests, findings)
    _record_warnings(warned, len(digests), findings)
    findings.assumptions += [
        Text(
            "The verdict and the checks are the worst over the variants. The assumptions are those that all variants "
            "share; each variant's own are in its folder."
        ),
        *_shared([digest.brief.assumptions for digest in digests if digest.folder]),
    ]
    shared_defaults = _shared([digest.defaults for digest in digests if digest.folder])
    findings.add_rows("defaults", (dict(zip(("key", "value", "meaning"), row, strict=True)) for row in shared_defaults))


def _in_variant(variant: str, run: str) -> str:
    """A run in words, such as `mean of 7`, stays a `Text`."""
    return Text.joined([variant, run], " ") if run else variant


def _rows(findings: Findings, table: str) -> Iterator[dict[str, Any]]:
    for block in findings.tables.get(table, ()):
        yield from (dict(zip(block, row, strict=True)) for row in zip(*block.values(), strict=True))


def _of_verdict(brief: Findings) -> list[Check]:
    return [check for check in brief.checks if check.in_verdict]


def _missing(code: str, cause: str, run: str = "") -> Check:
    return missing_check(COVERAGE, clause=EDITIONS[code].clauses["coverage"], run=run, doubt=cause)


def _record_coverage(digests: Sequence[Digest], findings: Findings) -> None:
    """A pass holds at the limit states that every variant covers; a fault counts wherever its variant counts it."""
    if findings.checks:
        unchecked = (digest for digest in digests if not digest.brief.checks)
        findings.checks += (
            _missing(digest.code, Text("this variant makes no checks"), digest.id) for digest in unchecked
        )
    covering = [(digest.brief, set(digest.limit_states)) for digest in digests if digest.limit_states]
    anywhere = {state for _, states in covering for state in states}
    covered = anywhere.intersection(*(states for _, states in covering))
    if covered != anywhere:
        findings.warnings.append(
            Text("The variants do not all cover the same limit states; each one's are in its folder.")
        )
    for brief, states in covering:
        covered |= states & {check.limit_state for check in _of_verdict(brief) if check.status != "pass"}
    findings.summarise(limit_states=[state for state in LimitState if state in (covered or anywhere)])


def _record_editions(model: Model, digests: Sequence[Digest], findings: Findings) -> None:
    codes = [digest.code for digest in digests]
    findings.summarise(code=model.code if model.code in codes else codes[0])
    if len(set(codes)) > 1:
        findings.warnings.append(
            Text(
                "The variants follow different editions of the code, and this report is headed with only one of "
                "them. Each check cites the edition of its own variant."
            )
        )


def _column(path: str) -> str:
    """A path of one key could be taken for one of the table's own columns."""
    return path if "." in path else f"model.{path}"


def _worst(checks: Sequence[Check]) -> dict[str, Any]:
    """The check with the greatest ratio, and why the first that could not be made was not. They come worst first."""
    made = (check for check in checks if check.status == "fail" or not math.isnan(check.ratio))
    worst = max(made, key=lambda check: (check.status == "fail", np.nan_to_num(check.ratio)), default=_NO_CHECK)
    missing = next((check for check in checks if check.status == "not_assessed"), _NO_CHECK)
    place = {"limit_state": worst.limit_state or "", "subject": worst.subject}
    return {"check": worst.id, **place, "ratio": worst.ratio, "not_assessed": missing.record()["note"]}


def _shared(lists: Sequence[Sequence[Any]]) -> list[Any]:
    common = set.intersection(*map(set, lists)) if lists else set()
    return [item for items in lists[:1] for item in items if item in common]


def _record_warnings(warned: Mapping[str, Sequence[str]], count: int, findings: Findings) -> None:
    """Those of every variant, then the commonest of the others."""
    findings.add_rows(
        "sweep_warnings", ({"variant": name, "warning": text} for text in warned for name in warned[text])
    )
    findings.warnings += (text for text, names in warned.items() if len(names) == count)
    others = sorted((text for text, names in warned.items() if len(names) < count), key=lambda text: -len(warned[text]))
    for text in others[:_MOST_WARNINGS]:
        names = list(warned[text][:_MOST_NAMED])
        if len(warned[text]) > _MOST_NAMED:
            names.append("...")
        findings.warnings.append(Text("[{variants}] {warning}", variants=Text.joined(names), warning=text))
    if len(others) > _MOST_WARNINGS:
        findings.warnings.append(
            Text.plural(
                "The variants have {count} more warning, in tables/sweep_warnings.csv.",
                "The variants have {count} more warnings, in tables/sweep_warnings.csv.",
                count=len(others) - _MOST_WARNINGS,
            )
        )
