"""How analysis programs and laboratories head displacements and forces, in English and in Italian."""

from dataclasses import replace

from osbridge import units
from osbridge.files.headings import Measure

# A starred or spectral quantity is the equivalent oscillator's, and would be divided by gamma a second time.
_NOT_THE_BUILDINGS = r"\*|\bstar\b|spectral|spettral|sdof|equivalent|bilinear|^s ?[da]\b"
_NO_UNIT = r"|\bratio|rapporto|normali[sz]|dimension(?:less|al)|ductil|duttil"

DISPLACEMENT = Measure(
    "displacement",
    units.LENGTH,
    words=r"disp(?!on)|spost|deform|deflec",
    symbols=("d", "dc", "dx", "dy", "u", "ux", "uy", "u1", "u2", "delta", "δ"),
    unlike=_NOT_THE_BUILDINGS
    + _NO_UNIT
    + r"|drift|deriva|rotat|rotaz|angle|angolo|\bth?eta\b|θ|strain"
    + r"|height|altezza|elevation|quota|^(?:time|tempo|force|forza|load)$",
    must_be_named=True,
)
IMPOSED_DISPLACEMENT = replace(DISPLACEMENT, words=DISPLACEMENT.words + "|amplitud|ampiezz")
CYCLES = Measure(
    "number of cycles",
    units.NUMBER,
    words=r"cycles?\b|\bcicl[io]\b|repetit|repeats?\b|ripetiz",
    symbols=("nc", "ncyc", "ncicli", "rep", "reps"),
)
PLAN_COORDINATES = (Measure("x", units.LENGTH, words=r"\bx\b"), Measure("y", units.LENGTH, words=r"\by\b"))
BASE_SHEAR = Measure(
    "base shear",
    units.FORCE,
    words=r"shear|force|tagli|forza|reaction|reazione",
    symbols=("v", "vb", "vx", "vy", "f", "fb", "fx", "fy", "load", "carico"),
    unlike=_NOT_THE_BUILDINGS + _NO_UNIT + r"|coeff|weight|peso|axial|assiale|vertical",
    must_be_named=True,
)
