"""A concrete store and a masonry house whose forces under gravity follow from statics."""

import osbridge
from osbridge.assess.findings import Findings
from osbridge.members.build import build_structure
from osbridge.study.static import check_gravity

RC = {"concrete": "c", "rebar": "s", "cover": 0.025}
STORE = {
    "osbridge": 1,
    "code": "NTC18",
    "site": {"soil": "A", "island": "Sardegna"},
    "materials": {"c": {"type": "concrete", "fc": 25}, "s": {"type": "rebar", "fy": 400, "fu": 540}},
    "sections": {
        "P": {"type": "rc_column", "width": 0.5, "depth": 0.5, "bars": "8d18", "hoops": "d8/150mm", **RC},
        "T": {
            "type": "rc_beam",
            "width": 0.3,
            "depth": 0.6,
            "top": "3d16",
            "bottom": "3d16",
            "hoops": "d8/150mm",
            **RC,
        },
    },
    "building": {
        "knowledge_level": "LC2",
        "grid": {"x": [0, 7.0], "y": [0, 6.0]},
        "storeys": [{"height": 3.2, "span": "y", "loads": {"G1": 3.0, "G2": 1.5, "Q": 4.0, "psi2": 0.3}}],
        "columns": [{"section": "P", "at": "all"}],
        "beams": [{"section": "T", "lines": "all"}],
    },
    "analyses": {"static": {}},
}
HOUSE = {
    "osbridge": 1,
    "materials": {"m": {"type": "masonry", "fm": 1.8, "tau0": 0.05, "E": 1500, "G": 500, "weight": 18}},
    "building": {
        "knowledge_level": "LC2",
        "grid": {"x": [0, 8.0], "y": [0, 5.0]},
        "storeys": [{"height": 3.0, "span": "y", "loads": {"G1": 3.0, "G2": 1.5, "Q": 2.0, "psi2": 0.3}}],
        "masonry_walls": [
            {"name": name, "from": start, "to": end, "material": "m", "thickness": 0.3}
            for name, start, end in (("S", "A1", "B1"), ("N", "A2", "B2"), ("W", "A1", "A2"), ("E", "B1", "B2"))
        ],
    },
}


def row(results, kind, subject, part):
    checks = results.table("checks").fillna({"part": ""})
    found = checks[(checks["id"] == kind) & (checks["subject"] == subject) & (checks["part"] == part)]
    return found.loc[found["ratio"].idxmax()]


def by_statics(overrides=None):
    """The findings of the masonry house, which needs no analysis."""
    model = osbridge.load(HOUSE, overrides)
    findings = Findings()
    check_gravity(model, build_structure(model), lambda jobs: [], findings)
    return findings
