"""Shear resistance of beams and columns in an earthquake, in kN (Circolare 7/2019 C8.7.2.3.5).

The truss of NTC 2018 4.1.2.3.5.2 is that of NTC08, and eq. C8.7.2.8 that of EN 1998-3, so `ShearWeb` has both.
"""

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08.shear import ShearWeb

_FORMULA = (
    "VR = VRμ + e max(Vc − VRμ, 0); VRμ = (1 − w) max(Vt, min(Vcy(min(μ, 2)), Vmax)) + w min(Vcy(max(μ, 3)), Vmax); "
    "w = min(max(μ − 2, 0), 1); Vmax = 0.225 d b αc fcd"
)


def seismic_resistance(
    web: ShearWeb, axial: Array, shear_span: Array, ductility: Array, elastic: Array | None = None
) -> Calculation[Array]:
    """VR, the shear resistance in kN (C8.7.2.3.5).

    μ ≤ 2: VR = max(Vt, Vcy). μ ≥ 3: VR = Vcy. Between them it is linear. While the member is elastic, VR ≥ Vc.
    axial: N, in kN, compression positive.
    shear_span: Lv, in m.
    ductility: μ = θ/θy.
    elastic: 1 at the steps where μ < 1 and no moment has reached first yield, else 0. By default μ alone decides.
    """
    if elastic is None:
        elastic = (ductility < 1).astype(float)
    truss = web.truss_working(axial)
    struts = web.strut_resistance(axial)
    cyclic = web.cyclic_working(axial, shear_span, ductility, own_core=True)
    mild = np.minimum(web.cyclic_resistance(axial, shear_span, np.minimum(ductility, 2.0), own_core=True), struts)
    severe = np.minimum(web.cyclic_resistance(axial, shear_span, np.maximum(ductility, 3.0), own_core=True), struts)
    share = np.clip(ductility - 2, 0.0, 1.0)
    with_ties = (1 - share) * np.maximum(truss.value, mild) + share * severe
    concrete = web.concrete_working(axial)
    return Calculation(
        with_ties + elastic * np.maximum(concrete.value - with_ties, 0.0),
        f"{_FORMULA}; {truss.formula}; {cyclic.formula}; {concrete.formula}",
        {**truss.inputs, **cyclic.inputs, **concrete.inputs, "e = {:.3g}": elastic},
    )
