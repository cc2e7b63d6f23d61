"""Published assessments of masonry buildings, repeated with osbridge."""

import osbridge
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.imported_curve import assess_imported_curve
from osbridge.codes.ntc08.action import Hazard, horizontal_spectrum
from osbridge.codes.ntc08.kinematics import Support
from tests.cases.masonry import case
from tests.support import example


def published_mechanism_capacities():
    """The ag that it bears at the ground, and at its height."""
    given = case("mechanism_at_height")["inputs"]
    spectrum = horizontal_spectrum(Hazard(given["ag_g"], given["F0"], given["Tc_star"]), given["soil"], "T1")
    return [
        given["ag_g"] * given["a0_star"] / Support(z, given["H"], given["storeys"]).acceleration_demand(spectrum, 2.0)
        for z in (0.0, given["Z"])
    ]


def carezzano(**keys):
    given = case("carezzano")["inputs"]
    points = [[d / 100, v] for d, v in zip(given["roof_displacement_cm"], given["base_shear_kN"], strict=True)]
    masses = [mass / 1000 for mass in given["level_mass_kg"][1:]]
    curve = {"system": "masonry", "masses": masses, "shape": given["phi"][1:], "points": points} | keys
    findings = Findings()
    model = osbridge.load({"osbridge": 1, "site": example("masonry-house")["site"], "capacity_curve": curve})
    pushovers = assess_imported_curve(model, curve_rules(model), findings)
    find_safety_indices(model, pushovers, findings)
    (run,), index = findings.summary["pushover"], findings.summary["safety_index"]["SLV"]
    return findings, run | {
        "d_max": run["targets"]["SLV"]["n2"],
        "safety_index": index["value"],
        "ag_at_q3": 0.092 * 9.81 * index["next"][0]["value"],
        "bound": index["bound"],
        "Gamma": run["gamma"],
    }
