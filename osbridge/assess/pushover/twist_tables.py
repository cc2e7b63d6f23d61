"""What the results say of a building that twists: its edge control points and the factors of the extended N2."""

from collections.abc import Sequence

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.control_point import ControlPoint, Edge
from osbridge.assess.pushover.extended_n2 import GREATEST_FACTOR, ExtendedN2
from osbridge.text import Text


def record_edges(case: PushCase, centre: ControlPoint, edges: Sequence[Edge], findings: Findings) -> None:
    if not edges:
        return
    clause = centre.model.edition.clauses["patterns"]
    findings.assumptions.append(
        Text(
            "Where the building twists as it sways, each pushover is also plotted against the two edges of the roof, "
            "and the worst of the three control points governs ({clause}). An edge that hardly moves, stops or turns "
            "back is left out.",
            clause=clause,
        )
    )
    for edge in edges:
        point = edge.point
        for state, centre_target in centre.targets.items():
            at_centre = point and centre.curve.displacement_at(point.curve.step_at(point.targets[state]))
            row = {
                "id": case.id,
                "limit_state": state,
                "point": edge.name,
                "p": edge.shape_ratio,
                "gamma": point and point.oscillator.gamma,
                "m_star": point and point.oscillator.mass,
                "T_star": point and point.method.fit.period,
                "target": point and point.targets[state],
                "factor": at_centre and at_centre / centre_target,
                "skipped": edge.skipped,
            }
            findings.add_rows("control_points", [row])


def record_lines(case: PushCase, centre: ControlPoint, extended: ExtendedN2, findings: Findings) -> None:
    findings.assumptions.append(
        Text(
            "The building twists, so the extended N2 method is applied (Fajfar, Marušić and Peruš 2005). Each frame "
            "line is checked where the mass centre has moved c times its target. The factor c brings the line to its "
            "displacement in the modal analysis, and is from 1 to {greatest_factor:g}.",
            greatest_factor=GREATEST_FACTOR,
        )
    )
    for state, target in centre.targets.items():
        rows = (
            {
                "id": case.id,
                "limit_state": state,
                "x": x,
                "y": y,
                "n_modal": line.modal_ratio,
                "n_push": line.push_ratio(target),
                "factor": line.reading(target) / target,
            }
            for (x, y), line in sorted(extended.lines.items())
        )
        findings.add_rows("frame_lines", rows)
