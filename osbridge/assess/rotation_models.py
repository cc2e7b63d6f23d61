"""The models of ultimate chord rotation side by side, for the beams and columns under gravity."""

from collections import defaultdict
from functools import partial

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.ntc08.rotation import yield_rotation
from osbridge.codes.rotation_models import DEFAULT_MODEL, ROTATION_MODELS, RotationModel
from osbridge.description.model import Model
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.structure import Structure
from osbridge.text import Text


def compare_rotation_models(model: Model, structure: Structure, findings: Findings) -> None:
    chosen = ROTATION_MODELS[model.checks.rotation_model]
    rules = CheckSettings.of(model)
    if chosen.source and chosen.plastic_only:
        findings.warnings.append(
            Text(
                "Chord rotations are checked by {source}, which is not a model of the code and has no safety factor; "
                "columns and walls keep the code's mechanical formula.",
                source=chosen.source,
            )
        )
    elif chosen.source:
        findings.warnings.append(
            Text(
                "Chord rotations are checked by {source}, which is not a model of the code and has no safety factor.",
                source=chosen.source,
            )
        )
    _record_shear_rule(model, findings)
    rows = []
    ratios = defaultdict(list)
    for member in structure.members:
        for part, end in member.rc_ends(structure.gravity, rules):
            ultimate = {
                name: _ultimate(formula, end, model.checks.gamma_el) for name, formula in ROTATION_MODELS.items()
            }
            rows.append(
                {"subject": member.name, "part": part, "axial": end.axial[0], "yield": end.least(yield_rotation)[0]}
                | ultimate
            )
            for name, value in ultimate.items():
                if np.isfinite(value) and ultimate[DEFAULT_MODEL] > 0:
                    ratios[name, end.kind].append(value / ultimate[DEFAULT_MODEL])
    findings.add_rows("rotation_capacities", rows)
    findings.add_rows(
        "rotation_models",
        (
            {"model": name, "members": f"{kind}s", "mean": np.mean(values), "deviation": np.std(values)}
            for (name, kind), values in ratios.items()
        ),
    )
    brittle = [row["subject"] for row in rows if 0.75 * row[model.checks.rotation_model] < row["yield"]]
    if brittle:
        findings.warnings.append(
            Text(
                "The SLV chord rotation of {member} is below its yield rotation: it has no ductility to count on.",
                member=brittle[0],
            )
        )


def _ultimate(formula: RotationModel, end: MemberEnd, gamma_el: float) -> float:
    if not formula.covers(end):
        return np.nan
    return float(end.least(partial(formula.ultimate, gamma_el=gamma_el))[0])


def _record_shear_rule(model: Model, findings: Findings) -> None:
    has_columns = any(section.type == "rc_column" for section in model.sections.values())
    if not (model.edition.assessment.shear.cyclic and has_columns):
        return
    clause = model.edition.clauses["shear"]
    findings.assumptions.append(
        Text(
            "The shear resistance of beams and columns falls with the greatest ductility so far ({clause}). Its "
            "plastic part counts up to 5, as in EN 1998-3; the Circolare prints 0.5, which would all but remove the "
            "loss.",
            clause=clause,
        )
    )
    if model.checks.shear_model == "static":
        findings.warnings.append(
            Text(
                "checks.shear_model: static has no effect, since {edition} requires the cyclic resistance.",
                edition=model.edition.name,
            )
        )
