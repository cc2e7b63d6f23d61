"""The reference walls, and ways to run a wall model below the level of a study."""

from dataclasses import replace

import osbridge
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import find_modes
from osbridge.assess.pushover.assessment import capacity_curve
from osbridge.assess.pushover.cases import push_cases
from osbridge.codes.ntc08.action import Hazard, horizontal_spectrum
from osbridge.engine.launch import run_job
from osbridge.mechanics import materials
from osbridge.mechanics.confinement import Hoops
from osbridge.mechanics.rc_section import Bar
from osbridge.mechanics.wall_section import BoundaryZone, Web, wall_section
from osbridge.members.build import build_structure
from osbridge.study import jobs
from tests.support import WALL_BUILDING, reference

GEMONA = horizontal_spectrum(Hazard(0.259, 2.407, 0.331), "D", "T1")
# As the source takes them.
STEEL = materials.rebar("B450C", ductile_strength="expected")
CONCRETE = materials.concrete("C25/30", modulus_rule="mander", ductile_strength="expected")
ONE_PUSH = {"angles": 0, "patterns": "linear", "eccentricities": 0}


def laid_out(name):
    """A reference section, with its bars where osbridge puts them."""
    given = reference("walls")["sections"][name]
    web_bars = sum(count for _, count in given["layers"]) - 2 * given["zone_bars"]
    zone = BoundaryZone(given["zone"], (0.02,) * given["zone_bars"], Hoops(0.01, 0.1, STEEL), given["legs"])
    web = Web((0.02,) * web_bars, None, 0.014, given["tie_spacing"], STEEL)
    return wall_section(given["length"], given["thickness"], 0.03, CONCRETE, web, zone)


def section(name):
    """A reference section, with its bars where the source has them."""
    given = reference("walls")["sections"][name]
    bars = [Bar(at - given["length"] / 2, 0.0, 0.02, STEEL) for at, count in given["layers"] for _ in range(count)]
    return replace(laid_out(name), bars=tuple(bars))


def built(overrides=None, source=WALL_BUILDING):
    model = osbridge.load(source, overrides)
    return model, build_structure(model)


def modes_of(model, structure):
    return find_modes(structure.floors, run_job(jobs.modal_job(model, structure), 60).history)


def push(overrides=None, source=WALL_BUILDING, **options):
    """The case, response and curve of one pushover."""
    model, structure = built({"analyses.pushover": ONE_PUSH | options, **(overrides or {})}, source)
    (case,), _ = push_cases(model, curve_rules(model), structure, modes_of(model, structure), Findings())
    response = run_job(jobs.pushover_job(model, structure, case), 120)
    return case, response, capacity_curve(structure, case, response.history)
