"""The shear check that beams and columns share."""

import numpy as np

from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08.shear import ShearWeb
from osbridge.design.frames.basis import MM2


def truss(web: ShearWeb, axial: float, *, steep: bool = False) -> Calculation[float]:
    """The resistance in kN. `steep` struts are at 45 degrees, and others at their best."""
    force = np.array([axial])
    working = web.truss_working(force)
    if steep:
        inputs = {
            "b = {:.4g} m": web.width,
            "d = {:.4g} m": web.effective_depth,
            "asw = {:.4g} mm²/m": MM2 * web.tie_area,
            "fywd = {:.4g} MPa": web.fywd,
            "fcd = {:.4g} MPa": web.fcd,
        }
        resistance = np.minimum(web.tie_resistance, web.strut_resistance(force))
        working = Calculation(resistance, "Vt = min(0.9 d asw fywd, 0.225 d b fcd)", inputs)
    return Calculation(float(working.value[0]), working.formula, working.inputs)
