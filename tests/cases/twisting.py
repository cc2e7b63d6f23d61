"""Frames of three bays by two whose stiffness is unevenly spread in plan."""

from tests.support import example

LAYOUTS = {
    "even": [],
    "one stiffer side": [{"section": "deep_column", "lines": "A"}],
    "one much stiffer side": [{"section": "blade", "lines": "A"}],
    "stiff core": [{"section": "core_column", "at": "B2"}],
}
"""The columns that replace the ordinary ones. With the core, the first mode is mostly twist."""


def twisting_frame(layout, storeys=2, **keys):
    concrete = {"concrete": "concrete", "rebar": "steel", "cover": "25 mm"}
    column = {"type": "rc_column", "hoops": "d10/100mm"} | concrete
    return {
        "osbridge": 1,
        "code": "NTC18",
        "site": {"soil": "B", "hazard": {"SLV": example("rc-frame")["site"]["hazard"][475]}},
        "materials": {"concrete": {"type": "concrete", "fc": 25}, "steel": {"type": "rebar", "fy": 400}},
        "sections": {
            "column": column | {"width": 0.35, "depth": 0.35, "bars": "8d16"},
            "deep_column": column | {"width": 0.35, "depth": 0.5, "bars": "8d18"},
            "blade": column | {"width": 0.35, "depth": 0.9, "bars": "12d18"},
            "core_column": column | {"width": 0.9, "depth": 0.9, "bars": "16d20"},
            "beam": {"type": "rc_beam", "width": 0.3, "depth": 0.5, "hoops": "d8/100mm"}
            | {"top": "4d16", "bottom": "4d16"}
            | concrete,
        },
        "building": {
            "knowledge_level": "LC3",
            "grid": {"x": [0, 4.5, 9, 13.5], "y": [0, 4.5, 9]},
            "storeys": [
                {"height": 3.1, "span": "y", "loads": {"G1": 3, "G2": 2, "Q": 2, "psi2": 0.3}, "repeat": storeys}
            ],
            "columns": [{"section": "column", "at": "all"}, *LAYOUTS[layout]],
            "beams": [{"section": "beam", "lines": "all"}],
        },
    } | keys
