"""Small frames whose behaviour can be worked out by hand."""

from osbridge.mechanics import materials
from osbridge.mechanics.confinement import Hoops
from osbridge.mechanics.frame_sections import Box, beam
from osbridge.mechanics.member_end import shear_web
from tests.support import example

INCH, KIP = 0.0254, 4.4482216


def portal(column="C40", beam="deep", storeys=1, **building):
    """One bay of 5 m each way, in the sections of the frame example. `storeys` is their number or their list."""
    model = example("rc-frame")
    model["building"] = {
        "knowledge_level": "LC3",
        "grid": {"x": [0, 5], "y": [0, 5]},
        "storeys": [{"height": 3, "mass": 20, "span": "x", "repeat": storeys}] if isinstance(storeys, int) else storeys,
        "columns": [{"section": column, "at": "all"}],
        "beams": [{"section": beam, "lines": "all"}],
    } | building
    model["analyses"] = {}
    return model


def elastic(area, inertia, modulus, length=INCH):
    """A section given in kips and inches, or in kips and another `length`."""
    return {
        "type": "elastic",
        "E": modulus * KIP / length**2 / 1000,
        "area": area * length**2,
        "inertia": inertia * length**4,
    }


def seven_storey_frame():
    """SAP2000 verification example 1, as in OpenSees's PortalFrame2d; two such frames, each with its own mass."""
    shapes = {176: (51.7, 2150), 211: (62.1, 2670), 246: (72.3, 3230), 287: (84.4, 3910)}
    shapes |= {110: (32.5, 3330), 130: (38.3, 4020), 160: (47.1, 5120)}
    storeys = ("1-3", "4-5", "6-7")
    columns = [{"section": name, "at": "all", "storeys": at} for name, at in zip((246, 211, 176), storeys, strict=True)]
    columns += [
        {"section": name, "lines": "B", "storeys": at} for name, at in zip((287, 246, 211), storeys, strict=True)
    ]
    return {
        "osbridge": 1,
        "sections": {name: elastic(*shape, 29_500) for name, shape in shapes.items()},
        "building": {
            "p_delta": False,
            "grid": {"x": [0, 360 * INCH, 720 * INCH], "y": [0, 10]},
            "storeys": [{"height": height * INCH, "mass": 2 * 0.49 * KIP / INCH} for height in [162] * 2 + [156] * 5],
            "columns": columns,
            "beams": [
                {"section": name, "lines": [1, 2], "storeys": at}
                for name, at in zip((160, 130, 110), ("1-2", "3-4", "5-7"), strict=True)
            ],
        },
        "analyses": {"modal": {}},
    }


SEVEN_STOREY_PERIODS = [1.2732, 0.4313, 0.2420, 0.1602, 0.1190, 0.0951, 0.0795]


def bathe_wilson_frame():
    """Bathe and Wilson (1972), as in OpenSees's EigenFrame; two such frames, far enough apart to spread their mass."""
    foot = 12 * INCH
    floor, roof = (2 * 3 * (200 + 11 * column) * KIP / foot for column in (10, 5))
    return {
        "osbridge": 1,
        "sections": {"all": elastic(3, 1, 432_000, foot)},
        "building": {
            "p_delta": False,
            "grid": {"x": [20 * foot * bay for bay in range(11)], "y": [0, 100]},
            "storeys": [{"height": 10 * foot, "mass": floor, "repeat": 8}, {"height": 10 * foot, "mass": roof}],
            "columns": [{"section": "all", "at": "all"}],
            "beams": [{"section": "all", "lines": [1, 2]}],
        },
        "analyses": {"modal": {}},
    }


BATHE_WILSON_EIGENVALUES = [0.589541, 5.52695, 16.5878]


def periods_along_x(modes):
    return modes.periods[modes.mass_ratios((1, 0)) > 1e-7]


def beam_mechanism():
    """Pinned feet and strong columns. With no gravity on its beams, each frame resists (M+ + M-)/h."""
    model = portal(columns=[{"section": "C40", "at": "all", "base": "pinned"}], p_delta=False, self_weight=False)
    model["sections"]["C40"] |= {"width": 0.5, "depth": 0.5, "bars": "12d24"}
    model["materials"]["FeB44k"]["fu"] = 480
    bar_force = 470e3 * 3.1416 * 0.008**2
    return model, 2 * (4 + 3) * bar_force * 0.93 * 0.459 / 3


def storey_mechanism():
    """Stiff, strong beams. Each column resists 2 M/h, with M by the stress block at its gravity load."""
    model = portal(column="C35", storeys=2, p_delta=False)
    model["sections"]["deep"] |= {"depth": 0.8, "top": "4d24", "bottom": "4d24"}
    model["materials"]["FeB44k"]["fu"] = 480
    axial, bar_force = 40 * 9.81 / 4, 2 * 470e3 * 3.1416 * 0.008**2
    moment = bar_force * (0.35 - 2 * 0.039) + axial * (0.35 - axial / (20_000 * 0.35)) / 2
    return model, 4 * 2 * moment / 3


def wall_frame(**wall):
    model = example("rc-frame")
    model["sections"]["W"] = example()["sections"]["W240"]
    model["building"]["walls"] = [{"section": "W", "along": "x", "at": "B1"} | wall]
    return model


def bonefro_column():
    steel = materials.rebar(fy=430, confidence=1.2)
    box = Box(0.35, 0.35, 0.026, Hoops(0.006, 0.2, steel), (2, 2), materials.concrete(fc=13.7, confidence=1.2), steel)
    return shear_web(beam(box, [0.016] * 3, [0.016] * 3, None))
