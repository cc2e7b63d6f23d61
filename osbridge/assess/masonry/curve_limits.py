"""Where each limit state lies on a masonry building's capacity curve, whether computed or imported."""

import math
from operator import attrgetter

import numpy as np

from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.phrases import ROOF
from osbridge.assess.pushover.limit_points import NEVER, LimitPoint, StoreyMechanisms
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc18.masonry import LEAST_DAMAGE_SHEAR, OPERATION_SHARE
from osbridge.description.model import Model
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure
from osbridge.text import Text

PLATEAU = 0.005  # of the peak shear: within it, a computed curve has reached its peak
_LOWEST_STOREY = 2.0  # m
_SLO, _SLD, _SLV, _SLC = LimitState


def wall_storeys(model: Model, structure: Structure, history: History, curve: Curve) -> StoreyMechanisms:
    """Where all the piers of one storey of one wall first yield, and first fail. Every wall is taken as significant."""
    ends_curve = model.edition.masonry.lost_storey_is_ultimate and any(floor.lumps for floor in structure.floors)
    yielded = [NEVER]
    lost = [NEVER]
    for wall in structure.members_of(MasonryWall):
        for storey in sorted({pier.cell.storey for pier in wall.piers}):
            pasts = [pier.history(history) for pier in wall.piers if pier.cell.storey == storey]
            if (steps := np.flatnonzero(np.all([past.mode for past in pasts], axis=0))).size:
                part = Text("the yielding of every pier of {wall}, storey {storey}", wall=wall.name, storey=storey)
                yielded.append(Failure(DISPLACEMENT, ROOF, float(curve.displacement[steps[0]]), part))
            if ends_curve and (steps := np.flatnonzero(np.all([past.failed for past in pasts], axis=0))).size:
                part = Text("the failure of every pier of {wall}, storey {storey}", wall=wall.name, storey=storey)
                lost.append(Failure(DISPLACEMENT, ROOF, float(curve.displacement[steps[0]]), part))
    displacement = attrgetter("displacement")
    return StoreyMechanisms(yielded=min(yielded, key=displacement), lost=min(lost, key=displacement))


def limit_points(
    model: Model, curve: Curve, fit: Bilinear, last: Failure, storeys: StoreyMechanisms
) -> dict[LimitState, LimitPoint]:
    """`last` is the curve's ultimate point."""
    points = {_SLC: _share_of(last, 1.0), _SLV: _share_of(last, model.edition.masonry.life_safety_share)}
    if not damaged_at_yield(model):
        return points | dict.fromkeys((_SLD, _SLO), _peak(curve, points[_SLV].end, PLATEAU))
    damage = _yield(curve, fit, points[_SLV].end, storeys.yielded)
    return points | {_SLD: damage, _SLO: _operation(damage)}


def imported_cut(model: Model) -> float:
    """The displacement at which what the other program found ends the curve's fit."""
    assert model.capacity_curve is not None
    given = model.capacity_curve.capacity
    share = model.edition.masonry.life_safety_share
    return min(given.get(_SLC, math.inf), given.get(_SLV, math.inf) / share)


def imported_points(model: Model, curve: Curve, fit: Bilinear, last: Failure) -> dict[LimitState, LimitPoint]:
    """With what the other program found. A limit state is left out if nothing places it."""
    assert model.capacity_curve is not None
    given = model.capacity_curve.capacity
    rules = model.edition.masonry
    drifts = model.edition.drift_limits(rules.storey_drift)

    def bounded(state: LimitState, point: LimitPoint) -> LimitPoint:
        if given.get(state, math.inf) <= point.end.displacement:
            end = Failure(DISPLACEMENT, ROOF, given[state], f"capacity_curve.capacity.{state}")
            return LimitPoint(end)
        if state in given or state.ultimate:
            return point._replace(sure_until=math.inf)
        return point._replace(sure_until=min(point.sure_until, drifts[state] * _LOWEST_STOREY))

    # A given SLV also places SLC, unless the code does not relate them and SLC has its own.
    related = rules.life_safety_share < 1
    cut = imported_cut(model)
    if (related or _SLC not in given) and cut <= last.displacement and cut < given.get(_SLC, math.inf):
        last = Failure(DISPLACEMENT, ROOF, cut, "capacity_curve.capacity.SLV")
    points = {_SLC: bounded(_SLC, _share_of(last, 1.0))}
    points[_SLV] = bounded(_SLV, _share_of(points[_SLC].end, rules.life_safety_share))
    if not related and _SLV not in given and given.get(_SLC, math.inf) < last.displacement:
        points[_SLV] = points[_SLV]._replace(sure_until=0.0, doubt=Text("the capacity is that of SLC"))
    if damaged_at_yield(model):
        damage = _yield(curve, fit, points[_SLV].end, NEVER)
        points[_SLD] = bounded(_SLD, damage._replace(sure_until=_nearly_peak(curve, last)))
        points[_SLO] = bounded(_SLO, _operation(points[_SLD]))
    else:
        points[_SLD] = bounded(_SLD, _peak(curve, points[_SLV].end, 0.0))
        if _SLO in given:
            points[_SLO] = bounded(_SLO, points[_SLD])
    return points


def assumptions(model: Model) -> list[str]:
    rules = model.edition.masonry
    q_star_slv = rules.greatest_q_star[_SLV]
    sentences: list[str] = []
    if damaged_at_yield(model) and not model.building:
        sentences.append(
            Text(
                "The curve is taken as that of an existing building. Its capacity at SLD is the yield point of the "
                "bilinear curve, and that at SLO is 2/3 of it."
            )
        )
    elif damaged_at_yield(model):
        sentences.append(
            Text(
                "Masonry's capacity at SLD is the yield point of the bilinear curve or, if sooner, where every pier "
                "of one storey of any wall has yielded, but not before 3/4 of the peak shear. That at SLO is 2/3 of "
                "it."
            )
        )
    elif model.building:
        sentences.append(
            Text(
                "Masonry's capacity at SLD and SLO ends where the base shear first comes within {plateau:.1%} of its "
                "peak, or at the storey drift limit of a wall.",
                plateau=PLATEAU,
            )
        )
    else:
        sentences.append(Text("Masonry's capacity at SLD is the displacement at the peak shear."))
    if rules.life_safety_share < 1:
        q_star_slc = rules.greatest_q_star[_SLC]
        sentences.append(
            Text(
                "Masonry's ultimate displacement is its capacity at SLC, where q* is at most {q_star_slc:g}. At SLV "
                "it has {life_safety_share:g} of that, and q* is at most {q_star_slv:g}.",
                q_star_slc=q_star_slc,
                life_safety_share=rules.life_safety_share,
                q_star_slv=q_star_slv,
            )
        )
    else:
        sentences.append(
            Text("At SLV q* is at most {q_star_slv:g}; SLC has the capacity of SLV.", q_star_slv=q_star_slv)
        )
    if rules.lost_storey_is_ultimate and model.building:
        sentences.append(
            Text(
                "With a flexible floor, masonry also reaches SLC once every pier of one storey of any wall has failed."
            )
        )
    return sentences


def damaged_at_yield(model: Model) -> bool:
    """An imported curve is taken as that of an existing building, whose rule is the stricter."""
    return model.edition.masonry.damage_at_yield and (model.building is None or bool(model.building.knowledge_level))


def _share_of(last: Failure, share: float) -> LimitPoint:
    end = last._replace(displacement=share * last.displacement)
    if share == 1:
        return LimitPoint(end, Calculation(formula="dC = du", inputs={"du = {:.5f} m": last.displacement}))
    if share == 0.75 and last.strength_lost:  # the usual case, which Italian has a set phrase for
        part = Text("0.75 of the displacement at a {percent:.0f} % loss of strength", percent=100 * last.strength_lost)
    else:
        part = Text("{share:g} of the displacement at {cause}", share=share, cause=last.part)
    end = end._replace(part=part, strength_lost=0.0)
    return LimitPoint(end, Calculation(formula=f"dC = {share:g} du", inputs={"du = {:.5f} m": last.displacement}))


def _peak(curve: Curve, end: Failure, tolerance: float) -> LimitPoint:
    """Where the shear first comes within `tolerance` of its peak (Circolare C7.8.1.5.4)."""
    peak = curve.until(curve.step_at(end.displacement)).shear.max()
    displacement = float(curve.displacement[(curve.shear >= (1 - tolerance) * peak).argmax()])
    if displacement < end.displacement:
        end = Failure(DISPLACEMENT, ROOF, displacement, Text("the peak base shear"))
    return LimitPoint(
        end,
        Calculation(
            formula="dC = dVmax", inputs={"dVmax = {:.5f} m": end.displacement, "Vmax = {:.1f} kN": float(peak)}
        ),
    )


def _nearly_peak(curve: Curve, end: Failure) -> float:
    usable = curve.until(curve.step_at(end.displacement))
    return LEAST_DAMAGE_SHEAR * float(usable.shear.max()) / usable.secant_stiffness(LEAST_DAMAGE_SHEAR)


def _yield(curve: Curve, fit: Bilinear, graver: Failure, wall: Failure) -> LimitPoint:
    """SLD of an existing building (Circolare 7/2019 C8.7.1.3.1); it is never reached after SLV."""
    gamma = fit.oscillator.gamma
    ends = [Failure(DISPLACEMENT, ROOF, gamma * fit.yield_displacement, Text("the bilinear's yield point")), graver]
    inputs = {"d*y = {:.5f} m": fit.yield_displacement, "dSLV = {:.5f} m": graver.displacement}
    formula = "dC = min(Γ d*y, dSLV)"
    if math.isfinite(wall.displacement):
        earliest = _nearly_peak(curve, Failure(DISPLACEMENT, ROOF, gamma * fit.ultimate_displacement))
        ends.append(wall._replace(displacement=max(wall.displacement, earliest)))
        inputs |= {"dw = {:.5f} m": wall.displacement, "d75 = {:.5f} m": earliest}
        formula = "dC = min(Γ d*y, max(dw, d75), dSLV)"
    return LimitPoint(min(ends, key=lambda end: end.displacement), Calculation(formula=formula, inputs=inputs))


def _operation(damage: LimitPoint) -> LimitPoint:
    end = damage.end._replace(
        displacement=OPERATION_SHARE * damage.end.displacement, part=Text("2/3 of the capacity at SLD")
    )
    inputs = {"dSLD = {:.5f} m": damage.end.displacement}
    return LimitPoint(
        end, Calculation(formula="dC = 2/3 dSLD", inputs=inputs), sure_until=OPERATION_SHARE * damage.sure_until
    )
