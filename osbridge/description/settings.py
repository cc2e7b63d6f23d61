"""The `checks` and `solver` of a model file."""

from typing import Annotated

from pydantic import Field

from osbridge import units
from osbridge.codes import atc40
from osbridge.codes.ntc08 import drift, rotation
from osbridge.codes.ntc18.pushover import DISSIPATION
from osbridge.codes.rotation_models import DEFAULT_MODEL, ROTATION_MODELS
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, LimitStateName, OneOrMore, Quantity
from osbridge.description.intervention import Intervention


class Checks(Entry):
    """Options of the code checks. Changing them reruns no analysis."""

    limit_states: Annotated[tuple[LimitStateName, ...], OneOrMore()] | None = None
    """The limit states of the verdict; the others are shown for information. If not given: those whose hazard is typed
    by name, or else those that the code requires of the building."""
    rotation_model: Annotated[str, Choice(ROTATION_MODELS)] = DEFAULT_MODEL
    """The ultimate chord rotation: the Circolare's `mechanical` or `empirical` formula, or a research model."""
    shear_span: Annotated[str, Choice(("half_length", "moment_over_shear"))] = "half_length"
    """Lv of beams and columns: half their length (all of it if the far end is pinned or free), or M/V."""
    shear_model: Annotated[str, Choice(("code", "static", "cyclic"))] = "code"
    """Shear resistance of beams and columns: the `code`'s own, which `static` also names where it does not fall with
    ductility; `cyclic` holds them to that of EN 1998-3 as well."""
    biaxial: bool = True
    """Check a concrete column's rotation and shear in its two planes together; `false` checks each on its own."""
    gamma_el: Annotated[float, Quantity(units.NUMBER, 1, 3)] = rotation.GAMMA_EL
    """Divides the ultimate chord rotation; 1.5 is that of primary members."""
    drift_limit: Annotated[float, Quantity(units.RATIO, 0.001, drift.GREATEST_LIMIT)] = drift.RIGID_INFILL_LIMIT
    """Storey drift allowed at SLD, and two thirds of it at SLO: 0.005 with brittle infills, and up to 0.01 with ones
    that tolerate it."""
    ductility_class: Annotated[str, Choice("AB")] | None = None
    """It sets the rules for a wall's shear. If not given: that of a force-based design; otherwise B, or A in a
    DDBD whose roof ductility passes 3."""
    index_method: Annotated[str, Choice(("fixed_shape", "return_period"))] | None = None
    """How the safety index scales the earthquake; if not given, `fixed_shape` for masonry, otherwise by the hazard."""
    target_method: Annotated[str, Choice("AB")] = "A"
    """The checks' target displacement: by method A (N2), or by method B (capacity spectrum) if the code has it."""
    extended_n2: bool = True
    """In a building that twists, raise a pushover's demands on each frame line to the twist of the modal analysis."""
    dissipation: Annotated[str, Choice(DISSIPATION)] = "moderate"
    """For method B: `high` (k = 1) for full hysteresis loops, `moderate` (0.66), or `low` (0.33) for pinched ones."""
    intervention: Intervention | None = None
    """Work on an existing building, to be judged by the safety index."""
    ec8_iteration: bool = False
    """Repeat the EN 1998-1 fit with the target as its mechanism point, which is otherwise the peak."""
    fema356_framing: Annotated[int, Field(ge=1, le=2)] = 1
    """1 if members degrade under cycles, as ordinary frames and masonry do; otherwise 2."""
    atc40_behaviour: Annotated[str, Choice(atc40.BEHAVIOURS)] = "B"
    """A for full hysteresis loops, B for average and C for pinched ones."""


class Solver(Entry):
    """Numerical settings."""

    preset: Annotated[str, Choice(("fast", "reference"))] = "fast"
    """`reference` is the slow textbook set-up, against which to confirm `fast`."""
    tolerance: Annotated[float, Quantity(units.NUMBER, 1e-12, 1e-4)] | None = None
    """Norm of the displacement increment at convergence; the preset's test if not given."""
    integration_points: Annotated[int, Field(ge=4, le=10)] | None = None
    """Sections along each element; the preset's if not given."""
    fibres: Annotated[int, Field(ge=3, le=40)] | None = None
    """Fibres along a confined core; the preset's if not given."""
    time_step: Annotated[float, Quantity(units.TIME, 1e-4, 0.05)] | None = None
    """Step of the time histories; the preset's if not given."""
    whole_records: bool = False
    """Run each record from its first sample to its last; otherwise `fast` leaves out its quiet ends."""
    timeout: Annotated[float, Quantity(units.TIME, 0.01, 1e6)] = 3600.0
    """The longest that one job may run."""
